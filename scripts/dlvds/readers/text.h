/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TEXT_H
#define DLVDS_TEXT_H

#include "core/env.h"

/* Stands for a line end that a backslash or a mailer put in the middle of a line. */
#define JOIN	'\v'

/**
 * struct lines - a text in plain ASCII, as its author meant it
 * @source: the whole text, with blanks in place of prefixes and removed lines
 * @flat: the same, with blanks in place of comments too
 * @text: the same, but with a NUL at each line's end
 * @hidden: those comments and removed lines alone, laid out as @text
 * @size: of each, with the last NUL
 */
struct lines {
	char *source;
	char *flat;
	char *text;
	char *hidden;
	size_t size;
};

struct line {
	const char *text;
	u32 number;
};

/* Counts the lines of @flat, for a reader that moves only forward. */
struct line_counter {
	const char *at;
	u32 number;
};

/* clean_source() sets only @source, @hidden and @size. split_lines() sets all. */
void clean_source(const u8 *data, size_t size, struct lines *lines);
void split_lines(const u8 *data, size_t size, struct lines *lines);
void free_lines(struct lines *lines);
bool next_line(const struct lines *lines, struct line *line);
u32 line_at(struct line_counter *counter, const char *at);

/* The steps of split_lines(), in order. Each leaves every character that stays in its place. */
char *decode_text(const u8 *data, size_t size);
void blank_prefixes(char *text);
void apply_patches(char *text, char *hidden);
void hide_comments(char *text, char *hidden);
void join_wrapped_lines(char *text);

static inline char *line_after(const char *line)
{
	char *end = strchrnul(line, '\n');

	return *end ? end + 1 : end;
}

/* Moves what lies from @from to @to in @text to the same place in @hidden. */
static inline void hide(char *text, char *hidden, char *from, const char *to)
{
	for (; from < to; from++) {
		if (*from != '\n' && *from != JOIN) {
			hidden[from - text] = *from;
			*from = ' ';
		}
	}
}

#endif
