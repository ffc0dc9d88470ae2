/* SPDX-License-Identifier: GPL-2.0 */
/* The tokens of device tree source, and the directives of cpp. Nothing here gives a value. */
#ifndef DLVDS_TOOL_DTS_SYNTAX_H
#define DLVDS_TOOL_DTS_SYNTAX_H

#include "base/compare.h"
#include "base/memory.h"

#define WORD_CHARACTERS	SMALL_LETTERS CAPITALS DIGITS "_"
#define NAME_CHARACTERS	WORD_CHARACTERS ",.+-@#?"
#define BLANKS		" \t\r\f\v"

/* A place in cpp's output. Outside includes, @file is empty and the two lines are equal. */
struct source_place {
	const char *at;
	char file[96];
	u32 line, top_line;
	/* A comment that starts from here on has no end, and so is none. */
	const char *last_comment_end;
};

/* dts-syntax.c */
struct source_place start_of_source(const char *text);
void step_in_source(struct source_place *place);
const char *skip_blank(const struct source_place *place, const char *at);
const char *skip_quoted(const char *at);
const char *skip_reference(const char *at);
bool is_name(const char *at, const char *name);
bool has_stray_byte(const char *text);

struct value_scan {
	/* end is the value's semicolon, or NULL. */
	const char *end;
	/* unknown is the first word that dtc cannot know, or NULL. */
	const char *unknown;
};

struct value_scan scan_value(const struct source_place *place, const char *at);

/* directives.c */
bool is_cells_property(const char *hash);
bool has_directive(const char *text, const char *word);
bool is_meant_as_directive(const char *hash, bool has_endif);
bool has_meant_directive(const char *text);
bool cpp_may_change(struct bytes text);

#endif
