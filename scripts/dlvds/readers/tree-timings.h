/* SPDX-License-Identifier: GPL-2.0 */
/* The timings in a device tree. Another binding is put before the driver's reader as a draft. */
#ifndef DLVDS_TOOL_TREE_TIMINGS_H
#define DLVDS_TOOL_TREE_TIMINGS_H

#include "timings.h"
#include "tree.h"

struct tree_node draft_node(struct tree_node model);
struct tree_node draft_timing(const struct dlvds_timing *timing);
struct tree_node as_panel_timing(struct tree_node node);
const char *read_node_timing(struct tree_node node, struct dlvds_timing *timing);
void read_tree_timings(const struct tree *tree, struct reading *reading);

#define set_cell(draft, name, value)	fdt_setprop_u32((draft).tree->fdt, 0, name, value)
#define set_text(draft, name, text)	fdt_setprop_string((draft).tree->fdt, 0, name, text)

#endif
