/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the timings in a file of any format. */
#ifndef DLVDS_TIMINGS_H
#define DLVDS_TIMINGS_H

#include "core/timing.h"
#include "scan.h"

struct found_timing {
	struct dlvds_timing timing;
	const char *format;
	char name[64];
	/* Both lines are 0 in a binary file, and last_line may be 0 if it equals line. */
	u32 line, last_line;
	/* order sorts the timings of one line. */
	u32 order;
	/* If asked_hz is set, the kernel prefers a panel's own mode of this size and rate. */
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
	/* For each line, used tells whether a reader has dealt with it. */
	bool *used;
	/* Both lists are in the file's order. */
	struct found_timing *found;
	struct passed_over *passed;
	size_t count, passed_count;
	/* If the file is a device tree, this is it. */
	const struct tree *tree;
};

/* read_timings() is the other two in one: it finds at least one timing, or fails. */
struct reading seek_timings(const char *path, struct bytes data);
void require_any_timing(const struct reading *reading);
struct reading read_timings(const char *path, struct bytes data);

/* A format has the clock, and for each axis the active size and the three of its layout. */
enum figure {
	CLOCK,
	HACTIVE, HFRONT_PORCH, HSYNC_START, HSYNC_END, HSYNC_LEN, HBACK_PORCH, HSYNC_AND_BACK,
	HTOTAL,
	VACTIVE, VFRONT_PORCH, VSYNC_START, VSYNC_END, VSYNC_LEN, VBACK_PORCH, VSYNC_AND_BACK,
	VTOTAL,
	FIGURE_COUNT
};

enum layout {
	/* FRONT_PORCH, SYNC_LEN and BACK_PORCH. */
	PORCHES,
	/* SYNC_START, SYNC_END and TOTAL. */
	POSITIONS,
	/* SYNC_LEN, SYNC_AND_BACK and TOTAL, where VTOTAL may be doubled. */
	ALLWINNER,
};

enum clock_unit { IN_HZ, IN_KHZ, IN_MHZ, IN_PICOSECONDS };

/* reading.c, for the reader of each format */
struct dlvds_timing timing_of(const u32 figures[FIGURE_COUNT], enum layout layout,
			      enum clock_unit unit, u32 flags);
void add_timing(struct reading *reading, const struct found_timing *found);
void add_unless_blank(struct reading *reading, const struct found_timing *found);
bool spans_directive(const struct reading *reading, const char *from, const char *to);
void use_lines(struct reading *reading, u32 first, u32 last);
void pass_over(struct reading *reading, u32 line, const char *why);

/* mode-flags.c */
u32 flags_in(const char *text);
u32 flags_in_span(const char *from, const char *to);
u32 flags_of_drm(u32 drm_flags);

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
/* The byte at this offset counts the blocks after the first. */
#define EDID_EXTENSION_COUNT	0x7e

bool is_edid(const void *data, size_t size);
void read_edid(struct reading *reading, const u8 *data, size_t size, u32 line);

#endif
