// SPDX-License-Identifier: GPL-2.0
/* Finds the place in a board's tree that a new panel can take. */

#include "base/compare.h"
#include "base/messages.h"
#include "for-tree.h"

static bool is_imx6(const struct board *board)
{
	return node_is_compatible(board->transmitter, "fsl,imx6q-ldb") && !board->vendor;
}

static struct tree_node child_at(struct tree_node parent, const char *name, u32 address)
{
	for_each_child(child, parent)
		if (starts_with(node_name(child), name) && node_address(child) == address)
			return child;

	return (struct tree_node){ parent.tree, -1 };
}

/* Returns the node that holds the ports of the transmitter's @output. */
struct tree_node output_node(const struct site *site, u32 output)
{
	struct tree_node transmitter = site->old.transmitter;
	struct tree_node channel = child_at(transmitter, "lvds-channel", output);
	struct tree_node ports = node_child(transmitter, "ports");

	if (node_exists(channel))
		return channel;

	return node_exists(ports) ? ports : transmitter;
}

static u32 old_output(const struct board *old)
{
	if (starts_with(node_name(old->channel), "lvds-channel"))
		return node_address(old->channel) == 1;
	if (old->link_count != 1 || !old->kind->output_port)
		return 0;

	return node_address(node_parent(old->links[0].remote)) == old->kind->output_port + 1;
}

/* Returns the enabled device that the transmitter's @output feeds, or no node. */
static struct tree_node device_at(const struct site *site, u32 output)
{
	u32 port = is_imx6(&site->old) ? IMX6_OUTPUT_PORT : site->old.kind->output_port + output;
	struct tree_node holder = output_node(site, output), device = { holder.tree, -1 };
	struct connection connections[MOST_PORTS];
	size_t count = read_connections(holder, connections);

	for_each_of(connection, connections, count)
		if (node_address(connection->port) == port &&
		    !node_exists(find_disabled(connection->owner)))
			device = connection->owner;
	if (is_imx6(&site->old) && !node_is_enabled(holder))
		device.offset = -1;

	return device;
}

static void require_free(const struct site *site, u32 output)
{
	struct tree_node device = device_at(site, output);

	if (node_exists(device) && device.offset != site->old_panel.offset)
		fail_in(device.tree->path, 0,
			"output %u of its %s feeds %s (%s): disable that first",
			output, site->old.kind->name, node_name(device),
			node_string(device, "compatible"));
}

/* Returns NULL, or why an overlay cannot give the transmitter these links. */
static const char *obstacle_to_rewiring(const struct site *site, bool one_link)
{
	const struct dlvds_transmitter *kind = site->old.kind;

	if (!one_link && kind->one_link_only)
		return "it has only one";
	if (one_link && kind->ours)
		return "our bridge always sends two";
	if (site->output && !kind->either_output)
		return "one link can leave only at its first output";
	if (is_imx6(&site->old) && one_link && node_has(site->old.transmitter, kind->dual_property))
		return "an overlay cannot delete its fsl,dual-channel";
	if (site->old.vendor || (!kind->output_port && !is_imx6(&site->old)))
		return "the tool cannot wire this transmitter anew: write a board's file";

	return NULL;
}

static void prepare_rewiring(const struct dlvds_panel_desc *desc, struct site *site)
{
	const char *obstacle = obstacle_to_rewiring(site, desc->one_link);
	const char *advice = desc->assumed & DLVDS_ASSUMED_LINKS ? " (assumed: see --links)" : "";

	if (obstacle)
		fail_in(site->old.transmitter.tree->path, 0,
			"the %s has %s%s, which %s (%s) cannot be given: %s", desc->name,
			links_text(desc->one_link), advice, node_name(site->old.transmitter),
			site->old.kind->name, obstacle);

	for (u32 link = 0; link < dlvds_link_count(desc->one_link); link++)
		require_free(site, site->output + link);
	site->is_rewired = true;
}

/* Of several panels, the first with as many links is replaced. Returns false if there is none. */
static bool find_old_panel(const struct tree *tree, bool one_link, struct board *found)
{
	struct board board, *boards = NULL, *best = NULL;
	size_t count = 0;

	for_each_node(node, tree) {
		if (!inspect_board(node, &board) || (!board.link_count && !board.in_transmitter))
			continue;
		/* Boards ship such a panel for an overlay to switch on. */
		if (board.link_count == 1 && !node_exists(board.links[0].remote))
			continue;
		if (board.ours || wired_links(&board))
			append(boards, count) = board;
		else
			warn_in(tree->path, 0, "it is not known how many links the panel %s has",
				node_name(node));
	}

	for_each_of(each, boards, count)
		if (!best || (is_dual_link(best) == one_link && is_dual_link(each) != one_link))
			best = each;
	for_each_of(each, boards, count)
		if (each != best)
			warn_in(tree->path, 0, "the panel %s is left as it is",
				node_name(each->panel));
	if (best)
		*found = *best;

	return best;
}

static struct board find_idle_ldb(const struct tree *tree)
{
	for_each_node(node, tree) {
		struct board board = { .panel = { tree, -1 }, .channel = node,
		.transmitter = node };

		board.kind = kind_of(node);
		board.vendor = match_vendor(node, board.panel);
		if (is_imx6(&board) ||
		    (node_is_compatible(node, "fsl,imx8mp-ldb") && !board.vendor))
			return board;
	}

	fail_in(tree->path, 0,
		"has no enabled LVDS panel to replace, and the tool can add one only to an i.MX8MP or an i.MX6Q/DL: copy a board's file from dts, and name that as BOARD");
}

static void require_replaceable(const struct board *old)
{
	struct tree_node timing = node_child(old->panel, "panel-timing");
	const char *path = old->panel.tree->path;

	if (old->vendor && (old->vendor->holds_panel || old->vendor->lacks_drm))
		fail_in(path, 0, "the %s takes no panel driver: name this tree as PANEL instead",
			old->kind->name);
	if (node_has(timing, "interlaced") || node_has(timing, "doublescan"))
		fail_in(path, 0,
			"the old panel-timing is not progressive, which no overlay can undo");
}

struct site find_site(const struct overlay *overlay, const struct tree *tree)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const char *channel = overlay->wiring.channel;
	struct site site = { .old_panel = { tree, -1 } };
	bool has_old, same_links;

	if (tree->is_overlay)
		fail_in(tree->path, 0,
			"is an overlay: apply it to its board's tree, and name that");
	if (channel && (!desc->one_link || !is_one_of(channel, WORDS("0", "1"))))
		fail("--channel is 0 or 1, and is for a panel with one link");

	has_old = find_old_panel(tree, desc->one_link, &site.old);
	if (has_old) {
		require_replaceable(&site.old);
		site.old_panel = site.old.in_transmitter ? node_follow(site.old.panel,
								       "fsl,panel") :
							   site.old.panel;
	} else {
		site.old = find_idle_ldb(tree);
	}

	if (channel)
		site.output = atoi(channel);
	else if (has_old && desc->one_link)
		site.output = old_output(&site.old);
	same_links = has_old && is_dual_link(&site.old) != desc->one_link;
	if (has_old && !same_links && site.old.kind->dual_value && !site.output)
		site.is_told_anew = true;
	else if (!same_links || site.output != old_output(&site.old))
		prepare_rewiring(desc, &site);

	return site;
}
