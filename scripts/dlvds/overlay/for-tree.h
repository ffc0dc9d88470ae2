/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of an overlay for a board's own tree. */
#ifndef DLVDS_TOOL_FOR_TREE_H
#define DLVDS_TOOL_FOR_TREE_H

#include "board/board.h"
#include "overlay.h"

/* The ports before this one are an i.MX6 channel's inputs. */
#define IMX6_OUTPUT_PORT	4

/* Where the new panel goes. */
struct site {
	/* For a tree without a panel, old has only its channel, transmitter and kind. */
	struct board old;
	/* The old panel's node, or no node. */
	struct tree_node old_panel;
	/* The panel gets a new node and new links, and the old one is disabled. */
	bool is_rewired;
	/* The links change by the transmitter's dual_property alone. */
	bool is_told_anew;
	/* output is 1 for one link on the transmitter's second output, and else 0. */
	u32 output;
};

/* site.c */
struct site find_site(const struct overlay *overlay, const struct tree *tree);
struct tree_node output_node(const struct site *site, u32 output);

/* links.c. The ports go into the panel's node, and the rest follows it. */
void print_panel_ports(const struct overlay *overlay);
void print_outputs(struct overlay *overlay, const struct site *site);

/* switches.c. It writes the nodes that the options ask for, and returns the panel's lines. */
struct tree_node find_vcc(const struct overlay *overlay, const struct site *site);
const char *print_switches(struct overlay *overlay, const struct site *site);

/* nodes.c. refer_to() may write a fragment, so call it outside any node. */
void open_node(const struct overlay *overlay, struct tree_node node, const char *comment);
void enable_node(const struct overlay *overlay, struct tree_node node);
const char *refer_to(struct overlay *overlay, struct tree_node node);
struct tree_node find_named_node(const struct tree *tree, const char *flag, const char *name);

/* soc-clocks.c. It returns whether it has set the LDB's own node. */
bool print_soc_clocks(struct overlay *overlay, const struct site *site);

/* old-settings.c */
void override_dimming(struct overlay *overlay, struct tree_node backlight);
void override_old_settings(struct overlay *overlay, const struct site *site);

#endif
