// SPDX-License-Identifier: GPL-2.0
/* Compiled device trees, on top of libfdt. */

#include <stdlib.h>

#include "tree.h"

#define OLDEST_VERSION		16
#define DEEPEST_NODE		64
/* dtc writes this for a label that the base tree will supply. */
#define UNRESOLVED_PHANDLE	0xffffffff

bool is_dtb(const u8 *data, size_t size)
{
	return size >= sizeof(fdt32_t) && fdt32_ld((const fdt32_t *)data) == FDT_MAGIC;
}

/* Older libfdt trusts a property's length in its own check, so this goes first. */
static bool has_sound_structure(const void *fdt)
{
	const u8 *block = (const u8 *)fdt + fdt_off_dt_struct(fdt);
	size_t size = fdt_totalsize(fdt) - fdt_off_dt_struct(fdt);

	if (fdt_off_dt_struct(fdt) % sizeof(fdt32_t) || fdt_off_mem_rsvmap(fdt) % sizeof(fdt64_t))
		return false;

	for (int at = 0, next;; at = next) {
		u32 tag = fdt_next_tag(fdt, at, &next);

		if (tag == FDT_END)
			return next > 0 && at;
		if (next <= at || (!at && tag != FDT_BEGIN_NODE))
			return false;
		if (tag == FDT_PROP && fdt32_ld((const fdt32_t *)(block + at) + 1) > size - at)
			return false;
	}
}

static bool check_dtb(const void *fdt, size_t size, struct problem *problem)
{
	int error;

	if (size < sizeof(struct fdt_header) || fdt_totalsize(fdt) > size)
		error = -FDT_ERR_TRUNCATED;
	else if (fdt_version(fdt) < OLDEST_VERSION)
		error = -FDT_ERR_BADVERSION;
	else
		error = fdt_check_header(fdt);
	if (!error)
		error = has_sound_structure(fdt) ? fdt_check_full(fdt, size) :
			-FDT_ERR_BADSTRUCTURE;

	return !error || complain(problem, 0, "the device tree is damaged (%s)",
				  fdt_strerror(error));
}

static int by_phandle(const void *a, const void *b)
{
	const struct node_entry *first = a, *second = b;

	return (first->phandle > second->phandle) - (first->phandle < second->phandle);
}

static int by_offset(const void *a, const void *b)
{
	return ((const struct node_entry *)a)->offset - ((const struct node_entry *)b)->offset;
}

/* libfdt walks the whole tree to find a parent or a phandle, which is too slow for each node. */
static bool index_tree(struct tree *tree, struct problem *problem)
{
	int above[DEEPEST_NODE + 1] = { -1 }, depth = 0;

	for (int at = 0; at >= 0 && depth >= 0; at = fdt_next_node(tree->fdt, at, &depth)) {
		if (depth == DEEPEST_NODE)
			return complain(problem, 0, "its nodes nest over %d deep", DEEPEST_NODE);
		above[depth + 1] = at;
		tree->nodes = grow(tree->nodes, tree->count, sizeof(*tree->nodes));
		tree->nodes[tree->count++] =
			(struct node_entry){ at, above[depth], fdt_get_phandle(tree->fdt, at) };
	}

	tree->by_phandle = allocate(tree->count, sizeof(*tree->nodes));
	memcpy(tree->by_phandle, tree->nodes, tree->count * sizeof(*tree->nodes));
	qsort(tree->by_phandle, tree->count, sizeof(*tree->nodes), by_phandle);

	return true;
}

struct tree *tree_from_fdt(void *fdt, size_t size, struct problem *problem)
{
	struct tree *tree = allocate(1, sizeof(*tree));

	tree->fdt = fdt;
	tree->path = "the device tree";
	if (check_dtb(fdt, size, problem) && index_tree(tree, problem))
		return tree;
	free_tree(tree);

	return NULL;
}

void free_tree(struct tree *tree)
{
	if (tree) {
		free(tree->fdt);
		free(tree->nodes);
		free(tree->by_phandle);
	}
	free(tree);
}

bool node_is_readable(struct tree_node node, const char *property, struct problem *problem)
{
	int length;
	const char *value = fdt_getprop(node.tree->fdt, node.offset, property, &length);
	char *cause;

	if (!node.tree->has_unreadable || !value || length < 16 || *value != UNREADABLE_MARK ||
	    value[length - 1] || !strstr(value, property))
		return true;

	problem->line = strtoul(value + 1, &cause, 10);

	return complain(problem, problem->line, "%s", cause + !!*cause);
}

