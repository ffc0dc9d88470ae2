/* SPDX-License-Identifier: GPL-2.0 */
/* Device trees, from any source. */
#ifndef DLVDS_TREE_H
#define DLVDS_TREE_H

#include <libfdt.h>

#include "timings.h"

/* A node with this property stands in for one that is in another file. */
#define OUTSIDE_MARK		"dlvds,outside"
/* The node in which those lie. Pasted fragments get a parent whose name starts with PASTED. */
#define OUTSIDE			"outside"
#define PASTED			"pasted-"
/* A value from source that starts with this byte could not be read. LINE:CAUSE follows. */
#define UNREADABLE_MARK		1
/* An unknown macro among a node's properties becomes such a value, with a name like this. */
#define UNKNOWN_MACRO		"macro-"
/* In a timing node from source: the line at which the node opens, and that of its width. */
#define LINES_PROPERTY		"dlvds,lines"

struct tree {
	const char *path;
	void *fdt;
	/* The index that libfdt lacks, in the tree's order and sorted by phandle. */
	struct node_entry {
		int offset, parent;
		u32 phandle;
	} *nodes, *by_phandle;
	size_t count;
	/* It was an overlay, and has been applied to a stand-in for its board. */
	bool is_overlay;
	bool has_unreadable;
	/* What its source was read without, or NULL. */
	const char *gaps;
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
	     (node).offset = fdt_next_subnode((node).tree->fdt, (node).offset))
#define for_each_property(name, node) \
	for (int cursor__ = -1; ((name) = node_next_property(node, &cursor__));)

/* tree.c */
bool is_dtb(struct bytes data);
struct tree *tree_from_fdt(const char *path, struct bytes fdt);
void warn_of_gaps(const struct tree *tree);
const void *node_property(struct tree_node node, const char *property, int *length);
void require_known_macros(struct tree_node node);
struct dlvds_node *node_view(struct tree_node node);
struct dlvds_node *timing_view(struct tree_node node);
const char *node_name(struct tree_node node);
const char *node_path(struct tree_node node);
bool node_has(struct tree_node node, const char *property);
u32 node_u32(struct tree_node node, const char *property, u32 absent);
u32 node_address(struct tree_node node);
struct tree_node node_next(struct tree_node node);
struct tree_node node_first_child(struct tree_node node);
struct tree_node node_child(struct tree_node node, const char *name);
struct tree_node node_parent(struct tree_node node);
struct tree_node node_follow(struct tree_node node, const char *property);
bool node_refers_outside(struct tree_node node, const char *property);
const char *node_string(struct tree_node node, const char *property);
const char *node_next_property(struct tree_node node, int *cursor);
bool node_is_compatible(struct tree_node node, const char *compatible);
bool node_is_enabled(struct tree_node node);
const struct of_device_id *node_match(struct tree_node node, const struct of_device_id *ids);

/* tree-overlay.c */
struct tree *tree_from_dtb(const char *path, struct bytes data);
struct tree *apply_overlay(const struct tree *base, const struct tree *overlay, int *error);

/* tree-timings.c. Another binding is put before the driver's reader as a draft in ours. */
struct tree_node draft_node(struct tree_node model);
struct tree_node draft_timing(const struct dlvds_timing *timing);
struct tree_node as_panel_timing(struct tree_node node);
const char *read_node_timing(struct tree_node node, struct dlvds_timing *timing);
void read_tree_timings(const struct tree *tree, struct reading *reading);

#define set_cell(draft, name, value)	fdt_setprop_u32((draft).tree->fdt, 0, name, value)
#define set_text(draft, name, text)	fdt_setprop_string((draft).tree->fdt, 0, name, text)

/* frame.c makes text that dtc can take, with every line in its old place. */
struct frame {
	struct bytes text;
	bool has_source, is_plugin, has_unreadable;
};

struct frame frame_source(const char *text);

/* preprocess.c */
struct bytes preprocess(const char *path, struct bytes text, bool is_board, const char **gaps);
noreturn void fail_at_place(const char *path, const char *place, const char *program);
const char *folder_of(const char *path);

/* The -I and -D of the command line, each as one argument. */
extern struct cpp_options {
	const char **list;
	size_t count;
} cpp_options;

/* source.c. A text that holds no source gives an empty tree. */
struct tree *compile_source(const char *path, const struct lines *lines);
struct tree *load_tree(const char *path, struct bytes data);
const char *expand_board_file(const char *path, struct bytes data);
struct run compile_overlay(struct bytes source);

#endif
