/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TEXT_H
#define DLVDS_TEXT_H

#include "core/env.h"

/**
 * struct lines - a text in plain ASCII, without its comments
 * @text: the lines, each ended by a NUL. A continued line holds a '\v' for each join.
 * @end: just after the last NUL
 */
struct lines {
	char *text;
	char *end;
};

struct line {
	const char *text;
	u32 number;
};

void split_lines(const u8 *data, size_t size, struct lines *lines);
void free_lines(struct lines *lines);
bool next_line(const struct lines *lines, struct line *line);

#endif
