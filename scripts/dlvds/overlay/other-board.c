// SPDX-License-Identifier: GPL-2.0
/* An overlay for any board's own tree: the panel takes an old one's place, or gets its own. */

#include "base/messages.h"
#include "for-tree.h"

/* Assumed, where the panel states no range: how far a supply may be from its one voltage. */
#define VCC_TOLERANCE_PERCENT	10
#define OVERRIDES		" /* Assumed. It overrides the old panel's. */"

/* A range that the panel states is checked afterwards, by the driver's own rule. */
static bool supply_is_safe(const struct overlay *overlay, struct tree_node supply)
{
	struct dlvds_range given = supply_range_mv(&supply);
	u32 slack_mv = overlay->vcc_mv * VCC_TOLERANCE_PERCENT / 100, wrong_mv;

	if (!given.min && !overlay->wiring.vcc_gpio)
		warn_user("the tree does not state the voltage of Vcc: measure it");
	if (!given.min || overlay->panel.desc.vcc_mv.max ||
	    (given.min + slack_mv >= overlay->vcc_mv && given.max <= overlay->vcc_mv + slack_mv))
		return true;

	wrong_mv = given.max > overlay->vcc_mv + slack_mv ? given.max : given.min;
	warn_in(NULL, 0,
		"the board's %s may give %g V, but the panel takes %g V: see --vcc-gpio and --vcc-supply",
		node_name(supply), wrong_mv / 1e3, overlay->vcc_mv / 1e3);

	return false;
}

/* An overlay cannot delete a property, so each limit of the old panel gets the widest range. */
static void override_old_limits(const struct overlay *overlay, struct tree_node old)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const struct {
		const char *name;
		bool stated;
		u32 min, max;
	} limits[] = {
		{ "frame-rate-hz", desc->frame_hz.max, 1, 1000 },
		{ "line-rate-hz", desc->line_hz.max, 1000, 1000000 },
		{ "backlight-pwm-hz", desc->pwm_hz.max, 1, 10000000 },
		{ "power-supply-microvolt", desc->vcc_mv.max,
		  overlay->vcc_mv * 10 * (100 - VCC_TOLERANCE_PERCENT),
		  overlay->vcc_mv * 10 * (100 + VCC_TOLERANCE_PERCENT) },
		{ "power-rise-us", !(desc->assumed & DLVDS_ASSUMED_RISE), 0, desc->rise_us.max },
		{ "power-fall-us", desc->fall_us.max, 0, 0 },
	};

	if (is_in_catalogue(desc))
		return;

	for_each(limit, limits)
		if (node_has(old, limit->name) && !limit->stated)
			emit(overlay, "\t%s = <%u %u>;" OVERRIDES "\n", limit->name, limit->min,
			     limit->max);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (node_has(old, dlvds_step_properties[step]) &&
		    (desc->assumed & DLVDS_ASSUMED_STEP(step)))
			print_step(overlay, step, OVERRIDES);
}

/* imx-ldb looks for a panel at the port after its channel's inputs. */
static void link_channel(const struct overlay *overlay, const struct board *board)
{
	int inputs = board->vendor ? 1 : 2;
	int port = node_is_compatible(board->transmitter,
				      "fsl,imx6q-ldb") ? IMX6_OUTPUT_PORT : inputs;

	emit(overlay, "\n\tport {\n\t\tdlvds_panel_in: endpoint {\n"
	      "\t\t\tremote-endpoint = <&dlvds_ldb_out>;\n\t\t};\n\t};\n};\n");
	open_node(overlay, board->channel, "The old panel was not in the graph.");
	emit(overlay, "\t#address-cells = <1>;\n\t#size-cells = <0>;\n\n");
	emit(overlay, "\tport@%d {\n\t\treg = <%d>;\n\n", port, port);
	emit(overlay, "\t\tdlvds_ldb_out: endpoint {\n"
	      "\t\t\tremote-endpoint = <&dlvds_panel_in>;\n\t\t};\n\t};\n");
}

static void open_panel(const struct overlay *overlay, const struct site *site)
{
	if (site->is_rewired || !node_exists(site->old_panel))
		emit(overlay,
		     "\n&{/} {\n\tdlvds_panel: panel-dlvds { };\n};\n\ndlvds_panel: &dlvds_panel {\n");
	else
		open_node(overlay, site->old_panel,
			  "What the old panel's node said is overridden.");
}

bool write_tree_overlay(struct overlay *overlay, const struct tree *tree)
{
	const struct site site = find_site(overlay, tree);
	const struct board *old = &site.old;
	bool one_link = overlay->panel.desc.one_link;
	const char *switches;

	overlay->clocks.max_khz = dlvds_transmitter_khz(old->kind, one_link);
	overlay->has_imx8mp_pll = !old->vendor &&
				  node_is_compatible(old->transmitter, "fsl,imx8mp-ldb");
	overlay->has_two_ports = !one_link && old->kind->link_layout == DLVDS_TWO_PORTS;
	/* Even a catalogue panel gets one timing, since the board may make one clock only. */
	if (!supply_is_safe(overlay, find_vcc(overlay, &site)) || !choose_timing(overlay, true))
		return false;

	print_choices(overlay);
	emit(overlay, " */\n\n/dts-v1/;\n/plugin/;\n");
	switches = print_switches(overlay, &site);

	open_panel(overlay, &site);
	fputs(switches, overlay->out);
	print_panel_properties(overlay);
	if (!site.is_rewired)
		override_old_limits(overlay, site.old_panel);
	print_panel_timing(overlay);
	if (site.is_rewired)
		print_panel_ports(overlay);
	else if (old->in_transmitter)
		link_channel(overlay, old);
	emit(overlay, "};\n");

	if (site.is_rewired)
		print_outputs(overlay, &site);
	else
		enable_node(overlay, old->channel);
	if (site.is_told_anew) {
		open_node(overlay, old->transmitter, "The old panel had another number of links.");
		emit(overlay, "\t%s = \"%s\";\n};\n", old->kind->dual_property,
		     one_link ? "lvds" : old->kind->dual_value);
	}
	override_old_settings(overlay, &site);

	return true;
}
