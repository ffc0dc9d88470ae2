// SPDX-License-Identifier: GPL-2.0
/* The text of a panel file, with the datasheet's own figure beside each converted one. */

#include "base/messages.h"
#include "describe.h"

static void print_unknown(FILE *out, const char *property, const char *place)
{
	fprintf(out, "\t/* %s is not known: a datasheet has it %s. */\n", property, place);
}

/* The datasheet's figures are @range times @scale, in @unit. A NULL @unit needs no comment. */
static void print_range(FILE *out, const char *property, struct dlvds_range range, double scale,
			const char *unit, const char *place)
{
	if (!range.max)
		return print_unknown(out, property, place);

	fprintf(out, "\t%s = <%u %u>;", property, range.min, range.max);
	if (unit)
		fprintf(out, " /* %g to %g %s */", range.min * scale, range.max * scale, unit);
	fputc('\n', out);
}

static void print_identity(FILE *out, const struct dlvds_panel_desc *desc)
{
	if (desc->assumed & DLVDS_ASSUMED_LINKS)
		print_unknown(out, "compatible",
			      "as the number of links (--links), among the pins");
	else
		fprintf(out, "\tcompatible = \"%s\";\n",
			desc->one_link ? DLVDS_SINGLE_COMPATIBLE : DLVDS_DUAL_COMPATIBLE);

	if (desc->bus_format && !(desc->assumed & DLVDS_ASSUMED_MAPPING))
		fprintf(out, "\tdata-mapping = \"%s\";\n", dlvds_mapping_name(desc->bus_format));
	else
		print_unknown(out, "data-mapping", "in the diagram of the LVDS data");

	if (!desc->width_um)
		return print_unknown(out, "width-mm, with height-mm,", "as the active area");
	fprintf(out, "\twidth-mm = <%.0f>; /* %g mm */\n", desc->width_um / 1e3,
		desc->width_um / 1e3);
	fprintf(out, "\theight-mm = <%.0f>; /* %g mm */\n", desc->height_um / 1e3,
		desc->height_um / 1e3);
}

static void print_limits(FILE *out, const struct dlvds_panel_desc *desc)
{
	/* The property has no 0, which stands for a minimum that is not stated. */
	struct dlvds_range frame_hz = { max(desc->frame_hz.min, 1U), desc->frame_hz.max };
	const char *table = "in the table of timings";

	print_range(out, "htotal", desc->htotal, 1.0 / dlvds_link_count(desc->one_link),
		    text_of("clocks (Th)%s",
			    desc->assumed & DLVDS_ASSUMED_TH_MAX ? "; the maximum is assumed" : ""),
		    table);
	print_range(out, "vtotal", desc->vtotal, 1,
		    text_of("lines (Tv)%s",
			    desc->assumed & DLVDS_ASSUMED_TV_MAX ? "; the maximum is assumed" : ""),
		    table);
	print_range(out, "frame-rate-hz", frame_hz, 1, NULL, table);
	print_range(out, "line-rate-hz", desc->line_hz, 0.001, "kHz", table);
	if (desc->de_only)
		fprintf(out, "\tde-only;%s\n", desc->assumed & DLVDS_ASSUMED_SYNC_LOW ?
			" /* That HS and VS must be low is assumed. */" : "");
}

static void print_power(FILE *out, const struct dlvds_panel_desc *desc)
{
	struct dlvds_range uv = { desc->vcc_mv.min * 1000, desc->vcc_mv.max * 1000 }, none = { };

	print_range(out, "power-supply-microvolt", uv, 0.000001, "V",
		    "among the electrical figures");
	print_range(out, "power-rise-us", desc->assumed & DLVDS_ASSUMED_RISE ? none : desc->rise_us,
		    0.001, "ms", "from Vcc at 10% to 90%");
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range ms = desc->step_ms[step];

		if (desc->assumed & DLVDS_ASSUMED_STEP(step))
			print_unknown(out, dlvds_step_properties[step], datasheet_place(step));
		else
			fprintf(out, "\t%s = <%u%s>;\n", dlvds_step_properties[step], ms.min,
				ms.max ? text_of(" %u", ms.max) : "");
	}
	print_range(out, "power-fall-us", desc->fall_us, 0.001, "ms", "from Vcc at 90% to 10%");
	print_range(out, "backlight-pwm-hz", desc->pwm_hz, 1, NULL,
		    "among the backlight's figures");
}

