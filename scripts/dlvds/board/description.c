// SPDX-License-Identifier: GPL-2.0
/* Checks a panel's own node as its driver would read it: ours, panel-lvds, or another. */

#include "board.h"
#include "timing/per-link.h"
#include "timing/print-timing.h"

static bool take_timing(struct board *board, struct tree_node node, char *reason)
{
	struct dlvds_node view = node_view(&node);
	struct display_timing ranges;

	board->has_timing = !dlvds_read_ranges(&view, &ranges, reason);
	if (board->has_timing)
		dlvds_timing_typical(&board->timing.timing, &ranges);

	return board->has_timing;
}

static void describe_panel(struct board *board, struct tree_node panel,
			   const struct dlvds_panel_desc *known)
{
	struct tree_node child = node_child(panel, "panel-timing");
	struct dlvds_node view = node_view(&panel), timing = node_view(&child);
	bool has_child = child.offset >= 0;
	char reason[DLVDS_REASON_SIZE];
	int ret;

	if (known) {
		board->desc = *known;
		ret = dlvds_read_mapping(&view, &board->desc.bus_format, reason);
	} else {
		ret = dlvds_read_desc(&view, has_child ? &timing : NULL, &board->desc, reason);
	}
	if (ret) {
		remark(board, "panel", OUTCOME_FAULT, "%s", reason);
		return;
	}

	board->has_timing = true;
	board->timing.format = has_child ? "device tree" : "catalogue";
	snprintf(board->timing.name, sizeof(board->timing.name), "%s",
		 has_child ? "panel-timing" : "typical");
	dlvds_desc_typical(&board->desc, &board->timing.timing);

	if (known && has_child &&
	    dlvds_read_override(&timing, &board->desc, &board->timing.timing, reason)) {
		remark(board, "panel", OUTCOME_FAULT, "the driver will ignore panel-timing: %s",
		       reason);
		take_timing(board, child, reason);
	}
}

static void describe_other_panel(struct board *board, struct tree_node panel, bool misplaced)
{
	static const char * const required[] = { "data-mapping", "width-mm", "height-mm" };
	const struct dlvds_timing *t = &board->timing.timing;
	struct tree_node timing = node_child(panel, "panel-timing");
	bool generic = node_is_compatible(panel, "panel-lvds");
	const char *compatible = node_string(panel, "compatible");
	char reason[DLVDS_REASON_SIZE];

	for (size_t i = 0; generic && i < ARRAY_SIZE(required); i++)
		if (!node_has(panel, required[i]))
			remark(board, "panel", OUTCOME_FAULT,
			       "%s has no %s, which panel-lvds needs", node_name(panel),
			       required[i]);

	if (misplaced)
		return;
	if (timing.offset < 0 && generic)
		remark(board, "panel", OUTCOME_FAULT, "panel-timing is missing");
	else if (timing.offset < 0)
		remark(board, "panel", OUTCOME_UNKNOWN, "%s is a %s, whose timing is in its driver",
		       node_name(panel), compatible);
	else if (!take_timing(board, timing, reason))
		remark(board, "panel", OUTCOME_FAULT, "panel-timing: %s", reason);
	else
		remark(board, "panel", OUTCOME_OK,
		       "%s is a %s: %ux%u, %u kHz, total %u x %u, %.2f Hz",
		       node_name(panel), compatible, t->h.active, t->v.active, t->clock_khz,
		       t->h.total, t->v.total, refresh_hz(t));
}

/* Returns whether the timing is where no panel driver looks. */
static bool check_place(struct board *board, struct tree_node panel, bool needs_timing)
{
	struct tree_node timing = find_timing_node(panel), above = node_parent(timing);
	struct tree_node right = node_child(panel, "panel-timing");

	if (timing.offset < 0 || timing.offset == right.offset)
		return false;

	remark(board, "panel", needs_timing ? OUTCOME_FAULT : OUTCOME_WARNING,
	       "the timing is in %s/%s, but the driver reads only panel-timing itself, which is %s",
	       node_name(above), node_name(timing), right.offset < 0 ? "missing" : "empty");

	return true;
}

static void check_per_link(struct board *board)
{
	const struct dlvds_timing *given = &board->timing.timing;
	struct dlvds_timing t;

	if (looks_per_link(given, &t))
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
	bool misplaced = check_place(board, panel, id ? !id->data :
							node_is_compatible(panel, "panel-lvds"));

	if (!id)
		describe_other_panel(board, panel, misplaced);
	else if (id->data || !misplaced)
		describe_panel(board, panel, id->data);

	/* A catalogue panel's limits tell more, and have been heard. */
	if (board->has_timing && !(id && id->data) && is_dual_link(&board->graph))
		check_per_link(board);
}
