// SPDX-License-Identifier: GPL-2.0
/* Finds the LVDS panels in a device tree, and what drives them. */

#include "board.h"
#include "common/gpio-regulators.h"

#define LONGEST_SUPPLY_CHAIN	8

static struct tree_node owner_of(struct tree_node endpoint)
{
	struct tree_node owner = node_parent(node_parent(endpoint));

	return strcmp(node_name(owner), "ports") ? owner : node_parent(owner);
}

size_t read_links(struct tree_node node, struct link links[MOST_PORTS])
{
	struct tree_node ports = node_child(node, "ports");
	size_t count = 0;

	for_each_child(port, ports.offset < 0 ? node : ports) {
		struct link *link = &links[count];

		if (count == MOST_PORTS || strncmp(node_name(port), "port", 4))
			continue;
		link->port = port;
		link->endpoint = node_child(port, "endpoint");
		link->remote = node_follow(link->endpoint, "remote-endpoint");
		link->owner = owner_of(link->remote);
		count++;
	}

	return count;
}

static bool is_imx_channel(struct tree_node node)
{
	return !strncmp(node_name(node), "lvds-channel", 12);
}

/* The device before @device: at its port@0, or at the first input of an LDB's channel in use. */
struct tree_node find_source(struct tree_node device)
{
	struct link links[MOST_PORTS];
	size_t count = read_links(device, links);

	/* The ports of a live tree come in any order. */
	for (size_t i = 0; (count > 1 || is_imx_channel(device)) && i < count; i++)
		if (!node_address(links[i].port))
			return links[i].owner;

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

	return !matches(compatible, "decoder|panel") &&
	       (matches(compatible, "lvds|ldb|sn65dsi83") ||
		node_is_compatible(node, "lvds-encoder"));
}

/* An i.MX6's channel has its inputs at the ports below 4, and an i.MX53's below 2. */
static bool ends_at_input(const struct link *link)
{
	struct tree_node port = node_parent(link->remote), ldb = node_parent(link->owner);

	if (node_is_compatible(ldb, "fsl,imx6q-ldb") || node_is_compatible(ldb, "fsl,imx53-ldb"))
		return node_has(port, "reg") &&
		       node_address(port) < (node_is_compatible(ldb, "fsl,imx6q-ldb") ? 4 : 2);

	return node_has(port, "reg") && !node_address(port);
}

static bool brings_lvds(struct tree_node panel, const struct link *link)
{
	struct board far = { panel };

	match_transmitter(link->owner, &far);
	if (ends_at_input(link))
		return false;

	/* The AM62's controller also has a parallel output. */
	if (far.kind->link_layout == DLVDS_TWO_DEVICES &&
	    far.transmitter.offset == link->owner.offset)
		return sounds_like_transmitter(link->owner);

	return far.vendor || far.kind->compatible || sounds_like_transmitter(link->owner);
}

static bool is_marked(struct tree_node port)
{
	return node_has(port, "dual-lvds-odd-pixels") || node_has(port, "dual-lvds-even-pixels");
}

/* A panel is on no bus and has no clock, and all its ports take LVDS. */
static bool is_other_lvds_panel(const struct board *board)
{
	const char *compatible = node_string(board->panel, "compatible");

	if (!*compatible || !board->link_count || board->link_count > DLVDS_LINKS ||
	    node_has(board->panel, "reg") || node_has(board->panel, "clocks") ||
	    matches(compatible, "connector|dlvds,|coder"))
		return false;

	for_each_link(link, board)
		if (!is_marked(link->port) && !brings_lvds(board->panel, link))
			return false;

	return true;
}

