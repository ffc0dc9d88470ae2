/* SPDX-License-Identifier: GPL-2.0 */
/* Words and numbers in a line. Each take_*() moves @at on only if it finds what it seeks. */
#ifndef DLVDS_TOOL_SCAN_H
#define DLVDS_TOOL_SCAN_H

#include "text.h"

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

/* expression.c */
bool take_expression(const char **at, u32 *value);

#endif
