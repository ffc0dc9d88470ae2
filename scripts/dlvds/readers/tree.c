// SPDX-License-Identifier: GPL-2.0
/* Compiled device trees, on top of libfdt. */

#include "base/compare.h"
#include "base/messages.h"
#include "tree.h"

#define OLDEST_VERSION		16
/* dtc writes this for a label that the base tree will supply. */
#define UNRESOLVED_PHANDLE	0xffffffff

bool is_dtb(struct bytes data)
{
	return data.size >= sizeof(fdt32_t) && fdt_magic(data.data) == FDT_MAGIC;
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

static int find_damage(const void *fdt, size_t size)
{
	if (size < sizeof(struct fdt_header) || fdt_totalsize(fdt) > size)
		return -FDT_ERR_TRUNCATED;
	if (fdt_version(fdt) < OLDEST_VERSION)
		return -FDT_ERR_BADVERSION;
	if (fdt_check_header(fdt))
		return fdt_check_header(fdt);

	if (!has_sound_structure(fdt))
		return -FDT_ERR_BADSTRUCTURE;

	return fdt_check_full(fdt, size);
}

static int by_phandle(const void *a, const void *b)
{
	const struct node_entry *first = a, *second = b;

	if (first->phandle == second->phandle)
		return 0;

	return first->phandle > second->phandle ? 1 : -1;
}

static int by_offset(const void *a, const void *b)
{
	return ((const struct node_entry *)a)->offset - ((const struct node_entry *)b)->offset;
}

/* libfdt walks the whole tree to find a parent or a phandle, so this makes an index. */
struct tree *tree_from_fdt(const char *path, struct bytes fdt)
{
	struct tree *tree = copy_of(&(struct tree){ path, fdt.data }, sizeof(*tree));
	int above[DEEPEST_NODE + 1] = { -1 }, error = find_damage(fdt.data, fdt.size);

	if (error)
		fail_in(path, 0, "the device tree is damaged (%s)", fdt_strerror(error));

	for (int at = 0, depth = 0; at >= 0 && depth >= 0;
	     at = fdt_next_node(fdt.data, at, &depth)) {
		if (depth == DEEPEST_NODE)
			fail_in(path, 0, "its nodes nest over %d deep", DEEPEST_NODE);
		above[depth + 1] = at;
		append(tree->nodes, tree->count) =
			(struct node_entry){ at, above[depth], fdt_get_phandle(fdt.data, at) };
	}
	tree->by_phandle = copy_of(tree->nodes, tree->count * sizeof(*tree->nodes));
	qsort(tree->by_phandle, tree->count, sizeof(*tree->nodes), by_phandle);

	return tree;
}

void warn_of_gaps(const struct tree *tree)
{
	if (tree->gaps)
		warn_in(tree->path, 0, "%s", tree->gaps);
}

void warn_of_left_out(const struct tree *tree)
{
	for_each_of(line, tree->left_out, tree->left_out_count)
		warn_in(tree->path, *line, LEFT_OUT);
}

static bool is_unreadable(const char *property, const char *value, int size)
{
	if (!value || size < 2 || *value != UNREADABLE_MARK || value[size - 1])
		return false;

	return strchr(value, ':') && strstr(value, property);
}

/* For a caller that can do without the value. */
bool node_is_readable(struct tree_node node, const char *property)
{
	int size;
	const char *value = fdt_getprop(node.tree->fdt, node.offset, property, &size);

	return value && !(node.tree->has_unreadable && is_unreadable(property, value, size));
}

/* All values are read through here, so that no default can stand in for an unreadable one. */
const void *node_property(struct tree_node node, const char *property, int *length)
{
	int size;
	const char *value = fdt_getprop(node.tree->fdt, node.offset, property, &size);

	if (node.tree->has_unreadable && is_unreadable(property, value, size))
		fail_in(node.tree->path, atoi(value + 1), "%s", strchr(value, ':') + 1);
	if (length)
		*length = max(size, 0);

	return value;
}

/* An unknown macro among the properties may stand for any of them. */
void require_known_macros(struct tree_node node)
{
	const char *name;

	for_each_property(name, node)
		if (starts_with(name, UNKNOWN_MACRO))
			node_property(node, name, NULL);
}

static const void *get_property(const void *node, const char *name, int *length)
{
	return node_property(*(const struct tree_node *)node, name, length);
}

/* The node as the driver's reader takes it. */
struct dlvds_node *node_view(struct tree_node node)
{
	struct dlvds_node view = { get_property, copy_of(&node, sizeof(node)) };

	return copy_of(&view, sizeof(view));
}

/* The driver's reader takes NULL for a panel-timing that is not there. */
struct dlvds_node *timing_view(struct tree_node node)
{
	return node_exists(node) ? node_view(node) : NULL;
}

const char *node_name(struct tree_node node)
{
	const char *name = fdt_get_name(node.tree->fdt, node.offset, NULL);

	return name ? name : "";
}

/* The path of no node is empty. fdt_get_path() would walk the whole tree. */
const char *node_path(struct tree_node node)
{
	struct tree_node parent = node_parent(node);

	if (node.offset <= 0)
		return node.offset ? "" : "/";

	return text_of("%s/%s", parent.offset ? node_path(parent) : "", node_name(node));
}

static const struct node_entry *entry_of(struct tree_node node)
{
	const struct node_entry key = { node.offset };

	if (!node.tree->nodes)
		return NULL;

	return bsearch(&key, node.tree->nodes, node.tree->count, sizeof(key), by_offset);
}

/* These are zeros until find_source_lines() has run. */
struct source_lines node_lines(struct tree_node node)
{
	const struct node_entry *entry = entry_of(node);

	return entry ? entry->lines : (struct source_lines){ };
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
	if (node_exists(node))
		node.offset = fdt_first_subnode(node.tree->fdt, node.offset);

	return node;
}

struct tree_node node_child(struct tree_node node, const char *name)
{
	if (node_exists(node))
		node.offset = fdt_subnode_offset(node.tree->fdt, node.offset, name);

	return node;
}

struct tree_node node_parent(struct tree_node node)
{
	const struct node_entry *entry = entry_of(node);

	return (struct tree_node){ node.tree, entry ? entry->parent : -1 };
}

struct tree_node node_by_phandle(const struct tree *tree, u32 phandle)
{
	const struct node_entry key = { .phandle = phandle }, *entry = NULL;

	if (phandle)
		entry = bsearch(&key, tree->by_phandle, tree->count, sizeof(key), by_phandle);

	return (struct tree_node){ tree, entry ? entry->offset : -1 };
}

struct tree_node node_follow(struct tree_node node, const char *property)
{
	return node_by_phandle(node.tree, node_u32(node, property, 0));
}

bool node_refers_outside(struct tree_node node, const char *property)
{
	return node_u32(node, property, 0) == UNRESOLVED_PHANDLE ||
	       node_has(node_follow(node, property), OUTSIDE_MARK);
}

const char *node_next_property(struct tree_node node, int *cursor)
{
	const char *name = NULL;

	if (*cursor < 0)
		*cursor = fdt_first_property_offset(node.tree->fdt, node.offset);
	else
		*cursor = fdt_next_property_offset(node.tree->fdt, *cursor);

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
	int length;
	const char *name = fdt_getprop(node.tree->fdt, node.offset, "compatible", &length);

	while (name && memchr(name, '\0', length)) {
		for (const struct of_device_id *id = ids; id->compatible; id++)
			if (!strcmp(name, id->compatible))
				return id;
		length -= strlen(name) + 1;
		name += strlen(name) + 1;
	}

	return NULL;
}
