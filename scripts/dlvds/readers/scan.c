// SPDX-License-Identifier: GPL-2.0
/* Words and numbers in a line. Words match in any letter case, and numbers saturate. */

#include "base/compare.h"
#include "scan.h"

bool is_word_character(char c)
{
	return isalnum(c) || c == '_';
}

const char *skip_spaces(const char *at)
{
	return at + strspn(at, SPACES);
}

static bool is_whole_word(const char *text, const char *at, size_t length)
{
	if (at > text && is_word_character(at[-1]))
		return false;

	return !is_word_character(at[length - 1]) || !is_word_character(at[length]);
}

/* Returns what follows the first whole @word in @text, or NULL. @word has no capitals. */
const char *find_word(const char *text, const char *word)
{
	size_t length = strlen(word);

	for (const char *at = text; *at; at++) {
		if (tolower(*at) != *word || strncasecmp(at, word, length))
			continue;
		if (is_whole_word(text, at, length))
			return at + length;
	}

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
	const char *start = skip_spaces(*at), *close = NULL;

	/* A shell script or a JSON string escapes the quote. */
	if (starts_with(start, "\\\""))
		start++;
	if (is_any_of(*start, "\"'"))
		close = strchr(start + 1, *start);

	if (close) {
		snprintf(name, size, "%.*s", (int)(close - start - 1), start + 1);
		*at = close + 1;
	} else {
		*at = start + strcspn(start, SPACES);
		snprintf(name, size, "%.*s", (int)(*at - start), start);
	}

	return close;
}

bool take_digits(const char **at, u32 *value)
{
	const char *start = *at;

	for (*value = 0; isdigit(**at); (*at)++)
		*value = min(*value * 10ULL + (**at - '0'), U32_MAX);

	return *at > start;
}

static bool starts_fraction(const char *at)
{
	return is_any_of(at[0], ".,") && isdigit(at[1]);
}

/* Takes digits with a decimal point or comma, and rounds them to three places. */
bool take_thousandths(const char **at, u32 *value)
{
	u64 fraction = 0;

	if (!take_digits(at, value))
		return false;
	if (starts_fraction(*at)) {
		u32 weight = 1000;

		for ((*at)++; isdigit(**at); (*at)++) {
			fraction += (**at - '0') * weight;
			weight /= 10;
		}
	}
	*value = min(*value * 1000ULL + (fraction + 5) / 10, U32_MAX);

	return true;
}

/* A whole number: "12x" and "12.5" are none. */
bool take_number(const char **at, u32 *value)
{
	const char *end = skip_spaces(*at);
	u32 number;

	if (!take_digits(&end, &number) || is_word_character(*end) || starts_fraction(end))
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

/* A decimal number that is a word of its own. "MHz" may follow. */
bool take_decimal(const char **at, u32 *thousandths)
{
	const char *start = skip_spaces(*at), *end = start;

	if (!take_thousandths(&end, thousandths))
		return false;
	/* Only a number without a fraction may end in its decimal mark. */
	if (end == start + strspn(start, DIGITS) && is_any_of(*end, ".,"))
		end++;
	take_word(&end, "mhz");
	if (!strchr(SPACES, *end))
		return false;
	*at = end;

	return true;
}
