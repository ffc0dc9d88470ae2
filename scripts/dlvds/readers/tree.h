/* SPDX-License-Identifier: GPL-2.0 */
/* Compiled device trees. */
#ifndef DLVDS_TREE_H
#define DLVDS_TREE_H

#include <libfdt.h>

#include "base/memory.h"
#include "panel/binding.h"

/* A node with this property stands in for one that is in another file. */
#define OUTSIDE_MARK		"dlvds,outside"
/* The node in which those lie. Pasted fragments get a parent whose name starts with PASTED. */
#define OUTSIDE			"outside"
#define PASTED			"pasted-"
/* A value from source that starts with this byte could not be read. LINE:CAUSE follows. */
#define UNREADABLE_MARK		1
/* An unknown macro among a node's properties becomes such a value, with a name like this. */
#define UNKNOWN_MACRO		"macro-"
#define LEFT_OUT		"left out: this is no whole property"
#define DEEPEST_NODE		64

/* The lines of the source at which a timing node opens, and gets its width; or zeros. */
struct source_lines {
	u32 node, width;
};

struct tree {
	const char *path;
	void *fdt;
	/* The index that libfdt lacks, in the tree's order and sorted by phandle. */
	struct node_entry {
		int offset, parent;
		u32 phandle;
		struct source_lines lines;
	} *nodes, *by_phandle;
	size_t count;
	/* The input was an overlay, and has been applied to a stand-in for its board. */
	bool is_overlay;
	bool has_unreadable;

	/* The rest is for a tree from source, which is the text that dtc has read. */
	const char *source;
	/* gaps says what the source was read without, or is NULL. */
	const char *gaps;
	/* The lines in left_out look like properties, and were not read. */
	const u32 *left_out;
	size_t left_out_count;
	/* A paste may hold several whole files, each with its /dts-v1/ at header_line. */
	struct tree *next;
	u32 header_line;
};

/* A negative @offset is no node. Every function below takes that too. */
struct tree_node {
	const struct tree *tree;
	int offset;
};

static inline bool node_exists(struct tree_node node)
{
	return node.offset >= 0;
}

#define for_each_node(node, in) \
	for (struct tree_node node = { in }; node_exists(node); (node) = node_next(node))
#define for_each_child(node, parent) \
	for (struct tree_node node = node_first_child(parent); node_exists(node); \
	     (node).offset = fdt_next_subnode((node).tree->fdt, (node).offset))
#define for_each_property(name, node) \
	for (int cursor__ = -1; ((name) = node_next_property(node, &cursor__));)

/* tree.c */
bool is_dtb(struct bytes data);
struct tree *tree_from_fdt(const char *path, struct bytes fdt);
void warn_of_gaps(const struct tree *tree);
void warn_of_left_out(const struct tree *tree);
const void *node_property(struct tree_node node, const char *property, int *length);
void require_known_macros(struct tree_node node);
struct dlvds_node *node_view(struct tree_node node);
struct dlvds_node *timing_view(struct tree_node node);
const char *node_name(struct tree_node node);
const char *node_path(struct tree_node node);
struct source_lines node_lines(struct tree_node node);
bool node_is_readable(struct tree_node node, const char *property);
bool node_has(struct tree_node node, const char *property);
u32 node_u32(struct tree_node node, const char *property, u32 absent);
u32 node_address(struct tree_node node);
struct tree_node node_next(struct tree_node node);
struct tree_node node_first_child(struct tree_node node);
struct tree_node node_child(struct tree_node node, const char *name);
struct tree_node node_parent(struct tree_node node);
struct tree_node node_by_phandle(const struct tree *tree, u32 phandle);
struct tree_node node_follow(struct tree_node node, const char *property);
bool node_refers_outside(struct tree_node node, const char *property);
const char *node_string(struct tree_node node, const char *property);
const char *node_next_property(struct tree_node node, int *cursor);
bool node_is_compatible(struct tree_node node, const char *compatible);
bool node_is_enabled(struct tree_node node);
const struct of_device_id *node_match(struct tree_node node, const struct of_device_id *ids);

/* One entry of a list such as gpios or clocks. An empty entry has a phandle of 0. */
struct reference {
	u32 phandle;
	struct tree_node target;
	const fdt32_t *arguments;
	u32 argument_count;
	/* next is the cell at which the next entry starts. */
	u32 next;
};

/* references.c. Start with a zeroed @reference. A NULL @cells_name means no arguments. */
bool next_reference(struct tree_node node, const char *property, const char *cells_name,
		    struct reference *reference);
bool is_gpio_property(const char *name);
struct tree_node find_disabled(struct tree_node node);
const char *label_of(struct tree_node node);

/* tree-overlay.c */
const char *stand_in_path(const char *label);
struct tree *tree_from_dtb(const char *path, struct bytes data);
struct tree *apply_overlay(const struct tree *base, const struct tree *overlay, int *error);

#endif
