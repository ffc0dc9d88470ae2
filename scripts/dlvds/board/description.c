// SPDX-License-Identifier: GPL-2.0
/* Checks a panel's own node as its driver would read it: ours, panel-lvds, or another. */

#include "bindings.h"
#include "board.h"
#include "panel.h"
#include "readers/tree-timings.h"
#include "timing/per-link.h"
#include "timing/print-timing.h"

static bool take_timing(struct board *board, struct problem *problem)
{
	const char *name;

	/* A figure that cannot be read is no fault of the tree's, and so it ends the program. */
	for (int cursor = -1; (name = node_next_property(board->graph.timing, &cursor));)
		if (board->graph.timing.offset != board->graph.panel.offset || strstr(name, "lcd_"))
			node_property(board->graph.timing, name, NULL);
	board->has_timing = read_node_timing(board->graph.timing, &board->timing.timing, problem);

	return board->has_timing;
}

static void list_assumed_steps(struct board *board)
{
	char limits[DLVDS_WINDOW_SIZE];

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range ms = board->desc.step_ms[step];

		dlvds_window_text(limits, (struct dlvds_range){ ms.min * 1000, ms.max * 1000 });
		if (board->desc.assumed & DLVDS_ASSUMED_STEP(step))
			remark(board, "assumed", OUTCOME_WARNING,
			       "%s is assumed to be %s: the datasheet's power sequence has it as the time %s",
			       dlvds_step_properties[step], limits, datasheet_place(step));
	}
}

static void describe_panel(struct board *board, struct tree_node panel,
			   const struct dlvds_panel_desc *known)
{
	struct tree_node child = node_child(panel, "panel-timing");
	struct dlvds_node view = node_view(&panel), timing = node_view(&child);
	bool has_child = child.offset >= 0;
	char reason[DLVDS_REASON_SIZE];
	struct problem problem;

	if (dlvds_read_desc(known, &view, has_child ? &timing : NULL, &board->desc, reason)) {
		remark(board, "panel",
		       strstr(reason, "is missing") ? missing(board) : OUTCOME_FAULT, "%s", reason);
		return;
	}
	if (!known)
		list_assumed_steps(board);

	board->has_timing = true;
	board->timing.format = has_child ? "device tree" : "catalogue";
	snprintf(board->timing.name, sizeof(board->timing.name), "%s",
		 has_child ? "panel-timing" : "typical");
	dlvds_desc_typical(&board->desc, &board->timing.timing);

	if (known && has_child &&
	    dlvds_read_override(&timing, &board->desc, &board->timing.timing, reason)) {
		remark(board, "panel", OUTCOME_FAULT, "the driver will ignore panel-timing: %s",
		       reason);
		take_timing(board, &problem);
	}
}

static bool remark_on_timing(struct board *board, const char *what, const char *source)
{
	const struct dlvds_timing *t = &board->timing.timing;

	return remark(board, "panel", OUTCOME_OK,
		      "%s is a %s: %ux%u, %u kHz, total %u x %u, %.2f Hz%s",
		      node_name(board->graph.panel), what, t->h.active, t->v.active, t->clock_khz,
		      t->h.total, t->v.total, refresh_hz(t), source);
}

static void describe_by_compatible(struct board *board, const char *compatible)
{
	const struct panel *known = mainline_panels();
	char source[224];

	while (known->compatible && !node_is_compatible(board->graph.panel, known->compatible))
		known++;
	if (!known->compatible) {
		remark(board, "panel", OUTCOME_UNKNOWN, "%s is a %s, whose timing is in its driver",
		       node_name(board->graph.panel), compatible);
		return;
	}

	board->has_timing = true;
	dlvds_desc_typical(&known->desc, &board->timing.timing);
	snprintf(source, sizeof(source), " (" SECOND_HAND ")%s%s", known->source,
		 strstr(known->note, "doubled") ? ". " : "",
		 strstr(known->note, "doubled") ? known->note : "");
	remark_on_timing(board, compatible, source);
}

