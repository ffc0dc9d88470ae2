// SPDX-License-Identifier: GPL-2.0
/* Checks the two links, in each of the three ways that device trees draw them. */

#include "base/compare.h"
#include "checks.h"

#define ODD	"dual-lvds-odd-pixels"
#define EVEN	"dual-lvds-even-pixels"
#define LEFT	"dual-lvds-left-pixels"
#define HALVES	"each carries half of a line, left or right: our drivers need odd and even pixels"

#define fault(board, ...)	report(board, OUTCOME_FAULT, __VA_ARGS__)

static bool is_known(const struct board *board)
{
	return board->vendor || board->kind->compatible;
}

static bool not_judged(struct board *board)
{
	board->unknown_binding = true;

	return report(board, OUTCOME_UNKNOWN, "not judged: the binding of %s is not known",
		      node_name(board->transmitter));
}

static u32 port_of(const struct connection *link)
{
	return node_address(node_parent(link->remote));
}

static bool follow_link(struct board *board, const struct connection *link, const char *name)
{
	/* Boards ship such a panel for an overlay to switch on. */
	enum outcome idle = board->ours ? OUTCOME_FAULT : OUTCOME_WARNING;

	if (!strcmp(node_name(node_parent(link->remote)), OUTSIDE) ||
	    !strcmp(node_name(link->owner), OUTSIDE) ||
	    (!node_exists(link->remote) && node_refers_outside(link->endpoint, "remote-endpoint")))
		return report(board, OUTCOME_UNKNOWN,
			      "they end outside this overlay: apply it, and check the result");
	if (!node_exists(link->remote))
		return report(board, board->link_count > 1 ? OUTCOME_FAULT : idle,
			      "the %s port has no remote-endpoint: connect %s", name,
			      board->link_count > 1 ? "both links" : "it");
	if (node_follow(link->remote, "remote-endpoint").offset != link->endpoint.offset)
		return fault(board, "the far end of the %s link does not point back to it", name);
	if (!node_is_enabled(link->owner) || !node_is_enabled(board->transmitter))
		return report(board, idle, "%s is disabled",
			      node_name(node_is_enabled(link->owner) ? board->transmitter :
								       link->owner));

	return true;
}

static const char *panel_name(const struct board *board)
{
	return text_of("%s (%s)", node_name(board->panel), node_string(board->panel, "compatible"));
}

static const char *transmitter_name(const struct board *board)
{
	if (!is_known(board))
		return node_name(board->transmitter);

	return text_of("%s (%s)", node_name(board->transmitter), board->kind->name);
}

static bool check_told_links(struct board *board, const char *property)
{
	const char *spare = board->vendor ? board->vendor->spare : NULL;
	struct tree_node other = node_follow(board->transmitter, spare ?: "");

	if (spare && (!node_exists(other) || node_is_enabled(other)))
		return fault(board, "for two links, %s must name the other LDB, which is disabled",
			     spare);
	if (board->kind->link_layout == DLVDS_TWO_DEVICES)
		return fault(board, "a link is missing: the %s needs a port for each",
			     board->kind->name);

	return report(board, OUTCOME_OK, "two, by %s of %s", property,
		      node_name(board->transmitter));
}

/* For a panel that needs two links, and has one port that no property doubles. */
static bool ask_for_second_link(struct board *board)
{
	const struct dlvds_transmitter *kind = board->kind;
	const char *name = node_name(board->transmitter);
	/* The rest of the transmitter's node may have the property. */
	bool is_partial = node_has(board->transmitter, OUTSIDE_MARK) && !kind->compatible;

	if (is_partial || !is_known(board))
		return report(board, OUTCOME_UNKNOWN, "nothing shows that %s sends two links",
			      name);
	if (kind->dual_property)
		return fault(board, "%s has two links, but %s sends one link: give it %s%s%s",
			     panel_name(board), name, kind->dual_property,
			     kind->dual_value ? " = " : "", kind->dual_value ?: "");

	return fault(board, "a link is missing: %s has two, and the %s needs a port for each",
		     panel_name(board), kind->name);
}

static bool check_only_output(struct board *board)
{
	const struct dlvds_transmitter *kind = board->kind;
	struct tree_node port = node_parent(board->links[0].remote);
	u32 number = node_address(port);

	if (!kind->output_port || !strchr(node_name(port), '@') || number == kind->output_port)
		return true;
	if (kind->either_output && number == kind->output_port + 1)
		return true;

	return fault(board, "the link must leave %s at port@%u, and not at port@%u",
		     node_name(board->transmitter), kind->output_port, number);
}

static bool check_one_port(struct board *board)
{
	const char *told_by = two_links_property(board, board->transmitter);
	const struct vendor_binding *vendor = board->vendor;
	u32 wired = wired_links(board);

	if (board->link_count && !follow_link(board, &board->links[0], "only"))
		return false;
	if (board->link_count && !check_only_output(board))
		return false;

	if (told_by)
		return check_told_links(board, told_by);
	if (!wired && vendor && vendor->dual_unknown)
		return report(board, OUTCOME_UNKNOWN,
			      "without %s, some forks of its driver send one link and some two",
			      board->kind->dual_property);
	if (!wired && vendor && vendor->count_links)
		return report(board, OUTCOME_UNKNOWN, HALVES);
	if (!board->ours && (!wired || (wired == 2 && !is_known(board))))
		return not_judged(board);
	if (is_dual_link(board))
		return ask_for_second_link(board);
	if (!wired)
		return report(board, OUTCOME_UNKNOWN, "a property of %s may ask for two links",
			      node_name(board->transmitter));

	return report(board, OUTCOME_OK, "one, from %s", node_name(board->transmitter));
}

