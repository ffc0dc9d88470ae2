/* SPDX-License-Identifier: GPL-2.0 */
/* Device tree source, which the real cpp and dtc read. */
#ifndef DLVDS_TOOL_SOURCE_H
#define DLVDS_TOOL_SOURCE_H

#include "base/program.h"
#include "frame.h"
#include "text.h"
#include "tree.h"

/* The -I and -D of the command line, each as one argument. */
extern struct cpp_options {
	const char **list;
	size_t count;
} cpp_options;

enum includes {
	/* Each include has to be found. */
	INCLUDES_NEEDED,
	/* An empty file stands in for each include that is not found. */
	INCLUDES_OPTIONAL,
	/* The tool's own includes for a board's file are found too. */
	INCLUDES_OF_BOARD,
};

/* What cpp or dtc has refused, and why. A @line of 0 is not known. */
struct refusal {
	const char *message;
	u32 line;
};

struct expansion {
	struct bytes text;
	/* gaps says which includes the text was read without, or is NULL. */
	const char *gaps;
	/* The text is usable only if refusal.message is NULL. */
	struct refusal refusal;
};

/* preprocess.c */
struct expansion preprocess(const char *path, struct bytes text, enum includes includes);
struct refusal refusal_at(const char *place, const char *program);
const char *folder_of(const char *path);
bool note_included(const char *path, const char *name);

/* dtc.c. The first two return NULL, and set @refusal, if dtc refuses. */
struct tree *compile_exactly(const char *path, struct bytes text, struct refusal *refusal);
struct tree *compile_frame(const char *path, const struct frame *frame, struct refusal *refusal);
struct run compile_overlay(struct bytes source);

/* source.c */
struct tree *compile_unchanged(const char *path, struct bytes data);
struct tree *compile_paste(const char *path, const struct lines *lines);
struct tree *load_tree(const char *path, struct bytes data);
const char *expand_board_file(const char *path, struct bytes data, bool one_link);

/* source-lines.c */
void find_source_lines(struct tree *tree);

#endif
