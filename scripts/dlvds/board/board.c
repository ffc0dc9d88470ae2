// SPDX-License-Identifier: GPL-2.0
/* Checks what a device tree says around a panel: links, mapping, supply and gating. */

#include "board.h"
#include "bridge/chip-table.h"

static bool check_mapping(struct board *board, struct tree_node panel)
{
	const struct dlvds_panel_desc *desc = &board->desc;
	const char *takes = dlvds_mapping_name(desc->bus_format);
	const struct dlvds_panel_desc *known = find_in_catalogue(desc->compatible);
	const char *assumed = assumed_if(desc->assumed & DLVDS_ASSUMED_MAPPING);
	const char *channel = channel_mapping(board->channel);
	char reason[DLVDS_REASON_SIZE];

	if (channel && strcmp(channel, takes))
		return remark(board, "mapping", OUTCOME_FAULT,
			      "fsl,data-mapping and fsl,data-width of %s say %s, but the panel takes %s%s",
			      node_name(board->channel), channel, takes, assumed);

	for_each_link(link, board) {
		struct dlvds_panel_desc wired;

		if (dlvds_read_desc(desc, node_view(link->remote), NULL, &wired, reason))
			return remark(board, "mapping", OUTCOME_FAULT, "%s", reason);
		if (wired.bus_format != desc->bus_format)
			return remark(board, "mapping", OUTCOME_FAULT,
				      "wired for %s, but the panel takes %s%s",
				      dlvds_mapping_name(wired.bus_format), takes, assumed);
	}

	if (board->kind->needs_mapping && !node_has(panel, "data-mapping"))
		return remark(board, "mapping", OUTCOME_FAULT,
			      "the %s sends 18 bits unless %s has data-mapping = \"%s\"",
			      board->kind->name, node_name(panel), takes);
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

	if (node_refers_outside(panel, "power-supply") &&
	    !node_has(supply, "regulator-min-microvolt"))
		remark(board, "supply", OUTCOME_UNKNOWN, "the regulator is outside this overlay");
	else if (supply.offset < 0 || !node_is_enabled(supply))
		remark(board, "supply", missing(board), "power-supply is missing or disabled");
	else
		check_voltage(board, supply);

	if (supply.offset >= 0 && !supply_is_switched(supply) && !node_has(panel, "enable-gpios"))
		remark(board, "supply", OUTCOME_WARNING,
		       "Vcc is always on, so the panel is powered without a signal: give %s a gpio and no regulator-always-on, or the panel enable-gpios",
		       node_name(supply));
}

static void check_dimming(struct board *board)
{
	struct tree_node backlight = node_follow(board->panel, "backlight");
	struct dlvds_range takes = board->desc.pwm_hz;
	u32 hz = takes.max ? dimming_hz(backlight) : 0;

	if (takes.max && !hz)
		remark(board, "dimming", OUTCOME_UNKNOWN,
		       "no period shows in the backlight's pwms: it must be %u to %u ns",
		       1000000000 / takes.max, 1000000000 / takes.min);
	else if (hz && (hz < takes.min || hz > takes.max))
		remark(board, "dimming", OUTCOME_FAULT,
		       "%s dims at %u Hz, but the panel takes %u to %u Hz: make the period in its pwms %u to %u ns",
		       node_name(backlight), hz, takes.min, takes.max, 1000000000 / takes.max,
		       1000000000 / takes.min);
	else if (hz)
		remark(board, "dimming", OUTCOME_OK, "%u Hz, from %s", hz, node_name(backlight));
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
	    node_is_compatible(transmitter, "fsl,imx6q-ldb") ||
	    node_has(transmitter, "enable-gpios"))
		return remark(board, "gate", OUTCOME_OK, "the driver of %s switches the signal",
			      name);

	return remark(board, "gate", OUTCOME_UNKNOWN, "nothing shows that %s can stop its signal",
		      name);
}

static void check_clock(struct board *board)
{
	const struct of_device_id *id = node_match(board->transmitter, dual_chip_ids);
	struct dlvds_timing clock = { .clock_khz = board->found.timing.clock_khz };
	bool dual = is_dual_link(board);
	u32 fixed_khz = dual && clock.clock_khz > 100000 ? 148500 : 74250;
	struct dlvds_limits limits = {};
	char reason[DLVDS_REASON_SIZE];

	if (id)
		limits.transmitter_khz = ((const struct dual_chip_info *)id->data)->max_clock_khz;
	else
		limits.transmitter_khz = dual ? board->kind->max_clock_khz :
						board->kind->one_link_khz;

	if (!dlvds_is_legal(&limits, &clock, reason))
		remark(board, "chip", OUTCOME_FAULT, "%s: the clock is above the limit of the %s%s",
		       reason, board->kind->name, dual ? "" : " on one link");
	else if (clock.clock_khz < board->kind->min_clock_khz)
		remark(board, "chip", OUTCOME_FAULT, "the %s needs a clock of at least %g MHz",
		       board->kind->name, board->kind->min_clock_khz / 1e3);
	else if (board->vendor && board->vendor->fixed_clocks && clock.clock_khz != fixed_khz)
		remark(board, "chip", OUTCOME_WARNING,
		       "the %s keeps the totals, but runs at %g MHz in place of %g; some forks do not",
		       board->kind->name, fixed_khz / 1e3, clock.clock_khz / 1e3);
}

static void check_deadline(struct board *board)
{
	const struct dlvds_transmitter *kind = board->kind;
	u32 deadline_ms = board->desc.step_ms[DLVDS_POWER_TO_SIGNAL].max;
	bool assumed = board->desc.assumed & DLVDS_ASSUMED_STEP(DLVDS_POWER_TO_SIGNAL);

	if (deadline_ms && kind->delay_ms > deadline_ms)
		remark(board, "chip", assumed ? OUTCOME_WARNING : OUTCOME_FAULT,
		       "the signal of the %s comes over %u ms after Vcc, and the panel's deadline is %u ms%s",
		       kind->name, kind->delay_ms, deadline_ms, assumed_if(assumed));
}

static void check_lock_time(struct board *board)
{
	u32 lock_us = node_u32(board->transmitter, "lock-time-us", 0);
	u32 slack_us = dlvds_signal_slack_us(&board->desc);

	if (board->kind->ours && lock_us >= slack_us)
		remark(board, "chip", OUTCOME_FAULT,
		       "lock-time-us = %u, must be under the %u us that the panel leaves for its signal",
		       lock_us, slack_us);
}

/* Returns false if @panel is no enabled LVDS panel. */
bool inspect_board(struct tree_node panel, struct board *board)
{
	if (!find_panel_graph(panel, board))
		return false;

	check_description(board);
	if (check_links(board)) {
		if (board->has_timing && board->ours) {
			check_mapping(board, panel);
			check_lock_time(board);
			check_deadline(board);
		}
		if (board->has_timing)
			check_clock(board);
		if (board->ours)
			check_gate(board, board->transmitter);
	}
	if (board->ours) {
		check_supply(board, panel);
		check_dimming(board);
	}

	return true;
}
