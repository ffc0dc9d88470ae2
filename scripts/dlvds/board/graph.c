// SPDX-License-Identifier: GPL-2.0
/* Finds the LVDS panels in a device tree, and what drives them. */

#include "bindings.h"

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

/* Looks at @node and the nodes above it, as the panel's driver does. */
static void match_transmitter(struct tree_node node, struct panel_graph *graph)
{
	graph->transmitter = node;
	graph->channel = node;
	for (int i = 0; i <= DLVDS_TRANSMITTER_DEPTH; i++, node = node_parent(node)) {
		graph->vendor = match_vendor(node, graph->panel);
		graph->kind = graph->vendor ? &graph->vendor->kind : dlvds_transmitters;
		while (!graph->vendor && graph->kind->compatible &&
		       !node_is_compatible(node, graph->kind->compatible))
			graph->kind++;
		if (graph->vendor || graph->kind->compatible) {
			graph->transmitter = node;
			return;
		}
	}
}

static bool sounds_like_transmitter(struct tree_node node)
{
	const char *compatible = node_string(node, "compatible");

	if (!*compatible)
		compatible = node_string(node_parent(node), "compatible");
	if (strstr(compatible, "decoder") || strstr(compatible, "panel"))
		return false;

	return strstr(compatible, "lvds") || strstr(compatible, "ldb") ||
	       strstr(compatible, "sn65dsi83") || node_is_compatible(node, "lvds-encoder");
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

static bool brings_lvds(const struct panel_graph *panel, const struct link *link)
{
	struct panel_graph graph = { panel->panel };

	match_transmitter(link->owner, &graph);
	if (ends_at_input(link))
		return false;

	/* The AM62's controller also has a parallel output. */
	if (graph.kind->links == DLVDS_TWO_DEVICES &&
	    graph.transmitter.offset == link->owner.offset)
		return sounds_like_transmitter(link->owner);

	return graph.vendor || graph.kind->compatible || sounds_like_transmitter(link->owner);
}

static bool is_marked(struct tree_node port)
{
	return node_has(port, "dual-lvds-odd-pixels") || node_has(port, "dual-lvds-even-pixels");
}

/* A panel is on no bus and has no clock, and all its ports take LVDS. */
static bool is_other_lvds_panel(const struct panel_graph *graph)
{
	const char *compatible = node_string(graph->panel, "compatible");

	if (!*compatible || !graph->count || graph->count > DLVDS_LINKS ||
	    node_has(graph->panel, "reg") || node_has(graph->panel, "clocks") ||
	    strstr(compatible, "connector") || strstr(compatible, "dlvds,") ||
	    strstr(compatible, "coder"))
		return false;

	for (size_t i = 0; i < graph->count; i++)
		if (!is_marked(graph->links[i].port) && !brings_lvds(graph, &graph->links[i]))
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
static bool find_panel_in_transmitter(struct tree_node node, struct panel_graph *graph)
{
	match_transmitter(node, graph);
	graph->in_transmitter = true;
	graph->timing = find_timing_node(node, graph->vendor);
	if (is_imx_channel(node))
		return graph->kind->links == DLVDS_ONE_PORT &&
		       node_is_enabled(graph->transmitter) && !feeds_a_device(node) &&
		       (graph->timing.offset >= 0 || node_has(node, "fsl,panel"));

	/* Allwinner's node also serves outputs that are no LVDS, or are not in use. */
	return !node_has(node, "lcd_ht") ||
	       (node_u32(node, "lcd_used", 0) == 1 && node_u32(node, "lcd_if", 0) == 3);
}

bool find_panel_graph(struct tree_node node, struct panel_graph *graph)
{
	struct tree_node owner = { node.tree, -1 };
	bool by_name;

	if ((!node_has(node, "compatible") && !is_imx_channel(node)) || !node_is_enabled(node))
		return false;

	*graph = (struct panel_graph){ node };
	if (is_imx_channel(node) || vendor_holds_panel(node))
		return find_panel_in_transmitter(node, graph);

	by_name = node_match(node, dlvds_catalogue) || node_is_compatible(node, "panel-lvds");
	if (!by_name && (node_first_child(node).offset < 0 || node_has(node, "reg")))
		return false;

	graph->count = read_links(node, graph->links);
	for (size_t i = graph->count; i--;)
		if (graph->links[i].owner.offset >= 0)
			owner = graph->links[i].owner;
	match_transmitter(owner, graph);
	graph->timing = find_timing_node(node, graph->vendor);

	return by_name || is_other_lvds_panel(graph);
}

bool is_told_of_two_links(const struct panel_graph *graph, struct tree_node transmitter)
{
	const struct vendor_binding *vendor = graph->vendor;
	const struct dlvds_transmitter *kind = graph->kind;

	if (vendor && vendor->dual_cell)
		return node_u32(transmitter, kind->dual_property, 0) == vendor->dual_cell;
	if (vendor && vendor->dual_alias && node_has(transmitter, vendor->dual_alias))
		return true;

	return kind->dual_property && node_has(transmitter, kind->dual_property) &&
	       (!kind->dual_value ||
		!strcmp(node_string(transmitter, kind->dual_property), kind->dual_value));
}

bool is_dual_link(const struct panel_graph *graph)
{
	return graph->count > 1 || (graph->count && is_marked(graph->links[0].port)) ||
	       is_told_of_two_links(graph, graph->transmitter) ||
	       node_match(graph->panel, dlvds_catalogue);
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
bool supply_is_switched(struct tree_node supply)
{
	for (int i = 0; i < LONGEST_SUPPLY_CHAIN && supply.offset >= 0; i++) {
		if (node_has(supply, "regulator-always-on"))
			return false;
		if (!node_is_compatible(supply, "regulator-fixed") || node_has(supply, "gpio") ||
		    node_has(supply, "gpios"))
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
