/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_READING_H
#define DLVDS_READING_H

#include "base/problem.h"
#include "core/timing.h"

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
 * @used_size: of @used
 * @gaps: what a device tree's source was read without, or empty
 * @problem: why the reading failed
 */
struct reading {
	struct found_timing *found;
	size_t count;
	struct passed_over *passed;
	size_t passed_count;
	bool *used;
	size_t used_size;
	struct problem gaps;
	struct problem problem;
};

bool add_timing(struct reading *reading, const struct found_timing *found);
void use_lines(struct reading *reading, u32 first, u32 last);
void pass_over(struct reading *reading, u32 line, const char *why);
void free_reading(struct reading *reading);

#endif
