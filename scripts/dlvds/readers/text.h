/* SPDX-License-Identifier: GPL-2.0 */
/* Text as its author meant it, and the words and numbers in it. */
#ifndef DLVDS_TEXT_H
#define DLVDS_TEXT_H

#include "base/base.h"

/* This stands for a line end that a backslash or a mailer put in the middle of a line. */
#define JOIN	'\v'
#define SPACES	" \v\n"

/* Four copies of a text in plain ASCII. Each has @size bytes, with the last NUL. */
struct lines {
	/* Prefixes, and the lines that a patch removes, are blank here. */
	char *source;
	/* Comments are blank too, and wrapped lines are joined. */
	char *flat;
	/* This is @flat with a NUL at each line's end. */
	char *text;
	/* This has only the comments and the removed lines, laid out as @text. */
	char *hidden;
	size_t size;
};

struct line {
	const char *text;
	u32 number;
};

/* text.c. clean_source() sets no @flat and no @text. */
struct lines clean_source(struct bytes data);
struct lines split_lines(struct bytes data);
bool next_line(const struct lines *lines, struct line *line);
u32 line_at(struct line *counter, const char *at);
char *line_after(const char *line);
size_t prefix_of_line(const char *line, const char *pattern);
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

/* pasted.c, comments.c. Each leaves every character that stays in its line. */
void blank_prefixes(char *text);
void apply_patches(char *text, char *hidden);
void hide_comments(char *text, char *hidden);
void join_wrapped_lines(char *text);

/* scan.c, expression.c. Each take_*() moves @at on only if it finds what it looks for. */
bool is_word_character(char c);
const char *skip_spaces(const char *at);
const char *find_word(const char *text, const char *word);
bool take_word(const char **at, const char *word);
bool take_char(const char **at, char c);
bool take_name(const char **at, char *name, size_t size);
bool take_digits(const char **at, u32 *value);
bool take_thousandths(const char **at, u32 *value);
bool take_number(const char **at, u32 *value);
size_t take_numbers(const char **at, u32 *values, size_t most);
bool take_decimal(const char **at, u32 *thousandths);
bool take_expression(const char **at, u32 *value);
u32 flags_in(const char *text);
u32 flags_of_drm(u32 bits);

#endif
