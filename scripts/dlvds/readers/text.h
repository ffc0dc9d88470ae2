/* SPDX-License-Identifier: GPL-2.0 */
/* Text as its author meant it, after editors, terminals and mailers. */
#ifndef DLVDS_TOOL_TEXT_H
#define DLVDS_TOOL_TEXT_H

#include "base/memory.h"
#include "base/pattern.h"

/* JOIN stands for a line end that a backslash or a mailer put in the middle of a line. */
#define JOIN	'\v'
#define SPACES	" \v\n"

/* Four copies of a text in plain ASCII. Each has @size bytes, with the last NUL. */
struct lines {
	/* In source, prefixes and the lines that a patch removes are blank. */
	char *source;
	/* In flat, comments are blank too, and wrapped lines are joined. */
	char *flat;
	/* text is flat with a NUL at each line's end. */
	char *text;
	/* hidden has only the comments and the removed lines, laid out as text. */
	char *hidden;
	size_t size;
};

struct line {
	const char *text;
	u32 number;
};

/* text.c. strip_pasting() sets neither flat nor text. */
struct lines strip_pasting(struct bytes data);
struct lines split_lines(struct bytes data);
bool next_line(const struct lines *lines, struct line *line);
u32 line_at(struct line *counter, const char *at);
char *line_after(const char *line);
size_t prefix_of_line(struct pattern *pattern, const char *line);
void hide(char *text, char *hidden, char *from, const char *to);

/* A character takes @unit bytes, or more in UTF-8. */
struct encoding {
	size_t unit;
	bool big_endian;
};

/* encoding.c */
struct encoding detect_encoding(const u8 *data, size_t size);
u32 wide_character(struct encoding encoding, const u8 *at);
char *decode_text(struct bytes data);

/* prefixes.c, patches.c, comments.c, wrapping.c. No character moves to another line. */
void blank_prefixes(char *text);
void apply_patches(char *text, char *hidden);
void hide_comments(char *text, char *hidden);
void blank_shell_syntax(char *source);
void join_wrapped_lines(char *text);

#endif
