// SPDX-License-Identifier: GPL-2.0
/*
 * Every maker puts the channels' names just above the samples, and some put a row of units
 * between the two. So the header is found from below, and what stands above it is passed over.
 */

#include "base/compare.h"
#include "recording.h"

/* The first column numbers the samples. */
#define COUNTED		(-1)

#define UNITS_END	"] )"

struct unit {
	const char *spellings[7];
	double size;
};

/* The micro sign is in UTF-8, as a Greek letter, and in Latin-1. */
static const struct unit time_units_us[] = {
	{ { "s", "sec", "secs", "second", "seconds" }, 1e6 },
	{ { "ms", "msec", "millisecond", "milliseconds" }, 1e3 },
	{ { "us", "usec", "microsecond", "microseconds" }, 1 },
	{ { "\xc2\xb5s", "\xce\xbcs", "\xb5s" }, 1 },
	{ { "ns", "nsec", "nanosecond", "nanoseconds" }, 0.001 },
	{ { "ps", "picosecond", "picoseconds" }, 0.000001 },
	{ { "sequence", "sample", "samples", "index" }, COUNTED },
	{ }
};

static const struct unit level_units[] = {
	{ { "v", "volt", "volts", "voltage", "value", "logic" }, 1 },
	{ { "-" }, 1 },
	{ { "mv", "millivolt", "millivolts" }, 0.001 },
	{ }
};

static const char *last_word(const char *label)
{
	const char *word = strchr(label, '\0');

	while (word > label && !is_any_of(word[-1], " _/"))
		word--;

	return word;
}

/* The unit is what stands in brackets, or else the last word. Returns 0 for an unknown one. */
static double unit_in(const char *label, const struct unit *units)
{
	const char *word = strpbrk(label, "([");

	if (!word)
		word = last_word(label);
	word += strspn(word, "([ ");
	word = strndupa(word, min(strcspn(word, UNITS_END), LONGEST_HEADER));

	while (units->size && !is_one_of(word, units->spellings))
		units++;

	return units->size;
}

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

void note_header_line(struct csv *csv, const char *line)
{
	const char *rate = strcasestr(line, "samplerate:"), *names = strcasestr(line, "Channels (");
	const char *setting = strcasestr(line, "Horizontal Units");
	char *unit;

	if (setting) {
		setting += strlen("Horizontal Units");
		if (sscanf(setting, "%*[\",;| \t]%15[^\",;| \t]", csv->stated_unit) != 1)
			*csv->stated_unit = '\0';
	} else if (!is_csv_comment(line)) {
		if (!line[strspn(line, "\",;| \t")])
			return;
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

static bool is_units_row(const struct row *row)
{
	const char *second = cell(row, 1);

	return *second == '(' || *second == '[' ||
	       (!strpbrk(second, " _/([") && unit_in(second, level_units)) ||
	       (!*second && unit_in(cell(row, 0), time_units_us));
}

/* Channels may be called 1 and 2. Below other names, a row that names no time is a sample. */
static bool is_damaged_sample(const struct row *names, const struct row *above)
{
	static struct pattern names_time = PATTERN_IN_ANY_CASE("time|^[tx]\\b");
	const char *first = cell(names, 0);
	double unused;

	if (!parse_cell(cell(names, 1), &unused))
		return false;

	if (strpbrk(cell(names, 1), ".,"))
		return true;
	if (names == above || above->count != names->count)
		return false;

	return !matches(&names_time, first) && !unit_in(first, time_units_us);
}

static double find_time_unit_us(struct recording *recording, const struct csv *csv,
				const struct row *names, const struct row *units)
{
	const char *label = *cell(units, 0) ? cell(units, 0) : cell(names, 0);
	double unit_us, step;

	if (is_one_of(label, WORDS("time", "t", "x", "x-axis", "timestamp"))) {
		recording->seconds_assumed = !*csv->stated_unit;
		label = *csv->stated_unit ? csv->stated_unit : "s";
	}
	unit_us = unit_in(label, time_units_us);
	if (!unit_us)
		fail_in(recording->path, 0,
			"\"%s\" has no known unit of time: use s, ms, us, ns or ps", label);

	/* A Rigol has the time between two samples in its row of units. */
	for (size_t i = 0; unit_us == COUNTED && i < names->count; i++)
		if (!strcasecmp(cell(names, i), "Increment") && parse_cell(cell(units, i), &step))
			unit_us = step * 1e6;
	if (!(unit_us > 0))
		fail_in(recording->path, 0, "numbers its samples, but states no time between them");

	return unit_us;
}

static void find_channels(struct recording *recording, struct csv *csv, const struct row *names,
			  const struct row *units, size_t first_name)
{
	for (size_t i = first_name; i < names->count; i++) {
		size_t column = i - first_name + csv->has_time;
		const char *unit = cell(units, column), *name = cell(names, i);
		int channel;

		if (is_one_of(name, WORDS("start", "increment")))
			continue;
		channel = channel_named(recording, name);
		if (channel < 0)
			continue;

		if (!*unit)
			unit = strpbrk(name, "([");
		csv->column[channel] = column;
		csv->volts[channel] = unit ? unit_in(unit, level_units) : 1;
		if (!csv->volts[channel] && strcasestr(unit, "V DC"))
			csv->volts[channel] = 1;
		if (!csv->volts[channel])
			fail_in(recording->path, 0, "\"%s\" is in %s, not in V or mV", name, unit);
	}
	require_channels(recording);
}

/* With the separator known, and from the first sample's first cell and number of cells. */
void find_layout(struct recording *recording, struct csv *csv, const char *first_cell,
		 size_t cell_count)
{
	struct row last, above, listed, none = { }, *names = &last, *units = &none;
	double unused;

	split_cells(csv->above[0], csv->separator, &last);
	split_cells(csv->above[1], csv->separator, &above);
	split_cells(csv->listed_names, ',', &listed);
	while (listed.count && !*listed.cells[listed.count - 1])
		listed.count--;
	if (is_units_row(&last)) {
		units = &last;
		names = &above;
	}

	if (is_damaged_sample(names, &above))
		fail_in(recording->path, recording->text.line - 1, "\"%.30s\" is no time",
			cell(names, 0));
	if (names->count < 2 && !listed.count)
		fail_in_line(recording, "no line above this sample names the channels");

	/* sigrok lists the names in a comment, and has a column of times only on request. */
	if (names->count < 2) {
		csv->has_time = cell_count > listed.count;
		names = &listed;
	} else {
		csv->has_time = csv->rate_hz < 1 || !strcasecmp(cell(names, 0), "time") ||
				unit_in(cell(names, 0), time_units_us);
		for_each_channel(i)
			csv->has_time &= !!strcasecmp(cell(names, 0), channel_name(recording, i));
	}

	find_channels(recording, csv, names, units, names != &listed && csv->has_time);
	if (csv->rate_hz >= 1)
		return;
	if (!csv->has_time)
		fail_in(recording->path, 0,
			"has neither a sample rate nor times in its first column");

	/* What is no number is a date, which is read in seconds. */
	csv->time_unit_us = parse_cell(first_cell, &unused) ?
			    find_time_unit_us(recording, csv, names, units) : 1e6;
}
