/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TREE_TIMINGS_H
#define DLVDS_TREE_TIMINGS_H

#include "properties.h"
#include "reading.h"

/* Presents a timing node of any binding as a panel-timing. */
bool timing_properties(struct tree_node node, struct properties *timing, struct problem *problem);
bool read_node_timing(struct tree_node node, struct dlvds_timing *timing, struct problem *problem);
bool read_tree_timings(const struct tree *tree, struct reading *reading);

#endif