static void describe_other_panel(struct board *board)
{
	static const char * const required[] = { "data-mapping", "width-mm", "height-mm" };
	const struct panel_graph *graph = &board->graph;
	bool generic = node_is_compatible(graph->panel, "panel-lvds");
	const char *what = graph->in_transmitter ? "transmitter that describes its panel" :
						   node_string(graph->panel, "compatible");
	struct problem problem;

	for (size_t i = 0; generic && i < ARRAY_SIZE(required); i++)
		if (!node_has(graph->panel, required[i]))
			remark(board, "panel", missing(board),
			       "%s has no %s, which panel-lvds needs", node_name(graph->panel),
			       required[i]);

	if (graph->timing.offset < 0 && generic)
		remark(board, "panel", missing(board), "panel-timing is missing");
	else if (graph->timing.offset < 0)
		describe_by_compatible(board, graph->in_transmitter ? "transmitter" : what);
	else if (!take_timing(board, &problem))
		remark(board, "panel", OUTCOME_FAULT, "%s", problem.cause);
	else
		remark_on_timing(board, what, "");
}

/* Returns whether the timing is where the panel's driver is known to look. */
static bool check_place(struct board *board, const struct of_device_id *id)
{
	const struct panel_graph *graph = &board->graph;
	struct tree_node right = node_child(graph->panel, "panel-timing");
	bool generic = id ? !id->data : node_is_compatible(graph->panel, "panel-lvds");

	if (graph->timing.offset < 0 || graph->timing.offset == right.offset ||
	    graph->in_transmitter ||
	    (graph->vendor && graph->vendor->translate && !id && !generic))
		return true;

	if (!id && !generic)
		return remark(board, "panel", OUTCOME_UNKNOWN,
			      "not judged: it is not known whether the driver of %s reads %s",
			      node_string(graph->panel, "compatible"),
			      node_name(node_parent(graph->timing)));

	return remark(board, "panel", generic ? OUTCOME_FAULT : OUTCOME_WARNING,
		      "the timing is in %s/%s, but the driver reads only panel-timing itself, which is %s",
		      node_name(node_parent(graph->timing)), node_name(graph->timing),
		      right.offset < 0 ? "missing" : "empty");
}

static void check_spelling(struct board *board, struct tree_node node, bool in_catalogue)
{
	struct problem problem;

	for (int cursor = -1; next_unknown_property(node, in_catalogue, &cursor, &problem);)
		remark(board, "spelling", OUTCOME_WARNING, "%s", problem.cause);
}

static void check_per_link(struct board *board)
{
	const struct dlvds_timing *given = &board->timing.timing;
	struct dlvds_timing t;

	if (!board->desc.frame_hz.max && looks_per_link(given, &t))
		remark(board, "timing", OUTCOME_FAULT,
		       "the figures look per-link, but a mode counts both links. Doubled: clock-frequency %u000, hactive %u, hfront-porch %u, hsync-len %u, hback-porch %u",
		       t.clock_khz, t.h.active, t.h.sync_start - t.h.active,
		       t.h.sync_end - t.h.sync_start, t.h.total - t.h.sync_end);
	else if (!board->ours && given->h.total % DLVDS_LINKS)
		remark(board, "timing", OUTCOME_WARNING,
		       "the horizontal total is %u, but two links carry an even number of pixels",
		       given->h.total);
}

void check_description(struct board *board)
{
	struct tree_node panel = board->graph.panel;
	const struct of_device_id *id = node_match(panel, dlvds_catalogue);
	bool in_place = check_place(board, id);

	if (!id && in_place)
		describe_other_panel(board);
	else if (id && (id->data || in_place))
		describe_panel(board, panel, id->data);

	if (id) {
		check_spelling(board, panel, id->data);
		check_spelling(board, node_child(panel, "panel-timing"), false);
	}

	/* For a catalogue panel, the timing has been held against its real limits already. */
	if (board->has_timing && !(id && id->data) && is_dual_link(&board->graph))
		check_per_link(board);
}
