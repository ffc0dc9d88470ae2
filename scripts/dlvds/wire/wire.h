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

/* faults.c. A cable has one bit of each pair, and a fault those that it needs. */
enum cable {
	ONE_LINK = BIT(0), TWO_LINKS = BIT(1),
	THREE_LANES = BIT(2), FOUR_LANES = BIT(3),
};

struct fault {
	const char *name;
	u32 needs;
	/* If set, source() changes a pixel before the transmitter. */
	u32 (*source)(u32 rgb);
	/* A mapping of 0 is the cable's usual one. */
	u32 sends, takes;
	bool links_swapped;
	/* dead and inverted have a bit a lane. Bits 0 to 3 are the odd link's. */
	u8 dead, inverted;
};

/* The first of the faults is none at all. */
const struct fault *next_fault(const struct fault *last, u32 cable);
bool simulate_fault(const struct fault *fault, u32 cable, const struct picture *picture,
		    struct picture *seen);

#endif
