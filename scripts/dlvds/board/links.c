// SPDX-License-Identifier: GPL-2.0
/* Checks the two links, in each of the three ways that device trees draw them. */

#include "bindings.h"
#include "board.h"

#define ODD	"dual-lvds-odd-pixels"
#define EVEN	"dual-lvds-even-pixels"
#define LEFT	"dual-lvds-left-pixels"

#define fault(board, ...)	remark(board, "links", OUTCOME_FAULT, __VA_ARGS__)

static bool is_known(const struct panel_graph *graph)
{
	return graph->vendor || graph->kind->compatible;
}

static bool not_judged(struct board *board)
{
	board->unknown_binding = true;

	return remark(board, "links", OUTCOME_UNKNOWN, "not judged: the binding of %s is not known",
		      node_name(board->graph.transmitter));
}

static u32 port_of(const struct link *link)
{
	return node_address(node_parent(link->remote));
}

static bool follow_link(struct board *board, const struct link *link, const char *name)
{
	/* Boards ship such a panel for an overlay to switch on. */
	enum outcome idle = board->ours ? OUTCOME_FAULT : OUTCOME_WARNING;

	if (!strcmp(node_name(node_parent(link->remote)), OUTSIDE) ||
	    !strcmp(node_name(link->owner), OUTSIDE) ||
	    (link->remote.offset < 0 && node_refers_outside(link->endpoint, "remote-endpoint")))
		return remark(board, "links", OUTCOME_UNKNOWN,
			      "they end outside this overlay: apply it, and check the result");
	if (link->remote.offset < 0)
		return remark(board, "links", board->graph.count > 1 ? OUTCOME_FAULT : idle,
			      "the %s port has no remote-endpoint: connect %s", name,
			      board->graph.count > 1 ? "both links" : "it");
	if (node_follow(link->remote, "remote-endpoint").offset != link->endpoint.offset)
		return fault(board, "the far end of the %s link does not point back to it", name);
	if (!node_is_enabled(link->owner) || !node_is_enabled(board->graph.transmitter))
		return remark(board, "links", idle, "%s is disabled",
			      node_name(node_is_enabled(link->owner) ? board->graph.transmitter :
								       link->owner));

	return true;
}

/* Such a property, in a binding that is not known, may well ask for two links. */
static bool hints_at_two_links(struct tree_node node)
{
	const char *name;

	for (int cursor = -1; (name = node_next_property(node, &cursor));)
		if (strstr(name, "dual") || strstr(name, "split") || strstr(name, "channels"))
			return true;

	return false;
}

static bool check_told_links(struct board *board)
{
	const struct panel_graph *graph = &board->graph;
	const char *spare = graph->vendor ? graph->vendor->spare : NULL;
	struct tree_node other = node_follow(graph->transmitter, spare ? spare : "");

	if (spare && (other.offset < 0 || node_is_enabled(other)))
		return fault(board, "for two links, %s must name the other LDB, which is disabled",
			     spare);
	if (graph->kind->links == DLVDS_TWO_DEVICES)
		return fault(board, "a link is missing: the %s needs a port for each",
			     graph->kind->name);

	return remark(board, "links", OUTCOME_OK, "two, by %s of %s", graph->kind->dual_property,
		      node_name(graph->transmitter));
}

static bool check_one_port(struct board *board)
{
	const struct panel_graph *graph = &board->graph;
	const struct dlvds_transmitter *kind = graph->kind;
	const char *name = node_name(graph->transmitter);

	if (graph->count && !follow_link(board, &graph->links[0], "only"))
		return false;

	if (is_told_of_two_links(graph, graph->transmitter))
		return check_told_links(board);
	if (graph->vendor && graph->vendor->dual_unknown &&
	    !node_has(graph->transmitter, kind->dual_property))
		return remark(board, "links", OUTCOME_UNKNOWN,
			      "without %s, some forks of its driver send one link and some two",
			      kind->dual_property);
	if (!is_known(graph) && !board->ours &&
	    (is_dual_link(graph) || hints_at_two_links(graph->transmitter) ||
	     hints_at_two_links(node_parent(graph->transmitter))))
		return not_judged(board);
	if (!is_dual_link(graph))
		return remark(board, "links", OUTCOME_OK, "one, from %s", name);
	if (kind->dual_property)
		return fault(board, "%s sends one link: give it %s%s%s", name, kind->dual_property,
			     kind->dual_value ? " = " : "", kind->dual_value ? kind->dual_value :
			     "");
	if (kind->compatible)
		return fault(board, "a link is missing: the %s needs a port for each", kind->name);

	return remark(board, "links", OUTCOME_UNKNOWN, "nothing shows that %s sends two links",
		      name);
}

