/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_GRAPH_H
#define DLVDS_GRAPH_H

#include "base/catalogue.h"
#include "compat/transmitters.h"
#include "readers/tree.h"

#define MOST_PORTS	8

/**
 * struct link - one of a panel's ports, and what is at its far end
 * @port: the port
 * @endpoint: its endpoint
 * @remote: the transmitter's endpoint
 * @owner: the node to which that belongs
 */
struct link {
	struct tree_node port, endpoint, remote, owner;
};

struct vendor_binding;

/**
 * struct panel_graph - a panel in a device tree
 * @panel: its node; or that of its transmitter or channel, in a binding that has no other
 * @links: its ports, in the tree's order
 * @count: their number
 * @transmitter: the far end of the first, or the node above it that a table knows
 * @kind: that node's row in its table
 * @vendor: the whole row, if it is of an SoC maker's kernel; else NULL
 * @channel: the node that has the transmitter's port
 * @timing: the node of its timing, whether or not its driver would look there
 * @in_transmitter: @panel is the transmitter's or its channel's node
 */
struct panel_graph {
	struct tree_node panel;
	struct link links[MOST_PORTS];
	size_t count;
	struct tree_node transmitter;
	const struct dlvds_transmitter *kind;
	const struct vendor_binding *vendor;
	struct tree_node channel;
	struct tree_node timing;
	bool in_transmitter;
};

size_t read_links(struct tree_node node, struct link links[MOST_PORTS]);
struct tree_node find_source(struct tree_node device);
/* Returns false unless @node is an enabled LVDS panel, of any driver. */
bool find_panel_graph(struct tree_node node, struct panel_graph *graph);
bool is_dual_link(const struct panel_graph *graph);
bool is_told_of_two_links(const struct panel_graph *graph, struct tree_node transmitter);
struct tree_node find_timing_node(struct tree_node panel, const struct vendor_binding *vendor);
struct dlvds_range supply_range_mv(struct tree_node *supply);
bool supply_is_switched(struct tree_node supply);
u32 dimming_hz(struct tree_node backlight);

#endif
