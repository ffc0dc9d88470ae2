/* SPDX-License-Identifier: GPL-2.0 */
/* Comparisons of strings that the C library lacks. */
#ifndef DLVDS_TOOL_COMPARE_H
#define DLVDS_TOOL_COMPARE_H

#include "base.h"

#define DIGITS		"0123456789"
#define SMALL_LETTERS	"abcdefghijklmnopqrstuvwxyz"
#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* A list for the functions below, which compare its words in any letter case. */
#define WORDS(...)	((const char * const[]) { __VA_ARGS__, NULL })

bool is_one_of(const char *text, const char * const *words);
bool contains_one_of(const char *text, const char * const *words);
bool starts_with_one_of(const char *text, const char * const *words);
bool has_suffix(const char *path, const char * const *suffixes);

static inline bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Unlike strchr(), this is false for the NUL that ends a text. */
static inline bool is_any_of(char c, const char *characters)
{
	return c && strchr(characters, c);
}

#endif
