// SPDX-License-Identifier: GPL-2.0
/* A recording as a row for each sample, as sigrok-cli writes it; or with times in seconds. */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "recording.h"

#define MOST_COLUMNS	128

struct table {
	double rate_hz;
	char separator[2];
	/* The names in the "; Channels" comment. */
	char listed[LONGEST_RECORD];
	bool has_header, has_time;
	double time_unit_us, first_time;
	int column[RECORDED_CHANNELS];
	u64 rows;
};

static size_t split(char *line, const char *separator, char *fields[MOST_COLUMNS])
{
	size_t count = 0;

	for (char *field; count < MOST_COLUMNS && (field = strsep(&line, separator));) {
		char *end;

		field += strspn(field, " \"");
		end = strchr(field, '\0');
		while (end > field && strchr(" \"", end[-1]))
			*--end = '\0';
		fields[count++] = field;
	}

	return count;
}

static void read_comment(struct table *table, const char *line)
{
	const char *rate = strcasestr(line, "samplerate:"), *names = strcasestr(line, "Channels (");
	char *unit;

	if (rate) {
		table->rate_hz = strtod(rate + strlen("samplerate:"), &unit);
		unit += strspn(unit, " ");
		table->rate_hz *= tolower(*unit) == 'k' ? 1e3 : tolower(*unit) == 'm' ? 1e6 :
				  tolower(*unit) == 'g' ? 1e9 : 1;
	} else if (names && strchr(names, ':')) {
		snprintf(table->listed, sizeof(table->listed), "%s", strchr(names, ':') + 1);
	}
}

/* 0 if the column is no time's. */
static double time_unit_us(const char *label)
{
	static const struct {
		const char *word;
		double us;
	} units[] = {
		{ "picoseconds", 0.000001 }, { "nanoseconds", 0.001 }, { "microseconds", 1 },
		{ "milliseconds", 1e3 }, { "[ms]", 1e3 }, { "[us]", 1 }, { "seconds", 1e6 },
		{ "samples", 1e6 }, { "time", 1e6 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (strcasestr(label, units[i].word))
			return units[i].us;

	return 0;
}

static bool read_header(struct recording *recording, struct table *table, char *line)
{
	char *fields[MOST_COLUMNS], *listed[MOST_COLUMNS], **names = fields;
	size_t count, named = split(table->listed, ",;\t", listed);

	table->separator[0] = strchr(line, ';') ? ';' : strchr(line, '\t') ? '\t' : ',';
	count = split(line, table->separator, fields);
	table->time_unit_us = time_unit_us(fields[0]);
	table->has_time = table->time_unit_us || (*listed[0] && count == named + 1);
	table->has_header = true;
	if (count < 2)
		return complain(&recording->problem, recording->line, "is neither a VCD nor a CSV");

	/* By default, sigrok labels every column "logic". */
	if (*listed[0] && (isdigit(*fields[count - 1]) || !strcasecmp(fields[count - 1], "logic")))
		names = listed;
	else
		named = count;

	memset(table->column, -1, sizeof(table->column));
	for (size_t i = names == fields && table->has_time; i < named; i++) {
		int channel = channel_named(recording, names[i]);

		if (channel >= 0)
			table->column[channel] = i + (names == listed && table->has_time);
	}
	for (int i = 0; i < RECORDED_CHANNELS; i++)
		if (table->column[i] < 0)
			return complain_of_channel(recording, i);

	return table->rate_hz >= 1 || table->time_unit_us ||
	       complain(&recording->problem, 0, "has neither a sample rate nor a column of times");
}

static double time_us(struct table *table, char *field)
{
	double time, period = 1;

	if (strchr(field, ','))
		*strchr(field, ',') = '.';
	time = table->has_time ? strtod(field, NULL) : 0;
	if (!table->rows)
		table->first_time = time;
	time -= table->first_time;
	if (table->rate_hz < 1)
		return time * table->time_unit_us;

	/* sigrok counts in a period that it has cut to a whole number, and from a file in zeros. */
	while (period < table->rate_hz && period < 1e18)
		period *= 1000;
	period = floor(period / table->rate_hz);

	return (time ? time / period : table->rows) * 1e6 / table->rate_hz;
}

static bool read_row(struct recording *recording, struct table *table, char *line)
{
	char *fields[MOST_COLUMNS];
	size_t count = split(line, table->separator, fields);

	/* A spreadsheet's empty row. */
	if (!*fields[0])
		return true;
	if (!advance(recording, time_us(table, fields[0])))
		return false;
	table->rows++;

	for (int i = 0; i < RECORDED_CHANNELS; i++) {
		const char *level = table->column[i] < (int)count ? fields[table->column[i]] : "";

		if (strcmp(level, "0") && strcmp(level, "1"))
			return complain(&recording->problem, recording->line,
					"\"%s\" must be 0 or 1", recording->names[i]);
		record_level(recording, i, *level == '1');
	}

	return true;
}

/* A spreadsheet may have quoted it. */
static bool is_comment(const char *line)
{
	static const char * const starts[] = { ";", "#", "```", "META", "FRAME-", "sep=" };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (!strncasecmp(line + (*line == '"'), starts[i], strlen(starts[i])))
			return true;

	return false;
}

/* @line is the first. Both formats may start with sigrok's "META", so this one finds a VCD too. */
bool read_csv(struct recording *recording, char *line)
{
	struct table table = {};
	bool ok = true;

	do {
		char first[LONGEST_RECORD];

		if (*line == '$' && !table.has_header)
			return read_vcd(recording, line);

		if (is_comment(line)) {
			read_comment(&table, line);
		} else if (table.has_header) {
			ok = read_row(recording, &table, line);
		} else {
			/* With its labels switched off, the first row is a sample. */
			memcpy(first, line, sizeof(first));
			ok = read_header(recording, &table, line) &&
			     (!isdigit(*first) || !*table.listed ||
			      read_row(recording, &table, first));
		}
	} while (ok && next_record(recording, line, "\n"));

	return ok;
}
