// SPDX-License-Identifier: GPL-2.0
/* Checks what a device tree says around a panel: links, mapping, supply and gating. */

#include <ctype.h>
#include <stdarg.h>

#include "board.h"
#include "bridge/chip-table.h"

#define LONGEST_SUPPLY_CHAIN	8

/* The far ends of the panel's two ports. */
struct links {
	struct tree_node odd, even;
	struct tree_node transmitter;
};

static __printf(4, 5) bool remark(struct board *board, const char *topic, enum outcome outcome,
				  const char *format, ...)
{
	struct remark *added = &board->remarks[board->remark_count++];
	va_list arguments;

	added->topic = topic;
	added->outcome = outcome;
	va_start(arguments, format);
	vsnprintf(added->text, sizeof(added->text), format, arguments);
	va_end(arguments);
	for (char *c = added->text; *c; c++)
		if (!isprint((unsigned char)*c))
			*c = '?';

	return outcome == OUTCOME_OK;
}

static bool is_compatible(struct tree_node node, const char *compatible)
{
	return !fdt_node_check_compatible(node.fdt, node.offset, compatible);
}

static void describe_panel(struct board *board, struct tree_node panel,
			   const struct dlvds_sheet *known)
{
	struct tree_node child = node_child(panel, "panel-timing");
	struct dlvds_node view = node_view(&panel), timing = node_view(&child);
	bool has_child = child.offset >= 0;
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;
	int ret;

	if (known) {
		board->sheet = *known;
		ret = dlvds_read_mapping(&view, &board->sheet.bus_format, reason);
	} else {
		ret = dlvds_read_sheet(&view, has_child ? &timing : NULL, &board->sheet, reason);
	}
	if (ret) {
		remark(board, "panel", OUTCOME_FAULT, "%s", reason);
		return;
	}

	board->has_timing = true;
	board->timing.format = has_child ? "device tree" : "catalogue";
	snprintf(board->timing.name, sizeof(board->timing.name), "%s",
		 has_child ? "panel-timing" : "typical");
	dlvds_sheet_typical(&board->sheet, &board->timing.timing);

	if (known && has_child &&
	    dlvds_read_override(&timing, &board->sheet, &board->timing.timing, reason)) {
		remark(board, "panel", OUTCOME_FAULT, "the driver will ignore panel-timing: %s",
		       reason);
		board->has_timing = !dlvds_read_ranges(&timing, &ranges, reason);
		if (board->has_timing)
			dlvds_timing_typical(&board->timing.timing, &ranges);
	}
}

static struct tree_node endpoint_of(struct tree_node panel, const char *mark, int *count)
{
	struct tree_node ports = node_child(panel, "ports"), port = panel;
	struct tree_node endpoint = { panel.fdt, -1 };

	*count = 0;
	fdt_for_each_subnode(port.offset, panel.fdt,
			     ports.offset < 0 ? panel.offset : ports.offset) {
		if (node_has(port, mark)) {
			endpoint = node_child(port, "endpoint");
			(*count)++;
		}
	}

	return endpoint;
}

static struct tree_node owner_of(struct tree_node endpoint)
{
	struct tree_node owner = node_parent(node_parent(endpoint));

	return strcmp(node_name(owner), "ports") ? owner : node_parent(owner);
}

static u32 port_of(struct tree_node endpoint)
{
	return node_u32(node_parent(endpoint), "reg", 0);
}

static bool follow_link(struct board *board, struct tree_node endpoint, const char *name,
			struct tree_node *remote)
{
	*remote = node_follow(endpoint, "remote-endpoint");

	if (node_refers_outside(endpoint, "remote-endpoint"))
		return remark(board, "links", OUTCOME_UNKNOWN,
			      "they end outside this overlay: apply it, and check the result");
	if (remote->offset < 0)
		return remark(board, "links", OUTCOME_FAULT,
			      "the %s port has no remote-endpoint: connect both links", name);
	if (node_follow(*remote, "remote-endpoint").offset != endpoint.offset)
		return remark(board, "links", OUTCOME_FAULT,
			      "the far end of the %s link does not point back to it", name);

	return true;
}

