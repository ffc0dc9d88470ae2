// SPDX-License-Identifier: GPL-2.0
/* Any device tree as a compiled one: from a DTB, from source, or from the kernel's folders. */

#include <ctype.h>
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "source.h"
#include "text.h"
#include "tree.h"

#define LARGEST_TREE	(32 << 20)
/* The most bytes that a character of source can become. */
#define MOST_GROWTH	24
#define LARGEST_VALUE	(64 << 10)

static u32 first_free_phandle(struct source *source)
{
	u32 next = 1;

	for (size_t i = 0; i < source->node_count; i++) {
		struct source_property *given = source_property(&source->nodes[i], "phandle");

		if (given && given->length == sizeof(fdt32_t)) {
			source->nodes[i].phandle = fdt32_ld((fdt32_t *)given->value);
			given->deleted = true;
			next = max(next, source->nodes[i].phandle + 1);
		}
	}

	return next;
}

static void resolve(struct source *source, struct source_property *property, u32 *next_phandle)
{
	for (size_t i = 0; i < property->reference_count; i++) {
		int target = source_find(source, property->references[i].label);
		struct source_node *node = target < 0 ? NULL : &source->nodes[target];

		if (node && !node->phandle)
			node->phandle = (*next_phandle)++;
		fdt32_st(property->value + property->references[i].offset,
			 node ? node->phandle : UNRESOLVED_PHANDLE);
	}
}

/* Only room can run out, and that shows when the tree is finished and checked. */
static void write_contents(void *fdt, const struct source *source, int index, int depth)
{
	const struct source_node *node = &source->nodes[index];

	for (size_t i = 0; i < node->property_count; i++)
		if (!node->properties[i].deleted)
			fdt_property(fdt, node->properties[i].name,
				     node->properties[i].value ? node->properties[i].value :
				     (u8 *)"",
				     node->properties[i].length);
	if (node->phandle)
		fdt_property_u32(fdt, "phandle", node->phandle);

	for (size_t i = index + 1; depth < DEEPEST_NODE && i < source->node_count; i++) {
		if (source->nodes[i].parent != index || source->nodes[i].deleted)
			continue;
		fdt_begin_node(fdt, source->nodes[i].name);
		write_contents(fdt, source, i, depth + 1);
		fdt_end_node(fdt);
	}
}

static void *begin_tree(size_t room)
{
	void *fdt = allocate(room, 1);

	fdt_create(fdt, room);
	fdt_finish_reservemap(fdt);
	fdt_begin_node(fdt, "");

	return fdt;
}

static void *finish_tree(void *fdt, struct problem *problem)
{
	if (fdt_end_node(fdt) || fdt_finish(fdt))
		complain(problem, 0, "the device tree is too large");
	else if (check_dtb(fdt, fdt_totalsize(fdt), problem))
		return reallocate(fdt, fdt_totalsize(fdt), 1);
	free(fdt);

	return NULL;
}

/* Fragments, and the nodes of other files, become children of the root. */
static void *compile(struct source *source, size_t room, struct problem *problem)
{
	u32 next_phandle = first_free_phandle(source);
	int root = source_find(source, "/");
	void *fdt = begin_tree(room);

	for (size_t i = 0; i < source->node_count; i++)
		for (size_t j = 0; j < source->nodes[i].property_count; j++)
			resolve(source, &source->nodes[i].properties[j], &next_phandle);

	if (root >= 0)
		write_contents(fdt, source, root, 0);
	for (int i = 0; i < (int)source->node_count; i++) {
		const struct source_node *node = &source->nodes[i];

		if (node->parent >= 0 || i == root || node->deleted)
			continue;
		fdt_begin_node(fdt, *node->name && *node->name != '/' ? node->name : "fragment");
		write_contents(fdt, source, i, 0);
		fdt_end_node(fdt);
	}

	return finish_tree(fdt, problem);
}

/* Returns NULL, or a tree for the caller to free. A text that is no source gives an empty one. */
void *load_tree(const u8 *data, size_t size, struct problem *problem)
{
	struct source source;
	struct lines lines;
	void *fdt = NULL;

	if (is_dtb(data, size))
		return check_dtb(data, size, problem) ? memcpy(allocate(size, 1), data, size) :
		       NULL;

	split_lines(data, size, &lines);
	/* Saved in capitals. */
	if (!strpbrk(lines.flat, "aeiou"))
		for (char *c = lines.flat; *c; c++)
			*c = tolower(*c);

	if (parse_source(lines.flat, &source, problem) && check_source_timings(&source, problem))
		fdt = compile(&source, min(lines.size * MOST_GROWTH + 4096, LARGEST_TREE), problem);
	free_source(&source);
	free_lines(&lines);

	return fdt;
}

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
void *load_tree_folder(const char *path, struct problem *problem)
{
	int folder = open(path, O_RDONLY | O_DIRECTORY);
	void *fdt;

	if (folder < 0) {
		complain(problem, 0, "%s: %s", path, strerror(errno));
		return NULL;
	}

	fdt = begin_tree(LARGEST_TREE);
	write_folder(fdt, folder);

	return finish_tree(fdt, problem);
}
