/* SPDX-License-Identifier: GPL-2.0 */
/* Device tree source, which is often a fragment that dtc would refuse. */
#ifndef DLVDS_SOURCE_H
#define DLVDS_SOURCE_H

#include "base/problem.h"

/* A cell that stands for a label's phandle. */
struct source_reference {
	size_t offset;
	char *label;
};

/**
 * struct source_property - a property, as the last word on it left it
 * @name: in lower case
 * @line: where that was
 * @value: as it would be compiled
 * @length: its bytes
 * @references: the cells that are still to be filled in
 * @reference_count: their number
 * @unreadable: a cell is a macro, and reads as 0
 * @deleted: by /delete-property/
 */
struct source_property {
	char *name;
	u32 line;
	u8 *value;
	size_t length;
	struct source_reference *references;
	size_t reference_count;
	bool unreadable;
	bool deleted;
};

/**
 * struct source_node - a node, with all that was said of it
 * @name: "/" for a root, "&label" for a node of another file, empty in a fragment without braces
 * @line: where it first opens
 * @block: the outermost pair of braces in which it did
 * @parent: an index into the nodes, or -1
 * @deleted: by /delete-node/
 * @phandle: 0 until someone refers to it
 * @properties: in the source's order
 * @property_count: their number
 */
struct source_node {
	char *name;
	u32 line;
	u32 block;
	int parent;
	bool deleted;
	u32 phandle;
	struct source_property *properties;
	size_t property_count;
};

struct source_label {
	char *name;
	int node;
};

/* A node comes after its parent. */
struct source {
	struct source_node *nodes;
	size_t node_count;
	struct source_label *labels;
	size_t label_count;
};

#define DEEPEST_NODE	32

/* source.c. @text is the flat text of split_lines(). Free @source, after a failure too. */
bool parse_source(const char *text, struct source *source, struct problem *problem);
void free_source(struct source *source);
struct source_property *source_property(const struct source_node *node, const char *name);
int source_find(const struct source *source, const char *reference);
bool source_is_deleted(const struct source *source, int node);

/* source-value.c. Returns false if what follows is no value. */
bool take_source_value(const char **at, struct source_property *property);
void free_source_value(struct source_property *property);
char *take_reference(const char **at);

/* dts.c */
bool check_source_timings(const struct source *source, struct problem *problem);

#endif
