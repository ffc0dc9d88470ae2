// SPDX-License-Identifier: GPL-2.0
/* Checks the two links, in each of the three ways that device trees draw them. */

#include "board.h"

#define ODD	"dual-lvds-odd-pixels"
#define EVEN	"dual-lvds-even-pixels"

#define fault(board, ...)	remark(board, "links", OUTCOME_FAULT, __VA_ARGS__)

static u32 port_of(const struct link *link)
{
	return node_u32(node_parent(link->remote), "reg", 0);
}

static bool follow_link(struct board *board, const struct link *link, const char *name)
{
	/* Boards ship such a panel for an overlay to switch on. */
	enum outcome idle = board->ours ? OUTCOME_FAULT : OUTCOME_WARNING;

	if (node_refers_outside(link->endpoint, "remote-endpoint"))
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

static bool check_one_port(struct board *board)
{
	const struct panel_graph *graph = &board->graph;
	const struct dlvds_transmitter *kind = graph->kind;
	const char *name = node_name(graph->transmitter);

	if (!follow_link(board, &graph->links[0], "only"))
		return false;

	if (transmitter_is_told_of_two_links(graph))
		return remark(board, "links", OUTCOME_OK, "two, by %s of %s", kind->dual_property,
			      name);
	if (!is_dual_link(graph))
		return remark(board, "links", OUTCOME_OK, "one, from %s", name);
	if (kind->dual_property)
		return fault(board, "%s sends one link: give it %s%s%s", name, kind->dual_property,
			     kind->dual_value ? " = " : "", kind->dual_value ? kind->dual_value :
			     "");
	if (kind->compatible || !board->ours)
		return fault(board, "a link is missing: the %s needs a port for each", kind->name);

	return remark(board, "links", OUTCOME_UNKNOWN, "nothing shows that %s sends two links",
		      name);
}

static bool are_companions(const struct link *odd, const struct link *even)
{
	static const char * const properties[] = { "renesas,companion", "ti,companion-oldi" };

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		if (node_follow(odd->owner, properties[i]).offset == even->owner.offset ||
		    node_follow(even->owner, properties[i]).offset == odd->owner.offset)
			return true;

	return false;
}

static bool check_two_devices(struct board *board, const struct link *odd, const struct link *even)
{
	const struct dlvds_transmitter *kind = board->graph.kind;
	const char *odd_name = node_name(odd->owner), *even_name = node_name(even->owner);

	/* An LDB's two channels are children of one device. */
	if (kind->links == DLVDS_ONE_PORT && !transmitter_is_told_of_two_links(&board->graph))
		return fault(board, "the %s sends two links only with %s", kind->name,
			     kind->dual_property);
	if (kind->compatible && kind->links != DLVDS_ONE_PORT && !are_companions(odd, even))
		return fault(board,
			     "the two links come from different devices, which are no companions");
	if (!kind->swaps && node_u32(odd->owner, "reg", 0) > node_u32(even->owner, "reg", 0))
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

	if (!graph->count)
		return fault(board, "%s has no port", node_name(graph->panel));
	if (graph->count == 1)
		return check_one_port(board);

	for (const struct link *link = graph->links; link < graph->links + graph->count; link++) {
		if (node_has(link->port, ODD) && ++odd_count)
			odd = link;
		if (node_has(link->port, EVEN) && ++even_count)
			even = link;
	}
	if (odd_count != 1 || even_count != 1 || odd == even)
		return fault(board, "%d odd and %d even ports: mark one port %s and the other %s",
			     odd_count, even_count, ODD, EVEN);
	if (!follow_link(board, odd, "odd") || !follow_link(board, even, "even"))
		return false;

	return odd->owner.offset == even->owner.offset ? check_two_ports(board, odd, even) :
							 check_two_devices(board, odd, even);
}
