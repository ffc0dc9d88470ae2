/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BINDINGS_H
#define DLVDS_BINDINGS_H

#include "graph.h"
#include "readers/properties.h"

/**
 * struct vendor_binding - how the kernel of an SoC's maker describes a transmitter
 * @kind: as for mainline's; without a compatible, it is for a node outside an overlay
 * @signs: a property or a child of its node that tells it from mainline's, if that is needed
 * @dual_cell: the value of @kind's dual_property that means two links; 0 if it has none
 * @dual_alias: another name of that property
 * @dual_unknown: without that property, some forks send one link and some two
 * @holds_panel: its own node describes the panel
 * @first_timing: of several timings it takes the first, and not the native one
 * @fixed_clocks: it replaces the mode's clock, as NXP's driver for the i.MX8MP does
 * @spare: a property that, for two links, must name a disabled device
 * @translate: gives the panel's properties in our binding
 */
struct vendor_binding {
	struct dlvds_transmitter kind;
	const char *signs[4];
	u32 dual_cell;
	const char *dual_alias;
	bool dual_unknown;
	bool holds_panel;
	bool first_timing;
	bool fixed_clocks;
	const char *spare;
	void (*translate)(struct tree_node panel, struct properties *ours);
};

const struct vendor_binding *match_vendor(struct tree_node transmitter, struct tree_node panel);
bool vendor_holds_panel(struct tree_node node);
const char *channel_mapping(struct tree_node channel);
bool read_partial_desc(struct properties *panel, const struct properties *timing,
		       struct dlvds_panel_desc *desc, struct problem *problem);
bool read_description(const struct panel_graph *graph, struct dlvds_panel_desc *desc,
		      struct problem *problem);
bool next_unknown_property(struct tree_node node, bool in_catalogue, int *cursor,
			   struct problem *problem);

#endif
