/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BOARD_H
#define DLVDS_BOARD_H

#include "graph.h"
#include "readers/readers.h"

enum outcome { OUTCOME_OK, OUTCOME_UNKNOWN, OUTCOME_WARNING, OUTCOME_FAULT };

/* For people, and for JSON. */
static inline const char *outcome_mark(enum outcome outcome)
{
	static const char * const marks[] = { "ok", "?", "warn", "FAIL" };

	return marks[outcome];
}

static inline const char *outcome_name(enum outcome outcome)
{
	static const char * const names[] = { "ok", "unknown", "warning", "fault" };

	return names[outcome];
}

struct remark {
	const char *topic;
	enum outcome outcome;
	char text[256];
};

/**
 * struct board - a panel in a device tree, and how it is connected
 * @graph: its node and its links
 * @ours: our driver binds to it; otherwise @desc is empty
 * @desc: the panel, with the tree's overrides
 * @timing: its preferred mode, if @has_timing
 * @has_timing: false if the tree has none that makes sense
 * @remark_count: how many @remarks there are
 * @remarks: one or two for each topic
 */
struct board {
	struct panel_graph graph;
	bool ours;
	struct dlvds_panel_desc desc;
	struct found_timing timing;
	bool has_timing;
	size_t remark_count;
	struct remark remarks[16];
};

/* Returns false if @panel is no enabled LVDS panel. */
bool inspect_board(struct tree_node panel, struct board *board);

/* For the checks themselves. remark() and check_links() return whether all is well. */
__printf(4, 5) bool remark(struct board *board, const char *topic, enum outcome outcome,
			   const char *format, ...);
bool check_links(struct board *board);
void check_description(struct board *board);

#endif