/* The property is on the device, which may be the parent of the node that has the port. */
static bool names_companion(struct tree_node one, struct tree_node other)
{
	static const char * const properties[] = {
		"fsl,companion-ldb", "renesas,companion", "ti,companion-oldi",
	};

	for_each(name, properties)
		if (node_follow(one, *name).offset == other.offset ||
		    node_follow(node_parent(one), *name).offset == node_parent(other).offset)
			return true;

	return false;
}

static bool check_two_devices(struct board *board, const struct connection *odd,
			      const struct connection *even)
{
	const struct dlvds_transmitter *kind = board->kind;
	const char *odd_name = node_name(odd->owner), *even_name = node_name(even->owner);
	bool one_device = node_parent(odd->owner).offset == board->transmitter.offset &&
			  node_parent(even->owner).offset == board->transmitter.offset;

	if (kind->dual_property && !two_links_property(board, board->transmitter) &&
	    !two_links_property(board, board->links[1].owner))
		return fault(board, "the %s sends two links only with %s", kind->name,
			     kind->dual_property);
	if (kind->compatible && !kind->dual_property && !one_device &&
	    !names_companion(odd->owner, even->owner) && !names_companion(even->owner, odd->owner))
		return fault(board,
			     "the two links come from different devices, which are no companions");
	if (!kind->swaps && node_address(odd->owner) > node_address(even->owner))
		return fault(board, "the %s cannot swap the links: odd pixels must be on %s",
			     kind->name, even_name);

	return report(board, OUTCOME_OK, "odd pixels from %s, even from %s", odd_name,
		      even_name);
}

static bool check_two_ports(struct board *board, const struct connection *odd,
			    const struct connection *even)
{
	const struct dlvds_transmitter *kind = board->kind;
	u32 first = min(port_of(odd), port_of(even)), second = max(port_of(odd), port_of(even));
	const char *name = node_name(odd->owner);

	if (node_parent(odd->remote).offset == node_parent(even->remote).offset)
		return fault(board, "both links come from port@%u of %s", port_of(odd), name);
	if (kind->output_port && (first != kind->output_port || second != first + 1))
		return fault(board, "the links must leave %s at port@%u and port@%u", name,
			     kind->output_port, kind->output_port + 1);
	if (!kind->swaps && port_of(odd) > port_of(even))
		return fault(board,
			     "the %s cannot swap the links: odd pixels must be on its port@%u",
			     kind->name, port_of(even));

	return report(board, OUTCOME_OK,
		      "odd pixels from port@%u of %s, even from port@%u",
		      port_of(odd), name, port_of(even));
}

/* Returns whether all is well. */
static bool judge_links(struct board *board)
{
	const struct connection *odd = NULL, *even = NULL;
	int odd_count = 0, even_count = 0;

	if (board->link_count == 1 || board->in_transmitter)
		return check_one_port(board);
	if (!board->link_count)
		return report(board, missing(board), "%s has no port",
			      node_name(board->panel));
	if (node_has(board->links[0].port, LEFT) || node_has(board->links[1].port, LEFT))
		return report(board, board->ours ? OUTCOME_FAULT : OUTCOME_UNKNOWN, HALVES);

	for_each_link(link, board) {
		if (node_has(link->port, ODD)) {
			odd = link;
			odd_count++;
		}
		if (node_has(link->port, EVEN)) {
			even = link;
			even_count++;
		}
	}
	if ((odd_count != 1 || even_count != 1) && !board->ours && !is_known(board))
		return not_judged(board);
	if (!odd_count && !even_count && !board->ours && board->vendor)
		return report(board, OUTCOME_WARNING,
			      "no port is marked %s, so the %s crosses the links", ODD,
			      board->kind->name);
	if (odd_count != 1 || even_count != 1 || odd == even)
		return fault(board, "%d odd and %d even ports: mark one port %s and the other %s",
			     odd_count, even_count, ODD, EVEN);
	if (!follow_link(board, odd, "odd") || !follow_link(board, even, "even"))
		return false;

	if (odd->owner.offset == even->owner.offset)
		return check_two_ports(board, odd, even);

	return check_two_devices(board, odd, even);
}

/* Returns false if the panel and the board disagree on the number of links. */
static bool check_count(struct board *board)
{
	const char *told_by = two_links_property(board, board->transmitter);
	u32 takes = compatible_links(board->panel), wired = wired_links(board);
	const char *panel = panel_name(board), *transmitter = transmitter_name(board);

	if (takes == 1 && board->kind->ours)
		return fault(board,
			     "%s has one link, but %s sends two: use lvds-codec, with compatible = \"lvds-encoder\"",
			     panel, transmitter);
	if (takes == 1 && wired == 2)
		return fault(board, "%s has one link, but %s sends two, by %s", panel, transmitter,
			     told_by ? told_by : "the panel's ports");
	if (board->kind->one_link_only && !told_by && (takes == 2 || wired == 2))
		return fault(board, "%s has two links, but %s has only one", panel, transmitter);

	return true;
}

void check_links(struct board *board)
{
	board->has_sound_links = check_count(board) && judge_links(board);

	/* Mainline's panel driver does not mind, so the other checks hold for what is sent. */
	if (board->has_sound_links && !board->ours && is_known(board) &&
	    compatible_links(board->panel) == 2 && wired_links(board) == 1)
		ask_for_second_link(board);
}