/* The property is on the device, which may be the parent of the node that has the port. */
static bool names_companion(struct tree_node one, struct tree_node other)
{
	static const char * const properties[] = {
		"fsl,companion-ldb", "renesas,companion", "ti,companion-oldi",
	};

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		if (node_follow(one, properties[i]).offset == other.offset ||
		    node_follow(node_parent(one), properties[i]).offset ==
			    node_parent(other).offset)
			return true;

	return false;
}

static bool check_two_devices(struct board *board, const struct link *odd, const struct link *even)
{
	const struct panel_graph *graph = &board->graph;
	const struct dlvds_transmitter *kind = graph->kind;
	const char *odd_name = node_name(odd->owner), *even_name = node_name(even->owner);
	bool one_device = node_parent(odd->owner).offset == graph->transmitter.offset &&
			  node_parent(even->owner).offset == graph->transmitter.offset;

	if (kind->dual_property && !is_told_of_two_links(graph, graph->transmitter) &&
	    !is_told_of_two_links(graph, graph->links[1].owner))
		return fault(board, "the %s sends two links only with %s", kind->name,
			     kind->dual_property);
	if (kind->compatible && !kind->dual_property && !one_device &&
	    !names_companion(odd->owner, even->owner) && !names_companion(even->owner, odd->owner))
		return fault(board,
			     "the two links come from different devices, which are no companions");
	if (!kind->swaps && node_address(odd->owner) > node_address(even->owner))
		return fault(board, "the %s cannot swap the links: odd pixels must be on %s",
			     kind->name, even_name);

	return remark(board, "links", OUTCOME_OK, "odd pixels from %s, even from %s", odd_name,
		      even_name);
}

static bool check_two_ports(struct board *board, const struct link *odd, const struct link *even)
{
	const struct dlvds_transmitter *kind = board->graph.kind;
	const char *name = node_name(odd->owner);

	if (node_parent(odd->remote).offset == node_parent(even->remote).offset)
		return fault(board, "both links come from port@%u of %s", port_of(odd), name);
	if (kind->ours && (port_of(odd) > 2 || port_of(odd) * port_of(even) != 2))
		return fault(board, "the links must leave %s at port@1 and port@2", name);
	if (!kind->swaps && port_of(odd) > port_of(even))
		return fault(board,
			     "the %s cannot swap the links: odd pixels must be on its port@%u",
			     kind->name, port_of(even));

	return remark(board, "links", OUTCOME_OK,
		      "odd pixels from port@%u of %s, even from port@%u",
		      port_of(odd), name, port_of(even));
}

bool check_links(struct board *board)
{
	const struct panel_graph *graph = &board->graph;
	const struct link *odd = NULL, *even = NULL;
	int odd_count = 0, even_count = 0;

	if (graph->count == 1 || graph->in_transmitter)
		return check_one_port(board);
	if (!graph->count)
		return remark(board, "links", missing(board), "%s has no port",
			      node_name(graph->panel));
	if (node_has(graph->links[0].port, LEFT) || node_has(graph->links[1].port, LEFT))
		return remark(board, "links", board->ours ? OUTCOME_FAULT : OUTCOME_UNKNOWN,
			      "each carries half of a line, left or right: our drivers need odd and even pixels");

	for (const struct link *link = graph->links; link < graph->links + graph->count; link++) {
		if (node_has(link->port, ODD) && ++odd_count)
			odd = link;
		if (node_has(link->port, EVEN) && ++even_count)
			even = link;
	}
	if ((odd_count != 1 || even_count != 1) && !board->ours && !is_known(graph))
		return not_judged(board);
	if (!odd_count && !even_count && !board->ours && graph->vendor)
		return remark(board, "links", OUTCOME_WARNING,
			      "no port is marked %s, so the %s crosses the links", ODD,
			      graph->kind->name);
	if (odd_count != 1 || even_count != 1 || odd == even)
		return fault(board, "%d odd and %d even ports: mark one port %s and the other %s",
			     odd_count, even_count, ODD, EVEN);
	if (!follow_link(board, odd, "odd") || !follow_link(board, even, "even"))
		return false;

	return odd->owner.offset == even->owner.offset ? check_two_ports(board, odd, even) :
							 check_two_devices(board, odd, even);
}
