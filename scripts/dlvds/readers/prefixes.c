// SPDX-License-Identifier: GPL-2.0
/* What pasting puts before each line: a mail's quoting, a log's stamps, and line numbers. */

#include "base/compare.h"
#include "scan.h"

#define MOST_PREFIXES		16
/* Fewer lines that count up may as well be a wrapped row of figures. */
#define LEAST_NUMBERED_LINES	3

#define CLOCK_TIME	"[0-9]{2}:[0-9]{2}:[0-9]{2}[-+.,:0-9Z]*"
#define DATE		"[0-9]{4}-[0-9]{2}-[0-9]{2}"
#define SYSLOG_TAG	" +[^ ]+ +[^ ]+: ?"

/* Each takes the one space after it, so that a patch's marks keep their column. */
#define MAIL		" *> ?"
#define DMESG		"(<[0-9]>)?\\[ *[0-9]+[-.:][-0-9.:T ]*\\] ?"
#define DMESG_DATED	"\\[[a-z]{3} [a-z]{3} +[0-9]+ " CLOCK_TIME " [0-9]+\\] ?"
#define SYSLOG		"([a-z]{3} +[0-9]+ |" DATE "T)" CLOCK_TIME SYSLOG_TAG
#define DATED_LOG	DATE "[T ]" CLOCK_TIME " "
#define GREP		"[-+_./a-z0-9]+\\.[a-z]+[-:][0-9]+[-:]"
#define ANY_LOG		" *(" DMESG "|" DMESG_DATED "|" SYSLOG "|" DATED_LOG ")"

static struct pattern any_prefix = PATTERN_IN_ANY_CASE("^(" MAIL "|" ANY_LOG "|" GREP ")");

/* may_have_prefix() spares the lines of a large source the regular expression. */
static bool may_have_prefix(const char *line)
{
	const char *first = line + strspn(line, " ");

	if (is_any_of(*first, ">[<"))
		return true;

	for (const char *at = first + 1; at[-1] && at[-1] != '\n' && *at; at++) {
		bool before_digit = is_any_of(*at, ":-") && isdigit(at[1]);
		bool in_time = *at == ':' && isdigit(at[-1]);

		if (before_digit && (first == line || in_time))
			return true;
	}

	return false;
}

static size_t prefix_length(const char *line)
{
	size_t length;

	if (!may_have_prefix(line))
		return 0;

	/* The end of a device tree's cells is no quote. */
	length = prefix_of_line(&any_prefix, line);
	if (line[strspn(line, " ")] == '>' && is_any_of(line[length], ";,"))
		return 0;

	return length;
}

/* The rest of the line moves to its start, since a patch's marks count only there. */
static void cut_prefix(char *line, size_t cut)
{
	size_t length = strcspn(line, "\n");

	memmove(line, line + cut, length - cut);
	memset(line + length - cut, ' ', cut);
}

static void cut_known_prefixes(char *line)
{
	size_t cut = 0;

	for (int depth = 0; depth < MOST_PREFIXES; depth++) {
		size_t more = prefix_length(line + cut);

		if (!more)
			break;
		cut += more;
	}
	cut_prefix(line, cut);
}

/* Returns the length of a number as cat -n, nl, grep -n or an editor writes it; or 0. */
static size_t line_number_length(const char *line, u32 *number)
{
	const char *at = line + strspn(line, " ");

	if (*at == '0' || !take_digits(&at, number))
		return 0;
	if (starts_with(at, " |"))
		at++;
	if (is_any_of(*at, ":-| "))
		return at + 1 - line;

	return *at == '\n' || !*at ? at - line : 0;
}

static bool is_blank(const char *line)
{
	char first = line[strspn(line, " ")];

	return first == '\n' || !first;
}

/* Returns the end of the lines from @first on whose numbers count up. */
static char *numbered_run_end(char *first, bool *is_listing)
{
	bool has_words = false;
	u32 number, last = 0, count = 0;
	char *line;

	for (line = first; *line; line = line_after(line)) {
		if (count && is_blank(line))
			continue;
		if (!line_number_length(line, &number) || (count && number != last + 1))
			break;
		last = number;
		count++;
		if (isalpha(line[strcspn(line, SMALL_LETTERS CAPITALS "\n")]))
			has_words = true;
	}
	*is_listing = has_words && count >= LEAST_NUMBERED_LINES;

	return line;
}

static void cut_line_numbers(char *text)
{
	char *line = text;

	while (*line) {
		bool is_listing;
		char *end = numbered_run_end(line, &is_listing);
		u32 unused;

		if (!is_listing) {
			line = end > line ? end : line_after(line);
			continue;
		}
		for (; line < end; line = line_after(line))
			cut_prefix(line, line_number_length(line, &unused));
	}
}

void blank_prefixes(char *text)
{
	for (char *line = text; *line; line = line_after(line))
		cut_known_prefixes(line);
	cut_line_numbers(text);
}
