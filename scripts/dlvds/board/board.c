// SPDX-License-Identifier: GPL-2.0
/* Checks what a device tree says around a panel: links, mapping, supply and gating. */

#include <stdarg.h>

#include "board.h"
#include "bridge/chip-table.h"

bool remark(struct board *board, const char *topic, enum outcome outcome, const char *format, ...)
{
	struct remark *added = &board->remarks[board->remark_count++];
	va_list arguments;

	added->topic = topic;
	added->outcome = outcome;
	va_start(arguments, format);
	vsnprintf(added->text, sizeof(added->text), format, arguments);
	va_end(arguments);
	make_printable(added->text);

	return outcome == OUTCOME_OK;
}

static bool check_mapping(struct board *board, struct tree_node panel)
{
	const struct dlvds_panel_desc *desc = &board->desc;
	const char *takes = dlvds_mapping_name(desc->bus_format);
	const struct dlvds_panel_desc *known = dlvds_desc_find(dlvds_desc_compatible(desc));
	const char *assumed = desc->assumed & DLVDS_ASSUMED_MAPPING ? " (assumed)" : "";
	char reason[DLVDS_REASON_SIZE];

	for (size_t i = 0; i < board->graph.count; i++) {
		struct dlvds_node view = node_view(&board->graph.links[i].remote);
		u32 wired = desc->bus_format;

		if (dlvds_read_mapping(&view, &wired, reason))
			return remark(board, "mapping", OUTCOME_FAULT, "%s", reason);
		if (wired != desc->bus_format)
			return remark(board, "mapping", OUTCOME_FAULT,
				      "wired for %s, but the panel takes %s%s",
				      dlvds_mapping_name(wired), takes, assumed);
	}

	if (board->graph.kind->needs_mapping && !node_has(panel, "data-mapping"))
		return remark(board, "mapping", OUTCOME_FAULT,
			      "the %s sends 18 bits unless %s has data-mapping = \"%s\"",
			      board->graph.kind->name, node_name(panel), takes);
	if (known && known->bus_format != desc->bus_format)
		return remark(board, "mapping", OUTCOME_WARNING,
			      "%s says %s, but the catalogue says %s%s: is it strapped so?",
			      node_name(panel), takes, dlvds_mapping_name(known->bus_format),
			      assumed);

	return remark(board, "mapping", OUTCOME_OK, "%s%s", takes, assumed);
}

static bool check_voltage(struct board *board, struct tree_node named)
{
	struct tree_node supply = named;
	struct dlvds_range mv = board->desc.vcc_mv;
	struct dlvds_range given = supply_range_mv(&supply);
	double low = given.min, high = given.max;

	if (!low)
		return remark(board, "supply", OUTCOME_UNKNOWN, "the regulator states no voltage");
	if (!mv.max)
		return remark(board, "supply", OUTCOME_UNKNOWN,
			      "%g V: hold that against the panel's datasheet", low / 1e3);
	if (low < high && low <= mv.max && high >= mv.min &&
	    supply.offset == named.offset && !node_is_compatible(supply, "regulator-fixed"))
		return remark(board, "supply", OUTCOME_OK,
			      "%s gives %g to %g V, and the driver keeps it within %g to %g V",
			      node_name(supply), low / 1e3, high / 1e3, mv.min / 1e3, mv.max / 1e3);
	if (low < mv.min || high > mv.max)
		return remark(board, "supply", OUTCOME_FAULT,
			      "%s may give %g V, but the panel needs %g to %g V", node_name(supply),
			      (low < mv.min ? low : high) / 1e3, mv.min / 1e3, mv.max / 1e3);

	return remark(board, "supply", OUTCOME_OK, "%g V from %s", low / 1e3, node_name(supply));
}

static void check_supply(struct board *board, struct tree_node panel)
{
	struct tree_node supply = node_follow(panel, "power-supply");

	if (node_refers_outside(panel, "power-supply"))
		remark(board, "supply", OUTCOME_UNKNOWN, "the regulator is outside this overlay");
	else if (supply.offset < 0 || !node_is_enabled(supply))
		remark(board, "supply", OUTCOME_FAULT, "power-supply is missing or disabled");
	else
		check_voltage(board, supply);

	if (node_has(supply, "regulator-always-on") && !node_has(panel, "enable-gpios"))
		remark(board, "supply", OUTCOME_WARNING,
		       "Vcc is always on: the panel will be powered without a signal");
}

static bool check_gate(struct board *board, struct tree_node transmitter)
{
	const char *name = node_name(transmitter);

	if (node_has(transmitter, "powerdown-gpios"))
		return remark(board, "gate", OUTCOME_OK, "%s has powerdown-gpios", name);
	if (node_match(transmitter, dual_chip_ids))
		return remark(board, "gate", OUTCOME_FAULT,
			      "%s has no powerdown-gpios: the signal can reach the panel while Vcc is off",
			      name);
	if (node_is_compatible(transmitter, "fsl,imx8mp-ldb") ||
	    node_has(transmitter, "enable-gpios"))
		return remark(board, "gate", OUTCOME_OK, "the driver of %s switches the signal",
			      name);

	return remark(board, "gate", OUTCOME_UNKNOWN, "nothing shows that %s can stop its signal",
		      name);
}

static void check_clock(struct board *board)
{
	const struct panel_graph *graph = &board->graph;
	const struct of_device_id *id = node_match(graph->transmitter, dual_chip_ids);
	struct dlvds_timing clock = { .clock_khz = board->timing.timing.clock_khz };
	bool dual = is_dual_link(graph);
	struct dlvds_limits limits = {};
	char reason[DLVDS_REASON_SIZE];

	if (id)
		limits.transmitter_khz = ((const struct dual_chip_info *)id->data)->max_clock_khz;
	else
		limits.transmitter_khz = dual ? graph->kind->max_clock_khz :
						graph->kind->one_link_khz;

	if (!dlvds_is_legal(&limits, &clock, reason))
		remark(board, "chip", OUTCOME_FAULT, "%s: the clock is above the limit of the %s%s",
		       reason, graph->kind->name, dual ? "" : " on one link");
}

static void check_lock_time(struct board *board)
{
	u32 lock_us = node_u32(board->graph.transmitter, "lock-time-us", 0);
	u32 slack_us = dlvds_signal_slack_us(&board->desc);

	if (board->graph.kind->ours && lock_us >= slack_us)
		remark(board, "chip", OUTCOME_FAULT,
		       "lock-time-us = %u, must be under the %u us that the panel leaves for its signal",
		       lock_us, slack_us);
}

bool inspect_board(struct tree_node panel, struct board *board)
{
	struct panel_graph graph;

	if (!find_panel_graph(panel, &graph))
		return false;

	*board = (struct board){ graph, .ours = node_match(panel, dlvds_catalogue) };
	check_description(board);
	if (check_links(board)) {
		if (board->has_timing && board->ours) {
			check_mapping(board, panel);
			check_lock_time(board);
		}
		if (board->has_timing)
			check_clock(board);
		if (board->ours)
			check_gate(board, graph.transmitter);
	}
	if (board->ours)
		check_supply(board, panel);

	return true;
}