static void print_polarity(FILE *out, char axis, u32 flags, u32 high, u32 low)
{
	if (flags & (high | low))
		fprintf(out, "\t\t%csync-active = <%d>;\n", axis, !!(flags & high));
}

static void print_timing(FILE *out, const struct panel *panel, bool has_chosen_porches)
{
	const struct dlvds_panel_desc *desc = &panel->desc;
	const struct timing_entry *hz = &desc->timing.pixelclock;
	double hz_per_mhz = 1e6 * dlvds_link_count(desc->one_link);
	struct dlvds_timing typical;

	dlvds_desc_typical(desc, &typical);
	fputs("\tpanel-timing {\n", out);
	if (hz->min == hz->max)
		fprintf(out, "\t\tclock-frequency = <%u>; /* %g MHz (Fc) */\n", hz->typ,
			hz->typ / hz_per_mhz);
	else
		fprintf(out, "\t\tclock-frequency = <%u %u %u>; /* %g, %g and %g MHz (Fc)%s */\n",
			hz->min, hz->typ, hz->max, hz->min / hz_per_mhz, hz->typ / hz_per_mhz,
			hz->max / hz_per_mhz,
			desc->assumed & DLVDS_ASSUMED_FC_MIN ? "; the minimum is assumed" : "");
	fprintf(out, "\t\t/* These add up to the typical Th of %u, and Tv of %u.%s */\n",
		typical.h.total / dlvds_link_count(desc->one_link), typical.v.total,
		has_chosen_porches ? " The porches are chosen." : "");
	fprintf(out, "%s\n%s\n", dt_axis_of("\t\t", 'h', &typical.h),
		dt_axis_of("\t\t", 'v', &typical.v));
	print_polarity(out, 'h', typical.flags, DLVDS_HSYNC_HIGH, DLVDS_HSYNC_LOW);
	print_polarity(out, 'v', typical.flags, DLVDS_VSYNC_HIGH, DLVDS_VSYNC_LOW);
	fprintf(out, "%s\t};\n", panel->timing_lines ?: "");
}

static void note_loss(FILE *out, const char *what)
{
	warn_user("a panel file cannot state %s", what);
	fprintf(out, "/* This file cannot state %s. */\n", what);
}

struct bytes write_panel_file(const struct panel *panel, bool has_chosen_porches)
{
	const struct dlvds_panel_desc *desc = &panel->desc;
	struct bytes text;
	FILE *out = open_bytes(&text);

	fprintf(out, "/* Written by dlvds describe%s%s. */\n", desc->name ? ", from the " : "",
		desc->name ?: "");
	if (panel->note && *panel->note)
		fprintf(out, "/* %s */\n", panel->note);
	if (desc->formula.exceed_ns)
		note_loss(out, text_of("the rule (Th - %u) / Fc > %g", desc->formula.link_clocks,
				       desc->formula.exceed_ns / 1e3));
	if (desc->dip_us)
		note_loss(out, "the dip of Vcc that the panel allows");
	if (panel->left_behind)
		note_loss(out, text_of("what belongs to the board: %s", panel->left_behind));

	fputs("panel {\n", out);
	print_identity(out, desc);
	fprintf(out, "%s\n", panel->node_lines ?: "");
	print_limits(out, desc);
	fputc('\n', out);
	print_power(out, desc);
	fputc('\n', out);
	print_timing(out, panel, has_chosen_porches);
	fputs("};\n", out);

	return close_bytes(out, &text);
}
