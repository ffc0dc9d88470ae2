// SPDX-License-Identifier: GPL-2.0
/* The panel's part of an overlay: the comment at its top, and the node's text. */

#include "base/datasheet.h"
#include "overlay.h"

/* Assumed, where the file gives no size: 96 pixels an inch. */
#define MM_PER_PIXEL	(25.4 / 96)

/* Opens the comment at the top, for the caller to close. */
void print_choices(const struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	struct dlvds_timing typical;

	dlvds_desc_typical(desc, &typical);
	emit(overlay, "/*\n * Written by dlvds overlay. It has not been tried on hardware.\n *\n");
	emit(overlay, " * Panel:   %s\n * Mode:    %s\n *          %s\n", desc->name,
	     summary_of(&overlay->timing),
	     overlay->stated_khz ?
		     "Its clock is the board's nearest to the panel's. That it works is assumed." :
	     memcmp(&typical, &overlay->timing, sizeof(typical)) ?
		     "The legal timing nearest the wanted rate that this board's clock can make." :
		     "The panel's own typical timing.");
	emit(overlay, " * Links:   %s%s\n", links_word(desc->one_link),
	     assumed_if(desc->assumed & DLVDS_ASSUMED_LINKS));
	emit(overlay, " * Mapping: %s%s\n", dlvds_mapping_name(desc->bus_format),
	     assumed_if(desc->assumed & DLVDS_ASSUMED_MAPPING));
	emit(overlay, " * Vcc:     %g V. Measure it before you connect the panel.\n",
	     overlay->vcc_mv / 1e3);
	if (overlay->panel.note && *overlay->panel.note)
		emit(overlay, " * Note:    %s\n", overlay->panel.note);
	if (desc->assumed & DLVDS_ASSUMED_SEQUENCE & ~DLVDS_ASSUMED_RISE)
		emit(overlay,
		     " * Steps of the power sequence are assumed: dlvds show marks them.\n");
}

static void print_range(const struct overlay *overlay, const char *name, struct dlvds_range range)
{
	if (range.max)
		emit(overlay, "\t%s = <%u %u>;\n", name, range.min, range.max);
}

void print_step(const struct overlay *overlay, enum dlvds_step step, const char *comment)
{
	struct dlvds_range ms = overlay->panel.desc.step_ms[step];

	emit(overlay, "\t%s = <%u%s>;%s\n", dlvds_step_properties[step], ms.min,
	     ms.max ? text_of(" %u", ms.max) : "", comment);
}

static void print_description(const struct overlay *overlay, const struct dlvds_panel_desc *desc)
{
	struct dlvds_limits limits;

	dlvds_desc_limits(desc, &limits);
	print_range(overlay, "htotal", limits.htotal);
	print_range(overlay, "vtotal", limits.vtotal);
	print_range(overlay, "frame-rate-hz", limits.frame_hz);
	print_range(overlay, "line-rate-hz", limits.line_hz);
	print_range(overlay, "power-supply-microvolt",
		    (struct dlvds_range){ desc->vcc_mv.min * 1000, desc->vcc_mv.max * 1000 });
	if (!(desc->assumed & DLVDS_ASSUMED_RISE))
		print_range(overlay, "power-rise-us", desc->rise_us);
	print_range(overlay, "power-fall-us", desc->fall_us);
	print_range(overlay, "backlight-pwm-hz", desc->pwm_hz);
	if (desc->de_only)
		emit(overlay, "\tde-only;\n");

	/* Left out, a step is marked as assumed by the driver too. */
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (desc->assumed & DLVDS_ASSUMED_STEP(step))
			emit(overlay, "\t/* %s is assumed: add the datasheet's time %s. */\n",
			     dlvds_step_properties[step], datasheet_place(step));
		else
			print_step(overlay, step, "");
}

/* Assumed, where the panel states no range: 200 Hz. Otherwise it is the range's middle. */
u32 dimming_period_ns(const struct dlvds_panel_desc *desc)
{
	return desc->pwm_hz.max ? 2000000000 / (desc->pwm_hz.min + desc->pwm_hz.max) : 5000000;
}

void print_panel_properties(const struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const char *mark = desc->width_um ? "" : " /* Assumed: 96 pixels an inch. */";
	double width_mm = desc->timing.hactive.typ * MM_PER_PIXEL;
	double height_mm = desc->timing.vactive.typ * MM_PER_PIXEL;

	if (desc->width_um) {
		width_mm = desc->width_um / 1e3;
		height_mm = desc->height_um / 1e3;
	}

	emit(overlay, "\tcompatible = \"%s\";\n", desc->compatible);
	emit(overlay, "\tdata-mapping = \"%s\";\n", dlvds_mapping_name(desc->bus_format));
	emit(overlay, "\twidth-mm = <%.0f>;%s\n", fmax(width_mm, 1), mark);
	emit(overlay, "\theight-mm = <%.0f>;%s\n", fmax(height_mm, 1), mark);
	if (overlay->panel.node_lines)
		fputs(overlay->panel.node_lines, overlay->out);
	if (!is_in_catalogue(desc))
		print_description(overlay, desc);
}

static void print_axis(const struct overlay *overlay, char name, const struct dlvds_axis *axis,
		       u32 high, u32 low)
{
	u32 polarity = overlay->timing.flags & (high | low);

	emit(overlay, "%s\n\t\t%csync-active = <%d>;%s\n", dt_axis_of("\t\t", name, axis), name,
	     !(polarity & low), polarity ? "" : " /* Assumed. */");
}

/* Every property is given, so that none of an older panel's shows through. */
void print_panel_timing(const struct overlay *overlay)
{
	const struct timing_entry *clock = &overlay->panel.desc.timing.pixelclock;
	const struct dlvds_timing *timing = &overlay->timing;
	u32 hz = timing->clock_khz * 1000;

	if (!overlay->has_timing)
		return;

	emit(overlay, "\n\tpanel-timing {\n");
	if (is_in_catalogue(&overlay->panel.desc) || clock->min == clock->max)
		emit(overlay, "\t\tclock-frequency = <%u>;\n", hz);
	else
		emit(overlay, "\t\tclock-frequency = <%u %u %u>;\n", min(clock->min, hz), hz,
		     max(clock->max, hz));
	print_axis(overlay, 'h', &timing->h, DLVDS_HSYNC_HIGH, DLVDS_HSYNC_LOW);
	print_axis(overlay, 'v', &timing->v, DLVDS_VSYNC_HIGH, DLVDS_VSYNC_LOW);
	if (overlay->panel.timing_lines)
		fputs(overlay->panel.timing_lines, overlay->out);
	emit(overlay, "\t\tde-active = <1>;\n\t};\n");
}
