// SPDX-License-Identifier: GPL-2.0
/* Checks that the transmitter suits the panel: its mapping, clock, delay and gate. */

#include "base/datasheet.h"
#include "bridge/chip-table.h"
#include "checks.h"

/* NXP's driver for the i.MX8MP has two clocks, and takes the faster above this one. */
#define NXP_THRESHOLD_KHZ	100000
#define NXP_SLOW_KHZ		74250
#define NXP_FAST_KHZ		148500

/* Returns NULL, or how an endpoint at the transmitter disagrees with the panel. */
static const char *find_miswiring(const struct board *board, const char *takes)
{
	for_each_link(link, board) {
		char reason[DLVDS_REASON_SIZE];
		struct dlvds_panel_desc wired;

		if (dlvds_read_desc(&board->desc, node_view(link->remote), NULL, &wired, reason))
			return text_of("%s", reason);
		if (wired.bus_format != board->desc.bus_format)
			return text_of("wired for %s, but the panel takes %s",
				       dlvds_mapping_name(wired.bus_format), takes);
	}

	return NULL;
}

void check_mapping(struct board *board)
{
	const struct dlvds_panel_desc *desc = &board->desc;
	const struct dlvds_panel_desc *known = find_in_catalogue(desc->compatible);
	const char *assumed = assumed_if(desc->assumed & DLVDS_ASSUMED_MAPPING);
	const char *mapping = dlvds_mapping_name(desc->bus_format);
	const char *takes = text_of("%s%s", mapping, assumed);
	const char *channel = channel_mapping(board->channel);
	const char *miswiring = find_miswiring(board, takes);

	if (channel && strcmp(channel, mapping))
		report(board, OUTCOME_FAULT,
		       "fsl,data-mapping and fsl,data-width of %s say %s, but the panel takes %s",
		       node_name(board->channel), channel, takes);
	else if (miswiring)
		report(board, OUTCOME_FAULT, "%s", miswiring);
	else if (board->kind->needs_mapping && !node_has(board->panel, "data-mapping"))
		report(board, OUTCOME_FAULT,
		       "the %s sends 18 bits unless %s has data-mapping = \"%s\"",
		       board->kind->name, node_name(board->panel), mapping);
	else if (known && known->bus_format != desc->bus_format)
		report(board, OUTCOME_WARNING,
		       "%s says %s, but the catalogue says %s%s: is it strapped so?",
		       node_name(board->panel), mapping, dlvds_mapping_name(known->bus_format),
		       assumed);
	else
		report(board, OUTCOME_OK, "%s", takes);
}

static bool driver_switches_signal(struct tree_node transmitter)
{
	return node_is_compatible(transmitter, "fsl,imx8mp-ldb") ||
	       node_is_compatible(transmitter, "fsl,imx6sx-ldb") ||
	       node_is_compatible(transmitter, "fsl,imx93-ldb") ||
	       node_is_compatible(transmitter, "fsl,imx6q-ldb") ||
	       node_has(transmitter, "enable-gpios");
}

void check_order(struct board *board)
{
	const struct dlvds_transmitter *kind = board->kind;

	if (kind->starts_before_vcc)
		report(board, OUTCOME_WARNING,
		       "the driver of the %s starts the signal before Vcc, which no panel driver can prevent",
		       kind->name);
	/* Our panel keeps Vcc on for such a transmitter. */
	if (kind->stops_with_crtc && !board->ours)
		report(board, OUTCOME_WARNING,
		       "the driver of the %s has Vcc switched off before it stops the signal",
		       kind->name);
	if (kind->caveat)
		report(board, OUTCOME_WARNING, "the %s: %s", kind->name, kind->caveat);
}

void check_gate(struct board *board)
{
	struct tree_node transmitter = board->transmitter;
	const char *name = node_name(transmitter);

	if (node_has(transmitter, "powerdown-gpios"))
		report(board, OUTCOME_OK, "%s has powerdown-gpios", name);
	else if (node_match(transmitter, dual_chip_ids))
		report(board, OUTCOME_FAULT,
		       "%s has no powerdown-gpios: the signal can reach the panel while Vcc is off",
		       name);
	else if (driver_switches_signal(transmitter))
		report(board, OUTCOME_OK, "the driver of %s switches the signal", name);
	else
		report(board, OUTCOME_UNKNOWN, "nothing shows that %s can stop its signal", name);
}

static u32 highest_clock_khz(const struct board *board)
{
	const struct of_device_id *id = node_match(board->transmitter, dual_chip_ids);

	if (id)
		return ((const struct dual_chip_info *)id->data)->max_clock_khz;

	return dlvds_transmitter_khz(board->kind, !is_dual_link(board));
}

void check_clock(struct board *board)
{
	const struct dlvds_limits limits = { .transmitter_khz = highest_clock_khz(board) };
	const struct dlvds_timing clock = { .clock_khz = board->found.timing.clock_khz };
	const struct dlvds_transmitter *kind = board->kind;
	bool dual = is_dual_link(board), is_fixed = board->vendor && board->vendor->fixed_clocks;
	u32 fixed_khz = dual && clock.clock_khz > NXP_THRESHOLD_KHZ ? NXP_FAST_KHZ : NXP_SLOW_KHZ;
	char reason[DLVDS_REASON_SIZE];

	if (!dlvds_is_legal(&limits, &clock, reason))
		report(board, OUTCOME_FAULT, "%s: the clock is above the limit of the %s%s", reason,
		       kind->name, dual ? "" : " on one link");
	else if (clock.clock_khz < kind->min_clock_khz && kind->clamps_clock)
		report(board, OUTCOME_WARNING, "the %s raises the clock to its least, %g MHz",
		       kind->name, kind->min_clock_khz / 1e3);
	else if (clock.clock_khz < kind->min_clock_khz)
		report(board, OUTCOME_FAULT, "the %s needs a clock of at least %g MHz", kind->name,
		       kind->min_clock_khz / 1e3);
	else if (is_fixed && clock.clock_khz != fixed_khz)
		report(board, OUTCOME_WARNING,
		       "the %s keeps the totals, but runs at %g MHz in place of %g; some forks do not",
		       kind->name, fixed_khz / 1e3, clock.clock_khz / 1e3);
}

void check_deadline(struct board *board)
{
	const struct dlvds_transmitter *kind = board->kind;
	u32 deadline_ms = board->desc.step_ms[DLVDS_POWER_TO_SIGNAL].max;
	bool assumed = board->desc.assumed & DLVDS_ASSUMED_STEP(DLVDS_POWER_TO_SIGNAL);

	if (deadline_ms && kind->delay_ms > deadline_ms)
		report(board, assumed ? OUTCOME_WARNING : OUTCOME_FAULT,
		       "the signal of the %s comes over %u ms after Vcc, and the panel's deadline is %u ms%s",
		       kind->name, kind->delay_ms, deadline_ms, assumed_if(assumed));
}

void check_lock_time(struct board *board)
{
	u32 lock_us = node_u32(board->transmitter, "lock-time-us", 0);
	u32 slack_us = dlvds_signal_slack_us(&board->desc);

	if (board->kind->ours && lock_us >= slack_us)
		report(board, OUTCOME_FAULT,
		       "lock-time-us = %u, must be under the %u us that the panel leaves for its signal",
		       lock_us, slack_us);
}
