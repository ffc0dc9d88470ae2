// SPDX-License-Identifier: GPL-2.0
/* A recording as a row for each sample, or for each change. */

#include <time.h>

#include "recording.h"

/* A number, or a time of ISO 8601 in seconds. */
static bool parse_time(const char *cell, double *time)
{
	char fraction[24] = "0";
	struct tm date = { };
	const char *rest;
	size_t length;

	if (parse_cell(cell, time))
		return true;

	rest = strptime(cell, "%Y-%m-%dT%T", &date);
	if (!rest)
		rest = strptime(cell, "%Y-%m-%d %T", &date);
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

static double time_us(struct csv *csv, double time)
{
	double rate_hz = csv->rate_hz, period = 1;

	if (!csv->rows)
		csv->first_time = time;
	time -= csv->first_time;
	if (rate_hz < 1)
		return time * csv->time_unit_us;

	/*
	 * sigrok cuts the sample period to whole ms, us or ns, and multiplies by that, so its
	 * times run slow. When it converts a file, they are all zero, and the rows are counted.
	 */
	while (period < rate_hz && period < 1e18)
		period *= 1000;

	return (time ? time / floor(period / rate_hz) : csv->rows) * 1e6 / rate_hz;
}

static void read_row(struct recording *recording, struct csv *csv, char *line)
{
	float levels[RECORDED_CHANNELS] = { };
	double time = 0, level;
	bool blank = true;
	struct row row;

	/* A spreadsheet has empty rows, and a Keysight has times without levels. */
	split_cells(line, csv->separator, &row);
	for (size_t i = 1; i < row.count; i++)
		blank &= !*row.cells[i];
	if (blank && row.count > 1)
		return;
	if (csv->has_time && !parse_time(row.cells[0], &time))
		fail_in_line(recording, "\"%.30s\" is no time", row.cells[0]);

	for_each_channel(i) {
		const char *text = cell(&row, csv->column[i]);

		if (!recording->has[i])
			continue;
		if (!parse_cell(text, &level) || !(fabs(level * csv->volts[i]) < MOST_VOLTS))
			fail_in_line(recording, "\"%.30s\" is no level of \"%s\"", text,
				     channel_name(recording, i));
		levels[i] = level * csv->volts[i];
	}
	record_sample(recording, time_us(csv, time), levels);
	csv->rows++;
}

/* The first sample is the first line in which some separator sets off a time and a number. */
static bool starts_samples(struct recording *recording, struct csv *csv, const char *line)
{
	for (const char *tried = ";\t|, "; *tried; tried++) {
		size_t numbers = 0, filled = 1;
		char copy[LONGEST_HEADER];
		struct row row;
		double number;

		snprintf(copy, sizeof(copy), "%s", line);
		split_cells(copy, *tried, &row);
		for (size_t i = 1; i < row.count; i++) {
			filled += !!*row.cells[i];
			numbers += parse_cell(row.cells[i], &number);
		}
		if (numbers && parse_time(row.cells[0], &number) &&
		    (*tried != ' ' || numbers + 1 == filled)) {
			csv->separator = *tried;
			find_layout(recording, csv, row.cells[0], filled);
			return true;
		}
	}

	return false;
}

/* @line is the first. Both formats may start with sigrok's "META", so this one finds a VCD too. */
void read_csv(struct recording *recording, char *line)
{
	struct csv csv = { };

	for (; line; line = stream_line(&recording->text)) {
		if (line[*line == '\t'] == '$')
			return read_vcd(recording, line);
		if (starts_samples(recording, &csv, line))
			break;
		note_header_line(&csv, line);
	}
	if (!line)
		fail_in(recording->path, 0, "is neither a VCD nor a CSV with samples");

	for (; line; line = stream_line(&recording->text))
		if ((*line >= '0' && *line <= '9') || *line == '-' || !is_csv_comment(line))
			read_row(recording, &csv, line);
}
