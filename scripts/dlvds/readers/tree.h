/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TREE_H
#define DLVDS_TREE_H

#include <libfdt.h>
#include <limits.h>

#include "base/problem.h"
#include "panel/describe.h"

/* A node with this property stands in for one that is in another file. */
#define OUTSIDE_MARK		"dlvds,outside"
/* The node in which those lie. Pasted fragments get a parent whose name starts with PASTED. */
#define OUTSIDE			"outside"
#define PASTED			"pasted-"
/* A value from source that starts with this byte could not be read. LINE:CAUSE follows. */
#define UNREADABLE_MARK		1
/* In a timing node from source: the line at which the node opens, and that of its width. */
#define LINES_PROPERTY		"dlvds,lines"

struct node_entry {
	int offset, parent;
	u32 phandle;
};

/**
 * struct tree - a compiled device tree, with an index that libfdt lacks
 * @fdt: the tree
 * @nodes: in the tree's order
 * @by_phandle: the same, sorted by that
 * @count: their number
 * @path: its file, for messages
 * @is_overlay: it was one, and has been applied to a stand-in for its board
 * @has_unreadable: some value is marked as unreadable, and to read it ends the program
 * @gaps: what its source was read without, or empty
 */
struct tree {
	void *fdt;
	struct node_entry *nodes, *by_phandle;
	size_t count;
	const char *path;
	bool is_overlay;
	bool has_unreadable;
	struct problem gaps;
};

/* A negative @offset is no node. Every function below takes that too. */
struct tree_node {
	const struct tree *tree;
	int offset;
};

#define for_each_node(node, in) \
	for (struct tree_node node = { in }; (node).offset >= 0; (node) = node_next(node))
#define for_each_child(node, parent) \
	for (struct tree_node node = node_first_child(parent); (node).offset >= 0; \
	     (node) = node_next_sibling(node))

bool is_dtb(const u8 *data, size_t size);
/* Each returns NULL on failure. tree_from_fdt() takes @fdt over, and tree_from_dtb() copies. */
struct tree *tree_from_fdt(void *fdt, size_t size, struct problem *problem);
struct tree *tree_from_dtb(const void *data, size_t size, struct problem *problem);
struct tree *tree_from_folder(const char *path, struct problem *problem);
struct tree *apply_overlay(const struct tree *base, const struct tree *overlay,
			   struct problem *problem);
void free_tree(struct tree *tree);

const void *node_property(struct tree_node node, const char *property, int *length);
bool node_is_readable(struct tree_node node, const char *property, struct problem *problem);
struct dlvds_node node_view(const struct tree_node *node);
const char *node_name(struct tree_node node);
bool node_path(struct tree_node node, char path[PATH_MAX]);
bool node_has(struct tree_node node, const char *property);
u32 node_u32(struct tree_node node, const char *property, u32 absent);
u32 node_address(struct tree_node node);
struct tree_node node_next(struct tree_node node);
struct tree_node node_first_child(struct tree_node node);
struct tree_node node_next_sibling(struct tree_node node);
struct tree_node node_child(struct tree_node node, const char *name);
struct tree_node node_parent(struct tree_node node);
struct tree_node node_follow(struct tree_node node, const char *property);
bool node_refers_outside(struct tree_node node, const char *property);
const char *node_string(struct tree_node node, const char *property);
const char *node_next_property(struct tree_node node, int *cursor);
bool node_is_compatible(struct tree_node node, const char *compatible);
bool node_is_enabled(struct tree_node node);
const struct of_device_id *node_match(struct tree_node node, const struct of_device_id *ids);

#endif
