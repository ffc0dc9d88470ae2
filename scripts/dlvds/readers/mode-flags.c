// SPDX-License-Identifier: GPL-2.0
/* A mode's flags, in the words of X11, libdrm, the kernel's headers and fbset. */

#include <drm_mode.h>

#include "timings.h"

/* Flags stand near their figures, so a longer span need not be searched. */
#define LONGEST_SPAN	2047
/* X11 repeats each line so many times. */
#define VSCAN		"\\bvscan +([2-9]|[1-9][0-9]+)\\b"

static struct flag_words {
	u32 flag, drm_flag;
	/* The flag in unless, which comes earlier in the table, wins over this one. */
	u32 unless;
	struct pattern words;
} flag_words[] = {
	{ DLVDS_HSYNC_HIGH, DRM_MODE_FLAG_PHSYNC, 0,
	  PATTERN_IN_ANY_CASE("(^|\\W)[+p]hsync\\b|_PHSYNC|_HSYNC_HIGH|_HOR_HIGH|hsync +high") },
	{ DLVDS_HSYNC_LOW, DRM_MODE_FLAG_NHSYNC, DLVDS_HSYNC_HIGH,
	  PATTERN_IN_ANY_CASE("(^|\\W)[-n]hsync\\b|_NHSYNC|_HSYNC_LOW|hsync +low") },
	{ DLVDS_VSYNC_HIGH, DRM_MODE_FLAG_PVSYNC, 0,
	  PATTERN_IN_ANY_CASE("(^|\\W)[+p]vsync\\b|_PVSYNC|_VSYNC_HIGH|_VERT_HIGH|vsync +high") },
	{ DLVDS_VSYNC_LOW, DRM_MODE_FLAG_NVSYNC, DLVDS_VSYNC_HIGH,
	  PATTERN_IN_ANY_CASE("(^|\\W)[-n]vsync\\b|_NVSYNC|_VSYNC_LOW|vsync +low") },
	{ DLVDS_INTERLACE, DRM_MODE_FLAG_INTERLACE, 0,
	  PATTERN_IN_ANY_CASE("\\binterlaced?\\b|_INTERLACE|laced +true") },
	{ DLVDS_DOUBLE_SCAN, DRM_MODE_FLAG_DBLSCAN, 0,
	  PATTERN_IN_ANY_CASE("(\\b|_)(double|dbl)scan\\b|VMODE_DOUBLE|double +true|" VSCAN) },
};

u32 flags_in(const char *text)
{
	u32 flags = 0;

	for_each(row, flag_words)
		if (!(flags & row->unless) && matches(&row->words, text))
			flags |= row->flag;

	return flags;
}

u32 flags_in_span(const char *from, const char *to)
{
	return flags_in(strndupa(from, min(to - from, LONGEST_SPAN)));
}

u32 flags_of_drm(u32 drm_flags)
{
	u32 flags = 0;

	for_each(row, flag_words)
		if (drm_flags & row->drm_flag)
			flags |= row->flag;

	return flags;
}
