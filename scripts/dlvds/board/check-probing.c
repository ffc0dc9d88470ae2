// SPDX-License-Identifier: GPL-2.0
/* Checks that every device which the picture needs can probe. */

#include "checks.h"

static void check_member(struct board *board, const struct member *member)
{
	struct tree_node disabled = find_disabled(member->node);
	const char *name = node_name(member->node), *waiter = node_name(member->waiter);

	if (!node_exists(member->node))
		report(board, OUTCOME_FAULT, "%s of %s names a node that is missing",
		       member->property, waiter);
	else if (disabled.offset == member->node.offset)
		report(board, OUTCOME_FAULT, "%s is disabled, and %s waits for it", name, waiter);
	else if (node_exists(disabled))
		report(board, OUTCOME_FAULT, "%s is disabled, and %s waits for %s in it",
		       node_name(disabled), waiter, name);
}

void check_waits(struct board *board)
{
	struct chain chain = find_chain(board);

	for_each_of(member, chain.members, chain.count) {
		/* check_voltage() has named this one already. */
		bool is_own_vcc = board->ours && member->property &&
				  member->waiter.offset == board->panel.offset &&
				  !strcmp(member->property, "power-supply");

		if (member->waiter.tree && !is_own_vcc)
			check_member(board, member);
	}
}

static bool comes_earlier(const struct chain *chain, const struct member *member,
			  struct tree_node node)
{
	for (const struct member *earlier = chain->members; earlier < member; earlier++)
		if (earlier->node.offset == node.offset)
			return true;

	return false;
}

static void check_lines_of(struct board *board, const struct chain *chain,
			   const struct member *member, const char *property)
{
	struct reference line = { };

	while (next_reference(member->node, property, "#gpio-cells", &line)) {
		struct tree_node user = find_line_user(member->node, property, &line);

		if (node_exists(user) && !comes_earlier(chain, member, user))
			report(board, OUTCOME_FAULT,
			       "%s and %s both ask for line %u of %s, so one of them fails its probe",
			       node_name(member->node), node_name(user),
			       fdt32_ld(&line.arguments[line.argument_count - 2]),
			       node_name(line.target));
	}
}

void check_lines(struct board *board)
{
	struct chain chain = find_chain(board);
	const char *name;

	for_each_of(member, chain.members, chain.count)
		for_each_property(name, member->node)
			if (is_gpio_property(name))
				check_lines_of(board, &chain, member, name);
}

static bool has_a_panel(struct tree_node backlight)
{
	for_each_node(node, backlight.tree)
		if (node_is_readable(node, "backlight") && node_is_enabled(node) &&
		    node_follow(node, "backlight").offset == backlight.offset)
			return true;

	return false;
}

void check_backlight(struct board *board)
{
	if (board->in_transmitter || node_has(board->panel, "backlight"))
		return;

	for_each_node(node, board->panel.tree) {
		if (!is_backlight(node) || !node_is_enabled(node) || has_a_panel(node))
			continue;
		report(board, OUTCOME_WARNING,
		       "%s names no backlight, so %s is not switched in order with its signal",
		       node_name(board->panel), node_name(node));
		return;
	}
}
