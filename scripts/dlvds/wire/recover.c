// SPDX-License-Identifier: GPL-2.0
/* Recovers the picture and its timing from a capture's slots, as a panel would. */

#include "base/messages.h"
#include "unpack.h"
#include "wire.h"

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
static u32 measure_de(const struct capture *capture, u32 line, const u32 *samples)
{
	u32 total = capture->clocks * DLVDS_LINKS, width = 0;

	while (width < total && (samples[width] & SAMPLE_DE))
		width++;

	if (width % DLVDS_LINKS || (!width && (samples[1] & SAMPLE_DE)))
		fail_in(capture->path, 0,
			"the links disagree on DE at clock %u of line %u: is one dead?",
			width / DLVDS_LINKS, line);
	for (u32 x = width; x < total; x++)
		if (samples[x] & SAMPLE_DE)
			fail_in(capture->path, 0,
				"DE rises at clock %u of line %u, not at the line's start",
				x / DLVDS_LINKS, line);

	return width;
}

static void add_line(const struct capture *capture, u32 line, const u32 *samples,
		     struct picture *picture)
{
	u32 width = measure_de(capture, line, samples);
	const char *path = capture->path;

	if (!line && !width)
		fail_in(path, 0, "DE is low in line 0: a capture starts at its first active pixel");
	if (!line && width > LARGEST_SIDE)
		fail_in(path, 0, "a width of %u is over %d", width, LARGEST_SIDE);
	if (!line)
		*picture = (struct picture){ width, 0, picture_new(width, capture->lines).pixels };

	if (width && line != picture->height)
		fail_in(path, 0, "DE returns in line %u, inside the blanking", line);
	if (width && width != picture->width)
		fail_in(path, 0, "DE lasts %u pixels in line %u, but %u in line 0", width, line,
			picture->width);

	for (u32 x = 0; x < width; x++)
		picture_line(picture, line)[x] = cpu_to_le32(samples[x] & SAMPLE_RGB);
	picture->height += !!width;
}

struct picture capture_decode(struct capture *capture, const struct dlvds_wire *wire,
			      struct dlvds_timing *timing)
{
	static u32 samples[LARGEST_SIDE * DLVDS_LINKS];
	u32 total = capture->clocks * DLVDS_LINKS;
	struct pulse hsync = {}, vsync = {};
	struct picture picture = {};
	struct receiver receiver;

	receiver_init(&receiver, wire->mapping);
	for (u32 y = 0; y < capture->lines; y++) {
		capture_read_line(capture, y);
		for (u32 x = 0; x < total; x++)
			samples[x ^ wire->even_first] =
				receive(&receiver, capture->records + x * DLVDS_LANES);
		add_line(capture, y, samples, &picture);

		follow_pulse(&vsync, y, samples[0] & SAMPLE_VS);
		for (u32 x = 0; !y && x < total; x++)
			follow_pulse(&hsync, x, samples[x] & SAMPLE_HS);
	}

	*timing = (struct dlvds_timing) {
		.clock_khz = capture->link_khz * DLVDS_LINKS,
		.h = { .active = picture.width, .total = total },
		.v = { .active = picture.height, .total = capture->lines },
	};
	timing->flags = place_pulse(&hsync, &timing->h, DLVDS_HSYNC_HIGH, DLVDS_HSYNC_LOW) |
			place_pulse(&vsync, &timing->v, DLVDS_VSYNC_HIGH, DLVDS_VSYNC_LOW);

	return picture;
}
