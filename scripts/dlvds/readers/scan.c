// SPDX-License-Identifier: GPL-2.0
/* Words and numbers in a line. Words match in any letter case, and numbers saturate. */

#include "text.h"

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

bool take_digits(const char **at, u32 *value)
{
	const char *start = *at;

	for (*value = 0; isdigit(**at); (*at)++)
		*value = min(*value * 10ULL + (**at - '0'), U32_MAX);

	return *at > start;
}

/* Takes digits with a decimal point or comma, and rounds them to three places. */
bool take_thousandths(const char **at, u32 *value)
{
	u64 fraction = 0;

	if (!take_digits(at, value))
		return false;
	if ((**at == '.' || **at == ',') && isdigit((*at)[1]))
		for (u32 weight = 1000; isdigit(*++*at); weight /= 10)
			fraction += (**at - '0') * weight;
	*value = min(*value * 1000ULL + (fraction + 5) / 10, U32_MAX);

	return true;
}

/* A whole number: "12x" and "12.5" are none. */
bool take_number(const char **at, u32 *value)
{
	const char *end = skip_spaces(*at);
	u32 number;

	if (!take_digits(&end, &number) || is_word_character(*end) ||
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

/* A decimal number that is a word of its own. "MHz" may follow. */
bool take_decimal(const char **at, u32 *thousandths)
{
	const char *start = skip_spaces(*at), *end = start;

	if (!take_thousandths(&end, thousandths))
		return false;
	/* Only a number without a fraction may end in its decimal mark. */
	if (end == start + strspn(start, "0123456789"))
		end += *end == '.' || *end == ',';
	take_word(&end, "mhz");
	if (!strchr(SPACES, *end))
		return false;
	*at = end;

	return true;
}

/* The words of X11, libdrm, the kernel's headers and fbset, in the order of DRM's bits. */
static const struct {
	const char *words;
	u32 flag, unless;
} flag_words[] = {
	{ "(^|\\W)(\\+|p)hsync\\b|_PHSYNC|_HSYNC_HIGH|_HOR_HIGH|hsync +high", DLVDS_HSYNC_HIGH },
	{ "(^|\\W)[-n]hsync\\b|_NHSYNC|_HSYNC_LOW|hsync +low", DLVDS_HSYNC_LOW, DLVDS_HSYNC_HIGH },
	{ "(^|\\W)(\\+|p)vsync\\b|_PVSYNC|_VSYNC_HIGH|_VERT_HIGH|vsync +high", DLVDS_VSYNC_HIGH },
	{ "(^|\\W)[-n]vsync\\b|_NVSYNC|_VSYNC_LOW|vsync +low", DLVDS_VSYNC_LOW, DLVDS_VSYNC_HIGH },
	{ "\\binterlaced?\\b|_INTERLACE|laced +true", DLVDS_INTERLACE },
	{ "(\\b|_)(double|dbl)scan\\b|VMODE_DOUBLE|double +true|\\bvscan +([2-9]|[1-9][0-9]+)\\b",
	  DLVDS_DOUBLE_SCAN },
};

u32 flags_in(const char *text)
{
	u32 flags = 0;

	for_each(row, flag_words)
		if (!(flags & row->unless) && matches(text, row->words))
			flags |= row->flag;

	return flags;
}

u32 flags_of_drm(u32 bits)
{
	u32 flags = 0;

	for_each(row, flag_words)
		if (bits & BIT(row - flag_words))
			flags |= row->flag;

	return flags;
}
