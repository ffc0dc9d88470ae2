// SPDX-License-Identifier: GPL-2.0
/* Words and numbers in a line. Words match in any letter case, and numbers saturate. */

#include <ctype.h>
#include <stdlib.h>

#include "scan.h"

bool is_word_character(char c)
{
	return isalnum(c) || c == '_';
}

const char *skip_spaces(const char *at)
{
	return at + strspn(at, SPACES);
}

/* Returns what follows the first whole @word in @text, or NULL. */
const char *find_word(const char *text, const char *word)
{
	size_t length = strlen(word);

	for (const char *at = text; *at; at++)
		if (tolower(*at) == *word && !strncasecmp(at, word, length) &&
		    (at == text || !is_word_character(at[-1])) &&
		    !(is_word_character(word[length - 1]) && is_word_character(at[length])))
			return at + length;

	return NULL;
}

bool take_word(const char **at, const char *word)
{
	const char *start = skip_spaces(*at);
	size_t length = strlen(word);

	if (strncasecmp(start, word, length) || is_word_character(start[length]))
		return false;
	*at = start + length;

	return true;
}

bool take_char(const char **at, char c)
{
	const char *start = skip_spaces(*at);

	if (*start != c)
		return false;
	*at = start + 1;

	return true;
}

/* Takes a quoted string or a word. Returns whether it was quoted. */
bool take_name(const char **at, char *name, size_t size)
{
	const char *start = skip_spaces(*at), *close;

	/* As a shell script or a JSON string has it. */
	start += start[0] == '\\' && start[1] == '"';
	close = *start == '"' || *start == '\'' ? strchr(start + 1, *start) : NULL;

	*at = close ? close + 1 : start + strcspn(start, SPACES);
	if (close)
		snprintf(name, size, "%.*s", (int)(close - start - 1), start + 1);
	else
		snprintf(name, size, "%.*s", (int)(*at - start), start);

	return close;
}

static u64 take_digits(const char **at)
{
	u64 value = 0;

	for (; isdigit(**at); (*at)++)
		value = min(value * 10 + (**at - '0'), U32_MAX);

	return value;
}

/* A whole number: "12x" and "12.5" are none. */
bool take_number(const char **at, u32 *value)
{
	const char *start = skip_spaces(*at), *end = start;
	u32 number = take_digits(&end);

	if (end == start || is_word_character(*end) ||
	    ((*end == '.' || *end == ',') && isdigit(end[1])))
		return false;
	*value = number;
	*at = end;

	return true;
}

size_t take_numbers(const char **at, u32 *values, size_t most)
{
	size_t count = 0;

	while (count < most && take_number(at, &values[count]))
		count++;

	return count;
}

/* With a decimal point or comma, rounded to three places. "MHz" may follow. */
bool take_decimal(const char **at, u32 *thousandths)
{
	const char *start = skip_spaces(*at), *end = start;
	u64 value = take_digits(&end) * 10000;

	if (end == start)
		return false;
	if (*end == '.' || *end == ',')
		for (u32 weight = 1000; isdigit(*++end); weight /= 10)
			value += (*end - '0') * weight;

	take_word(&end, "mhz");
	if (*end && !strchr(SPACES, *end))
		return false;
	*thousandths = min((value + 5) / 10, U32_MAX);
	*at = end;

	return true;
}

u32 khz_from_picoseconds(u32 period_ps)
{
	return period_ps ? (1000000000ULL + period_ps / 2) / period_ps : 0;
}

struct dlvds_axis axis_from(const u32 figures[4])
{
	return (struct dlvds_axis){ figures[0], figures[1], figures[2], figures[3] };
}
