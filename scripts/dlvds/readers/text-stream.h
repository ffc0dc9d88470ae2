/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TEXT_STREAM_H
#define DLVDS_TEXT_STREAM_H

#include "core/env.h"

/**
 * struct text_stream - a text of any length, a line at a time
 * @file: its source; all else starts as zero
 * @line: the number of the line that was last given
 * @ended_lines: how many line ends have been passed
 * @unit: the bytes of a character's unit: 1, 2 or 4
 * @big_endian: their order
 * @after_return: the last line ended in a CR, which an LF may follow
 * @start: of what is not yet given, in @text
 * @end: of the same
 * @text: in UTF-8, unless the file is in a one-byte encoding
 */
struct text_stream {
	FILE *file;
	u32 line, ended_lines;
	size_t unit;
	bool big_endian, after_return;
	size_t start, end;
	char text[1 << 16];
};

/* Passes over empty lines, and splits a very long one at a blank. NULL means the end. */
char *stream_line(struct text_stream *stream);

#endif
