/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BOARD_H
#define DLVDS_BOARD_H

#include "readers/readers.h"
#include "readers/tree.h"

enum outcome { OUTCOME_OK, OUTCOME_UNKNOWN, OUTCOME_WARNING, OUTCOME_FAULT };

struct remark {
	const char *topic;
	enum outcome outcome;
	char text[256];
};

/**
 * struct board - a panel in a device tree, and how it is connected
 * @sheet: the panel, with the tree's overrides
 * @timing: its preferred mode, if @has_timing
 * @has_timing: false if the driver could make no sense of the description
 * @remark_count: how many @remarks there are
 * @remarks: one or two for each topic
 */
struct board {
	struct dlvds_sheet sheet;
	struct found_timing timing;
	bool has_timing;
	size_t remark_count;
	struct remark remarks[12];
};

/* Returns false if @panel is no enabled panel of this driver. */
bool inspect_board(struct tree_node panel, struct board *board);

#endif
