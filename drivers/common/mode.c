// SPDX-License-Identifier: GPL-2.0
/* Between DRM's modes and the timings that the rules check. */

#include <drm/drm_modes.h>

#include "mode.h"

static const struct {
	u32 mode;
	u32 timing;
} flags[] = {
	{ DRM_MODE_FLAG_INTERLACE, DLVDS_INTERLACE },
	{ DRM_MODE_FLAG_DBLSCAN, DLVDS_DOUBLE_SCAN },
	{ DRM_MODE_FLAG_PHSYNC, DLVDS_HSYNC_HIGH },
	{ DRM_MODE_FLAG_NHSYNC, DLVDS_HSYNC_LOW },
	{ DRM_MODE_FLAG_PVSYNC, DLVDS_VSYNC_HIGH },
	{ DRM_MODE_FLAG_NVSYNC, DLVDS_VSYNC_LOW },
};

/**
 * dlvds_timing_from_mode() - take a mode's figures
 * @timing: the result
 * @mode: any mode
 */
void dlvds_timing_from_mode(struct dlvds_timing *timing, const struct drm_display_mode *mode)
{
	*timing = (struct dlvds_timing) {
		.clock_khz = max(mode->clock, 0),
		.h = { mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal },
		.v = { mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal },
		.flags = mode->vscan > 1 ? DLVDS_DOUBLE_SCAN : 0,
	};

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		if (mode->flags & flags[i].mode)
			timing->flags |= flags[i].timing;
}
EXPORT_SYMBOL_GPL(dlvds_timing_from_mode);

/**
 * dlvds_timing_to_mode() - make a named mode of a timing
 * @timing: one whose totals fit in 16 bits
 * @mode: a zeroed mode
 */
void dlvds_timing_to_mode(const struct dlvds_timing *timing, struct drm_display_mode *mode)
{
	mode->clock = timing->clock_khz;
	mode->hdisplay = timing->h.active;
	mode->hsync_start = timing->h.sync_start;
	mode->hsync_end = timing->h.sync_end;
	mode->htotal = timing->h.total;
	mode->vdisplay = timing->v.active;
	mode->vsync_start = timing->v.sync_start;
	mode->vsync_end = timing->v.sync_end;
	mode->vtotal = timing->v.total;

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		if (timing->flags & flags[i].timing)
			mode->flags |= flags[i].mode;

	drm_mode_set_name(mode);
}
EXPORT_SYMBOL_GPL(dlvds_timing_to_mode);
