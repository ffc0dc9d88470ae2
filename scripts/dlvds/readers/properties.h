/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PROPERTIES_H
#define DLVDS_PROPERTIES_H

#include "tree.h"

/**
 * struct properties - a node in our own binding, for the driver's reader, made from another
 * @beneath: has the properties that are not given here; its tree may be NULL
 * @items: those that are
 * @count: their number
 */
struct properties {
	struct tree_node beneath;
	struct {
		const char *name;
		const char *text;
		fdt32_t cell;
	} items[16];
	size_t count;
};

void set_cell(struct properties *node, const char *name, u32 value);
void set_text(struct properties *node, const char *name, const char *text);
void set_timing(struct properties *node, const struct dlvds_timing *timing);
struct dlvds_node properties_view(const struct properties *node);

#endif
