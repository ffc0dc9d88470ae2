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
 */
struct found_timing {
	struct dlvds_timing timing;
	const char *format;
	char name[64];
	u32 line;
};

/**
 * struct reading - the outcome of reading a file
 * @found: in the file's order; the caller frees it, after a failure too
 * @count: how many
 * @problem: why the reading failed
 */
struct reading {
	struct found_timing *found;
	size_t count;
	struct problem problem;
};

/* Finds at least one timing, or fails. @data is aligned as malloc() aligns. */
bool read_timings(const u8 *data, size_t size, struct reading *reading);

/* For the readers themselves. Each passes over what is not its format. */
bool add_timing(struct reading *reading, const struct found_timing *found);
bool add_timing_node(struct reading *reading, const struct dlvds_node *node, const char *name,
		     u32 line);

struct lines;

bool read_modelines(const struct lines *lines, struct reading *reading);
bool read_modetest(const struct lines *lines, struct reading *reading);
bool read_mode_blocks(const struct lines *lines, struct reading *reading);
bool read_pi_timings(const struct lines *lines, struct reading *reading);
bool read_uboot_modes(const struct lines *lines, struct reading *reading);
bool read_dts(const struct lines *lines, struct reading *reading);
bool read_edid_dumps(const struct lines *lines, struct reading *reading);

#define EDID_BLOCK_SIZE	128

bool is_edid(const u8 *data, size_t size);
bool read_edid(const u8 *data, size_t size, u32 line, struct reading *reading);
bool read_dtb(const void *fdt, size_t size, struct reading *reading);

#endif
