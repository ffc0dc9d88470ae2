/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_GRAPH_H
#define DLVDS_GRAPH_H

#include "panel/transmitters.h"
#include "readers/tree.h"

#define MOST_PORTS	4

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

/**
 * struct panel_graph - a panel in a device tree
 * @panel: its node
 * @links: its ports, in the tree's order
 * @count: their number
 * @transmitter: the far end of the first, or the node above it that the table knows
 * @kind: that node's row in the table
 */
struct panel_graph {
	struct tree_node panel;
	struct link links[MOST_PORTS];
	size_t count;
	struct tree_node transmitter;
	const struct dlvds_transmitter *kind;
};

size_t read_links(struct tree_node node, struct link links[MOST_PORTS]);
/* Returns false unless @node is an enabled LVDS panel, of any driver. */
bool find_panel_graph(struct tree_node node, struct panel_graph *graph);
bool is_dual_link(const struct panel_graph *graph);
bool transmitter_is_told_of_two_links(const struct panel_graph *graph);
struct tree_node find_timing_node(struct tree_node panel);
struct dlvds_range supply_range_mv(struct tree_node *supply);

#endif