static bool feeds_a_device(struct tree_node channel)
{
	for_each_child(port, channel) {
		struct link link = { .remote = node_child(port, "endpoint"), .owner = channel };

		if (link.remote.offset >= 0 && !ends_at_input(&link))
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
		       (board->timing_node.offset >= 0 || node_has(node, "fsl,panel"));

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
	if (!by_name && (node_first_child(node).offset < 0 || node_has(node, "reg")))
		return false;

	board->link_count = read_links(node, board->links);
	for (size_t i = board->link_count; i--;)
		if (board->links[i].owner.offset >= 0)
			owner = board->links[i].owner;
	match_transmitter(owner, board);
	board->timing_node = find_timing_node(node, board->vendor);

	return by_name || is_other_lvds_panel(board);
}

bool is_told_of_two_links(const struct board *board, struct tree_node transmitter)
{
	const struct vendor_binding *vendor = board->vendor;
	const struct dlvds_transmitter *kind = board->kind;

	if (vendor && vendor->dual_cell)
		return node_u32(transmitter, kind->dual_property, 0) == vendor->dual_cell;
	if (vendor && vendor->dual_alias && node_has(transmitter, vendor->dual_alias))
		return true;

	return kind->dual_property && node_has(transmitter, kind->dual_property) &&
	       (!kind->dual_value ||
		!strcmp(node_string(transmitter, kind->dual_property), kind->dual_value));
}

bool is_dual_link(const struct board *board)
{
	return board->link_count > 1 || (board->link_count && is_marked(board->links[0].port)) ||
	       is_told_of_two_links(board, board->transmitter) || board->ours;
}

struct tree_node find_timing_node(struct tree_node panel, const struct vendor_binding *vendor)
{
	static const char * const names[] = {
		"display-timings", "panel-timing", "display-timings", "display-timing",
	};
	/* Rockchip's simple-panel looks at display-timings first. */
	size_t first = !(vendor && node_is_compatible(panel, "simple-panel"));

	for (size_t i = first; i < ARRAY_SIZE(names); i++) {
		struct tree_node child = node_child(panel, names[i]);
		struct tree_node native = node_follow(child, "native-mode");

		if (native.offset < 0 || (vendor && vendor->first_timing))
			native = node_first_child(child);
		if (node_has(child, "hactive") || node_has(native, "hactive"))
			return node_has(child, "hactive") ? child : native;
	}

	return node_has(panel, "hactive") || node_has(panel, "lcd_ht") ?
	       panel : node_child(panel, "panel-timing");
}

/* Zeros if none is stated. A plain switch passes its input on, so @supply may move up. */
struct dlvds_range supply_range_mv(struct tree_node *supply)
{
	u32 low_uv;

	for (int i = 0; i < LONGEST_SUPPLY_CHAIN && !node_has(*supply, "regulator-min-microvolt");
	     i++)
		*supply = node_follow(*supply, "vin-supply");
	low_uv = node_u32(*supply, "regulator-min-microvolt", 0);

	return (struct dlvds_range){ low_uv / 1000,
				     node_u32(*supply, "regulator-max-microvolt", low_uv) / 1000 };
}

/* A fixed regulator without a GPIO only passes its input on. */
static bool has_own_switch(struct tree_node regulator)
{
	const struct dlvds_gpio_regulator *kind;

	for (kind = dlvds_gpio_regulators; kind->compatible; kind++)
		if (node_is_compatible(regulator, kind->compatible))
			return node_has(regulator, kind->switch_properties[0]) ||
			       node_has(regulator, kind->switch_properties[1]);

	return true;
}

bool supply_is_switched(struct tree_node supply)
{
	for (int i = 0; i < LONGEST_SUPPLY_CHAIN && supply.offset >= 0; i++) {
		if (node_has(supply, "regulator-always-on"))
			return false;
		if (has_own_switch(supply))
			return true;
		supply = node_follow(supply, "vin-supply");
	}

	return false;
}

/* 0 if the tree does not show it. The cells of pwms are the provider, a channel and the period. */
u32 dimming_hz(struct tree_node backlight)
{
	int length = 0;
	const fdt32_t *cells = node_property(backlight, "pwms", &length);

	if (length < 3 * (int)sizeof(*cells) || !fdt32_ld(&cells[2]) ||
	    node_u32(node_follow(backlight, "pwms"), "#pwm-cells", 3) < 2)
		return 0;

	return 1e9 / fdt32_ld(&cells[2]) + 0.5;
}
