/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CSV_H
#define DLVDS_CSV_H

#include "recording.h"

#define MOST_COLUMNS	128
#define LONGEST_HEADER	4096

/**
 * struct csv_header - what stands above the first sample
 * @rows: the last two lines that are no comments; the last one first
 * @listed: the names in sigrok's comment
 * @rate_hz: the sample rate in sigrok's comment
 * @stated_unit: the unit of time among an instrument's settings
 */
struct csv_header {
	char rows[2][LONGEST_HEADER];
	char listed[LONGEST_HEADER];
	double rate_hz;
	char stated_unit[16];
};

/**
 * struct csv_layout - how to read a sample's row
 * @separator: between its cells
 * @has_time: the first cell is a time, or the sample's number
 * @time_unit_us: what 1 in that cell means
 * @column: each channel's cell
 * @volts: what 1 in that cell means
 */
struct csv_layout {
	char separator;
	bool has_time;
	double time_unit_us;
	size_t column[RECORDED_CHANNELS];
	float volts[RECORDED_CHANNELS];
};

size_t split_cells(char *line, char separator, char *cells[MOST_COLUMNS]);
bool parse_cell(const char *cell, double *number);
bool is_csv_comment(const char *line);
void note_header_line(struct csv_header *header, const char *line);
bool find_layout(struct recording *recording, struct csv_header *header, const char *first_cell,
		 size_t cell_count, struct csv_layout *layout);

#endif
