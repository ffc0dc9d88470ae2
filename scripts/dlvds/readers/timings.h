/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the timings in a file of any format. */
#ifndef DLVDS_TIMINGS_H
#define DLVDS_TIMINGS_H

#include "text.h"

struct found_timing {
	struct dlvds_timing timing;
	const char *format;
	char name[64];
	/* These are 0 in a binary file. @last_line may be 0 too, if it is the same. */
	u32 line, last_line;
	/* This keeps the order among those of one line. */
	u32 order;
	/* If not 0, the kernel takes a panel's own mode of this size and rate in its place. */
	u32 asked_hz;
	u32 width_mm, height_mm;
};

/* A line that looks like a timing, and was not judged. */
struct passed_over {
	u32 line;
	const char *why;
};

struct reading {
	const char *path;
	struct lines lines;
	/* For each line, this tells whether a reader has dealt with it. */
	bool *used;
	/* Both lists are in the file's order. */
	struct found_timing *found;
	struct passed_over *passed;
	size_t count, passed_count;
};

/* timings.c. It finds at least one timing, or fails. */
struct reading read_timings(const char *path, struct bytes data);

/* Nine figures make a timing. Each axis has its active size, and three as enum layout says. */
enum figure { CLOCK, H, H1, H2, H3, V, V1, V2, V3, FIGURE_COUNT };

enum layout {
	/* Front porch, sync, back porch. */
	PORCHES,
	/* Sync start, sync end, total. */
	POSITIONS,
	/* Sync, back porch with the sync, total; the lines' total may be doubled. */
	ALLWINNER,
};

enum clock_unit { IN_HZ, IN_KHZ, IN_MHZ, IN_PICOSECONDS };

/* reading.c, for the reader of each format */
struct dlvds_timing timing_of(const u32 figures[FIGURE_COUNT], enum layout layout,
			      enum clock_unit unit, u32 flags);
u32 flags_in_span(const char *from, const char *to);
void add_timing(struct reading *reading, const struct found_timing *found);
void use_lines(struct reading *reading, u32 first, u32 last);
void pass_over(struct reading *reading, u32 line, const char *why);

/* Each reader passes over what is not its own. */
void read_modelines(struct reading *reading);
void read_modetest(struct reading *reading);
void read_mode_blocks(struct reading *reading);
void read_pi_timings(struct reading *reading);
void read_named_figures(struct reading *reading);
void read_patterns(struct reading *reading);
void read_video_options(struct reading *reading);
void read_edid_dumps(struct reading *reading);
void list_leftovers(struct reading *reading);

#define for_each_line(each, reading) \
	for (struct line each = { }; next_line(&(reading)->lines, &(each));)

/* edid.c */
#define EDID_BLOCK_SIZE	128

bool is_edid(const void *data, size_t size);
void read_edid(struct reading *reading, const u8 *data, size_t size, u32 line);

#endif
