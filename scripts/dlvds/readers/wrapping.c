// SPDX-License-Identifier: GPL-2.0
/* Joins the lines that a mailer or a terminal has wrapped in the middle of a mode. */

#include "base/compare.h"
#include "timings.h"

#define MOST_JOINS		8
#define LONGEST_FLAG		15
/* So many numbers follow the mode's name in DRM's log, and in modetest's list. */
#define DRM_MODE_NUMBERS	12
#define MODETEST_NUMBERS	10

/* The other formats that stand on one line, and how many numbers follow the word. */
static const struct {
	const char *word;
	unsigned int numbers;
} one_liners[] = {
	{ "modeline", 9 }, { "-newmode", 9 }, { "dpi_timings", 17 }, { "hdmi_timings", 17 },
};

static bool starts_with_number(const char *word)
{
	if (!isdigit(*word))
		return false;

	return strspn(word, DIGITS ".,") >= strcspn(word, SPACES) || !strncasecmp(word, "0x", 2);
}

/* Whether @at, the rest of a line, is at most a name and then too few numbers. */
static bool lacks_numbers(const char *at, unsigned int wanted)
{
	unsigned int numbers = 0;
	char name[2];

	take_char(&at, '=');
	at = skip_spaces(at);
	if (*at && !starts_with_number(at)) {
		take_name(&at, name, sizeof(name));
		at += strcspn(at, SPACES);
	}

	for (at = skip_spaces(at); *at; at = skip_spaces(at + strcspn(at, SPACES))) {
		if (!starts_with_number(at))
			return false;
		numbers++;
	}

	return numbers < wanted;
}

/* @rest follows the format's word, and @next is the first word of the next line. */
static bool continues(const char *rest, unsigned int numbers, const char *next)
{
	const char *word = strndupa(next, min(strcspn(next, SPACES), LONGEST_FLAG));

	if (starts_with_number(next))
		return lacks_numbers(rest, numbers);

	return is_one_of(word, WORDS("flags:", "type:")) || flags_in(word);
}

/* Returns where the size starts in a line of modetest's list of modes, or NULL. */
static const char *find_modetest_size(const char *at)
{
	unsigned int number;

	if (take_char(&at, '#'))
		take_number(&at, &number);
	if (!isdigit(*skip_spaces(at)))
		return NULL;

	return sscanf(at, " %5u%*1[xX]%5u", &number, &number) == 2 ? at : NULL;
}

static bool goes_on(const char *line, const char *next)
{
	const char *rest = strstr(line, "\":");

	next += strspn(next, " ");
	if (!*next || *next == '\n')
		return false;
	if (rest)
		return continues(rest + strlen("\":"), DRM_MODE_NUMBERS, next);

	for_each(format, one_liners) {
		rest = find_word(line, format->word);
		if (rest && !*skip_spaces(rest))
			return isdigit(*next) || *next == '"';
		if (rest)
			return continues(rest, format->numbers, next);
	}

	rest = find_modetest_size(line);

	return rest && continues(rest, MODETEST_NUMBERS, next);
}

void join_wrapped_lines(char *text)
{
	unsigned int joins = 0;
	char *line = text;

	for (char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n')) {
		*end = '\0';
		if (joins < MOST_JOINS && goes_on(line, end + 1)) {
			*end = JOIN;
			joins++;
		} else {
			*end = '\n';
			joins = 0;
			line = end + 1;
		}
	}
}
