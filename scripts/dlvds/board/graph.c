// SPDX-License-Identifier: GPL-2.0
/* Finds the LVDS panels in a device tree, and what drives them. */

#include "base/compare.h"
#include "board.h"

static struct tree_node owner_of(struct tree_node endpoint)
{
	struct tree_node owner = node_parent(node_parent(endpoint));

	return strcmp(node_name(owner), "ports") ? owner : node_parent(owner);
}

size_t read_connections(struct tree_node node, struct connection connections[MOST_PORTS])
{
	struct tree_node ports = node_child(node, "ports");
	size_t count = 0;

	for_each_child(port, node_exists(ports) ? ports : node) {
		struct connection *next = &connections[count];

		if (count == MOST_PORTS || !starts_with(node_name(port), "port"))
			continue;
		next->port = port;
		next->endpoint = node_child(port, "endpoint");
		next->remote = node_follow(next->endpoint, "remote-endpoint");
		next->owner = owner_of(next->remote);
		count++;
	}

	return count;
}

static bool is_imx_channel(struct tree_node node)
{
	return starts_with(node_name(node), "lvds-channel");
}

/* The device before @device: at its port@0, or at the first input of an LDB's channel in use. */
struct tree_node find_source(struct tree_node device)
{
	struct connection connections[MOST_PORTS];
	size_t count = read_connections(device, connections);
	bool has_input = count > 1 || is_imx_channel(device);

	/* The ports of a live tree come in any order. */
	for_each_of(connection, connections, count)
		if (has_input && !node_address(connection->port))
			return connection->owner;

	return (struct tree_node){ device.tree, -1 };
}

const struct dlvds_transmitter *kind_of(struct tree_node node)
{
	const struct dlvds_transmitter *kind = dlvds_transmitters;

	while (kind->compatible && !node_is_compatible(node, kind->compatible))
		kind++;

	return kind;
}

/* Looks at @node and the nodes above it, as the panel's driver does. */
static void match_transmitter(struct tree_node node, struct board *board)
{
	board->transmitter = node;
	board->channel = node;
	for (int i = 0; i <= DLVDS_TRANSMITTER_DEPTH; i++, node = node_parent(node)) {
		board->vendor = match_vendor(node, board->panel);
		board->kind = board->vendor ? &board->vendor->kind : kind_of(node);
		if (board->vendor || board->kind->compatible) {
			board->transmitter = node;
			return;
		}
	}
}

static bool sounds_like_transmitter(struct tree_node node)
{
	const char *compatible = node_string(node, "compatible");

	if (!*compatible)
		compatible = node_string(node_parent(node), "compatible");

	if (contains_one_of(compatible, WORDS("decoder", "panel")))
		return false;

	return contains_one_of(compatible, WORDS("lvds", "ldb", "sn65dsi83")) ||
	       node_is_compatible(node, "lvds-encoder");
}

/* A transmitter's inputs are its first ports, and an i.MX LDB's channel has several. */
static u32 input_count(struct tree_node owner)
{
	if (node_is_compatible(node_parent(owner), "fsl,imx6q-ldb"))
		return 4;

	return node_is_compatible(node_parent(owner), "fsl,imx53-ldb") ? 2 : 1;
}

static bool ends_at_input(const struct connection *connection)
{
	struct tree_node port = node_parent(connection->remote);

	return node_has(port, "reg") && node_address(port) < input_count(connection->owner);
}

static bool takes_lvds(struct tree_node panel)
{
	return compatible_links(panel) || node_has(panel, "data-mapping");
}

static bool brings_lvds(struct tree_node panel, const struct connection *link)
{
	struct board far = { panel };

	match_transmitter(link->owner, &far);
	if (ends_at_input(link))
		return false;

	if (far.kind->also_parallel && far.transmitter.offset == link->owner.offset)
		return takes_lvds(panel);

	return far.vendor || far.kind->compatible || sounds_like_transmitter(link->owner);
}

bool is_marked(struct tree_node port)
{
	return node_has(port, "dual-lvds-odd-pixels") || node_has(port, "dual-lvds-even-pixels");
}

