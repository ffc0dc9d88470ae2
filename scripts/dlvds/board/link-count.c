// SPDX-License-Identifier: GPL-2.0
/* How many links a tree gives a panel: by its compatible, by its graph, or by a property. */

#include "base/compare.h"
#include "board.h"

/* Kernels that are patched for it take this from the endpoints. */
#define ALLWINNER_DUAL_LINK	"allwinner,lvds-dual-link"

static bool has_dual_property(const struct board *board, struct tree_node transmitter)
{
	const struct vendor_binding *vendor = board->vendor;
	const struct dlvds_transmitter *kind = board->kind;

	if (!kind->dual_property)
		return false;
	if (vendor && vendor->count_links)
		return vendor->count_links(transmitter) == 2;
	if (vendor && vendor->dual_cell)
		return node_u32(transmitter, kind->dual_property, 0) == vendor->dual_cell;
	if (kind->dual_value)
		return !strcmp(node_string(transmitter, kind->dual_property), kind->dual_value);

	return node_has(transmitter, kind->dual_property);
}

/* Returns the name of the property that asks @transmitter for two links, or NULL. */
const char *two_links_property(const struct board *board, struct tree_node transmitter)
{
	const char *alias = board->vendor ? board->vendor->dual_alias : NULL;

	if (has_dual_property(board, transmitter))
		return board->kind->dual_property;
	if (alias && node_has(transmitter, alias))
		return alias;

	for_each_link(link, board)
		if (node_has(link->remote, ALLWINNER_DUAL_LINK) ||
		    node_has(link->endpoint, ALLWINNER_DUAL_LINK))
			return ALLWINNER_DUAL_LINK;

	return NULL;
}

static bool has_hint(struct tree_node node)
{
	const char *name;

	for_each_property(name, node)
		if (contains_one_of(name, WORDS("dual", "split", "channels")))
			return true;

	return false;
}

/* A property that the known bindings lack may well ask for two links. */
bool hints_at_two_links(const struct board *board)
{
	bool is_known = board->vendor || board->kind->compatible;

	for_each_link(link, board)
		if (has_hint(link->endpoint) || has_hint(link->remote))
			return true;

	return !is_known &&
	       (has_hint(board->transmitter) || has_hint(node_parent(board->transmitter)));
}

static bool ends_in_this_file(const struct connection *link)
{
	if (!node_exists(link->remote))
		return false;

	return strcmp(node_name(node_parent(link->remote)), OUTSIDE) &&
	       strcmp(node_name(link->owner), OUTSIDE);
}

/* What the graph and the transmitter's node say, whatever the panel's compatible does. */
u32 wired_links(const struct board *board)
{
	const struct vendor_binding *vendor = board->vendor;

	if (!board->link_count && !board->in_transmitter)
		return 0;
	if (board->link_count > 1 || (board->link_count && is_marked(board->links[0].port)))
		return 2;
	if (vendor && vendor->count_links)
		return vendor->count_links(board->transmitter);
	if (two_links_property(board, board->transmitter))
		return 2;

	if (board->link_count && !ends_in_this_file(&board->links[0]))
		return 0;
	if (vendor && vendor->dual_unknown &&
	    !node_has(board->transmitter, vendor->kind.dual_property))
		return 0;

	return hints_at_two_links(board) ? 0 : 1;
}

/* The compatible is one of our driver's, or that of a panel that mainline describes. */
u32 compatible_links(struct tree_node panel)
{
	const struct of_device_id *id = node_match(panel, dlvds_catalogue);
	const struct panel *named;

	if (id)
		return strcmp(id->compatible, DLVDS_SINGLE_COMPATIBLE) ? 2 : 1;

	named = find_mainline_panel(panel);

	return named ? dlvds_link_count(named->desc.one_link) : 0;
}

/* Our driver goes by its compatible. For any other, the transmitter alone decides. */
bool is_dual_link(const struct board *board)
{
	return (board->ours ? compatible_links(board->panel) : wired_links(board)) == 2;
}
