// SPDX-License-Identifier: GPL-2.0
/*
 * Every maker puts the channels' names just above the samples, and some put a row of units
 * between the two. So the header is found from below, and what stands above it is passed over.
 */

#include <ctype.h>
#include <stdlib.h>

#include "csv.h"

/* The first column numbers the samples. */
#define COUNTED		(-1)

struct unit {
	const char *spellings;
	double size;
};

/* The micro sign is in UTF-8, as a Greek letter, and in Latin-1. */
static const struct unit time_units_us[] = {
	{ " s sec secs second seconds ", 1e6 },
	{ " ms msec millisecond milliseconds ", 1e3 },
	{ " us \xc2\xb5s \xce\xbcs \xb5s usec microsecond microseconds ", 1 },
	{ " ns nsec nanosecond nanoseconds ", 0.001 },
	{ " ps picosecond picoseconds ", 0.000001 },
	{ " sequence sample samples index ", COUNTED },
	{ }
};

static const struct unit level_units[] = {
	{ " v volt volts voltage value logic ", 1 },
	{ " mv millivolt millivolts ", 0.001 },
	{ }
};

static bool is_among(const char *word, size_t length, const char *spellings)
{
	char spaced[32];

	return length && length < sizeof(spaced) - 2 &&
	       sprintf(spaced, " %.*s ", (int)length, word) && strcasestr(spellings, spaced);
}

/* The unit is what stands in brackets, or else the last word. Returns 0 for an unknown one. */
static double unit_in(const char *label, const struct unit *units)
{
	const char *word = strpbrk(label, "([");

	if (word) {
		word += 1 + strspn(word + 1, " ");
	} else {
		word = strchr(label, '\0');
		while (word > label && !strchr(" _/", word[-1]))
			word--;
	}

	for (; units->spellings; units++)
		if (is_among(word, strcspn(word, " )]"), units->spellings))
			break;

	return units->size;
}

/* A spreadsheet may have quoted it. */
bool is_csv_comment(const char *line)
{
	static const char * const starts[] = { ";", "#", "```", "META", "FRAME-", "sep=" };

	/* These are a spreadsheet's errors, such as #N/A and #VALUE!, in place of a time. */
	if (*line == '#' && (!strncmp(line, "#N/A", 4) || line[strcspn(line, "! ")] == '!'))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (!strncasecmp(line + (*line == '"'), starts[i], strlen(starts[i])))
			return true;

	return false;
}

void note_header_line(struct csv_header *header, const char *line)
{
	const char *rate = strcasestr(line, "samplerate:"), *names = strcasestr(line, "Channels (");
	const char *setting = strcasestr(line, "Horizontal Units");
	char *unit;

	if (setting) {
		setting += strlen("Horizontal Units");
		if (sscanf(setting, "%*[\",;| \t]%15[^\",;| \t]", header->stated_unit) != 1)
			*header->stated_unit = '\0';
	} else if (!is_csv_comment(line)) {
		if (!line[strspn(line, "\",;| \t")])
			return;
		memcpy(header->rows[1], header->rows[0], LONGEST_HEADER);
		snprintf(header->rows[0], LONGEST_HEADER, "%s", line);
	} else if (rate) {
		header->rate_hz = strtod(rate + strlen("samplerate:"), &unit);
		unit += strspn(unit, " ");
		header->rate_hz *= tolower(*unit) == 'k' ? 1e3 : tolower(*unit) == 'm' ? 1e6 :
				   tolower(*unit) == 'g' ? 1e9 : 1;
	} else if (names && strchr(names, ':')) {
		snprintf(header->listed, LONGEST_HEADER, "%s", strchr(names, ':') + 1);
		for (char *at = header->listed; (at = strpbrk(at, ";\t\""));)
			*at = *at == '"' ? ' ' : ',';
	}
}

struct row {
	char *cells[MOST_COLUMNS];
	size_t count;
};

static const char *cell(const struct row *row, size_t column)
{
	return column < row->count ? row->cells[column] : "";
}

static bool is_units_row(const struct row *row)
{
	const char *second = cell(row, 1);

	return *second == '(' || *second == '[' ||
	       (!strpbrk(second, " _/([") && unit_in(second, level_units)) ||
	       (!*second && unit_in(cell(row, 0), time_units_us));
}

