// SPDX-License-Identifier: GPL-2.0
/* What pasting adds to a text: quoting, logs' prefixes, a patch's marks and wrapped lines. */

#include "text.h"

#define MOST_JOINS	8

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

static const char prefix_pattern[] =
	"^(" MAIL "| *(" DMESG "|" DMESG_DATED "|" SYSLOG "|" DATED_LOG ")|" GREP ")";

/* This spares the lines of a large source the regular expression. */
static bool may_have_prefix(const char *line)
{
	const char *first = line + strspn(line, " ");

	for (const char *at = first; *at && *at != '\n'; at++)
		if ((*at == ':' || *at == '-') && at > first && isdigit(at[1]) &&
		    (first == line || (*at == ':' && isdigit(at[-1]))))
			return true;

	return *first == '>' || *first == '[' || *first == '<';
}

static size_t prefix_length(const char *line)
{
	size_t length = may_have_prefix(line) ? prefix_of_line(line, prefix_pattern) : 0;

	/* The end of a device tree's cells is no quote. */
	return line[strspn(line, " ")] == '>' && strspn(line + length, ";,") ? 0 : length;
}

/* The rest of each line moves to its start. */
void blank_prefixes(char *text)
{
	for (char *line = text; *line; line = line_after(line)) {
		size_t length = strcspn(line, "\n"), cut = 0, more;

		for (int depth = 0; depth < 16 && (more = prefix_length(line + cut)); depth++)
			cut += more;
		memmove(line, line + cut, length - cut);
		memset(line + length - cut, ' ', cut);
	}
}

/* Not the start of a wrapped "-hsync" or "--newmode", nor a patch's file name. */
static bool is_marked(const char *line, char mark)
{
	if (line[0] != mark || line[1] == mark)
		return false;

	return !isalpha(line[1]) || strncasecmp(line + 2, "sync", 4) || isgraph(line[6]);
}

/* People also paste a change without its header: some removed lines, and then an added one. */
void apply_patches(char *text, char *hidden)
{
	char *removed = NULL;
	bool in_hunk = false;

	for (char *line = text; *line; line = line_after(line)) {
		bool removes = is_marked(line, '-'), adds = is_marked(line, '+');

		if (!strncmp(line, "@@ -", 4)) {
			memset(line, ' ', strcspn(line, "\n"));
			in_hunk = true;
		} else if (!strchr(" +-\\\n", *line) || !strncmp(line, "-- ", 3)) {
			in_hunk = false;
		}

		if (removes && in_hunk)
			hide(text, hidden, line, line_after(line));
		if (adds && removed)
			hide(text, hidden, removed, line);
		if (adds)
			*line = ' ';

		if (!removes || in_hunk)
			removed = NULL;
		else if (!removed)
			removed = line;
	}
}

/* The formats that stand on one line, and how many numbers follow the word. */
static const struct {
	const char *word;
	unsigned int numbers;
} one_liners[] = {
	{ "\":", 12 }, { "modeline", 9 }, { "-newmode", 9 }, { "dpi_timings", 17 },
	{ "hdmi_timings", 17 },
};

static bool is_number(const char *word, size_t length)
{
	return isdigit(*word) && (strspn(word, "0123456789.,") >= length ||
				  !strncasecmp(word, "0x", 2));
}

/* Whether @at, the rest of a line, is at most a name and then too few numbers. */
static bool lacks_numbers(const char *at, unsigned int wanted)
{
	unsigned int numbers = 0;
	char name[2];

	take_char(&at, '=');
	at = skip_spaces(at);
	if (*at && !is_number(at, strcspn(at, SPACES))) {
		take_name(&at, name, sizeof(name));
		at += strcspn(at, SPACES);
	}

	for (size_t length; (length = strcspn(at = skip_spaces(at), SPACES)); at += length) {
		if (!is_number(at, length))
			return false;
		numbers++;
	}

	return numbers < wanted;
}

static bool starts_with_flag(const char *next)
{
	const char *word = strndupa(next, min(strcspn(next, SPACES), 15));

	return flags_in(word) || matches(word, "^(flags|type):$");
}

static bool goes_on(const char *line, const char *next)
{
	const char *first = next + strspn(next, " "), *at;
	bool figures = is_number(first, strcspn(first, SPACES));
	unsigned int number;

	if (!*first || *first == '\n')
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(one_liners); i++) {
		at = i ? find_word(line, one_liners[i].word) : strstr(line, one_liners[i].word);
		if (!at)
			continue;
		at += i ? 0 : strlen(one_liners[i].word);
		if (!*skip_spaces(at) && i)
			return isdigit(*first) || *first == '"';

		return figures ? lacks_numbers(at, one_liners[i].numbers) : starts_with_flag(first);
	}

	/* One of modetest's modes. */
	at = line;
	if (take_char(&at, '#'))
		take_number(&at, &number);
	if (sscanf(at, " %5u%*1[xX]%5u", &number, &number) != 2)
		return false;

	return figures ? lacks_numbers(at, 10) : starts_with_flag(first);
}

void join_wrapped_lines(char *text)
{
	unsigned int joins = 0;

	for (char *line = text, *end = text; *(end = strchrnul(end, '\n')); end++) {
		bool join;

		*end = '\0';
		join = joins < MOST_JOINS && goes_on(line, end + 1);
		*end = join ? JOIN : '\n';
		joins = join ? joins + 1 : 0;
		if (!join)
			line = end + 1;
	}
}
