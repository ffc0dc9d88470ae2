// SPDX-License-Identifier: GPL-2.0
/* What instruments write above their samples and beside them. */

#include "base/compare.h"
#include "recording.h"

#define SEPARATORS	",;|\t"
#define BETWEEN_CELLS	SEPARATORS "\" "
#define TO_FOURTH_CELL	"((,[^,]*){2},|(;[^;]*){2};|(\t[^\t]*){2}\t)"
#define SIGN(text)	.sign = PATTERN_IN_ANY_CASE(text)

static struct csv_layout layouts[] = {
	/* This is a Tektronix TDS, or an older Siglent. */
	{ SIGN("^\"?Record Length[\" ]*" TO_FOURTH_CELL "[ \"]*([-+.,]?[0-9]|Source)"),
	  .side_columns = 3, .has_source = true },
	/* This is a GW Instek. */
	{ SIGN("^\"?Waveform Data[" BETWEEN_CELLS "]*$"), .has_source = true },
	/* This is an OWON HDS. */
	{ SIGN("^\"?Time interval"), .step_key = "Time interval" },
	/* This is an OWON VDS. */
	{ SIGN("^\"?#\"? *[" SEPARATORS "][ \"]*Time"), .is_heading = true,
	.times_may_fall = true },
	/* This is a Rigol DHO. */
	{ SIGN("tInc *="), .step_key = "tInc" },
};

/* A spreadsheet may have quoted it, and has errors such as #N/A or #VALUE! in place of a time. */
bool is_csv_comment(const char *line)
{
	const char *unquoted = *line == '"' ? line + 1 : line;

	if (*line == '#' && (starts_with_one_of(line, WORDS("#N/A")) ||
			     line[strcspn(line, " !")] == '!'))
		return false;

	return starts_with_one_of(unquoted, WORDS(";", "#", "```", "META", "FRAME-", "sep="));
}

static double size_of_prefix(char prefix)
{
	switch (tolower(prefix)) {
	case 'k':
		return 1e3;
	case 'm':
		return 1e6;
	case 'g':
		return 1e9;
	default:
		return 1;
	}
}

/* The figure may have a decimal comma, unless commas set off the cells. */
static double step_after(const char *line, const char *key)
{
	const char *figure = strcasestr(line, key) + strlen(key);
	bool has_other_separator = strchr(line, ';') || strchr(line, '|');
	double seconds;

	figure += strspn(figure, BETWEEN_CELLS ":=");
	figure = strndupa(figure, min(strcspn(figure, has_other_separator ? ";|\"" : ",\t\""), 40));
	for (char *end = strchr(figure, '\0'); end > figure && end[-1] == ' ';)
		*--end = '\0';

	return parse_cell(figure, &seconds) || parse_duration(figure, &seconds) ? seconds * 1e6 : 0;
}

static void read_setting(const char *line, const char *key, char *value, size_t size)
{
	line += strspn(line, "\"#; ");
	if (strncasecmp(line, key, strlen(key)) || !is_any_of(line[strlen(key)], BETWEEN_CELLS))
		return;

	line += strlen(key);
	line += strspn(line, BETWEEN_CELLS);
	snprintf(value, size, "%.*s", (int)strcspn(line, BETWEEN_CELLS), line);
}

static void find_layout(struct csv *csv, const char *line)
{
	for_each(layout, layouts) {
		if (!matches(&layout->sign, line))
			continue;
		csv->layout = layout;
		if (layout->step_key)
			csv->step_us = step_after(line, layout->step_key);
		if (layout->side_columns) {
			csv->separator = *strpbrk(line, SEPARATORS);
			/* What stood above was a title. */
			*csv->above[0] = '\0';
		}
	}
}

/* Notes the settings that @line has, and returns what stands to the right of them. */
char *take_settings(struct csv *csv, char *line)
{
	char *rest = line;

	if (!csv->layout && !csv->rows)
		find_layout(csv, line);
	for (size_t i = 0; csv->layout && i < csv->layout->side_columns && *rest; i++) {
		rest = strchrnul(rest, csv->separator);
		rest += !!*rest;
	}
	if (csv->rows)
		return rest;

	if (rest > line && *rest)
		rest[-1] = '\0';
	read_setting(line, "Source", csv->source, sizeof(csv->source));
	read_setting(line, "Vertical Units", csv->level_unit, sizeof(csv->level_unit));
	read_setting(line, "Horizontal Units", csv->stated_unit, sizeof(csv->stated_unit));

	return rest;
}

/* A Keysight's first rows may have a time and no levels. */
static bool says_nothing(const char *line)
{
	static struct pattern empty =
		PATTERN_IN_ANY_CASE("^(\"?[-+0-9.,]+e[-+]?[0-9]+)?[" BETWEEN_CELLS "]*$");

	return matches(&empty, line);
}

void note_header_line(struct csv *csv, const char *line)
{
	const char *rate = strcasestr(line, "samplerate:"), *names = strcasestr(line, "Channels (");
	bool is_heading = csv->layout && csv->layout->is_heading && strchr(line, '#');
	char *unit;

	if (strcasestr(line, "Horizontal Units") || says_nothing(line))
		return;

	if (is_heading || !is_csv_comment(line)) {
		memcpy(csv->above[1], csv->above[0], LONGEST_HEADER);
		snprintf(csv->above[0], LONGEST_HEADER, "%s", line);
	} else if (rate) {
		csv->rate_hz = strtod(rate + strlen("samplerate:"), &unit);
		unit += strspn(unit, " ");
		csv->rate_hz *= size_of_prefix(*unit);
	} else if (names && strchr(names, ':')) {
		snprintf(csv->listed_names, LONGEST_HEADER, "%s", strchr(names, ':') + 1);
		for (char *at = csv->listed_names; (at = strpbrk(at, ";\t\""));)
			*at = *at == '"' ? ' ' : ',';
	}
}
