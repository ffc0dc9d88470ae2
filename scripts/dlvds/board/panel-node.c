// SPDX-License-Identifier: GPL-2.0
/* The panel's part of an overlay: the choice of a timing, and the node's text. */

#include <math.h>

#include "base/problem.h"
#include "overlay.h"
#include "timing/print-timing.h"

/* Assumed, where the file gives no size: 96 pixels an inch. */
#define MM_PER_PIXEL	(25.4 / 96)

/* Unless @always, a catalogue panel keeps its own modes on a board that makes any clock. */
bool choose_timing(struct overlay *overlay, bool always)
{
	const struct clock_source *clocks = &overlay->clocks;
	const struct dlvds_panel_desc *desc = &overlay->desc;
	struct dlvds_timing *timing = &overlay->timing;
	double wanted_hz = overlay->wanted_hz;

	dlvds_desc_typical(desc, timing);
	overlay->has_timing = always || !dlvds_desc_is_in_catalogue(desc);
	if (!wanted_hz)
		wanted_hz = round(refresh_hz(timing));

	/* The maker's own timing is the safest. */
	if (!clocks->parent_hz && fabs(refresh_hz(timing) - wanted_hz) <= 0.5 &&
	    (!clocks->max_khz || timing->clock_khz <= clocks->max_khz))
		return true;

	overlay->has_timing = true;
	if (!solve_timing(desc, clocks, wanted_hz, timing)) {
		print_conflict(stderr, desc, clocks);
		return false;
	}
	if (fabs(refresh_hz(timing) - wanted_hz) > 0.5)
		warn_user("the nearest refresh rate to %g Hz on this board is %.2f Hz", wanted_hz,
			  refresh_hz(timing));

	return true;
}

/* Opens the comment at the top, for the caller to close. */
void print_choices(FILE *out, const struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->desc;
	struct dlvds_timing typical;

	dlvds_desc_typical(desc, &typical);
	fputs("/*\n * Written by dlvds overlay. It has not been tried on hardware.\n *\n", out);
	fprintf(out, " * Panel:   %s\n * Mode:    ", desc->name);
	print_summary(out, &overlay->timing);
	fprintf(out, "\n *          %s\n",
		memcmp(&typical, &overlay->timing, sizeof(typical)) ?
		"The legal timing nearest the wanted rate that this board's clock can make." :
		"The panel's own typical timing.");
	fprintf(out, " * Mapping: %s%s\n", dlvds_mapping_name(desc->bus_format),
		desc->assumed & DLVDS_ASSUMED_MAPPING ? " (assumed)" : "");
	fprintf(out, " * Vcc:     %g V. Measure it before you connect the panel.\n",
		overlay->vcc_mv / 1e3);
	if (desc->assumed & DLVDS_ASSUMED_SEQUENCE & ~DLVDS_ASSUMED_RISE)
		fputs(" * Steps of the power sequence are assumed: dlvds show marks them.\n", out);
}

static void print_range(FILE *out, const char *name, struct dlvds_range range)
{
	if (range.max)
		fprintf(out, "\t\t%s = <%u %u>;\n", name, range.min, range.max);
}

static void print_step(FILE *out, const struct dlvds_panel_desc *desc, enum dlvds_step step,
		       const char *comment)
{
	fprintf(out, "\t\t%s = <%u", dlvds_step_properties[step], desc->step_ms[step].min);
	if (desc->step_ms[step].max)
		fprintf(out, " %u", desc->step_ms[step].max);
	fprintf(out, ">;%s\n", comment);
}

void print_assumed_step(FILE *out, const struct dlvds_panel_desc *desc, enum dlvds_step step)
{
	print_step(out, desc, step, " /* Assumed. It overrides the old panel's. */");
}

static void print_description(FILE *out, const struct dlvds_panel_desc *desc)
{
	struct dlvds_limits limits;

	dlvds_desc_limits(desc, &limits);
	print_range(out, "htotal", limits.htotal);
	print_range(out, "vtotal", limits.vtotal);
	print_range(out, "frame-rate-hz", limits.frame_hz);
	print_range(out, "line-rate-hz", limits.line_hz);
	if (desc->de_only)
		fputs("\t\tde-only;\n", out);

	/* Left out, a step is marked as assumed by the driver too. */
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (desc->assumed & DLVDS_ASSUMED_STEP(step))
			fprintf(out, "\t\t/* %s is assumed: add it from the datasheet. */\n",
				dlvds_step_properties[step]);
		else
			print_step(out, desc, step, "");
}

void print_panel_properties(FILE *out, const struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->desc;
	const char *mark = desc->width_um ? "" : " /* Assumed: 96 pixels an inch. */";
	double width_mm = desc->timing.hactive.typ * MM_PER_PIXEL;
	double height_mm = desc->timing.vactive.typ * MM_PER_PIXEL;

	if (desc->width_um) {
		width_mm = desc->width_um / 1e3;
		height_mm = desc->height_um / 1e3;
	}

	fprintf(out, "\t\tcompatible = \"%s\";\n", dlvds_desc_compatible(desc));
	fprintf(out, "\t\tdata-mapping = \"%s\";\n", dlvds_mapping_name(desc->bus_format));
	fprintf(out, "\t\twidth-mm = <%.0f>;%s\n", fmax(width_mm, 1), mark);
	fprintf(out, "\t\theight-mm = <%.0f>;%s\n", fmax(height_mm, 1), mark);
	if (!dlvds_desc_is_in_catalogue(desc))
		print_description(out, desc);
}

static void print_axis(FILE *out, char name, const struct dlvds_axis *axis, bool low)
{
	fprintf(out, "\t\t\t%cactive = <%u>;\n", name, axis->active);
	fprintf(out, "\t\t\t%cfront-porch = <%u>;\n", name, axis->sync_start - axis->active);
	fprintf(out, "\t\t\t%csync-len = <%u>;\n", name, axis->sync_end - axis->sync_start);
	fprintf(out, "\t\t\t%cback-porch = <%u>;\n", name, axis->total - axis->sync_end);
	fprintf(out, "\t\t\t%csync-active = <%d>;\n", name, !low);
}

/* Every property is given, so that none of an older panel's shows through. */
void print_panel_timing(FILE *out, const struct overlay *overlay)
{
	const struct timing_entry *clock = &overlay->desc.timing.pixelclock;
	const struct dlvds_timing *timing = &overlay->timing;
	u32 hz = timing->clock_khz * 1000;

	if (!overlay->has_timing)
		return;

	fputs("\n\t\tpanel-timing {\n", out);
	if (dlvds_desc_is_in_catalogue(&overlay->desc) || clock->min == clock->max)
		fprintf(out, "\t\t\tclock-frequency = <%u>;\n", hz);
	else
		fprintf(out, "\t\t\tclock-frequency = <%u %u %u>;\n", min(clock->min, hz), hz,
			max(clock->max, hz));
	print_axis(out, 'h', &timing->h, timing->flags & DLVDS_HSYNC_LOW);
	print_axis(out, 'v', &timing->v, timing->flags & DLVDS_VSYNC_LOW);
	fputs("\t\t\tde-active = <1>;\n\t\t};\n", out);
}
