// SPDX-License-Identifier: GPL-2.0
/* How an overlay names the nodes of a tree that need have no symbols. */

#include "base/compare.h"
#include "base/messages.h"
#include "for-tree.h"
#include "readers/dts-syntax.h"

/* dtc numbers the fragments that it makes itself from 0 on. */
#define FIRST_OWN_FRAGMENT	1000

static const char *path_for_source(struct tree_node node)
{
	const char *path = node_path(node);

	if (!*path || starts_with(path, "/" OUTSIDE "/") || starts_with(path, "/" PASTED))
		fail("BOARD is only a part of a tree: give the board's whole one, best as a DTB");
	if (path[strspn(path, NAME_CHARACTERS "/")])
		fail("the board's tree has a node whose path cannot be written");

	return path;
}

void open_node(const struct overlay *overlay, struct tree_node node, const char *comment)
{
	emit(overlay, "\n/* %s */\n&{%s} {\n", comment, path_for_source(node));
}

/* A device needs the nodes above it too. */
void enable_node(const struct overlay *overlay, struct tree_node node)
{
	for (; node_exists(node); node = node_parent(node)) {
		if (node_is_enabled(node))
			continue;
		open_node(overlay, node, "The panel needs this.");
		emit(overlay, "\tstatus = \"okay\";\n};\n");
	}
}

/* Returns the label's number. A second label would replace the phandle of the first. */
static size_t give_label(struct overlay *overlay, struct tree_node node)
{
	size_t number = 0;

	while (number < overlay->label_count && overlay->labelled[number] != node.offset)
		number++;
	if (number < overlay->label_count)
		return number;

	append(overlay->labelled, overlay->label_count) = node.offset;
	emit(overlay, "\n/ {\n\tfragment@%zu {\n", FIRST_OWN_FRAGMENT + number);
	emit(overlay, "\t\ttarget-path = \"%s\";\n\n", path_for_source(node));
	emit(overlay, "\t\tdlvds_node%zu: __overlay__ { };\n\t};\n};\n", number);

	return number;
}

/* Returns a cell that refers to @node. A phandle that it has must stay, for its other users. */
const char *refer_to(struct overlay *overlay, struct tree_node node)
{
	u32 phandle = fdt_get_phandle(node.tree->fdt, node.offset);
	const char *label = label_of(node);

	if (label && phandle)
		return text_of("&%s", label);
	if (phandle) {
		if (!overlay->has_bare_phandle)
			note(overlay,
			     "the tree has no symbols, so the overlay fits only this very DTB");
		overlay->has_bare_phandle = true;
		return text_of("%#x", phandle);
	}

	return text_of("&dlvds_node%zu", give_label(overlay, node));
}

static bool answers_to(struct tree_node node, const char *name)
{
	if (*name == '/')
		return !strcmp(node_path(node), name);

	return !strcmp(node_name(node), name) ||
	       (node_is_readable(node, "regulator-name") &&
		!strcmp(node_string(node, "regulator-name"), name));
}

/* @name is a label, a path, a node's name or a regulator-name. */
struct tree_node find_named_node(const struct tree *tree, const char *flag, const char *name)
{
	const char *path = node_string(node_child((struct tree_node){ tree }, "__symbols__"), name);
	struct tree_node found = { tree, -1 };

	for_each_node(node, tree) {
		if (!*name || !answers_to(node, *path ? path : name))
			continue;
		if (node_exists(found))
			fail("%s: \"%s\" is both %s and %s: give the path", flag, name,
			     node_path(found),
			     node_path(node));
		found = node;
	}
	if (!node_exists(found))
		fail("%s: the tree has no node with the label, path or name \"%s\"", flag, name);

	return found;
}
