// SPDX-License-Identifier: GPL-2.0
/* Compiled device trees and overlays, on top of libfdt. */

#include "tree.h"

#define OLDEST_VERSION		16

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

bool check_dtb(const void *fdt, size_t size, struct problem *problem)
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

static const void *get_property(const void *handle, const char *name, int *length)
{
	const struct tree_node *node = handle;

	return fdt_getprop(node->fdt, node->offset, name, length);
}

struct dlvds_node node_view(const struct tree_node *node)
{
	return (struct dlvds_node){ get_property, node };
}

const char *node_name(struct tree_node node)
{
	const char *name = fdt_get_name(node.fdt, node.offset, NULL);

	return name ? name : "";
}

bool node_has(struct tree_node node, const char *property)
{
	return get_property(&node, property, NULL);
}

u32 node_u32(struct tree_node node, const char *property, u32 absent)
{
	int length;
	const fdt32_t *cell = get_property(&node, property, &length);

	return cell && length >= (int)sizeof(*cell) ? fdt32_ld(cell) : absent;
}

/* In the order of the source, from the root at offset 0. */
struct tree_node node_next(struct tree_node node)
{
	return (struct tree_node){ node.fdt, fdt_next_node(node.fdt, node.offset, NULL) };
}

struct tree_node node_child(struct tree_node node, const char *name)
{
	if (node.offset >= 0)
		node.offset = fdt_subnode_offset(node.fdt, node.offset, name);

	return node;
}

struct tree_node node_parent(struct tree_node node)
{
	return (struct tree_node){ node.fdt, fdt_parent_offset(node.fdt, node.offset) };
}

struct tree_node node_follow(struct tree_node node, const char *property)
{
	u32 phandle = node_u32(node, property, 0);

	return (struct tree_node){ node.fdt, fdt_node_offset_by_phandle(node.fdt, phandle) };
}

bool node_refers_outside(struct tree_node node, const char *property)
{
	return node_u32(node, property, 0) == UNRESOLVED_PHANDLE;
}

/* The first of the property's strings, or "". */
const char *node_string(struct tree_node node, const char *property)
{
	const char *text = fdt_stringlist_get(node.fdt, node.offset, property, 0, NULL);

	return text ? text : "";
}

bool node_is_compatible(struct tree_node node, const char *compatible)
{
	return !fdt_node_check_compatible(node.fdt, node.offset, compatible);
}

bool node_is_enabled(struct tree_node node)
{
	const char *status = fdt_stringlist_get(node.fdt, node.offset, "status", 0, NULL);

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* The entry for the node's most specific compatible that has one, as the kernel chooses. */
const struct of_device_id *node_match(struct tree_node node, const struct of_device_id *ids)
{
	const struct of_device_id *best = NULL;
	int best_index = INT32_MAX;

	for (; ids->compatible; ids++) {
		int index = fdt_stringlist_search(node.fdt, node.offset, "compatible",
						  ids->compatible);

		if (index >= 0 && index < best_index) {
			best = ids;
			best_index = index;
		}
	}

	return best;
}
