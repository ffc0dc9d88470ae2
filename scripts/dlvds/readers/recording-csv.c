// SPDX-License-Identifier: GPL-2.0
/* A recording as a row for each sample, or for each change. */

#include <time.h>

#include "recording.h"

/* A TDS has stated the name and the units of its channel within so many rows. */
#define SETTINGS_ROWS	16

/* Reads a time with its own unit, or one of ISO 8601, in seconds. */
static bool parse_spelt_time(const char *cell, double *time)
{
	char fraction[24] = "0";
	struct tm date = { };
	const char *rest;
	size_t length;

	if (parse_duration(cell, time))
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

static double time_us(struct recording *recording, struct csv *csv, double time)
{
	double rate_hz = csv->rate_hz, period = 1;

	if (!csv->rows) {
		csv->first_time = time;
		recording->start_us += time * csv->time_unit_us;
	}
	if (rate_hz >= 1 && time != floor(time))
		fail_in_line(recording, "beside a sample rate, times need a unit, as in Time [s]");
	time -= csv->first_time;
	if (csv->layout && csv->layout->times_may_fall)
		time = fabs(time);
	if (rate_hz < 1)
		return (csv->has_time ? time : csv->rows) * csv->time_unit_us;

	/*
	 * sigrok cuts the sample period to whole ms, us or ns, and multiplies by that, so its
	 * times run slow. When it converts a file, they are all zero, and the rows are counted.
	 */
	while (period < rate_hz && period < 1e18)
		period *= 1000;

	return (time ? time / floor(period / rate_hz) : csv->rows) * 1e6 / rate_hz;
}

static bool parse_level(const struct csv *csv, int channel, const char *text, float *level)
{
	double number;
	u32 bits;

	if (csv->masks[channel]) {
		if (!parse_hex_cell(text, &bits))
			return false;
		*level = !!(bits & csv->masks[channel]);
		return true;
	}
	if (!parse_cell(text, &number) || !(fabs(number * csv->volts[channel]) < MOST_VOLTS))
		return false;
	*level = number * csv->volts[channel];

	return true;
}

static void read_row(struct recording *recording, struct csv *csv, char *line)
{
	float levels[RECORDED_CHANNELS] = { };
	bool blank = true;
	const char *text;
	double time = 0;
	struct row row;

	if (!((*line >= '0' && *line <= '9') || *line == '-') && (!*line || is_csv_comment(line)))
		return;

	/* A spreadsheet has empty rows, and a Keysight has times without levels. */
	split_cells(line, csv->separator, &row);
	for (size_t i = 0; i < row.count; i++)
		blank &= !*row.cells[i] || (csv->has_time && i == csv->time_column);
	if (blank && row.count > 1)
		return;

	text = cell(&row, csv->time_column);
	if (csv->has_time && !(csv->has_plain_time ? parse_cell : parse_spelt_time)(text, &time))
		fail_in_line(recording, "\"%.30s\" is no time", text);

	for_each_channel(i) {
		text = cell(&row, csv->column[i]);
		if (recording->has[i] && !parse_level(csv, i, text, &levels[i]))
			fail_in_line(recording, "\"%.30s\" is no level of \"%s\"", text,
				     channel_name(recording, i));
	}
	record_sample(recording, time_us(recording, csv, time), levels);
	csv->rows++;
}

/* The first sample is the first line in which some separator sets off a time and a number. */
static bool starts_samples(struct csv *csv, const char *line)
{
	for (const char *tried = ";\t|, "; *tried; tried++) {
		size_t numbers = 0, filled = 1;
		char copy[LONGEST_HEADER];
		struct row row;
		double number;
		u32 bits;

		snprintf(copy, sizeof(copy), "%s", line);
		split_cells(copy, *tried, &row);
		for (size_t i = 1; i < row.count; i++) {
			filled += !!*row.cells[i];
			numbers += parse_cell(row.cells[i], &number) ||
				   parse_hex_cell(row.cells[i], &bits);
		}
		if (numbers && (*tried != ' ' || numbers + 1 == filled) &&
		    (parse_cell(row.cells[0], &number) ||
		     parse_spelt_time(row.cells[0], &number))) {
			csv->separator = *tried;
			return true;
		}
	}

	return false;
}

static char *next_row(struct recording *recording, struct csv *csv)
{
	char *line = stream_line(&recording->text);

	return line && csv->layout && csv->layout->side_columns ? take_settings(csv, line) : line;
}

/* Settings beside the first samples say what those mean, so the samples wait for them. */
static void read_first_rows(struct recording *recording, struct csv *csv, char *line)
{
	size_t most = csv->layout && csv->layout->side_columns ? SETTINGS_ROWS : 1, count = 0;
	char *rows[SETTINGS_ROWS];
	u32 lines[SETTINGS_ROWS];
	struct row first;

	do {
		rows[count] = text_of("%s", line);
		lines[count++] = recording->text.line;
		line = count < most ? next_row(recording, csv) : NULL;
	} while (line);

	split_cells(text_of("%s", rows[0]), csv->separator, &first);
	find_columns(recording, csv, &first);
	for (size_t i = 0; i < count; i++) {
		recording->text.line = lines[i];
		read_row(recording, csv, rows[i]);
	}
}

/* @line is the first. Both formats may start with sigrok's "META", so this one finds a VCD too. */
void read_csv(struct recording *recording, char *line)
{
	struct csv csv = { };

	for (; line; line = stream_line(&recording->text)) {
		if (line[*line == '\t'] == '$')
			return read_vcd(recording, line);
		line = take_settings(&csv, line);
		if (starts_samples(&csv, line))
			break;
		note_header_line(&csv, line);
	}
	if (!line)
		fail_in(recording->path, 0, "is neither a VCD nor a CSV with samples");

	read_first_rows(recording, &csv, line);
	while ((line = next_row(recording, &csv)))
		read_row(recording, &csv, line);
}