static bool check_links(struct board *board, struct tree_node panel, struct links *links)
{
	int odd_count, even_count;
	struct tree_node odd = endpoint_of(panel, "dual-lvds-odd-pixels", &odd_count);
	struct tree_node even = endpoint_of(panel, "dual-lvds-even-pixels", &even_count);
	const char *name;

	if (odd_count != 1 || even_count != 1 || (odd.offset >= 0 && odd.offset == even.offset))
		return remark(board, "links", OUTCOME_FAULT,
			      "%d odd and %d even ports: mark one port dual-lvds-odd-pixels and the other dual-lvds-even-pixels",
			      odd_count, even_count);
	if (!follow_link(board, odd, "odd", &links->odd) ||
	    !follow_link(board, even, "even", &links->even))
		return false;

	links->transmitter = owner_of(links->odd);
	name = node_name(links->transmitter);
	if (owner_of(links->even).offset != links->transmitter.offset)
		return remark(board, "links", OUTCOME_FAULT,
			      "the two links come from different devices");
	if (!node_is_enabled(links->transmitter))
		return remark(board, "links", OUTCOME_FAULT, "%s is disabled", name);
	if (node_match(links->transmitter, dual_chip_ids) &&
	    (port_of(links->odd) > 2 || port_of(links->odd) * port_of(links->even) != 2))
		return remark(board, "links", OUTCOME_FAULT,
			      "the links must leave %s at port@1 and port@2", name);
	if (is_compatible(links->transmitter, "fsl,imx8mp-ldb") &&
	    port_of(links->odd) > port_of(links->even))
		return remark(board, "links", OUTCOME_FAULT,
			      "the LDB cannot swap the links: odd pixels must be on its port@1");

	return remark(board, "links", OUTCOME_OK,
		      "odd pixels from port@%u of %s, even from port@%u",
		      port_of(links->odd), name, port_of(links->even));
}

static bool check_mapping(struct board *board, struct tree_node panel, const struct links *links)
{
	const struct tree_node ends[] = { links->odd, links->even };
	const struct dlvds_sheet *sheet = &board->sheet;
	const char *takes = dlvds_mapping_name(sheet->bus_format);
	const struct dlvds_sheet *known = dlvds_sheet_find(dlvds_sheet_compatible(sheet));
	const char *assumed = sheet->assumed & DLVDS_ASSUMED_MAPPING ? " (assumed)" : "";
	char reason[DLVDS_REASON_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(ends); i++) {
		struct dlvds_node view = node_view(&ends[i]);
		u32 wired = sheet->bus_format;

		if (dlvds_read_mapping(&view, &wired, reason))
			return remark(board, "mapping", OUTCOME_FAULT, "%s", reason);
		if (wired != sheet->bus_format)
			return remark(board, "mapping", OUTCOME_FAULT,
				      "wired for %s, but the panel takes %s%s",
				      dlvds_mapping_name(wired), takes, assumed);
	}

	if (known && known->bus_format != sheet->bus_format)
		return remark(board, "mapping", OUTCOME_WARNING,
			      "%s says %s, but the catalogue says %s%s: is it strapped so?",
			      node_name(panel), takes, dlvds_mapping_name(known->bus_format),
			      assumed);

	return remark(board, "mapping", OUTCOME_OK, "%s%s", takes, assumed);
}

static bool check_voltage(struct board *board, struct tree_node supply)
{
	struct dlvds_range mv = board->sheet.vcc_mv;
	double low, high;

	/* A plain switch passes its input's voltage on. */
	for (int i = 0; i < LONGEST_SUPPLY_CHAIN && !node_has(supply, "regulator-min-microvolt");
	     i++)
		supply = node_follow(supply, "vin-supply");
	low = node_u32(supply, "regulator-min-microvolt", 0) / 1e3;
	high = node_u32(supply, "regulator-max-microvolt", low * 1e3) / 1e3;

	if (!low)
		return remark(board, "supply", OUTCOME_UNKNOWN, "the regulator states no voltage");
	if (!mv.max)
		return remark(board, "supply", OUTCOME_UNKNOWN,
			      "%g V: hold that against the panel's datasheet", low / 1e3);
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
	if (is_compatible(transmitter, "fsl,imx8mp-ldb") || node_has(transmitter, "enable-gpios"))
		return remark(board, "gate", OUTCOME_OK, "the driver of %s switches the signal",
			      name);

	return remark(board, "gate", OUTCOME_UNKNOWN, "nothing shows that %s can stop its signal",
		      name);
}

static void check_chip(struct board *board, struct tree_node transmitter)
{
	const struct of_device_id *id = node_match(transmitter, dual_chip_ids);
	u32 slack_us = dlvds_signal_slack_us(&board->sheet);
	u32 lock_us = node_u32(transmitter, "lock-time-us", 0);
	struct dlvds_limits limits = {};
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing clock = { .clock_khz = board->timing.timing.clock_khz };

	if (!id)
		return;

	limits.transmitter_khz = ((const struct dual_chip_info *)id->data)->max_clock_khz;
	if (!dlvds_is_legal(&limits, &clock, reason))
		remark(board, "chip", OUTCOME_FAULT, "%s", reason);
	if (lock_us >= slack_us)
		remark(board, "chip", OUTCOME_FAULT,
		       "lock-time-us = %u, must be under the %u us that the panel leaves for its signal",
		       lock_us, slack_us);
}

bool inspect_board(struct tree_node panel, struct board *board)
{
	const struct of_device_id *id = node_match(panel, dlvds_catalogue);
	struct links links = {};

	if (!id || !node_is_enabled(panel))
		return false;

	*board = (struct board){ };
	describe_panel(board, panel, id->data);
	if (check_links(board, panel, &links)) {
		if (board->has_timing) {
			check_mapping(board, panel, &links);
			check_chip(board, links.transmitter);
		}
		check_gate(board, links.transmitter);
	}
	check_supply(board, panel);

	return true;
}
