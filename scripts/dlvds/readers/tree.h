/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TREE_H
#define DLVDS_TREE_H

#include <libfdt.h>

#include "base/problem.h"
#include "panel/describe.h"

/* What dtc writes for a label that the base tree will supply. */
#define UNRESOLVED_PHANDLE	0xffffffff

/* A node of a compiled tree; a negative @offset is none. */
struct tree_node {
	const void *fdt;
	int offset;
};

bool is_dtb(const u8 *data, size_t size);
bool check_dtb(const void *fdt, size_t size, struct problem *problem);

/* load-tree.c */
void *load_tree(const u8 *data, size_t size, struct problem *problem);
void *load_tree_folder(const char *path, struct problem *problem);

struct dlvds_node node_view(const struct tree_node *node);
const char *node_name(struct tree_node node);
bool node_has(struct tree_node node, const char *property);
u32 node_u32(struct tree_node node, const char *property, u32 absent);
struct tree_node node_next(struct tree_node node);
struct tree_node node_child(struct tree_node node, const char *name);
struct tree_node node_parent(struct tree_node node);
struct tree_node node_follow(struct tree_node node, const char *property);
bool node_refers_outside(struct tree_node node, const char *property);
const char *node_string(struct tree_node node, const char *property);
bool node_is_compatible(struct tree_node node, const char *compatible);
bool node_is_enabled(struct tree_node node);
const struct of_device_id *node_match(struct tree_node node, const struct of_device_id *ids);

#endif
