/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_READERS_H
#define DLVDS_READERS_H

#include "base/problem.h"
#include "panel/describe.h"

/**
 * struct found_timing - a timing in a file
 * @timing: its figures
 * @format: the kind of text or data that gave them
 * @name: its name there, if any
 * @line: where it starts, or 0 in a binary file
 * @last_line: where it ends, if that is further on
 * @order: among those of one line
 * @asked_hz: if not 0, the kernel takes a panel's own mode of this size and rate in its place
 * @width_mm: the picture's size, if the file gives it
 * @height_mm: likewise
 */
struct found_timing {
	struct dlvds_timing timing;
	const char *format;
	char name[64];
	u32 line;
	u32 last_line;
	u32 order;
	u32 asked_hz;
	u32 width_mm, height_mm;
};

/* A line that looks like a timing, and was not judged. */
struct passed_over {
	u32 line;
	const char *why;
};

/**
 * struct reading - the outcome of reading a file
 * @found: in the file's order
 * @count: how many
 * @passed: likewise
 * @passed_count: how many
 * @used: for each line, whether a reader has dealt with it
 * @problem: why the reading failed
 */
struct reading {
	struct found_timing *found;
	size_t count;
	struct passed_over *passed;
	size_t passed_count;
	bool *used;
	struct problem problem;
};

/* Finds at least one timing, or fails. @data is aligned as malloc() aligns. Free @reading. */
bool read_timings(const u8 *data, size_t size, struct reading *reading);
void free_reading(struct reading *reading);

/* For the readers themselves. Each passes over what is not its format. */
bool add_timing(struct reading *reading, const struct found_timing *found);
bool add_timing_node(struct reading *reading, const struct dlvds_node *node, const char *name,
		     u32 line);
void use_lines(struct reading *reading, u32 first, u32 last);
void pass_over(struct reading *reading, u32 line, const char *why);

struct lines;

bool read_modelines(const struct lines *lines, struct reading *reading);
bool read_modetest(const struct lines *lines, struct reading *reading);
bool read_mode_blocks(const struct lines *lines, struct reading *reading);
bool read_pi_timings(const struct lines *lines, struct reading *reading);
bool read_named_figures(const struct lines *lines, struct reading *reading);
bool read_patterns(const struct lines *lines, struct reading *reading);
bool read_video_options(const struct lines *lines, struct reading *reading);
bool read_dts(const struct lines *lines, struct reading *reading);
bool read_edid_dumps(const struct lines *lines, struct reading *reading);

void list_leftovers(const struct lines *lines, struct reading *reading);

#define EDID_BLOCK_SIZE	128

bool is_edid(const u8 *data, size_t size);
bool read_edid(const u8 *data, size_t size, u32 line, struct reading *reading);
bool read_dtb(const void *fdt, size_t size, struct reading *reading);

#endif