/* A panel is on no bus and has no clock, and all its ports take LVDS. */
static bool is_other_lvds_panel(const struct board *board)
{
	const char *compatible = node_string(board->panel, "compatible");

	if (!*compatible || contains_one_of(compatible, WORDS("connector", "dlvds,", "coder")))
		return false;
	if (!board->link_count || board->link_count > DLVDS_LINKS)
		return false;
	if (node_has(board->panel, "reg") || node_has(board->panel, "clocks"))
		return false;

	for_each_link(link, board)
		if (!is_marked(link->port) && !brings_lvds(board->panel, link))
			return false;

	return true;
}

static bool feeds_a_device(struct tree_node channel)
{
	for_each_child(port, channel) {
		struct connection from_outside = {
			.remote = node_child(port, "endpoint"), .owner = channel,
		};

		if (node_exists(from_outside.remote) && !ends_at_input(&from_outside))
			return true;
	}

	return false;
}

/* Some bindings have no node for the panel, or none in the graph. */
static bool find_panel_in_transmitter(struct tree_node node, struct board *board)
{
	match_transmitter(node, board);
	board->in_transmitter = true;
	board->timing_node = find_timing_node(node, board->vendor);
	if (is_imx_channel(node))
		return board->kind->link_layout == DLVDS_ONE_PORT &&
		       node_is_enabled(board->transmitter) && !feeds_a_device(node) &&
		       (node_exists(board->timing_node) || node_has(node, "fsl,panel"));

	/* Allwinner's node also serves outputs that are no LVDS, or are not in use. */
	return !node_has(node, "lcd_ht") ||
	       (node_u32(node, "lcd_used", 0) == 1 && node_u32(node, "lcd_if", 0) == 3);
}

/* Returns false unless @node is an enabled LVDS panel, of any driver. */
bool find_panel_graph(struct tree_node node, struct board *board)
{
	struct tree_node owner = { node.tree, -1 };
	const struct vendor_binding *vendor;
	bool by_name;

	if ((!node_has(node, "compatible") && !is_imx_channel(node)) || !node_is_enabled(node))
		return false;

	*board = (struct board){ node, .ours = node_match(node, dlvds_catalogue) };
	vendor = match_vendor(node, node);
	if (is_imx_channel(node) || (vendor && vendor->holds_panel))
		return find_panel_in_transmitter(node, board);

	by_name = board->ours || node_is_compatible(node, "panel-lvds");
	if (!by_name && (!node_exists(node_first_child(node)) || node_has(node, "reg")))
		return false;

	board->link_count = read_connections(node, board->links);
	for (size_t i = board->link_count; i--;)
		if (node_exists(board->links[i].owner))
			owner = board->links[i].owner;
	match_transmitter(owner, board);
	board->timing_node = find_timing_node(node, board->vendor);

	return by_name || is_other_lvds_panel(board);
}

/* Returns the timing that is in the child @name of @panel, or no node. */
static struct tree_node timing_in_child(struct tree_node panel, const char *name,
					const struct vendor_binding *vendor)
{
	struct tree_node child = node_child(panel, name);
	struct tree_node native = node_follow(child, "native-mode");

	if (node_has(child, "hactive"))
		return child;
	if (vendor && vendor->timing_name)
		native = node_child(child, vendor->timing_name);
	else if (!node_exists(native) || (vendor && vendor->first_timing))
		native = node_first_child(child);

	return node_has(native, "hactive") ? native : (struct tree_node){ panel.tree, -1 };
}

struct tree_node find_timing_node(struct tree_node panel, const struct vendor_binding *vendor)
{
	static const char * const usual[] = {
		"panel-timing", "display-timings", "display-timing", NULL,
	};
	static const char * const rockchip[] = {
		"display-timings", "panel-timing", "display-timing", NULL,
	};
	bool is_rockchip = vendor && node_is_compatible(panel, "simple-panel");

	for (const char * const *name = is_rockchip ? rockchip : usual; *name; name++) {
		struct tree_node timing = timing_in_child(panel, *name, vendor);

		if (node_exists(timing))
			return timing;
	}

	if (node_has(panel, "hactive") || node_has(panel, "lcd_ht"))
		return panel;

	return node_child(panel, "panel-timing");
}
