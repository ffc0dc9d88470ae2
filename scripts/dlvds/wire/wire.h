/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_WIRE_H
#define DLVDS_WIRE_H

#include "base/picture.h"
#include "core/pack.h"

/* A capture file, which is read a line at a time. @clocks is Th, and @lines is Tv. */
struct capture {
	const char *path;
	FILE *file;
	u32 link_khz, clocks, lines;
	/* These are of the line that was last read. */
	u8 records[LARGEST_SIDE * DLVDS_RECORD_SIZE];
};

/* capture.c */
void capture_begin(struct capture *capture, const char *path, FILE *file);
void capture_read_line(struct capture *capture, u32 line);
void capture_write(FILE *file, const struct dlvds_wire *wire, const struct dlvds_timing *timing,
		   const struct picture *picture);
struct dlvds_timing timing_around(const struct picture *picture);

/* recover.c, vcd.c */
struct picture capture_decode(struct capture *capture, const struct dlvds_wire *wire,
			      struct dlvds_timing *timing);
void write_vcd(FILE *out, struct capture *capture, u32 first, u32 last);

/* faults.c. The first of the faults is none at all. */
#define FAULT_COUNT	24

extern const struct fault {
	const char *name;
	/* If set, this changes a pixel before the transmitter. */
	u32 (*source)(u32 rgb);
	bool sends_jeida, takes_jeida, links_swapped;
	/* Each has a bit a lane. Bits 0 to 3 are the odd link's. */
	u8 dead, inverted;
} faults[FAULT_COUNT];

bool simulate_fault(const struct fault *fault, const struct picture *picture,
		    struct picture *seen);

#endif
