// SPDX-License-Identifier: GPL-2.0
/* The running system's device tree, from the kernel's folders. */

#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include "tree.h"

#define LARGEST_TREE	(32 << 20)
#define LARGEST_VALUE	(64 << 10)

static void write_file(void *fdt, int folder, const char *name)
{
	static u8 value[LARGEST_VALUE];
	int file = openat(folder, name, O_RDONLY);
	ssize_t length = 0, count;

	if (file < 0)
		return;
	while ((count = read(file, value + length, sizeof(value) - length)) > 0)
		length += count;
	close(file);
	fdt_property(fdt, name, value, length);
}

/* Closes @folder. */
static void write_folder(void *fdt, int folder)
{
	DIR *list = fdopendir(folder);
	struct dirent *entry;

	if (!list)
		return;

	while ((entry = readdir(list)))
		if (entry->d_type == DT_REG)
			write_file(fdt, folder, entry->d_name);

	rewinddir(list);
	while ((entry = readdir(list))) {
		if (entry->d_type != DT_DIR || *entry->d_name == '.')
			continue;
		fdt_begin_node(fdt, entry->d_name);
		write_folder(fdt, openat(folder, entry->d_name, O_RDONLY | O_DIRECTORY));
		fdt_end_node(fdt);
	}
	closedir(list);
}

/* Unlike /sys/firmware/fdt, the folders need no root, and have the overlays of run time. */
struct tree *tree_from_folder(const char *path, struct problem *problem)
{
	int folder = open(path, O_RDONLY | O_DIRECTORY);
	void *fdt;

	if (folder < 0) {
		complain(problem, 0, "%s: %s", path, strerror(errno));
		return NULL;
	}

	/* Only room can run out, and that shows when the tree is checked. */
	fdt = allocate(LARGEST_TREE, 1);
	fdt_create(fdt, LARGEST_TREE);
	fdt_finish_reservemap(fdt);
	fdt_begin_node(fdt, "");
	write_folder(fdt, folder);
	fdt_end_node(fdt);
	fdt_finish(fdt);

	return tree_from_fdt(fdt, LARGEST_TREE, problem);
}
