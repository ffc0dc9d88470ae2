// SPDX-License-Identifier: GPL-2.0
/* Checks a panel's own node as its driver would read it: ours, panel-lvds, or another. */

#include "base/datasheet.h"
#include "checks.h"

void list_assumed_steps(struct board *board)
{
	/* For a catalogue panel, the user has no property to give. */
	if (board->ours->data)
		return;

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range ms = board->desc.step_ms[step];
		struct dlvds_range us = { ms.min * 1000, ms.max * 1000 };

		if (board->desc.assumed & DLVDS_ASSUMED_STEP(step))
			report(board, OUTCOME_WARNING,
			       "%s is assumed to be %s: the datasheet's power sequence has it as the time %s",
			       dlvds_step_properties[step], window_text(us), datasheet_place(step));
	}
}

static void describe_our_panel(struct board *board)
{
	const struct dlvds_node *timing = timing_view(node_child(board->panel, "panel-timing"));
	const struct dlvds_panel_desc *known = board->ours->data;
	struct found_timing *found = &board->found;
	char reason[DLVDS_REASON_SIZE];
	int error;

	error = dlvds_read_desc(known, node_view(board->panel), timing, &board->desc, reason);
	if (error) {
		report(board, error == -ENOENT ? missing(board) : OUTCOME_FAULT, "%s", reason);
		return;
	}

	board->has_timing = true;
	*found = timing ? (struct found_timing){ .format = "device tree", "panel-timing" } :
			  (struct found_timing){ .format = "catalogue", "typical" };
	dlvds_desc_typical(&board->desc, &found->timing);

	if (known && timing && dlvds_read_override(timing, &board->desc, &found->timing, reason)) {
		report(board, OUTCOME_FAULT, "the driver will ignore panel-timing: %s",
		       reason);
		board->has_timing = !read_node_timing(board->timing_node, &found->timing);
	}
}

static void remark_on_timing(struct board *board, const char *what, const char *source)
{
	board->has_timing = true;
	report(board, OUTCOME_OK, "%s is a %s: %s%s", node_name(board->panel), what,
	       summary_of(&board->found.timing), source);
}

static void describe_by_compatible(struct board *board, const char *compatible)
{
	const struct panel *known = find_mainline_panel(board->panel);
	const char *source;

	if (!known && board->given) {
		dlvds_desc_typical(board->given, &board->found.timing);
		return remark_on_timing(board, compatible,
					text_of(", as in the %s", board->given->name));
	}
	if (!known) {
		report(board, OUTCOME_UNKNOWN, "%s is a %s, whose timing is in its driver",
		       node_name(board->panel), compatible);
		return;
	}

	source = text_of(" (" SECOND_HAND ")", known->source);
	if (strstr(known->note, "doubled"))
		source = text_of("%s. %s", source, known->note);
	dlvds_desc_typical(&known->desc, &board->found.timing);
	remark_on_timing(board, compatible, source);
}

static void describe_other_panel(struct board *board)
{
	static const char * const required[] = { "data-mapping", "width-mm", "height-mm" };
	bool generic = node_is_compatible(board->panel, "panel-lvds");
	const char *what = board->in_transmitter ? "transmitter that describes its panel" :
						   node_string(board->panel, "compatible");
	bool has_node = node_exists(board->timing_node);
	const char *cause = has_node ? read_node_timing(board->timing_node, &board->found.timing) :
				       NULL;

	for_each(name, required)
		if (generic && !node_has(board->panel, *name))
			report(board, missing(board),
			       "%s has no %s, which panel-lvds needs", node_name(board->panel),
			       *name);

	if (!has_node && generic)
		report(board, missing(board), "panel-timing is missing");
	else if (!has_node)
		describe_by_compatible(board, board->in_transmitter ? "transmitter" : what);
	else if (cause)
		report(board, OUTCOME_FAULT, "%s", cause);
	else
		remark_on_timing(board, what, "");
}

/* Returns whether the timing is where the panel's driver is known to look. */
static bool check_place(struct board *board, const struct of_device_id *id)
{
	struct tree_node right = node_child(board->panel, "panel-timing");
	bool generic = id ? !id->data : node_is_compatible(board->panel, "panel-lvds");

	if (!node_exists(board->timing_node) || board->timing_node.offset == right.offset ||
	    board->in_transmitter ||
	    (board->vendor && board->vendor->translate && !id && !generic))
		return true;

	if (!id && !generic)
		return report(board, OUTCOME_UNKNOWN,
			      "not judged: it is not known whether the driver of %s reads %s",
			      node_string(board->panel, "compatible"),
			      node_name(node_parent(board->timing_node)));

	return report(board, generic ? OUTCOME_FAULT : OUTCOME_WARNING,
		      "the timing is in %s/%s, but the driver reads only panel-timing itself, which is %s",
		      node_name(node_parent(board->timing_node)), node_name(board->timing_node),
		      node_exists(right) ? "empty" : "missing");
}

void check_per_link(struct board *board)
{
	const struct dlvds_timing *given = &board->found.timing;
	struct dlvds_timing t;

	/* For a catalogue panel, the timing has been held against its real limits already. */
	if ((board->ours && board->ours->data) || !is_dual_link(board))
		return;

	if (looks_per_link(given, &t) && (!board->desc.frame_hz.max || has_half_width(given)))
		report(board, board->desc.frame_hz.max ? OUTCOME_WARNING : OUTCOME_FAULT,
		       "the figures look per-link, but a mode counts both links. Doubled: clock-frequency %u000, hactive %u, hfront-porch %u, hsync-len %u, hback-porch %u",
		       t.clock_khz, t.h.active, t.h.sync_start - t.h.active,
		       t.h.sync_end - t.h.sync_start, t.h.total - t.h.sync_end);
	else if (!board->ours && given->h.total % DLVDS_LINKS)
		report(board, OUTCOME_WARNING,
		       "the horizontal total is %u, but two links carry an even number of pixels",
		       given->h.total);
}

void check_given_links(struct board *board)
{
	const struct dlvds_panel_desc *given = board->given;
	u32 wired = given ? wired_links(board) : 0;

	if (wired && !(given->assumed & DLVDS_ASSUMED_LINKS) &&
	    wired != dlvds_link_count(given->one_link))
		report(board, OUTCOME_FAULT, "the %s has %s, but the tree wires %s", given->name,
		       links_text(given->one_link), links_word(wired == 1));
}

void check_panel(struct board *board)
{
	const struct of_device_id *id = board->ours;
	bool in_place = check_place(board, id);

	if (!id && in_place)
		describe_other_panel(board);
	else if (id && (id->data || in_place))
		describe_our_panel(board);
}
