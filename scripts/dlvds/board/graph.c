// SPDX-License-Identifier: GPL-2.0
/* Finds the LVDS panels in a device tree, and what drives them. */

#include "graph.h"

#define LONGEST_SUPPLY_CHAIN	8

static struct tree_node owner_of(struct tree_node endpoint)
{
	struct tree_node owner = node_parent(node_parent(endpoint));

	return strcmp(node_name(owner), "ports") ? owner : node_parent(owner);
}

size_t read_links(struct tree_node node, struct link links[MOST_PORTS])
{
	struct tree_node ports = node_child(node, "ports"), port = node;
	size_t count = 0;

	if (node.offset < 0)
		return 0;

	fdt_for_each_subnode(port.offset, node.fdt, ports.offset < 0 ? node.offset : ports.offset) {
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

/* As the panel's driver looks it up. Moves @node up to the one that matches. */
static const struct dlvds_transmitter *match_transmitter(struct tree_node *node)
{
	const struct dlvds_transmitter *kind;
	struct tree_node above = *node;

	for (int i = 0; i <= DLVDS_TRANSMITTER_DEPTH; i++, above = node_parent(above)) {
		for (kind = dlvds_transmitters; kind->compatible; kind++) {
			if (node_is_compatible(above, kind->compatible)) {
				*node = above;
				return kind;
			}
		}
	}

	return kind;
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

static bool sends_lvds(struct tree_node owner)
{
	struct tree_node node = owner;
	const struct dlvds_transmitter *kind = match_transmitter(&node);

	/* The AM62's controller also has a parallel output. */
	if (kind->links == DLVDS_TWO_DEVICES && node.offset == owner.offset)
		return sounds_like_transmitter(owner);

	return kind->compatible || sounds_like_transmitter(owner);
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
		if (!is_marked(graph->links[i].port) && !sends_lvds(graph->links[i].owner))
			return false;

	return true;
}

bool find_panel_graph(struct tree_node node, struct panel_graph *graph)
{
	bool by_name = node_match(node, dlvds_catalogue) || node_is_compatible(node, "panel-lvds");

	if (!node_is_enabled(node) || !node_has(node, "compatible") ||
	    (!by_name && node_has(node, "reg")))
		return false;

	*graph = (struct panel_graph){ node, .transmitter = { node.fdt, -1 } };
	graph->count = read_links(node, graph->links);
	for (size_t i = graph->count; i--;)
		if (graph->links[i].owner.offset >= 0)
			graph->transmitter = graph->links[i].owner;
	graph->kind = match_transmitter(&graph->transmitter);

	return by_name || is_other_lvds_panel(graph);
}

bool transmitter_is_told_of_two_links(const struct panel_graph *graph)
{
	const struct dlvds_transmitter *kind = graph->kind;

	return kind->dual_property && node_has(graph->transmitter, kind->dual_property) &&
	       (!kind->dual_value ||
		!strcmp(node_string(graph->transmitter, kind->dual_property), kind->dual_value));
}

bool is_dual_link(const struct panel_graph *graph)
{
	return graph->count > 1 || (graph->count && is_marked(graph->links[0].port)) ||
	       transmitter_is_told_of_two_links(graph) || node_match(graph->panel, dlvds_catalogue);
}

/* Wherever it is, whether or not a driver would look there. */
struct tree_node find_timing_node(struct tree_node panel)
{
	static const char * const names[] = { "panel-timing", "display-timings", "display-timing" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct tree_node child = node_child(panel, names[i]);
		struct tree_node native = node_follow(child, "native-mode");

		if (native.offset < 0 && child.offset >= 0)
			native.offset = fdt_first_subnode(panel.fdt, child.offset);
		if (node_has(child, "hactive") || node_has(native, "hactive"))
			return node_has(child, "hactive") ? child : native;
	}

	return node_has(panel, "hactive") ? panel : node_child(panel, "panel-timing");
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
