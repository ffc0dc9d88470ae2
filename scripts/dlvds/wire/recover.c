// SPDX-License-Identifier: GPL-2.0
/* Recovers the picture and its timing from a capture's slots, as a panel would. */

#include "capture.h"
#include "unpack.h"

/* Follows a sync along one axis. The frame starts outside the pulse, which gives its polarity. */
struct pulse {
	bool idle_high;
	u32 start, end;
};

static void follow_pulse(struct pulse *pulse, u32 position, bool high)
{
	if (!position) {
		pulse->idle_high = high;
	} else if (high != pulse->idle_high) {
		if (!pulse->start)
			pulse->start = position;
		pulse->end = position + 1;
	}
}

static u32 place_pulse(const struct pulse *pulse, struct dlvds_axis *axis, u32 high, u32 low)
{
	axis->sync_start = pulse->start ? pulse->start : axis->active;
	axis->sync_end = pulse->end ? pulse->end : axis->active;

	if (!pulse->start)
		return 0;

	return pulse->idle_high ? low : high;
}

/* Returns for how many pixels DE is high, which must be the line's first ones. */
static bool measure_de(struct capture *capture, const u32 *samples, u32 *width)
{
	u32 total = capture->clocks * DLVDS_LINKS, line = capture->next - 1;

	for (*width = 0; *width < total && (samples[*width] & SAMPLE_DE);)
		(*width)++;

	if (*width % DLVDS_LINKS || (!*width && (samples[1] & SAMPLE_DE)))
		return complain(&capture->problem, 0,
				"the links disagree on DE at clock %u of line %u: is one dead?",
				*width / DLVDS_LINKS, line);

	for (u32 x = *width; x < total; x++)
		if (samples[x] & SAMPLE_DE)
			return complain(&capture->problem, 0,
					"DE rises at clock %u of line %u, not at the line's start",
					x / DLVDS_LINKS, line);

	return true;
}

static bool add_line(struct capture *capture, const u32 *samples, struct picture *picture)
{
	u32 line = capture->next - 1, width;

	if (!measure_de(capture, samples, &width))
		return false;

	if (!line) {
		if (!width)
			return complain(&capture->problem, 0,
					"DE is low in line 0: a capture starts at its first active pixel");
		if (width > LARGEST_SIDE)
			return complain(&capture->problem, 0, "a width of %u is over %d", width,
					LARGEST_SIDE);
		*picture = picture_new(width, capture->lines);
		picture->height = 0;
	}

	if (!width)
		return true;
	if (line != picture->height)
		return complain(&capture->problem, 0, "DE returns in line %u, inside the blanking",
				line);
	if (width != picture->width)
		return complain(&capture->problem, 0,
				"DE lasts %u pixels in line %u, but %u in line 0",
				width, line, picture->width);

	for (u32 x = 0; x < width; x++)
		picture_line(picture, line)[x] = cpu_to_le32(samples[x] & SAMPLE_RGB);
	picture->height++;

	return true;
}

bool capture_decode(struct capture *capture, const struct dlvds_wire *wire,
		    struct picture *picture, struct dlvds_timing *timing)
{
	static u32 samples[LARGEST_SIDE * DLVDS_LINKS];
	u32 total = capture->clocks * DLVDS_LINKS;
	struct pulse hsync = {}, vsync = {};
	struct receiver receiver;

	*picture = (struct picture){ };
	receiver_init(&receiver, wire->mapping);

	for (u32 y = 0; y < capture->lines; y++) {
		if (!capture_read_line(capture))
			return false;

		for (u32 x = 0; x < total; x++)
			samples[x ^ wire->even_first] =
				receive(&receiver, capture->records + x * DLVDS_LANES);
		if (!add_line(capture, samples, picture))
			return false;

		follow_pulse(&vsync, y, samples[0] & SAMPLE_VS);
		for (u32 x = 0; !y && x < total; x++)
			follow_pulse(&hsync, x, samples[x] & SAMPLE_HS);
	}

	*timing = (struct dlvds_timing) {
		.clock_khz = capture->link_khz * DLVDS_LINKS,
		.h = { .active = picture->width, .total = total },
		.v = { .active = picture->height, .total = capture->lines },
	};
	timing->flags = place_pulse(&hsync, &timing->h, DLVDS_HSYNC_HIGH, DLVDS_HSYNC_LOW) |
			place_pulse(&vsync, &timing->v, DLVDS_VSYNC_HIGH, DLVDS_VSYNC_LOW);

	return true;
}
