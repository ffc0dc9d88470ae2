// SPDX-License-Identifier: GPL-2.0
/* How the nodes of a tree name each other. */

#include "dts-syntax.h"
#include "tree.h"

/* The list ends early after a target that does not tell how many arguments it takes. */
bool next_reference(struct tree_node node, const char *property, const char *cells_name,
		    struct reference *reference)
{
	const fdt32_t *cells;
	u32 count, left;
	int length;

	if (!node_is_readable(node, property))
		return false;

	cells = node_property(node, property, &length);
	count = length / sizeof(*cells);
	if (reference->next >= count)
		return false;

	reference->phandle = fdt32_ld(&cells[reference->next]);
	reference->target = node_by_phandle(node.tree, reference->phandle);
	reference->arguments = &cells[reference->next + 1];
	reference->argument_count = 0;
	left = count - reference->next - 1;
	if (cells_name && reference->phandle)
		reference->argument_count = min(node_u32(reference->target, cells_name, left),
						left);
	reference->next += 1 + reference->argument_count;

	return true;
}

static bool ends_with(const char *text, const char *end)
{
	size_t length = strlen(text);

	return length >= strlen(end) && !strcmp(text + length - strlen(end), end);
}

/* nr-gpios is a count, in old bindings. */
bool is_gpio_property(const char *name)
{
	if (!strcmp(name, "gpio") || !strcmp(name, "gpios"))
		return true;

	return (ends_with(name, "-gpio") || ends_with(name, "-gpios")) &&
	       !ends_with(name, "nr-gpios");
}

/* Returns @node or the nearest above it that is disabled; or no node. */
struct tree_node find_disabled(struct tree_node node)
{
	while (node_exists(node) && node_is_enabled(node))
		node = node_parent(node);

	return node;
}

/* Returns NULL unless the tree has a symbol for @node that source can name. */
const char *label_of(struct tree_node node)
{
	struct tree_node symbols = node_child((struct tree_node){ node.tree }, "__symbols__");
	const char *path = node_path(node), *label;

	for_each_property(label, symbols) {
		bool is_label = *label && !isdigit(*label) &&
				!label[strspn(label, WORD_CHARACTERS)];

		if (is_label && *path && !strcmp(node_string(symbols, label), path))
			return label;
	}

	return NULL;
}
