/* SPDX-License-Identifier: GPL-2.0 */
/* The file of a logic analyser or an oscilloscope. */
#ifndef DLVDS_RECORDING_H
#define DLVDS_RECORDING_H

#include "base/messages.h"
#include "text.h"

/* text-stream.c gives a text of any length, a line at a time. All but @file starts as zero. */
struct text_stream {
	FILE *file;
	/* This is the number of the line that was last given. */
	u32 line, ended_lines;
	struct encoding encoding;
	/* The last line ended in a CR, which an LF may follow. */
	bool after_return;
	/* From @start to @end, @text is not yet given. Wide characters have become UTF-8. */
	size_t start, end;
	char text[1 << 16];
};

char *stream_line(struct text_stream *stream);

/* Instruments write 9.9E+37 for a level beyond their range. */
#define MOST_VOLTS	1e4

enum recorded_channel { RECORDED_VCC, RECORDED_SIGNAL, RECORDED_BACKLIGHT, RECORDED_CHANNELS };

#define for_each_channel(i)	for (int i = 0; (i) < RECORDED_CHANNELS; (i)++)

/* The channels' levels, in volts or as 0 and 1. They hold until the next sample. */
struct sample {
	double at_us;
	/* The instrument last looked this long before, whether or not anything had changed then. */
	float gap_us;
	float levels[RECORDED_CHANNELS];
};

/* samples.c keeps a list of any length. Once it has outgrown @block, @file holds all of it. */
struct samples {
	struct sample block[2048];
	size_t count, next;
	FILE *file;
	bool complete;
};

void add_sample(struct samples *samples, const struct sample *sample);
const struct sample *first_sample(struct samples *samples);
const struct sample *next_sample(struct samples *samples);

#define for_each_sample(each, samples) \
	for (const struct sample *(each) = first_sample(samples); (each); \
	     (each) = next_sample(samples))

struct recording {
	const char *path;
	struct text_stream text;
	/* The user has named these channels. NULL stands for the usual name. */
	const char *names[RECORDED_CHANNELS];
	/* At least two channels were found. */
	bool has[RECORDED_CHANNELS];
	/* There is a sample for each change. */
	struct samples samples;
	double end_us;
	bool seconds_assumed;
	/* The rest is for the readers. @present lists the file's channels, for a message. */
	struct sample latest;
	bool started;
	char present[160];
};

/* These are both the usual names of the channels, and those of their options. */
extern const char * const channel_roles[RECORDED_CHANNELS];

/* recording.c, recording-vcd.c, recording-csv.c */
void read_recording(struct recording *recording);
const char *channel_name(const struct recording *recording, int channel);
int channel_named(struct recording *recording, const char *name);
void require_channels(const struct recording *recording);
void record_sample(struct recording *recording, double at_us, const float *levels);
void read_vcd(struct recording *recording, char *line);
void read_csv(struct recording *recording, char *line);

#define fail_in_line(recording, ...) fail_in((recording)->path, (recording)->text.line, __VA_ARGS__)

#define MOST_COLUMNS	128
#define LONGEST_HEADER	4096

struct row {
	char *cells[MOST_COLUMNS];
	size_t count;
};

struct csv {
	/* The last two lines above the samples that are no comments; the last one comes first. */
	char above[2][LONGEST_HEADER];
	/* sigrok's comments have these two. */
	char listed_names[LONGEST_HEADER];
	double rate_hz;
	/* An instrument's settings may state the unit of time. */
	char stated_unit[16];

	char separator;
	/* The first cell is a time, or the sample's number. */
	bool has_time;
	size_t column[RECORDED_CHANNELS];
	/* This is what 1 means in each of those cells. */
	double time_unit_us;
	float volts[RECORDED_CHANNELS];
	double first_time;
	u64 rows;
};

/* csv-cells.c, csv-header.c */
void split_cells(char *line, char separator, struct row *row);
bool parse_cell(const char *cell, double *number);
bool is_csv_comment(const char *line);
void note_header_line(struct csv *csv, const char *line);
void find_layout(struct recording *recording, struct csv *csv, const char *first_cell,
		 size_t cell_count);

static inline const char *cell(const struct row *row, size_t column)
{
	return column < row->count ? row->cells[column] : "";
}

#endif
