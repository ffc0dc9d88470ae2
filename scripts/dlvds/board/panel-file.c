// SPDX-License-Identifier: GPL-2.0
/* A panel from a file: its node in any binding, an EDID, or any bare timing. */

#include <stdlib.h>

#include "base/files.h"
#include "bindings.h"
#include "panel.h"
#include "readers/formats.h"
#include "readers/readers.h"
#include "readers/source.h"
#include "readers/tree-timings.h"
#include "timing/per-link.h"
#include "timing/print-timing.h"

static void point_out_per_link(const char *path, const struct dlvds_timing *timing)
{
	struct dlvds_timing doubled;

	if (!looks_per_link(timing, &doubled))
		return;

	warn_user("%s: the figures look per-link, but a mode counts both links. Doubled:",
		  input_name(path));
	print_modeline(stderr, &doubled);
	fputc('\n', stderr);
}

static void set_typical(struct display_timing *to, const struct display_timing *from)
{
	for (struct timing_entry *entry = &to->pixelclock; entry <= &to->vback_porch; entry++)
		entry->typ = (&from->pixelclock)[entry - &to->pixelclock].typ;
	to->flags = from->flags;
}

/* As the driver does: the node may name another mapping, and a timing that is legal. */
static void read_catalogue_node(const char *path, struct tree_node node, struct panel *panel)
{
	struct tree_node child = node_child(node, "panel-timing");
	struct dlvds_node view = node_view(&node), timing = node_view(&child);
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;
	struct dlvds_timing typical;

	if (dlvds_read_desc(find_in_catalogue(panel->desc.compatible), &view, NULL, &panel->desc,
			    reason))
		fail("%s: %s", input_name(path), reason);
	if (child.offset < 0)
		return;

	if (dlvds_read_override(&timing, &panel->desc, &typical, reason)) {
		warn_user("%s: its panel-timing is ignored, as the driver would: %s",
			  input_name(path), reason);
		return;
	}
	dlvds_read_ranges(&timing, &ranges, reason);
	set_typical(&panel->desc.timing, &ranges);
	panel->has_own_timing = true;
}

static void read_described_node(const char *path, const struct panel_graph *graph,
				struct panel *panel)
{
	struct tree_node supply = node_follow(graph->panel, "power-supply");
	u32 least_htotal = node_u32(graph->panel, "htotal", 0);
	struct dlvds_range supply_mv;
	struct dlvds_timing typical;
	struct problem problem;

	if (read_node_timing(graph->timing, &typical, &problem)) {
		if (!node_has(graph->panel, "frame-rate-hz") || least_htotal < typical.h.active)
			point_out_per_link(path, &typical);
		if (least_htotal && least_htotal < typical.h.active * 3 / 4)
			fail("%s: htotal looks per-link: doubled for both links, it starts at %u",
			     input_name(path), 2 * least_htotal);
	}
	if (!read_description(graph, &panel->desc, &problem))
		fail_in(path, &problem);

	/* The range of an adjustable regulator says nothing of its panel. */
	supply_mv = supply_range_mv(&supply);
	if (supply_mv.min == supply_mv.max)
		panel->supply_mv = supply_mv.min;
}

static void read_node(const char *path, const struct panel_graph *graph, struct panel *panel)
{
	const struct of_device_id *id = node_match(graph->panel, dlvds_catalogue);
	struct tree_node timing = node_child(graph->panel, "panel-timing");
	bool in_catalogue = id && id->data;
	struct problem problem;
	int cursor;

	if (in_catalogue) {
		panel->desc = *(const struct dlvds_panel_desc *)id->data;
		read_catalogue_node(path, graph->panel, panel);
	} else {
		read_described_node(path, graph, panel);
	}

	if (graph->vendor || graph->in_transmitter)
		return;
	for (cursor = -1; next_unknown_property(graph->panel, in_catalogue, &cursor, &problem);)
		warn_in(path, &problem);
	for (cursor = -1; next_unknown_property(timing, false, &cursor, &problem);)
		warn_in(path, &problem);
}

/* A panel's file needs no graph, and not even a compatible. */
static bool describes_panel(struct tree_node node, struct panel_graph *graph)
{
	static const char * const signs[] = {
		"data-mapping", "width-mm", "htotal", "vtotal", "frame-rate-hz", "line-rate-hz",
		"power-to-signal-ms", "power-off-ms",
	};
	bool has_sign = node_child(node, "panel-timing").offset >= 0;

	if (find_panel_graph(node, graph) && graph->timing.offset >= 0)
		return true;

	*graph = (struct panel_graph){ node, .timing = find_timing_node(node, NULL) };
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		has_sign |= node_has(node, signs[i]) && node_has(graph->timing, "hactive");

	return node_is_enabled(node) && (has_sign || node_match(node, dlvds_catalogue));
}

/* Returns false if the data is no tree, or has no panel. */
static bool read_tree(const char *path, const u8 *data, size_t size, struct panel *panel)
{
	struct panel_graph graph, found = { };
	struct problem problem;
	struct tree *tree = load_tree(path, data, size, &problem);

	if (!tree)
		fail_in(path, &problem);

	for_each_node(node, tree) {
		if (!describes_panel(node, &graph))
			continue;
		if (found.panel.offset > 0)
			fail("%s: describes two panels, %s and %s: keep one", input_name(path),
			     node_name(found.panel), node_name(node));
		found = graph;
	}
	if (found.panel.tree) {
		read_node(path, &found, panel);
		warn_in(path, &tree->gaps);
	}
	free_tree(tree);

	return found.panel.tree;
}

/* Only that one mode is known to be legal. */
static void read_bare_timing(const char *path, const u8 *data, size_t size, struct panel *panel)
{
	struct properties node = { }, timing = { };
	const struct dlvds_limits any = {};
	const struct found_timing *found;
	char reason[DLVDS_REASON_SIZE];
	struct reading reading;

	if (!read_timings(path, data, size, &reading))
		fail_in(path, &reading.problem);
	found = &reading.found[0];
	warn_in(path, &reading.gaps);
	if (reading.count > 1)
		warn_user("%s: the first of its %zu timings is taken for the panel's",
			  input_name(path), reading.count);
	for (size_t i = 0; i < reading.passed_count; i++)
		warn_user("%s:%u: passed over: %s", input_name(path), reading.passed[i].line,
			  reading.passed[i].why);

	point_out_per_link(path, &found->timing);
	set_timing(&timing, &found->timing);
	if (!dlvds_is_legal(&any, &found->timing, reason))
		fail("%s: no dual-link panel has this timing: %s", input_name(path), reason);
	if (!read_partial_desc(&node, &timing, &panel->desc, &reading.problem))
		fail_in(path, &reading.problem);

	panel->desc.width_um = found->height_mm ? found->width_mm * 1000 : 0;
	panel->desc.height_um = found->width_mm ? found->height_mm * 1000 : 0;
	free_reading(&reading);
}

const struct panel *load_panel(const char *path)
{
	static struct panel panel;
	size_t size;
	u8 *data = read_small_file(path, &size);

	if (is_edid(data, size) || !read_tree(path, data, size, &panel))
		read_bare_timing(path, data, size, &panel);
	free(data);

	if (!is_in_catalogue(&panel.desc)) {
		snprintf(panel.name, 64, "panel of %s", basename(input_name(path)));
		make_printable(panel.name);
		/* The name goes into an overlay's comment, which a star could end. */
		for (char *star; (star = strchr(panel.name, '*'));)
			*star = '?';
		panel.desc.name = panel.name;
	}

	return &panel;
}
