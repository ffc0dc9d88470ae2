/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BOARD_H
#define DLVDS_BOARD_H

#include "graph.h"
#include "readers/reading.h"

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
	char text[320];
};

/**
 * struct board - a panel in a device tree, and how it is connected
 * @graph: its node and its links
 * @ours: our driver binds to it; otherwise @desc is empty
 * @desc: the panel, with the tree's overrides
 * @timing: its preferred mode, if @has_timing
 * @has_timing: false if the tree has none that makes sense
 * @unknown_binding: nothing can be said of its links
 * @remark_count: how many @remarks there are
 * @remarks: the findings
 */
struct board {
	struct panel_graph graph;
	bool ours;
	struct dlvds_panel_desc desc;
	struct found_timing timing;
	bool has_timing;
	bool unknown_binding;
	size_t remark_count;
	struct remark remarks[32];
};

/* Returns false if @panel is no enabled LVDS panel. */
bool inspect_board(struct tree_node panel, struct board *board);

/* What the node of a panel lacks is no fault if the rest of it is in another file. */
static inline enum outcome missing(const struct board *board)
{
	return node_has(board->graph.panel, OUTSIDE_MARK) ? OUTCOME_UNKNOWN : OUTCOME_FAULT;
}

/* For the checks themselves. remark() and check_links() return whether all is well. */
__printf(4, 5) bool remark(struct board *board, const char *topic, enum outcome outcome,
			   const char *format, ...);
bool check_links(struct board *board);
void check_description(struct board *board);

#endif
