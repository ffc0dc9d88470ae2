/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BOARD_H
#define DLVDS_BOARD_H

#include "common/transmitters.h"
#include "panel.h"
#include "readers/tree.h"

#define MOST_PORTS	8

/* A port with its endpoint; the endpoint at the far end; and the node to which that belongs. */
struct link {
	struct tree_node port, endpoint, remote, owner;
};

/* How the kernel of an SoC's maker describes a transmitter. */
struct vendor_binding {
	/* Without a compatible, this is for a node outside an overlay. */
	struct dlvds_transmitter kind;
	/* Where mainline has the same compatible, one of these properties or children tells. */
	const char *signs[4];
	/* If not 0, the dual_property of @kind must have this value. It may have another name. */
	u32 dual_cell;
	const char *dual_alias;
	/* Without that property, some forks send one link and some two. */
	bool dual_unknown;
	/* Its own node describes the panel. */
	bool holds_panel;
	/* Of several timings it takes the first, and not the native one. */
	bool first_timing;
	/* It replaces the mode's clock, as NXP's driver for the i.MX8MP does. */
	bool fixed_clocks;
	/* For two links, this property must name a disabled device. */
	const char *spare;
	void (*translate)(struct tree_node panel, struct tree_node draft);
};

/* A panel in a device tree. graph.c finds the first part, and the checks fill in the second. */
struct board {
	/* This is the transmitter's or its channel's node, in a binding that has no other. */
	struct tree_node panel;
	bool in_transmitter;
	struct link links[MOST_PORTS];
	size_t link_count;
	/* The first link ends at @channel. @transmitter is that, or a known node above it. */
	struct tree_node channel, transmitter;
	const struct dlvds_transmitter *kind;
	const struct vendor_binding *vendor;
	/* The panel's timing is here, whether or not its driver would look. */
	struct tree_node timing_node;

	/* Our driver binds to it. Otherwise @desc is empty. */
	const struct of_device_id *ours;
	struct dlvds_panel_desc desc;
	struct found_timing found;
	bool has_timing, unknown_binding;
	struct remarks remarks;
};

#define for_each_link(link, board)	for_each_of(link, (board)->links, (board)->link_count)

/* graph.c */
size_t read_links(struct tree_node node, struct link links[MOST_PORTS]);
struct tree_node find_source(struct tree_node device);
const struct dlvds_transmitter *kind_of(struct tree_node node);
bool find_panel_graph(struct tree_node node, struct board *board);
bool is_dual_link(const struct board *board);
bool is_told_of_two_links(const struct board *board, struct tree_node transmitter);
struct tree_node find_timing_node(struct tree_node panel, const struct vendor_binding *vendor);
struct dlvds_range supply_range_mv(struct tree_node *supply);
bool supply_is_switched(struct tree_node supply);
u32 dimming_hz(struct tree_node backlight);

/* bindings.c */
const struct vendor_binding *match_vendor(struct tree_node transmitter, struct tree_node panel);
const char *channel_mapping(struct tree_node channel);
void read_draft(const char *path, struct tree_node draft, struct tree_node timing,
		struct dlvds_panel_desc *desc);
void read_description(const struct board *board, struct dlvds_panel_desc *desc);

/* board.c, and the checks that it calls */
bool inspect_board(struct tree_node panel, struct board *board);
bool check_links(struct board *board);
void check_description(struct board *board);
void check_spelling(struct board *board, bool in_catalogue);

/* What the node of a panel lacks is no fault if the rest of it is in another file. */
static inline enum outcome missing(const struct board *board)
{
	return node_has(board->panel, OUTSIDE_MARK) ? OUTCOME_UNKNOWN : OUTCOME_FAULT;
}

#endif
