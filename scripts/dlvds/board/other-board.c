// SPDX-License-Identifier: GPL-2.0
/* An overlay for any board's own tree: the new panel takes the place of the one there. */

#include <limits.h>
#include <stdarg.h>

#include "graph.h"
#include "overlay.h"

static void find_dual_link_panel(const char *path, const void *fdt, struct panel_graph *found)
{
	struct panel_graph graph;
	const char *single = NULL;

	found->count = 0;
	for (struct tree_node node = { fdt }; node.offset >= 0; node = node_next(node)) {
		if (!find_panel_graph(node, &graph))
			continue;
		if (!graph.count || !is_dual_link(&graph))
			single = node_name(node);
		else if (!found->count)
			*found = graph;
		else
			warn_user("%s: the panel %s is left as it is", path, node_name(node));
	}

	if (!found->count && single)
		fail("%s: its LVDS panel, %s, has one link, and so has its transmitter",
		     path, single);
	if (!found->count)
		fail("%s: has no enabled dual-link LVDS panel to replace: %s", path,
		     "apply the board's own overlay for one, with its transmitter and graph");
}

static bool supply_is_safe(const struct overlay *overlay, struct tree_node supply)
{
	struct dlvds_range given = supply_range_mv(&supply), needed = overlay->desc.vcc_mv;

	if (!given.min || (given.min >= needed.min && given.max <= needed.max))
		return true;

	warn_user("the board's %s may give %g V, but the panel takes %g V: change the supply first",
		  node_name(supply), (given.max > needed.max ? given.max : given.min) / 1e3,
		  overlay->vcc_mv / 1e3);

	return false;
}

static __printf(2, 3) void caution(FILE *out, const char *format, ...)
{
	char text[256];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	fprintf(out, " * %s\n", text);
	warn_user("%s", text);
}

static void print_cautions(FILE *out, const struct panel_graph *graph, struct tree_node supply)
{
	fputs(" *\n * The board's graph, supply and backlight stay as they are.\n", out);
	caution(out,
		"It is not known which clocks this board can make: dlvds doctor shows the real one.");
	if (node_has(graph->transmitter, "assigned-clock-rates"))
		caution(out,
			"The tree sets the transmitter's clocks for the old panel: check those rates.");

	if (supply.offset < 0)
		caution(out,
			"The tree names no supply, so Vcc is taken to be always on, at an unknown voltage.");
	else if (!supply_range_mv(&supply).min)
		caution(out, "The tree does not state the supply's voltage.");
}

static void override_old_limits(FILE *out, const struct dlvds_panel_desc *desc,
				struct tree_node old)
{
	if (dlvds_desc_is_in_catalogue(desc))
		return;

	if (node_has(old, "frame-rate-hz") && !desc->frame_hz.max)
		fputs("\t\tframe-rate-hz = <1 1000>; /* Lifts the old panel's limit. */\n", out);
	if (node_has(old, "line-rate-hz") && !desc->line_hz.max)
		fputs("\t\tline-rate-hz = <1000 1000000>; /* Lifts the old panel's limit. */\n",
		      out);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (node_has(old, dlvds_step_properties[step]) &&
		    (desc->assumed & DLVDS_ASSUMED_STEP(step)))
			print_assumed_step(out, desc, step);
}

static void path_of(struct tree_node node, char path[PATH_MAX])
{
	if (fdt_get_path(node.fdt, node.offset, path, PATH_MAX) || strpbrk(path, "{}\"\n "))
		fail("the board's tree has a node whose path cannot be written");
}

/* Our bridge, for one, would refuse a panel of another mapping than its endpoints name. */
static void override_wired_mapping(FILE *out, const struct panel_graph *graph, u32 mapping)
{
	char path[PATH_MAX];

	for (size_t i = 0; i < graph->count; i++) {
		const char *wired = node_string(graph->links[i].remote, "data-mapping");

		if (!*wired || dlvds_mapping_by_name(wired) == mapping)
			continue;
		path_of(graph->links[i].remote, path);
		warn_user("%s is wired for another mapping: rewire it for %s", path,
			  dlvds_mapping_name(mapping));
		fprintf(out, "\n/* Rewire the transmitter for this. */\n&{%s} {\n", path);
		fprintf(out, "\t\tdata-mapping = \"%s\";\n};\n", dlvds_mapping_name(mapping));
	}
}

bool write_tree_overlay(FILE *out, const char *name, const void *fdt, struct overlay *overlay)
{
	struct tree_node supply, old_timing;
	struct panel_graph graph;
	char path[PATH_MAX];

	find_dual_link_panel(name, fdt, &graph);
	supply = node_follow(graph.panel, "power-supply");
	old_timing = node_child(graph.panel, "panel-timing");
	if (node_has(old_timing, "interlaced") || node_has(old_timing, "doublescan"))
		fail("%s: the old panel-timing is not progressive, which no overlay can undo",
		     name);

	overlay->clocks.max_khz = graph.kind->max_clock_khz;
	if (!supply_is_safe(overlay, supply) || !choose_timing(overlay, old_timing.offset >= 0))
		return false;

	print_choices(out, overlay);
	print_cautions(out, &graph, supply);
	fputs(" */\n\n/dts-v1/;\n/plugin/;\n\n", out);

	if (supply.offset < 0)
		fputs("&{/} {\n\tdlvds_vcc: regulator-dlvds-vcc {\n"
		      "\t\tcompatible = \"regulator-fixed\";\n\t\tregulator-name = \"panel-vcc\";\n"
		      "\t\tregulator-always-on;\n\t};\n};\n\n", out);

	path_of(graph.panel, path);
	fputs("/* By its path, so that the tree needs no symbols. What it said is overridden. */\n",
	      out);
	fprintf(out, "&{%s} {\n", path);
	if (supply.offset < 0)
		fputs("\t\tpower-supply = <&dlvds_vcc>;\n", out);
	print_panel_properties(out, overlay);
	override_old_limits(out, &overlay->desc, graph.panel);
	print_panel_timing(out, overlay);
	fputs("};\n", out);
	override_wired_mapping(out, &graph, overlay->desc.bus_format);

	return true;
}
