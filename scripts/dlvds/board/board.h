/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BOARD_H
#define DLVDS_BOARD_H

#include "base/remarks.h"
#include "common/transmitters.h"
#include "panel.h"
#include "readers/source.h"
#include "readers/tree-timings.h"

#define MOST_PORTS	8
#define ONE_LINK_ADVICE	"; a panel with one link needs " DLVDS_SINGLE_COMPATIBLE " or --links 1"

/* A port with its endpoint; the endpoint at the far end; and the node to which that belongs. */
struct connection {
	struct tree_node port, endpoint, remote, owner;
};

/* How the kernel of an SoC's maker describes a transmitter. */
struct vendor_binding {
	/* A kind without a compatible is for a node outside an overlay. */
	struct dlvds_transmitter kind;
	/* Where mainline has the same compatible, one of these properties or children tells. */
	const char *signs[4];
	/* If not 0, the dual_property of @kind must have this value. It may have another name. */
	u32 dual_cell;
	const char *dual_alias;
	/* If set, count_links() replaces those. It returns 0 for links that we cannot drive. */
	u32 (*count_links)(struct tree_node transmitter);
	/* Without that property, some forks send one link and some two. */
	bool dual_unknown;
	/* The transmitter's own node describes the panel. */
	bool holds_panel;
	/* Of several timings the driver takes the first, and not the native one. */
	bool first_timing;
	/* Of several timings, timing_name is the panel's. */
	const char *timing_name;
	/* The kernel has no DRM, and so no use for a panel driver. */
	bool lacks_drm;
	/* The driver replaces the mode's clock, as NXP's for the i.MX8MP does. */
	bool fixed_clocks;
	/* For two links, this property must name a disabled device. */
	const char *spare;
	void (*translate)(struct tree_node panel, struct tree_node draft);
};

/* A panel in a device tree. graph.c finds the first part, and the checks fill in the second. */
struct board {
	/* With in_transmitter, panel is the node of the transmitter or of its channel. */
	struct tree_node panel;
	bool in_transmitter;
	struct connection links[MOST_PORTS];
	size_t link_count;
	/* The first link ends at @channel. @transmitter is that, or a known node above it. */
	struct tree_node channel, transmitter;
	const struct dlvds_transmitter *kind;
	const struct vendor_binding *vendor;
	/* The panel's timing is here, whether or not its driver would look. */
	struct tree_node timing_node;

	/* If not NULL, the user says that this is what the panel's driver holds. */
	const struct dlvds_panel_desc *given;
	/* ours is set if our driver binds to the panel. Otherwise desc is empty. */
	const struct of_device_id *ours;
	struct dlvds_panel_desc desc;
	struct found_timing found;
	bool has_timing, has_sound_links, unknown_binding;
	/* check_name is that of the check that runs, and becomes the topic of its remarks. */
	const char *check_name;
	struct remarks remarks;
};

#define for_each_link(link, board)	for_each_of(link, (board)->links, (board)->link_count)

/* graph.c */
size_t read_connections(struct tree_node node, struct connection connections[MOST_PORTS]);
struct tree_node find_source(struct tree_node device);
const struct dlvds_transmitter *kind_of(struct tree_node node);
bool is_marked(struct tree_node port);
bool find_panel_graph(struct tree_node node, struct board *board);
struct tree_node find_timing_node(struct tree_node panel, const struct vendor_binding *vendor);

/* link-count.c. A count of 0 is one that the tree does not show. */
const char *two_links_property(const struct board *board, struct tree_node transmitter);
bool hints_at_two_links(const struct board *board);
u32 wired_links(const struct board *board);
u32 compatible_links(struct tree_node panel);
bool is_dual_link(const struct board *board);

/* chain.c. The first member is the panel, and each other is what an earlier one waits for. */
struct chain {
	struct member {
		struct tree_node node, waiter;
		/* The waiter names the node in this property, or else in the graph. */
		const char *property;
	} *members;
	size_t count;
};

struct chain find_chain(const struct board *board);
struct tree_node find_line_user(struct tree_node asker, const char *property,
				const struct reference *line);

/* supplies.c */
struct dlvds_range supply_range_mv(struct tree_node *supply);
bool supply_is_switched(struct tree_node supply);
bool is_backlight(struct tree_node node);
u32 dimming_hz(struct tree_node backlight);

/* names.c */
const struct panel *find_mainline_panel(struct tree_node node);

/* bindings.c */
const struct vendor_binding *match_vendor(struct tree_node transmitter, struct tree_node panel);
const char *channel_mapping(struct tree_node channel);
void read_draft(const char *path, struct tree_node draft, struct tree_node timing, bool one_link,
		struct dlvds_panel_desc *desc);
void read_description(const struct board *board, bool one_link, struct dlvds_panel_desc *desc);

/* panel-desc.c. Both texts are what stands in an initialiser's braces. */
struct panel_desc_source {
	const char *path, *members, *ranges;
	/* This is its typical timing. It is NULL if the file has no panel_desc. */
	const struct found_timing *found;
};

struct panel_desc_source find_panel_desc(const struct reading *reading);
void translate_panel_desc(const struct panel_desc_source *source, struct tree_node draft);
void read_panel_desc_ranges(const struct panel_desc_source *source, struct display_timing *timing);

/* checks.c */
bool inspect_board_with(struct tree_node panel, const struct dlvds_panel_desc *given,
			struct board *board);
bool inspect_board(struct tree_node panel, struct board *board);

#endif
