// SPDX-License-Identifier: GPL-2.0
/* Timings from porches. */

#include "timing.h"

static u32 add_saturating(u32 a, u32 b)
{
	return a > U32_MAX - b ? U32_MAX : a + b;
}

/**
 * dlvds_axis_from_porches() - add up one direction of a timing
 * @active: the picture
 * @front: the front porch
 * @sync: the sync pulse
 * @back: the back porch
 *
 * Return: the axis. Sums saturate, so that a huge porch cannot wrap into a legal total.
 */
struct dlvds_axis dlvds_axis_from_porches(u32 active, u32 front, u32 sync, u32 back)
{
	struct dlvds_axis axis = { .active = active };

	axis.sync_start = add_saturating(active, front);
	axis.sync_end = add_saturating(axis.sync_start, sync);
	axis.total = add_saturating(axis.sync_end, back);

	return axis;
}
EXPORT_SYMBOL_GPL(dlvds_axis_from_porches);

/**
 * dlvds_timing_typical() - take the typical value of each range
 * @timing: the result
 * @ranges: a panel's ranges
 */
void dlvds_timing_typical(struct dlvds_timing *timing, const struct display_timing *ranges)
{
	static const struct {
		enum display_flags theirs;
		u32 ours;
	} flags[] = {
		{ DISPLAY_FLAGS_INTERLACED, DLVDS_INTERLACE },
		{ DISPLAY_FLAGS_DOUBLESCAN, DLVDS_DOUBLE_SCAN },
		{ DISPLAY_FLAGS_HSYNC_HIGH, DLVDS_HSYNC_HIGH },
		{ DISPLAY_FLAGS_HSYNC_LOW, DLVDS_HSYNC_LOW },
		{ DISPLAY_FLAGS_VSYNC_HIGH, DLVDS_VSYNC_HIGH },
		{ DISPLAY_FLAGS_VSYNC_LOW, DLVDS_VSYNC_LOW },
	};

	timing->clock_khz = ranges->pixelclock.typ / 1000;
	timing->h = dlvds_axis_from_porches(ranges->hactive.typ, ranges->hfront_porch.typ,
					    ranges->hsync_len.typ, ranges->hback_porch.typ);
	timing->v = dlvds_axis_from_porches(ranges->vactive.typ, ranges->vfront_porch.typ,
					    ranges->vsync_len.typ, ranges->vback_porch.typ);
	timing->flags = 0;
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		if (ranges->flags & flags[i].theirs)
			timing->flags |= flags[i].ours;
}
EXPORT_SYMBOL_GPL(dlvds_timing_typical);
