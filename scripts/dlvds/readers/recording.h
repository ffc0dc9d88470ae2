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

/* A sigrok session is a zip archive. */
#define ZIP_MAGIC	"PK\3\4"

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
	/* The samples' times count from @start_us on the instrument's own clock. */
	double start_us, end_us;
	/* With @lacks_start, the file only counts its samples. */
	bool seconds_assumed, lacks_start;
	/* The rest is for the readers. @present lists the file's channels, for a message. */
	struct sample latest;
	bool started;
	char present[160];
	size_t present_count;
	/* Other files have the channels that this one lacks. */
	bool is_part;
};

/* These are both the usual names of the channels, and those of their options. */
extern const char * const channel_roles[RECORDED_CHANNELS];

/* recording-files.c */
void load_recording(struct recording *recording, char **paths);

/* recording.c, recording-vcd.c, recording-csv.c */
void read_recording(struct recording *recording);
const char *channel_name(const struct recording *recording, int channel);
int wanted_channel(const struct recording *recording, const char *name);
int channel_named(struct recording *recording, const char *name);
void list_channel(struct recording *recording, const char *name);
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

/* Where an instrument departs from a plain table under a row of names. */
struct csv_layout {
	/* A line that matches this shows the layout. */
	struct pattern sign;
	/* The time between two samples follows this word in that line. */
	const char *step_key;
	/* So many columns of settings stand to the left of the samples. */
	size_t side_columns;
	/* That line names the channels, although it looks like a comment. */
	bool is_heading;
	/* Unless a row names the channels, the only one is named in the setting Source. */
	bool has_source;
	bool times_may_fall;
};

struct csv {
	const struct csv_layout *layout;
	/* The last two lines above the samples that are no comments; the last one comes first. */
	char above[2][LONGEST_HEADER];
	/* sigrok's comments have these two. */
	char listed_names[LONGEST_HEADER];
	double rate_hz;
	/* An instrument's settings may state these. */
	char stated_unit[16], level_unit[16], source[32];
	double step_us;
	bool has_start;

	char separator;
	/* A cell is a time or the sample's number. It is a plain number, or has its own unit. */
	bool has_time, has_plain_time;
	size_t time_column, column[RECORDED_CHANNELS];
	/* If a channel's mask is not 0, it is that bit of a hexadecimal cell. */
	u32 masks[RECORDED_CHANNELS];
	/* This is what 1 means in each of those cells. */
	double time_unit_us;
	float volts[RECORDED_CHANNELS];
	double first_time;
	u64 rows;
};

/* csv-cells.c */
void split_cells(char *line, char separator, struct row *row);
bool parse_cell(const char *cell, double *number);
bool parse_hex_cell(const char *cell, u32 *bits);

/* csv-units.c. A first column whose unit is COUNTED numbers the samples. */
#define COUNTED		(-1)

double time_unit_in(const char *label);
double level_unit_in(const char *label);
bool parse_duration(const char *text, double *seconds);

/* csv-layouts.c */
bool is_csv_comment(const char *line);
char *take_settings(struct csv *csv, char *line);
void note_header_line(struct csv *csv, const char *line);

/* csv-header.c */
void find_columns(struct recording *recording, struct csv *csv, const struct row *first);

static inline const char *cell(const struct row *row, size_t column)
{
	return column < row->count ? row->cells[column] : "";
}

#endif
