// SPDX-License-Identifier: GPL-2.0
/* Applies overlays. One that comes without its board is applied to a stand-in for that. */

#include <stdlib.h>

#include "tree.h"

/* The labels of mainline's trees that show which transmitter an overlay is for. */
static const struct {
	const char *label, *path, *device, *compatible;
} known_labels[] = {
	{ "lvds_bridge", "/ldb" },
	{ "ldb_lvds_ch0", "/ldb/ports/port@1/endpoint" },
	{ "ldb_lvds_ch1", "/ldb/ports/port@2/endpoint", "/ldb", "fsl,imx8mp-ldb" },
	{ "oldi0", "/dss/oldi-transmitters/oldi@0" },
	{ "oldi0_port1", "/dss/oldi-transmitters/oldi@0/ports/port@1", "/dss", "ti,am625-dss" },
	{ "oldi1", "/dss/oldi-transmitters/oldi@1" },
	{ "oldi1_port1", "/dss/oldi-transmitters/oldi@1/ports/port@1", "/dss", "ti,am625-dss" },
};

/* Returns the node at @path, which it adds as a stand-in if it is not there. */
static int add_path(void *fdt, const char *path)
{
	int node = 0;

	for (size_t length; node >= 0 && (length = strcspn(path += strspn(path, "/"), "/"));
	     path += length) {
		int child = fdt_subnode_offset_namelen(fdt, node, path, length);

		node = child < 0 ? fdt_add_subnode_namelen(fdt, node, path, length) : child;
		fdt_setprop_empty(fdt, node, OUTSIDE_MARK);
	}

	return node;
}

static void add_label(void *fdt, const char *label, u32 phandle)
{
	char path[256];

	snprintf(path, sizeof(path), "/" OUTSIDE "/%s", label);
	for (size_t i = 0; i < ARRAY_SIZE(known_labels); i++) {
		if (strcmp(label, known_labels[i].label))
			continue;
		snprintf(path, sizeof(path), "%s", known_labels[i].path);
		if (known_labels[i].device)
			fdt_setprop_string(fdt, add_path(fdt, known_labels[i].device), "compatible",
					   known_labels[i].compatible);
	}

	fdt_setprop_u32(fdt, add_path(fdt, path), "phandle", phandle);
	fdt_setprop_string(fdt, add_path(fdt, "/__symbols__"), label, path);
}

static struct tree *make_stand_in(const struct tree *overlay, struct problem *problem)
{
	struct tree_node root = { overlay }, fixups = node_child(root, "__fixups__");
	size_t room = 4 * fdt_totalsize(overlay->fdt) + 4096;
	void *fdt = allocate(room, 1);
	const char *label;
	u32 phandle = 0;

	fdt_create_empty_tree(fdt, room);
	for (int cursor = -1; (label = node_next_property(fixups, &cursor));)
		add_label(fdt, label, ++phandle);
	for_each_child(fragment, root)
		add_path(fdt, node_string(fragment, "target-path"));
	fdt_pack(fdt);

	return tree_from_fdt(fdt, room, problem);
}

/* Older libfdt follows the offsets in __local_fixups__ without a check. */
static bool fixups_are_sound(struct tree_node fixups, struct tree_node node)
{
	const char *name;

	for (int cursor = -1; (name = node_next_property(fixups, &cursor));) {
		int count, length = 0;
		const fdt32_t *offsets = node_property(fixups, name, &count);

		node_property(node, name, &length);
		for (int i = 0; i < count / 4; i++)
			if (fdt32_ld(&offsets[i]) + 4LL > length)
				return false;
	}
	for_each_child(child, fixups)
		if (!fixups_are_sound(child, node_child(node, node_name(child))))
			return false;

	return true;
}

struct tree *apply_overlay(const struct tree *base, const struct tree *overlay,
			   struct problem *problem)
{
	size_t size = fdt_totalsize(overlay->fdt), room = fdt_totalsize(base->fdt) + 4 * size;
	void *fdt = allocate(room, 1), *spent = memcpy(allocate(size, 1), overlay->fdt, size);
	struct tree_node root = { overlay };
	int error = -FDT_ERR_BADOVERLAY;
	struct tree *merged;

	if (fixups_are_sound(node_child(root, "__local_fixups__"), root) &&
	    !fdt_open_into(base->fdt, fdt, room))
		error = fdt_overlay_apply(fdt, spent);
	free(spent);
	if (error) {
		free(fdt);
		complain(problem, 0, "the overlay cannot be applied (%s)", fdt_strerror(error));
		return NULL;
	}

	merged = tree_from_fdt(fdt, room, problem);
	if (merged) {
		merged->path = base->path;
		merged->has_unreadable = base->has_unreadable;
	}

	return merged;
}

static bool has_fragment(const struct tree *tree)
{
	for_each_child(fragment, (struct tree_node){ tree })
		if (node_child(fragment, "__overlay__").offset >= 0)
			return true;

	return false;
}

/* An overlay that fits no stand-in, as it names a target by a number, is read as it is. */
struct tree *tree_from_dtb(const void *data, size_t size, struct problem *problem)
{
	struct tree *tree = tree_from_fdt(memcpy(allocate(size, 1), data, size), size, problem);
	struct tree *stand_in, *merged = NULL;

	if (!tree || !has_fragment(tree))
		return tree;

	stand_in = make_stand_in(tree, problem);
	if (stand_in)
		merged = apply_overlay(stand_in, tree, problem);
	free_tree(stand_in);
	if (merged) {
		free_tree(tree);
		tree = merged;
	}
	tree->is_overlay = true;

	return tree;
}
