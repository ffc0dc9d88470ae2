// SPDX-License-Identifier: GPL-2.0
/*
 * The running system's device tree. Unlike /sys/firmware/fdt, its folders need no root, and show
 * the overlays that were applied after boot.
 */

#include "doctor.h"

#define LARGEST_TREE	(32 << 20)

static void write_folder(void *fdt, const char *folder)
{
	static u8 value[64 << 10];

	/* A node's properties must come before its children. */
	for (char **path = find_paths(text_of("%s/*", folder)); *path; path++) {
		FILE *file = fopen(*path, "rb");
		size_t size = file ? fread(value, 1, sizeof(value), file) : 0;

		/* A folder opens too, but cannot be read. */
		if (file && !ferror(file))
			fdt_property(fdt, basename(*path), value, size);
		if (file)
			fclose(file);
	}

	for (char **path = find_paths(text_of("%s/*/.", folder)); *path; path++) {
		*strrchr(*path, '/') = '\0';
		fdt_begin_node(fdt, basename(*path));
		write_folder(fdt, *path);
		fdt_end_node(fdt);
	}
}

/* Only room can run out, and that shows when the tree is checked. */
struct tree *read_live_tree(void)
{
	struct bytes fdt = { allocate(LARGEST_TREE, 1), LARGEST_TREE };

	fdt_create(fdt.data, fdt.size);
	fdt_finish_reservemap(fdt.data);
	fdt_begin_node(fdt.data, "");
	write_folder(fdt.data, LIVE_TREE);
	fdt_end_node(fdt.data);
	fdt_finish(fdt.data);

	return tree_from_fdt(LIVE_TREE, fdt);
}