static bool find_time_unit(struct recording *recording, const struct csv_header *header,
			   const struct row *names, const struct row *units, double *unit_us)
{
	const char *label = *cell(units, 0) ? cell(units, 0) : cell(names, 0);
	bool bare = is_among(label, strlen(label), " time t x x-axis timestamp ");
	double step = 0;

	if (bare && *header->stated_unit)
		label = header->stated_unit;
	else if (bare)
		complain(&recording->assumption, 0, "its times have no unit: seconds are assumed");
	*unit_us = bare && !*header->stated_unit ? 1e6 : unit_in(label, time_units_us);
	if (*unit_us != COUNTED)
		return *unit_us || complain(&recording->problem, 0, "\"%s\" %s", label,
					    "has no known unit of time: use s, ms, us, ns or ps");

	/* A Rigol has the time between two samples in its row of units. */
	for (size_t i = 0; i < names->count; i++)
		if (!strcasecmp(cell(names, i), "Increment") && parse_cell(cell(units, i), &step))
			*unit_us = step * 1e6;

	return *unit_us > 0 || complain(&recording->problem, 0,
					"numbers its samples, but states no time between them");
}

static bool find_channels(struct recording *recording, const struct row *names,
			  const struct row *units, size_t first_name, struct csv_layout *layout)
{
	for (size_t i = first_name; i < names->count; i++) {
		size_t column = i - first_name + layout->has_time;
		const char *unit = cell(units, column), *name = cell(names, i);
		int channel;

		if (is_among(name, strlen(name), " start increment "))
			continue;
		channel = channel_named(recording, name);
		if (channel < 0)
			continue;
		if (!*unit)
			unit = strpbrk(name, "([") ?: "V";
		layout->column[channel] = column;
		layout->volts[channel] = unit_in(unit, level_units) ?: !!strcasestr(unit, "V DC");
		if (!layout->volts[channel])
			return complain(&recording->problem, 0, "\"%s\" is in %s, not in V or mV",
					name, unit);
	}

	return has_enough_channels(recording);
}

/* With the separator known, and from the first sample's first cell and number of cells. */
bool find_layout(struct recording *recording, struct csv_header *header, const char *first_cell,
		 size_t cell_count, struct csv_layout *layout)
{
	struct row last, above, listed, none = { }, *names = &last, *units = &none;
	double unused;

	last.count = split_cells(header->rows[0], layout->separator, last.cells);
	above.count = split_cells(header->rows[1], layout->separator, above.cells);
	listed.count = split_cells(header->listed, ',', listed.cells);
	while (listed.count && !*listed.cells[listed.count - 1])
		listed.count--;
	if (is_units_row(&last)) {
		units = &last;
		names = &above;
	}

	/* A channel may be called 1, but not 0.25: that row is a sample with a damaged time. */
	if (strpbrk(cell(names, 1), ".,") && parse_cell(cell(names, 1), &unused))
		return complain(&recording->problem, recording->text.line - 1,
				"\"%.30s\" is no time", cell(names, 0));

	/* sigrok lists the names in a comment, and has a column of times only on request. */
	if (listed.count && names->count < 2) {
		layout->has_time = cell_count > listed.count;
		names = &listed;
	} else if (names->count < 2) {
		return complain(&recording->problem, recording->text.line,
				"no line above this sample names the channels");
	} else {
		layout->has_time = header->rate_hz < 1 || !strcasecmp(cell(names, 0), "time") ||
				   unit_in(cell(names, 0), time_units_us);
		for (int i = 0; i < RECORDED_CHANNELS; i++)
			layout->has_time &= !!strcasecmp(cell(names, 0),
							 channel_name(recording, i));
	}

	if (!find_channels(recording, names, units, names != &listed && layout->has_time, layout))
		return false;
	if (header->rate_hz >= 1)
		return true;
	if (!layout->has_time)
		return complain(&recording->problem, 0,
				"has neither a sample rate nor times in its first column");

	/* What is no number is a date, which is read in seconds. */
	layout->time_unit_us = 1e6;

	return !parse_cell(first_cell, &unused) ||
	       find_time_unit(recording, header, names, units, &layout->time_unit_us);
}
