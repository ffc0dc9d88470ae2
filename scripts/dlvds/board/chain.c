// SPDX-License-Identifier: GPL-2.0
/* All that a panel's picture waits for: its suppliers, and the devices before it in the graph. */

#include "base/compare.h"
#include "board.h"

#define MOST_MEMBERS	256
#define LONGEST_PIPELINE	6

static const struct supplier_list {
	const char *property, *cells_name;
	/* A provider of clocks or power often names inputs that are optional. */
	bool is_last;
} supplier_lists[] = {
	{ "backlight" }, { "pwms", "#pwm-cells" }, { "phys", "#phy-cells" },
	{ "clocks", "#clock-cells", true }, { "power-domains", "#power-domain-cells", true },
};

static const struct supplier_list *find_supplier_list(const char *property)
{
	static const struct supplier_list gpios = { .cells_name = "#gpio-cells" }, supply = { };
	const char *last_dash = strrchr(property, '-');

	if (is_gpio_property(property))
		return &gpios;
	if (last_dash && !strcmp(last_dash, "-supply"))
		return &supply;

	for_each(list, supplier_lists)
		if (!strcmp(property, list->property))
			return list;

	return NULL;
}

/* Returns false if the node is a member already. Each reference to no node is one of its own. */
static bool add_member(struct chain *chain, struct member member)
{
	if (chain->count == MOST_MEMBERS)
		return false;

	for_each_of(known, chain->members, chain->count)
		if (known->node.offset == member.node.offset && node_exists(member.node))
			return false;
	append(chain->members, chain->count) = member;

	return true;
}

static void add_suppliers(struct chain *chain, struct tree_node node)
{
	const char *name;

	for_each_property(name, node) {
		const struct supplier_list *list = find_supplier_list(name);
		struct reference reference = { };

		while (list && next_reference(node, name, list->cells_name, &reference)) {
			/* An overlay's references to its board have no target yet. */
			if (!reference.phandle || reference.phandle == U32_MAX)
				continue;
			if (add_member(chain, (struct member){ reference.target, node, name }) &&
			    !list->is_last)
				add_suppliers(chain, reference.target);
		}
	}
}

static bool is_display_controller(struct tree_node node)
{
	return !contains_one_of(node_name(node),
				WORDS("dsi", "bridge", "encoder", "pxl2dpi", "pixel-link"));
}

struct chain find_chain(const struct board *board)
{
	struct tree_node node = board->channel, waiter = board->panel;
	struct chain chain = { };

	add_member(&chain, (struct member){ board->panel });
	add_suppliers(&chain, board->panel);
	if (add_member(&chain, (struct member){ board->transmitter, waiter }))
		add_suppliers(&chain, board->transmitter);

	for (int i = 0; i < LONGEST_PIPELINE && node.offset > 0; i++) {
		if (add_member(&chain, (struct member){ node, waiter }))
			add_suppliers(&chain, node);
		/* A controller's ports lead on to its other outputs, which do not matter here. */
		if (i && is_display_controller(node))
			break;
		waiter = node;
		node = find_source(node);
	}

	return chain;
}

static bool is_regulator(struct tree_node node)
{
	return node_is_compatible(node, "regulator-fixed") ||
	       node_is_compatible(node, "regulator-gpio");
}

/* A hog lies in its controller's node, and so has no phandle before each line. */
static bool hogs_line(struct tree_node node, const struct reference *line)
{
	const fdt32_t *cells;
	int length;

	if (node_parent(node).offset != line->target.offset || !node_is_readable(node, "gpios"))
		return false;

	cells = node_property(node, "gpios", &length);
	for (u32 at = 0; at + line->argument_count <= length / sizeof(*cells);
	     at += line->argument_count)
		if (!memcmp(&cells[at], line->arguments,
			    (line->argument_count - 1) * sizeof(*cells)))
			return true;

	return false;
}

/* A line's last argument is its flags, and those before say which line it is. */
static bool asks_for_line(struct tree_node node, const char *property, const struct reference *line)
{
	size_t size = (line->argument_count - 1) * sizeof(*line->arguments);
	struct reference other = { };

	while (next_reference(node, property, "#gpio-cells", &other))
		if (other.phandle == line->phandle &&
		    other.argument_count == line->argument_count &&
		    !memcmp(other.arguments, line->arguments, size))
			return true;

	return false;
}

static bool uses_line(struct tree_node node, const char *except, const struct reference *line)
{
	const char *name;

	if (node_has(node, "gpio-hog"))
		return hogs_line(node, line);

	for_each_property(name, node)
		if (is_gpio_property(name) && strcmp(name, except) &&
		    asks_for_line(node, name, line))
			return true;

	return false;
}

/* Returns another enabled user of the @line that @asker has in @property, or no node. */
struct tree_node find_line_user(struct tree_node asker, const char *property,
				const struct reference *line)
{
	const struct tree_node none = { asker.tree, -1 };

	if (line->argument_count < 2 || !node_has(line->target, "#gpio-cells"))
		return none;

	for_each_node(node, asker.tree) {
		const char *except = node.offset == asker.offset ? property : "";

		if (starts_with(node_name(node), "__") || !uses_line(node, except, line))
			continue;
		/* The regulator core lets regulators share a line. */
		if (!node_exists(find_disabled(node)) &&
		    !(is_regulator(node) && is_regulator(asker)))
			return node;
	}

	return none;
}
