// SPDX-License-Identifier: GPL-2.0
/* The words and bits that stand for a mode's flags. */

#include "mode-flags.h"
#include "scan.h"

static const struct {
	const char *x11, *libdrm;
	u32 drm_bit, flag;
} flag_names[] = {
	{ "+hsync", "phsync", BIT(0), DLVDS_HSYNC_HIGH },
	{ "-hsync", "nhsync", BIT(1), DLVDS_HSYNC_LOW },
	{ "+vsync", "pvsync", BIT(2), DLVDS_VSYNC_HIGH },
	{ "-vsync", "nvsync", BIT(3), DLVDS_VSYNC_LOW },
	{ "interlace", "interlaced", BIT(4), DLVDS_INTERLACE },
	{ "doublescan", "dblscan", BIT(5), DLVDS_DOUBLE_SCAN },
};

u32 mode_flags_in(const char *text)
{
	const char *vscan = find_word(text, "vscan");
	u32 flags = 0, scans;

	for (size_t i = 0; i < ARRAY_SIZE(flag_names); i++)
		if (find_word(text, flag_names[i].x11) || find_word(text, flag_names[i].libdrm))
			flags |= flag_names[i].flag;
	if (vscan && take_number(&vscan, &scans) && scans > 1)
		flags |= DLVDS_DOUBLE_SCAN;

	return flags;
}

u32 mode_flags_of_drm(u32 bits)
{
	u32 flags = 0;

	for (size_t i = 0; i < ARRAY_SIZE(flag_names); i++)
		if (bits & flag_names[i].drm_bit)
			flags |= flag_names[i].flag;

	return flags;
}
