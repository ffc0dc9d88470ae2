// SPDX-License-Identifier: GPL-2.0
/* An overlay for any board's own tree: the new panel takes the place of the one there. */

#include "base/datasheet.h"
#include "base/messages.h"
#include "board/board.h"
#include "overlay.h"

/* Assumed, where the panel states no range: how far a supply may be from its one voltage. */
#define VCC_TOLERANCE_PERCENT	10
#define OVERRIDES		" /* Assumed. It overrides the old panel's. */"

static noreturn void refuse_links(const struct dlvds_panel_desc *desc, const struct board *old)
{
	const char *advice = desc->assumed & DLVDS_ASSUMED_LINKS ? " (assumed): see --links" : "";

	fail_in(old->panel.tree->path, 0,
		"its LVDS panel, %s, has %s, and so has its transmitter; the %s has %s%s",
		node_name(old->panel), links_text(!is_dual_link(old)), desc->name,
		links_text(desc->one_link), advice);
}

/* An overlay cannot delete a port or a property, so the old panel must have as many links. */
static struct board find_old_panel(const struct tree *tree, const struct dlvds_panel_desc *desc)
{
	struct board board, found = { }, other = { };
	const char *path = tree->path;
	struct tree_node timing;

	if (tree->is_overlay)
		fail_in(path, 0, "is an overlay: apply it to its board's tree, and name that");

	for_each_node(node, tree) {
		if (!inspect_board(node, &board) || (!board.link_count && !board.in_transmitter))
			continue;
		if (!board.ours && !wired_links(&board))
			warn_in(path, 0, "it is not known how many links the panel %s has",
				node_name(node));
		else if (is_dual_link(&board) == desc->one_link)
			other = board;
		else if (!found.panel.tree)
			found = board;
		else
			warn_in(path, 0, "the panel %s is left as it is", node_name(node));
	}

	if (!found.panel.tree && other.panel.tree)
		refuse_links(desc, &other);
	if (!found.panel.tree)
		fail_in(path, 0,
			"has no enabled LVDS panel to replace: apply the board's own overlay for one, with its transmitter and graph");
	if (found.vendor && (found.vendor->holds_panel || found.vendor->lacks_drm))
		fail_in(path, 0, "the %s takes no panel driver: name this tree as PANEL instead",
			found.kind->name);
	timing = node_child(found.panel, "panel-timing");
	if (node_has(timing, "interlaced") || node_has(timing, "doublescan"))
		fail_in(path, 0,
			"the old panel-timing is not progressive, which no overlay can undo");

	return found;
}

/* A range that the panel states is checked afterwards, by the driver's own rule. */
static bool supply_is_safe(const struct overlay *overlay, struct tree_node supply)
{
	struct dlvds_range given = supply_range_mv(&supply);
	u32 slack_mv = overlay->vcc_mv * VCC_TOLERANCE_PERCENT / 100, wrong_mv;

	if (!given.min)
		warn_user("the tree does not state the voltage of Vcc: measure it");
	if (!given.min || overlay->panel.desc.vcc_mv.max ||
	    (given.min + slack_mv >= overlay->vcc_mv && given.max <= overlay->vcc_mv + slack_mv))
		return true;

	wrong_mv = given.max > overlay->vcc_mv + slack_mv ? given.max : given.min;
	warn_user("the board's %s may give %g V, but the panel takes %g V: change the supply first",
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
	int port = node_is_compatible(board->transmitter, "fsl,imx6q-ldb") ? 4 : inputs;

	emit(overlay, "\n\tport {\n\t\tdlvds_panel_in: endpoint {\n"
	      "\t\t\tremote-endpoint = <&dlvds_ldb_out>;\n\t\t};\n\t};\n};\n");
	open_node(overlay, board->channel, "The old panel was not in the graph.");
	emit(overlay, "\t#address-cells = <1>;\n\t#size-cells = <0>;\n\n");
	emit(overlay, "\tport@%d {\n\t\treg = <%d>;\n\n", port, port);
	emit(overlay, "\t\tdlvds_ldb_out: endpoint {\n"
	      "\t\t\tremote-endpoint = <&dlvds_panel_in>;\n\t\t};\n\t};\n");
}

bool write_tree_overlay(struct overlay *overlay, const struct tree *tree)
{
	struct board old = find_old_panel(tree, &overlay->panel.desc);
	struct tree_node panel = old.in_transmitter ? node_follow(old.panel, "fsl,panel") :
						      old.panel;
	struct tree_node supply = node_follow(panel, "power-supply");

	/* Even a catalogue panel gets one timing, since the board may make one clock only. */
	overlay->clocks.max_khz = dlvds_transmitter_khz(old.kind, overlay->panel.desc.one_link);
	if (!supply_is_safe(overlay, supply) || !choose_timing(overlay, true))
		return false;

	warn_user("it is not known which clocks this board can make: dlvds doctor shows its own");
	print_choices(overlay);
	emit(overlay, " *\n * The board's graph, supply and backlight stay as they are.\n */\n\n"
	      "/dts-v1/;\n/plugin/;\n");

	if (supply.offset < 0)
		emit(overlay,
		     "\n/* The tree names no supply, so Vcc is assumed to be always on. */\n"
		     "&{/} {\n\tdlvds_vcc: regulator-dlvds-vcc {\n"
		     "\t\tcompatible = \"regulator-fixed\";\n\t\tregulator-name = \"panel-vcc\";\n"
		     "\t\tregulator-always-on;\n\t};\n};\n");
	if (panel.offset < 0)
		emit(overlay, "\n&{/} {\n\tdlvds_panel: panel-dlvds { };\n};\n\n"
		      "dlvds_panel: &dlvds_panel {\n");
	else
		open_node(overlay, panel, "What the old panel's node said is overridden.");

	if (supply.offset < 0)
		emit(overlay, "\tpower-supply = <&dlvds_vcc>;\n");
	print_panel_properties(overlay);
	override_old_limits(overlay, panel);
	print_panel_timing(overlay);
	if (old.in_transmitter)
		link_channel(overlay, &old);
	emit(overlay, "};\n");
	override_old_settings(overlay, &old);

	return true;
}