/* All values are read through here, so that no default can stand in for an unreadable one. */
const void *node_property(struct tree_node node, const char *property, int *length)
{
	struct problem problem;

	if (node.tree->has_unreadable && !node_is_readable(node, property, &problem))
		fail_in(node.tree->path, &problem);

	return fdt_getprop(node.tree->fdt, node.offset, property, length);
}

static const void *get_property(const void *node, const char *name, int *length)
{
	return node_property(*(const struct tree_node *)node, name, length);
}

struct dlvds_node node_view(const struct tree_node *node)
{
	return (struct dlvds_node){ get_property, node };
}

const char *node_name(struct tree_node node)
{
	const char *name = fdt_get_name(node.tree->fdt, node.offset, NULL);

	return name ? name : "";
}

bool node_path(struct tree_node node, char path[PATH_MAX])
{
	return !fdt_get_path(node.tree->fdt, node.offset, path, PATH_MAX);
}

bool node_has(struct tree_node node, const char *property)
{
	return fdt_getprop(node.tree->fdt, node.offset, property, NULL);
}

u32 node_u32(struct tree_node node, const char *property, u32 absent)
{
	int length;
	const fdt32_t *cell = node_property(node, property, &length);

	return cell && length >= (int)sizeof(*cell) ? fdt32_ld(cell) : absent;
}

/* An overlay may give a port's number in its name alone. */
u32 node_address(struct tree_node node)
{
	const char *unit = strchr(node_name(node), '@');

	return node_u32(node, "reg", unit ? strtoul(unit + 1, NULL, 16) : 0);
}

/* In the order of the source, from the root at offset 0. */
struct tree_node node_next(struct tree_node node)
{
	return (struct tree_node){ node.tree, fdt_next_node(node.tree->fdt, node.offset, NULL) };
}

struct tree_node node_first_child(struct tree_node node)
{
	if (node.offset >= 0)
		node.offset = fdt_first_subnode(node.tree->fdt, node.offset);

	return node;
}

struct tree_node node_next_sibling(struct tree_node node)
{
	return (struct tree_node){ node.tree, fdt_next_subnode(node.tree->fdt, node.offset) };
}

struct tree_node node_child(struct tree_node node, const char *name)
{
	if (node.offset >= 0)
		node.offset = fdt_subnode_offset(node.tree->fdt, node.offset, name);

	return node;
}

struct tree_node node_parent(struct tree_node node)
{
	const struct node_entry key = { node.offset }, *entry =
		bsearch(&key, node.tree->nodes, node.tree->count, sizeof(key), by_offset);

	return (struct tree_node){ node.tree, entry ? entry->parent : -1 };
}

struct tree_node node_follow(struct tree_node node, const char *property)
{
	const struct node_entry key = { .phandle = node_u32(node, property, 0) }, *entry =
		bsearch(&key, node.tree->by_phandle, node.tree->count, sizeof(key), by_phandle);

	return (struct tree_node){ node.tree, entry && key.phandle ? entry->offset : -1 };
}

bool node_refers_outside(struct tree_node node, const char *property)
{
	return node_u32(node, property, 0) == UNRESOLVED_PHANDLE ||
	       node_has(node_follow(node, property), OUTSIDE_MARK);
}

/* The names of a node's properties, in turn. Start with a negative @cursor. */
const char *node_next_property(struct tree_node node, int *cursor)
{
	const char *name = NULL;

	*cursor = *cursor < 0 ? fdt_first_property_offset(node.tree->fdt, node.offset) :
				fdt_next_property_offset(node.tree->fdt, *cursor);

	return fdt_getprop_by_offset(node.tree->fdt, *cursor, &name, NULL) ? name : NULL;
}

/* The first of the property's strings, or "". */
const char *node_string(struct tree_node node, const char *property)
{
	int length;
	const char *text = node_property(node, property, &length);

	return text && memchr(text, '\0', length) ? text : "";
}

bool node_is_compatible(struct tree_node node, const char *compatible)
{
	return !fdt_node_check_compatible(node.tree->fdt, node.offset, compatible);
}

bool node_is_enabled(struct tree_node node)
{
	const char *status = node_string(node, "status");

	return !*status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* The entry for the node's most specific compatible that has one, as the kernel chooses. */
const struct of_device_id *node_match(struct tree_node node, const struct of_device_id *ids)
{
	const struct of_device_id *best = NULL;
	int best_index = INT32_MAX;

	for (; ids->compatible; ids++) {
		int index = fdt_stringlist_search(node.tree->fdt, node.offset, "compatible",
						  ids->compatible);

		if (index >= 0 && index < best_index) {
			best = ids;
			best_index = index;
		}
	}

	return best;
}
