// SPDX-License-Identifier: GPL-2.0
/* Applies overlays. One that comes without its board is applied to a stand-in for that. */

#include "tree.h"

/* The labels of mainline's trees that show which transmitter an overlay is for. */
static const struct known_label {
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

	for (path += strspn(path, "/"); node >= 0 && *path; path += strspn(path, "/")) {
		size_t length = strcspn(path, "/");
		int child = fdt_subnode_offset_namelen(fdt, node, path, length);

		node = child < 0 ? fdt_add_subnode_namelen(fdt, node, path, length) : child;
		fdt_setprop_empty(fdt, node, OUTSIDE_MARK);
		path += length;
	}

	return node;
}

static const struct known_label *find_known_label(const char *label)
{
	for_each(known, known_labels)
		if (!strcmp(label, known->label))
			return known;

	return NULL;
}

/* Where the stand-in for an overlay's board has the node with @label. */
const char *stand_in_path(const char *label)
{
	const struct known_label *known = find_known_label(label);

	return known ? known->path : text_of("/" OUTSIDE "/%s", label);
}

static void add_label(void *fdt, const char *label, u32 phandle)
{
	const struct known_label *known = find_known_label(label);
	const char *path = stand_in_path(label);

	if (known && known->device)
		fdt_setprop_string(fdt, add_path(fdt, known->device), "compatible",
				   known->compatible);

	fdt_setprop_u32(fdt, add_path(fdt, path), "phandle", phandle);
	fdt_setprop_string(fdt, add_path(fdt, "/__symbols__"), label, path);
}

static struct tree *make_stand_in(const struct tree *overlay)
{
	struct tree_node root = { overlay }, fixups = node_child(root, "__fixups__");
	size_t room = 4 * fdt_totalsize(overlay->fdt) + 4096;
	void *fdt = allocate(room, 1);
	const char *label;
	u32 phandle = 0;

	fdt_create_empty_tree(fdt, room);
	for_each_property(label, fixups)
		add_label(fdt, label, ++phandle);
	for_each_child(fragment, root)
		add_path(fdt, node_string(fragment, "target-path"));
	fdt_pack(fdt);

	return tree_from_fdt(overlay->path, (struct bytes){ fdt, room });
}

/* Older libfdt follows the offsets in __local_fixups__ without a check. */
static bool fixups_are_sound(struct tree_node fixups, struct tree_node node)
{
	const char *name;

	for_each_property(name, fixups) {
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

/* Returns NULL, and sets libfdt's @error, if the overlay does not fit. */
struct tree *apply_overlay(const struct tree *base, const struct tree *overlay, int *error)
{
	size_t size = fdt_totalsize(overlay->fdt), room = fdt_totalsize(base->fdt) + 4 * size;
	struct tree_node root = { overlay };
	void *fdt = allocate(room, 1);
	struct tree *merged;

	*error = -FDT_ERR_BADOVERLAY;
	if (fixups_are_sound(node_child(root, "__local_fixups__"), root) &&
	    !fdt_open_into(base->fdt, fdt, room))
		*error = fdt_overlay_apply(fdt, copy_of(overlay->fdt, size));
	if (*error)
		return NULL;

	merged = tree_from_fdt(base->path, (struct bytes){ fdt, room });
	merged->has_unreadable = base->has_unreadable;

	return merged;
}

static bool has_fragment(const struct tree *tree)
{
	for_each_of(entry, tree->nodes, tree->count) {
		struct tree_node node = { tree, entry->offset };

		if (!strcmp(node_name(node), "__overlay__") &&
		    !node_parent(node_parent(node)).offset)
			return true;
	}

	return false;
}

/* An overlay that fits no stand-in, as it names a target by a number, is read as it is. */
struct tree *tree_from_dtb(const char *path, struct bytes data)
{
	struct bytes aligned = { copy_of(data.data, data.size), data.size };
	struct tree *tree = tree_from_fdt(path, aligned);
	int error;

	if (has_fragment(tree)) {
		struct tree *applied = apply_overlay(make_stand_in(tree), tree, &error);

		if (applied)
			tree = applied;
		tree->is_overlay = true;
	}

	return tree;
}
