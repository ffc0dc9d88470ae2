/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TIMING_H
#define DLVDS_TIMING_H

#include "env.h"

/* The packer and the capture always have two links. dlvds_link_count() tells a panel's. */
#define DLVDS_LINKS		2

#define DLVDS_INTERLACE		BIT(0)
#define DLVDS_DOUBLE_SCAN	BIT(1)
#define DLVDS_HSYNC_HIGH	BIT(2)
#define DLVDS_HSYNC_LOW		BIT(3)
#define DLVDS_VSYNC_HIGH	BIT(4)
#define DLVDS_VSYNC_LOW		BIT(5)
#define DLVDS_SYNC_FLAGS	(DLVDS_HSYNC_HIGH | DLVDS_HSYNC_LOW | \
				 DLVDS_VSYNC_HIGH | DLVDS_VSYNC_LOW)

/**
 * struct dlvds_axis - one direction of a timing, counted from the first active pixel or line
 * @active: where the picture ends
 * @sync_start: where the sync pulse starts
 * @sync_end: where it ends
 * @total: the period
 */
struct dlvds_axis {
	u32 active;
	u32 sync_start;
	u32 sync_end;
	u32 total;
};

/**
 * struct dlvds_timing - a mode in whole pixels, as DRM counts: all links together
 * @clock_khz: the pixel clock, which is twice a link's if there are two
 * @h: pixels
 * @v: lines
 * @flags: DLVDS_INTERLACE, DLVDS_DOUBLE_SCAN and the sync polarities
 */
struct dlvds_timing {
	u32 clock_khz;
	struct dlvds_axis h;
	struct dlvds_axis v;
	u32 flags;
};

struct dlvds_axis dlvds_axis_from_porches(u32 active, u32 front, u32 sync, u32 back);
void dlvds_timing_typical(struct dlvds_timing *timing, const struct display_timing *ranges);

#endif
