// SPDX-License-Identifier: GPL-2.0
/* A recording as a row for each sample, or for each change. */

#include <math.h>
#include <time.h>

#include "csv.h"

struct table {
	struct csv_header header;
	struct csv_layout layout;
	double first_time;
	u64 rows;
};

/* A number, or a time of ISO 8601 in seconds. */
static bool parse_time(const char *cell, double *time)
{
	char fraction[24] = "0";
	struct tm date = { };
	const char *rest;
	size_t length;

	if (parse_cell(cell, time))
		return true;

	rest = strptime(cell, "%Y-%m-%dT%T", &date) ?: strptime(cell, "%Y-%m-%d %T", &date);
	if (!rest)
		return false;
	length = strspn(rest, ".,0123456789");
	strncat(fraction, rest, min(length, sizeof(fraction) - 2));
	rest = rest[length] ? strptime(rest + length, "%z", &date) : "";
	if (!rest || *rest || !parse_cell(fraction, time))
		return false;
	*time -= date.tm_gmtoff;
	*time += timegm(&date);

	return true;
}

static double time_us(struct table *table, double time)
{
	double rate_hz = table->header.rate_hz, period = 1;

	if (!table->rows)
		table->first_time = time;
	time -= table->first_time;
	if (rate_hz < 1)
		return time * table->layout.time_unit_us;

	/*
	 * sigrok cuts the sample period to whole ms, us or ns, and multiplies by that, so its
	 * times run slow. When it converts a file, they are all zero, and the rows are counted.
	 */
	while (period < rate_hz && period < 1e18)
		period *= 1000;

	return (time ? time / floor(period / rate_hz) : table->rows) * 1e6 / rate_hz;
}

static bool read_row(struct recording *recording, struct table *table, char *line)
{
	const struct csv_layout *layout = &table->layout;
	float levels[RECORDED_CHANNELS] = { };
	char *cells[MOST_COLUMNS];
	size_t count = split_cells(line, layout->separator, cells);
	double time = 0, level;
	bool blank = true;

	/* A spreadsheet has empty rows, and a Keysight has times without levels. */
	for (size_t i = 1; i < count; i++)
		blank &= !*cells[i];
	if (blank && count > 1)
		return true;
	if (layout->has_time && !parse_time(cells[0], &time))
		return complain(&recording->problem, recording->text.line, "\"%.30s\" is no time",
				cells[0]);

	for (int i = 0; i < RECORDED_CHANNELS; i++) {
		const char *cell = layout->column[i] < count ? cells[layout->column[i]] : "";

		if (!recording->has[i])
			continue;
		if (!parse_cell(cell, &level) || !(fabs(level * layout->volts[i]) < MOST_VOLTS))
			return complain(&recording->problem, recording->text.line,
					"\"%.30s\" is no level of \"%s\"", cell,
					channel_name(recording, i));
		levels[i] = level * layout->volts[i];
	}
	time = time_us(table, time);
	table->rows++;

	return record_sample(recording, time, levels);
}

/*
 * The first sample is the first line in which some separator sets off a time and a number.
 * Returns the number of cells that are filled, or 0.
 */
static size_t split_sample(const char *line, char copy[LONGEST_HEADER], char *separator,
			   char *cells[MOST_COLUMNS])
{
	for (const char *tried = ";\t|, "; *tried; tried++) {
		size_t count, numbers = 0, filled = 1;
		double number;

		snprintf(copy, LONGEST_HEADER, "%s", line);
		count = split_cells(copy, *tried, cells);
		for (size_t i = 1; i < count; i++) {
			filled += !!*cells[i];
			numbers += parse_cell(cells[i], &number);
		}
		*separator = *tried;
		if (numbers && parse_time(cells[0], &number) &&
		    (*tried != ' ' || numbers + 1 == filled))
			return filled;
	}

	return 0;
}

/* @line is the first. Both formats may start with sigrok's "META", so this one finds a VCD too. */
bool read_csv(struct recording *recording, char *line)
{
	char copy[LONGEST_HEADER], *cells[MOST_COLUMNS];
	struct table table = { };
	size_t count = 0;

	for (; line; line = stream_line(&recording->text)) {
		if (line[*line == '\t'] == '$')
			return read_vcd(recording, line);
		count = split_sample(line, copy, &table.layout.separator, cells);
		if (count)
			break;
		note_header_line(&table.header, line);
	}
	if (!line)
		return complain(&recording->problem, 0, "is neither a VCD nor a CSV with samples");
	if (!find_layout(recording, &table.header, cells[0], count, &table.layout))
		return false;

	for (; line; line = stream_line(&recording->text))
		if (((*line >= '0' && *line <= '9') || *line == '-' || !is_csv_comment(line)) &&
		    !read_row(recording, &table, line))
			return false;

	return true;
}
