/* SPDX-License-Identifier: GPL-2.0 */
/* Each take_*() skips white space, and moves @at on only if it finds what it looks for. */
#ifndef DLVDS_SCAN_H
#define DLVDS_SCAN_H

#include "core/timing.h"

#define SPACES	" \v\n"

const char *skip_spaces(const char *at);
const char *find_word(const char *text, const char *word);
bool take_word(const char **at, const char *word);
bool take_char(const char **at, char c);
bool take_name(const char **at, char *name, size_t size);
bool take_number(const char **at, u32 *value);
size_t take_numbers(const char **at, u32 *values, size_t most);
bool take_decimal(const char **at, u32 *thousandths);
bool take_expression(const char **at, s64 *value);
bool is_word_character(char c);
u32 khz_from_picoseconds(u32 period_ps);
struct dlvds_axis axis_from(const u32 figures[4]);

#endif
