// SPDX-License-Identifier: GPL-2.0
/* Writes a timing in the formats that people paste. */

#include "print-timing.h"

/* The last field of dpi_timings is an aspect ratio code, which nothing acts on. */
#define DPI_ASPECT_5_4	4

double refresh_hz(const struct dlvds_timing *timing)
{
	double pixels = (double)timing->h.total * timing->v.total;

	return pixels ? timing->clock_khz * 1e3 / pixels : 0;
}

void print_summary(FILE *out, const struct dlvds_timing *t)
{
	fprintf(out, "%ux%u, %u kHz, total %u x %u, %.2f Hz", t->h.active, t->v.active,
		t->clock_khz, t->h.total, t->v.total, refresh_hz(t));
}

void print_modeline(FILE *out, const struct dlvds_timing *t)
{
	static const struct {
		u32 flag;
		const char *word;
	} flags[] = {
		{ DLVDS_HSYNC_HIGH, "+hsync" }, { DLVDS_HSYNC_LOW, "-hsync" },
		{ DLVDS_VSYNC_HIGH, "+vsync" }, { DLVDS_VSYNC_LOW, "-vsync" },
		{ DLVDS_INTERLACE, "interlace" }, { DLVDS_DOUBLE_SCAN, "doublescan" },
	};

	fprintf(out, "Modeline \"%ux%u_%.2f\" %u.%03u %u %u %u %u %u %u %u %u", t->h.active,
		t->v.active, refresh_hz(t), t->clock_khz / 1000, t->clock_khz % 1000, t->h.active,
		t->h.sync_start, t->h.sync_end, t->h.total, t->v.active, t->v.sync_start,
		t->v.sync_end, t->v.total);
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		if (t->flags & flags[i].flag)
			fprintf(out, " %s", flags[i].word);
}

static void print_dt_axis(FILE *out, char name, const struct dlvds_axis *axis, bool high, bool low)
{
	fprintf(out, "\t%cactive = <%u>;\n", name, axis->active);
	fprintf(out, "\t%cfront-porch = <%u>;\n", name, axis->sync_start - axis->active);
	fprintf(out, "\t%csync-len = <%u>;\n", name, axis->sync_end - axis->sync_start);
	fprintf(out, "\t%cback-porch = <%u>;\n", name, axis->total - axis->sync_end);
	if (high || low)
		fprintf(out, "\t%csync-active = <%d>;\n", name, high);
}

void print_dt_node(FILE *out, const struct dlvds_timing *t)
{
	fprintf(out, "panel-timing {\n\tclock-frequency = <%u000>;\n", t->clock_khz);
	print_dt_axis(out, 'h', &t->h, t->flags & DLVDS_HSYNC_HIGH, t->flags & DLVDS_HSYNC_LOW);
	print_dt_axis(out, 'v', &t->v, t->flags & DLVDS_VSYNC_HIGH, t->flags & DLVDS_VSYNC_LOW);
	fputs("};", out);
}

static void print_dpi_axis(FILE *out, const struct dlvds_axis *axis)
{
	fprintf(out, "%u 0 %u %u %u ", axis->active, axis->sync_start - axis->active,
		axis->sync_end - axis->sync_start, axis->total - axis->sync_end);
}

void print_dpi_timings(FILE *out, const struct dlvds_timing *t)
{
	fputs("dpi_timings=", out);
	print_dpi_axis(out, &t->h);
	print_dpi_axis(out, &t->v);
	fprintf(out, "0 0 0 %.0f 0 %u000 %d", refresh_hz(t), t->clock_khz, DPI_ASPECT_5_4);
}
