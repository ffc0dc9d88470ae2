// SPDX-License-Identifier: GPL-2.0
/* From a format's figures and words to a timing. */

#include "figures.h"
#include "mode-flags.h"
#include "scan.h"

static struct dlvds_axis make_axis(const u32 f[4], enum layout layout)
{
	u32 sync_start = f[3] > f[2] ? f[3] - f[2] : 0;

	if (layout == PORCHES)
		return dlvds_axis_from_porches(f[0], f[1], f[2], f[3]);
	if (layout == POSITIONS)
		return axis_from(f);

	return (struct dlvds_axis){ f[0], sync_start, min((u64)sync_start + f[1], U32_MAX), f[3] };
}

/* Leaves the flags alone. */
void timing_from_figures(struct dlvds_timing *timing, const u32 figures[FIGURE_COUNT],
			 enum layout layout, enum clock_unit unit)
{
	u32 clock = figures[CLOCK], lines[4];

	if (unit == IN_PICOSECONDS)
		timing->clock_khz = khz_from_picoseconds(clock);
	else if (unit == IN_MHZ)
		timing->clock_khz = min(clock * 1000ULL, U32_MAX);
	else
		timing->clock_khz = unit == IN_HZ ? clock / 1000 : clock;

	memcpy(lines, &figures[V], sizeof(lines));
	if (layout == ALLWINNER && lines[3] / 2 >= lines[0])
		lines[3] /= 2;
	timing->h = make_axis(&figures[H], layout);
	timing->v = make_axis(lines, layout);
}

/* The flags that the words of X11, of the kernel's headers or of fbset stand for. */
u32 flags_in_span(const char *from, const char *to)
{
	static const struct {
		const char *text;
		u32 flag;
	} words[] = {
		{ "_PHSYNC", DLVDS_HSYNC_HIGH }, { "_NHSYNC", DLVDS_HSYNC_LOW },
		{ "_PVSYNC", DLVDS_VSYNC_HIGH }, { "_NVSYNC", DLVDS_VSYNC_LOW },
		{ "_HSYNC_HIGH", DLVDS_HSYNC_HIGH }, { "_HSYNC_LOW", DLVDS_HSYNC_LOW },
		{ "_VSYNC_HIGH", DLVDS_VSYNC_HIGH }, { "_VSYNC_LOW", DLVDS_VSYNC_LOW },
		{ "_HOR_HIGH", DLVDS_HSYNC_HIGH }, { "_VERT_HIGH", DLVDS_VSYNC_HIGH },
		{ "_INTERLACE", DLVDS_INTERLACE }, { "laced true", DLVDS_INTERLACE },
		{ "_DBLSCAN", DLVDS_DOUBLE_SCAN }, { "_DOUBLESCAN", DLVDS_DOUBLE_SCAN },
		{ "VMODE_DOUBLE", DLVDS_DOUBLE_SCAN }, { "double true", DLVDS_DOUBLE_SCAN },
	};
	char span[2048];
	u32 flags;

	snprintf(span, sizeof(span), "%.*s", (int)min(to - from, 2047), from);
	flags = mode_flags_in(span);
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (strcasestr(span, words[i].text))
			flags |= words[i].flag;

	return flags;
}
