// SPDX-License-Identifier: GPL-2.0
/* Writes a timing in the formats that people paste. */

#include "timing.h"

/* The last field of dpi_timings is an aspect ratio code, which nothing acts on. */
#define DPI_ASPECT_5_4	4

double refresh_hz(const struct dlvds_timing *timing)
{
	double pixels = (double)timing->h.total * timing->v.total;

	return pixels ? timing->clock_khz * 1e3 / pixels : 0;
}

const char *summary_of(const struct dlvds_timing *t)
{
	return text_of("%ux%u, %u kHz, total %u x %u, %.2f Hz", t->h.active, t->v.active,
		       t->clock_khz, t->h.total, t->v.total, refresh_hz(t));
}

static const char *word_if(const struct dlvds_timing *t, u32 flag, const char *word)
{
	return t->flags & flag ? word : "";
}

const char *modeline_of(const struct dlvds_timing *t)
{
	return text_of("Modeline \"%ux%u_%.2f\" %u.%03u %u %u %u %u %u %u %u %u%s%s%s%s%s%s",
		       t->h.active, t->v.active, refresh_hz(t), t->clock_khz / 1000,
		       t->clock_khz % 1000, t->h.active, t->h.sync_start, t->h.sync_end, t->h.total,
		       t->v.active, t->v.sync_start, t->v.sync_end, t->v.total,
		       word_if(t, DLVDS_HSYNC_HIGH, " +hsync"),
		       word_if(t, DLVDS_HSYNC_LOW, " -hsync"),
		       word_if(t, DLVDS_VSYNC_HIGH, " +vsync"),
		       word_if(t, DLVDS_VSYNC_LOW, " -vsync"),
		       word_if(t, DLVDS_INTERLACE, " interlace"),
		       word_if(t, DLVDS_DOUBLE_SCAN, " doublescan"));
}

const char *dt_axis_of(const char *indent, char name, const struct dlvds_axis *axis)
{
	return text_of("%1$s%2$cactive = <%3$u>;\n%1$s%2$cfront-porch = <%4$u>;\n"
		       "%1$s%2$csync-len = <%5$u>;\n%1$s%2$cback-porch = <%6$u>;", indent, name,
		       axis->active, axis->sync_start - axis->active,
		       axis->sync_end - axis->sync_start, axis->total - axis->sync_end);
}

const char *dt_node_of(const struct dlvds_timing *t)
{
	return text_of("panel-timing {\n\tclock-frequency = <%u000>;\n%s%s%s\n%s%s%s\n};",
		       t->clock_khz, dt_axis_of("\t", 'h', &t->h),
		       word_if(t, DLVDS_HSYNC_HIGH, "\n\thsync-active = <1>;"),
		       word_if(t, DLVDS_HSYNC_LOW, "\n\thsync-active = <0>;"),
		       dt_axis_of("\t", 'v', &t->v),
		       word_if(t, DLVDS_VSYNC_HIGH, "\n\tvsync-active = <1>;"),
		       word_if(t, DLVDS_VSYNC_LOW, "\n\tvsync-active = <0>;"));
}

static const char *dpi_axis_of(const struct dlvds_axis *axis)
{
	return text_of("%u 0 %u %u %u", axis->active, axis->sync_start - axis->active,
		       axis->sync_end - axis->sync_start, axis->total - axis->sync_end);
}

const char *dpi_timings_of(const struct dlvds_timing *t)
{
	return text_of("dpi_timings=%s %s 0 0 0 %.0f 0 %u000 %d", dpi_axis_of(&t->h),
		       dpi_axis_of(&t->v), refresh_hz(t), t->clock_khz, DPI_ASPECT_5_4);
}
