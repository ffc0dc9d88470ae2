// SPDX-License-Identifier: GPL-2.0
/* Text on its way from and to a person. */

#include "base.h"

#define LONGEST_NAME	64

/* The length of the UTF-8 character at @at, or 0 if it is none. */
static size_t character_length(const u8 *at)
{
	size_t length = *at < 0x80 ? 1 : *at < 0xc2 ? 0 : *at < 0xe0 ? 2 : *at < 0xf0 ? 3 : 4;

	for (size_t i = 1; i < length; i++)
		if ((at[i] & 0xc0) != 0x80)
			return 0;

	/* These are overlong forms, surrogates, and values beyond Unicode. */
	if ((*at == 0xe0 && at[1] < 0xa0) || (*at == 0xf0 && at[1] < 0x90) ||
	    (*at == 0xed && at[1] > 0x9f) || (*at == 0xf4 && at[1] > 0x8f) || *at > 0xf4)
		return 0;

	return length;
}

char *make_utf8(char *text)
{
	for (u8 *c = (u8 *)text; *c; c += character_length(c))
		if (!character_length(c))
			*c = '?';

	return text;
}

/* For a text that quotes the input: no control character may reach the terminal. */
char *make_printable(char *text)
{
	for (u8 *c = (u8 *)make_utf8(text); *c; c++) {
		if (c[0] == 0xc2 && c[1] < 0xa0)
			memset(c, '?', 2);
		else if (*c < 0x80 && iscntrl(*c))
			*c = '?';
	}

	return text;
}

/* Labels print a model with any case, spaces and dashes. */
static void simplify(const char *name, char simple[LONGEST_NAME])
{
	size_t length = 0;

	for (; *name && length < LONGEST_NAME - 1; name++)
		if (isalnum((unsigned char)*name))
			simple[length++] = tolower((unsigned char)*name);
	simple[length] = '\0';
}

/* How many letters and digits must be added, dropped or changed. */
size_t spelling_distance(const char *typed, const char *known)
{
	char a[LONGEST_NAME], b[LONGEST_NAME];
	size_t row[LONGEST_NAME], length;

	simplify(typed, a);
	simplify(known, b);
	length = strlen(b);
	for (size_t j = 0; j <= length; j++)
		row[j] = j;

	for (size_t i = 0; a[i]; i++) {
		size_t diagonal = row[0]++;

		for (size_t j = 0; j < length; j++) {
			size_t replace = diagonal + (a[i] != b[j]);

			diagonal = row[j + 1];
			row[j + 1] = min(replace, min(row[j], row[j + 1]) + 1);
		}
	}

	return row[length];
}

/*
 * Searches for an extended regular expression, in any letter case. It is compiled once, and so
 * must never change. Returns the places of its groups, which last until the next call; or NULL.
 */
const regmatch_t *matches(const char *text, const char *pattern)
{
	static const char *patterns[128];
	static regex_t compiled[ARRAY_SIZE(patterns)];
	static regmatch_t groups[8];
	size_t i = 0;

	while (patterns[i] && patterns[i] != pattern)
		i++;
	if (!patterns[i] && (i + 1 == ARRAY_SIZE(patterns) ||
			     regcomp(&compiled[i], pattern, REG_EXTENDED | REG_ICASE)))
		fail("cannot compile the pattern %s", pattern);
	patterns[i] = pattern;

	return regexec(&compiled[i], text, ARRAY_SIZE(groups), groups, 0) ? NULL : groups;
}

/* Pads a verdict, and colours it on a terminal. The result lasts until the next call. */
const char *coloured(const char *verdict, int width)
{
	static char text[64];

	if (isatty(STDOUT_FILENO) && !*(getenv("NO_COLOR") ?: "") &&
	    strcmp(getenv("TERM") ?: "dumb", "dumb"))
		snprintf(text, sizeof(text), "\033[%dm%-*s\033[0m",
			 matches(verdict, "^(ok|legal)") ? 32 :
			 matches(verdict, "^(fail|illegal)") ? 31 : 33, width, verdict);
	else
		snprintf(text, sizeof(text), "%-*s", width, verdict);

	return text;
}
