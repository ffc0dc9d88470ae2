// SPDX-License-Identifier: GPL-2.0
/* An overlay for any board's own tree: the new panel takes the place of the one there. */

#include "base/files.h"
#include "board/bindings.h"
#include "tree-overlay.h"

/* Assumed, where the panel states no range: how far a supply may be from its one voltage. */
#define VCC_TOLERANCE_PERCENT	10

static void find_dual_link_panel(const struct tree *tree, struct board *found)
{
	const char *path = input_name(tree->path), *single = NULL;
	struct board board;

	if (tree->is_overlay)
		fail("%s: is an overlay: apply it to its board's tree, and name that", path);

	found->graph.panel.tree = NULL;
	for_each_node(node, tree) {
		if (!inspect_board(node, &board))
			continue;
		if ((!board.graph.count && !board.graph.in_transmitter) ||
		    !is_dual_link(&board.graph))
			single = node_name(node);
		else if (!found->graph.panel.tree)
			*found = board;
		else
			warn_user("%s: the panel %s is left as it is", path, node_name(node));
	}

	if (!found->graph.panel.tree && single)
		fail("%s: its LVDS panel, %s, has one link, and so has its transmitter", path,
		     single);
	if (!found->graph.panel.tree)
		fail("%s: has no enabled dual-link LVDS panel to replace: %s", path,
		     "apply the board's own overlay for one, with its transmitter and graph");
	if (found->graph.vendor && found->graph.vendor->holds_panel)
		fail("%s: the %s takes no panel driver: name this tree as PANEL instead", path,
		     found->graph.kind->name);
	if (node_has(node_child(found->graph.panel, "panel-timing"), "interlaced") ||
	    node_has(node_child(found->graph.panel, "panel-timing"), "doublescan"))
		fail("%s: the old panel-timing is not progressive, which no overlay can undo",
		     path);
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
static void override_old_limits(FILE *out, const struct overlay *overlay, struct tree_node old)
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

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++)
		if (node_has(old, limits[i].name) && !limits[i].stated)
			fprintf(out,
				"\t%s = <%u %u>; /* Assumed. It overrides the old panel's. */\n",
				limits[i].name, limits[i].min, limits[i].max);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (node_has(old, dlvds_step_properties[step]) &&
		    (desc->assumed & DLVDS_ASSUMED_STEP(step)))
			print_assumed_step(out, desc, step);
}

/* imx-ldb looks for a panel at the port after its channel's inputs. */
static void link_channel(FILE *out, const struct panel_graph *graph)
{
	int inputs = graph->vendor ? 1 : 2;
	int port = node_is_compatible(graph->transmitter, "fsl,imx6q-ldb") ? 4 : inputs;

	fputs("\n\tport {\n\t\tdlvds_panel_in: endpoint {\n"
	      "\t\t\tremote-endpoint = <&dlvds_ldb_out>;\n\t\t};\n\t};\n};\n", out);
	open_node(out, graph->channel, "The old panel was not in the graph.");
	fputs("\t#address-cells = <1>;\n\t#size-cells = <0>;\n\n", out);
	fprintf(out, "\tport@%d {\n\t\treg = <%d>;\n\n", port, port);
	fputs("\t\tdlvds_ldb_out: endpoint {\n"
	      "\t\t\tremote-endpoint = <&dlvds_panel_in>;\n\t\t};\n\t};\n", out);
}

bool write_tree_overlay(FILE *out, const struct tree *tree, struct overlay *overlay)
{
	struct tree_node panel, supply;
	struct board old;

	find_dual_link_panel(tree, &old);
	panel = old.graph.in_transmitter ? node_follow(old.graph.panel, "fsl,panel") :
					   old.graph.panel;
	supply = node_follow(panel, "power-supply");

	/* Even a catalogue panel gets one timing, since the board may make one clock only. */
	overlay->clocks.max_khz = old.graph.kind->max_clock_khz;
	if (!supply_is_safe(overlay, supply) || !choose_timing(overlay, true))
		return false;

	warn_user("it is not known which clocks this board can make: %s",
		  "dlvds doctor shows the real one");
	print_choices(out, overlay);
	fputs(" *\n * The board's graph, supply and backlight stay as they are.\n */\n\n"
	      "/dts-v1/;\n/plugin/;\n", out);

	if (supply.offset < 0)
		fputs("\n/* The tree names no supply, so Vcc is assumed to be always on. */\n"
		      "&{/} {\n\tdlvds_vcc: regulator-dlvds-vcc {\n"
		      "\t\tcompatible = \"regulator-fixed\";\n\t\tregulator-name = \"panel-vcc\";\n"
		      "\t\tregulator-always-on;\n\t};\n};\n", out);
	if (panel.offset < 0)
		fputs("\n&{/} {\n\tdlvds_panel: panel-dlvds { };\n};\n\n"
		      "dlvds_panel: &dlvds_panel {\n", out);
	else
		open_node(out, panel, "What the old panel's node said is overridden.");

	if (supply.offset < 0)
		fputs("\tpower-supply = <&dlvds_vcc>;\n", out);
	print_panel_properties(out, overlay);
	override_old_limits(out, overlay, panel);
	print_panel_timing(out, overlay);
	if (old.graph.in_transmitter)
		link_channel(out, &old.graph);
	fputs("};\n", out);
	override_old_settings(out, &old, overlay);

	return true;
}
