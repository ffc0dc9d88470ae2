// SPDX-License-Identifier: GPL-2.0
/* Any file gives a picture inside its timing and a VCD, or a cause. */

#include "fuzz.h"
#include "wire/vcd.h"

static struct capture capture;

static void decode(void)
{
	const struct dlvds_wire wire = { DLVDS_JEIDA_24, capture.link_khz % 2 };
	struct dlvds_timing timing;
	struct picture picture;

	if (capture_decode(&capture, &wire, &picture, &timing))
		require(picture.width && picture.width <= timing.h.total && picture.height &&
			picture.height <= timing.v.total);
	else
		require(capture.problem.cause[0]);
	free(picture.pixels);
}

static void draw_lanes(void)
{
	FILE *nowhere = fopen("/dev/null", "w");

	require(write_vcd(nowhere, &capture, 0, 1) || capture.problem.cause[0]);
	fclose(nowhere);
}

int fuzz_one(const u8 *data, size_t size)
{
	static void (* const readers[])(void) = { decode, draw_lanes };

	for (size_t i = 0; size && i < ARRAY_SIZE(readers); i++) {
		FILE *file = fmemopen((void *)data, size, "rb");

		capture.problem.cause[0] = '\0';
		if (capture_begin(&capture, file))
			readers[i]();
		fclose(file);
	}

	return 0;
}
