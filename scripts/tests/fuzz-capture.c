// SPDX-License-Identifier: GPL-2.0
/* Any file gives a picture inside its timing and a VCD, or a cause. */

#include "fuzz.h"
#include "wire/wire.h"

static struct capture capture;

static void decode(FILE *file, struct bytes data)
{
	struct dlvds_timing timing;
	struct picture picture;

	capture_begin(&capture, "-", file);
	picture = capture_decode(&capture,
				 &(struct dlvds_wire){ DLVDS_JEIDA_24, capture.link_khz % 2 },
				 &timing);
	require(picture.width && picture.width <= timing.h.total && picture.height &&
		picture.height <= timing.v.total);
}

static void draw_lanes(FILE *file, struct bytes data)
{
	capture_begin(&capture, "-", file);
	write_vcd(stdout, &capture, 0, 1);
}

int fuzz_one(const u8 *data, size_t size)
{
	try_reader(decode, data, size);
	try_reader(draw_lanes, data, size);

	return 0;
}
