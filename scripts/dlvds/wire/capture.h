/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CAPTURE_H
#define DLVDS_CAPTURE_H

#include "base/picture.h"
#include "base/problem.h"
#include "core/pack.h"

/**
 * struct capture - a capture file, read a line at a time
 * @file: its stream
 * @link_khz: the link clock
 * @clocks: Th
 * @lines: Tv
 * @next: the number of the line that comes next
 * @records: the line last read
 * @problem: why the reading failed
 */
struct capture {
	FILE *file;
	u32 link_khz;
	u32 clocks;
	u32 lines;
	u32 next;
	u8 records[LARGEST_SIDE * DLVDS_RECORD_SIZE];
	struct problem problem;
};

bool capture_begin(struct capture *capture, FILE *file);
bool capture_read_line(struct capture *capture);

/* The caller frees the picture's pixels, after a failure too. */
bool capture_decode(struct capture *capture, const struct dlvds_wire *wire,
		    struct picture *picture, struct dlvds_timing *timing);
void capture_write(FILE *file, const struct dlvds_wire *wire, const struct dlvds_timing *timing,
		   const struct picture *picture);
struct dlvds_timing timing_around(const struct picture *picture);

#endif
