// SPDX-License-Identifier: GPL-2.0
/* The panel's part of an overlay: the comment at its top, and the node's text. */

#include <math.h>

#include "overlay.h"
#include "panel/describe.h"
#include "timing/print-timing.h"

/* Assumed, where the file gives no size: 96 pixels an inch. */
#define MM_PER_PIXEL	(25.4 / 96)

/* Opens the comment at the top, for the caller to close. */
void print_choices(FILE *out, const struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	struct dlvds_timing typical;

	dlvds_desc_typical(desc, &typical);
	fputs("/*\n * Written by dlvds overlay. It has not been tried on hardware.\n *\n", out);
	fprintf(out, " * Panel:   %s\n * Mode:    ", desc->name);
	print_summary(out, &overlay->timing);
	fprintf(out, "\n *          %s\n",
		overlay->stated_khz ?
		"Its clock is the board's nearest to the panel's. That it works is assumed." :
		memcmp(&typical, &overlay->timing, sizeof(typical)) ?
		"The legal timing nearest the wanted rate that this board's clock can make." :
		"The panel's own typical timing.");
	fprintf(out, " * Mapping: %s%s\n", dlvds_mapping_name(desc->bus_format),
		desc->assumed & DLVDS_ASSUMED_MAPPING ? " (assumed)" : "");
	fprintf(out, " * Vcc:     %g V. Measure it before you connect the panel.\n",
		overlay->vcc_mv / 1e3);
	if (overlay->panel.note && *overlay->panel.note)
		fprintf(out, " * Note:    %s\n", overlay->panel.note);
	if (desc->assumed & DLVDS_ASSUMED_SEQUENCE & ~DLVDS_ASSUMED_RISE)
		fputs(" * Steps of the power sequence are assumed: dlvds show marks them.\n", out);
}

static void print_range(FILE *out, const char *name, struct dlvds_range range)
{
	if (range.max)
		fprintf(out, "\t%s = <%u %u>;\n", name, range.min, range.max);
}

static void print_step(FILE *out, const struct dlvds_panel_desc *desc, enum dlvds_step step,
		       const char *comment)
{
	fprintf(out, "\t%s = <%u", dlvds_step_properties[step], desc->step_ms[step].min);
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
	print_range(out, "power-supply-microvolt",
		    (struct dlvds_range){ desc->vcc_mv.min * 1000, desc->vcc_mv.max * 1000 });
	if (!(desc->assumed & DLVDS_ASSUMED_RISE))
		print_range(out, "power-rise-us", desc->rise_us);
	print_range(out, "power-fall-us", desc->fall_us);
	print_range(out, "backlight-pwm-hz", desc->pwm_hz);
	if (desc->de_only)
		fputs("\tde-only;\n", out);

	/* Left out, a step is marked as assumed by the driver too. */
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (desc->assumed & DLVDS_ASSUMED_STEP(step))
			fprintf(out, "\t/* %s is assumed: add the datasheet's time %s. */\n",
				dlvds_step_properties[step], datasheet_place(step));
		else
			print_step(out, desc, step, "");
}

/* Assumed, where the panel states no range: 200 Hz. Otherwise it is the range's middle. */
u32 dimming_period_ns(const struct dlvds_panel_desc *desc)
{
	return desc->pwm_hz.max ? 2000000000 / (desc->pwm_hz.min + desc->pwm_hz.max) : 5000000;
}

void print_panel_properties(FILE *out, const struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const char *mark = desc->width_um ? "" : " /* Assumed: 96 pixels an inch. */";
	double width_mm = desc->timing.hactive.typ * MM_PER_PIXEL;
	double height_mm = desc->timing.vactive.typ * MM_PER_PIXEL;

	if (desc->width_um) {
		width_mm = desc->width_um / 1e3;
		height_mm = desc->height_um / 1e3;
	}

	fprintf(out, "\tcompatible = \"%s\";\n", desc->compatible);
	fprintf(out, "\tdata-mapping = \"%s\";\n", dlvds_mapping_name(desc->bus_format));
	fprintf(out, "\twidth-mm = <%.0f>;%s\n", fmax(width_mm, 1), mark);
	fprintf(out, "\theight-mm = <%.0f>;%s\n", fmax(height_mm, 1), mark);
	if (!is_in_catalogue(desc))
		print_description(out, desc);
}

static void print_axis(FILE *out, char name, const struct dlvds_axis *axis, u32 polarity)
{
	fprintf(out, "\t\t%cactive = <%u>;\n", name, axis->active);
	fprintf(out, "\t\t%cfront-porch = <%u>;\n", name, axis->sync_start - axis->active);
	fprintf(out, "\t\t%csync-len = <%u>;\n", name, axis->sync_end - axis->sync_start);
	fprintf(out, "\t\t%cback-porch = <%u>;\n", name, axis->total - axis->sync_end);
	fprintf(out, "\t\t%csync-active = <%d>;%s\n", name,
		!(polarity & (DLVDS_HSYNC_LOW | DLVDS_VSYNC_LOW)),
		polarity ? "" : " /* Assumed. */");
}

/* Every property is given, so that none of an older panel's shows through. */
void print_panel_timing(FILE *out, const struct overlay *overlay)
{
	const struct timing_entry *clock = &overlay->panel.desc.timing.pixelclock;
	const struct dlvds_timing *timing = &overlay->timing;
	u32 hz = timing->clock_khz * 1000;

	if (!overlay->has_timing)
		return;

	fputs("\n\tpanel-timing {\n", out);
	if (is_in_catalogue(&overlay->panel.desc) || clock->min == clock->max)
		fprintf(out, "\t\tclock-frequency = <%u>;\n", hz);
	else
		fprintf(out, "\t\tclock-frequency = <%u %u %u>;\n", min(clock->min, hz), hz,
			max(clock->max, hz));
	print_axis(out, 'h', &timing->h, timing->flags & (DLVDS_HSYNC_LOW | DLVDS_HSYNC_HIGH));
	print_axis(out, 'v', &timing->v, timing->flags & (DLVDS_VSYNC_LOW | DLVDS_VSYNC_HIGH));
	fputs("\t\tde-active = <1>;\n\t};\n", out);
}
