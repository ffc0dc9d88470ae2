/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of a board, which the table in checks.c runs. */
#ifndef DLVDS_TOOL_CHECKS_H
#define DLVDS_TOOL_CHECKS_H

#include "board.h"

/* report() is true only for OUTCOME_OK. */
#define report(board, ...)	remark(board, (board)->check_name, __VA_ARGS__)

/* What the node of a panel lacks is no fault if the rest of it is in another file. */
static inline enum outcome missing(const struct board *board)
{
	return node_has(board->panel, OUTSIDE_MARK) ? OUTCOME_UNKNOWN : OUTCOME_FAULT;
}

/* check-panel.c */
void check_panel(struct board *board);
void list_assumed_steps(struct board *board);
void check_per_link(struct board *board);
void check_given_links(struct board *board);

/* check-spelling.c */
void check_spelling(struct board *board);
bool is_panel_property(const char *name);

/* check-links.c */
void check_links(struct board *board);

/* check-transmitter.c */
void check_mapping(struct board *board);
void check_lock_time(struct board *board);
void check_deadline(struct board *board);
void check_clock(struct board *board);
void check_order(struct board *board);
void check_gate(struct board *board);

/* check-probing.c */
void check_waits(struct board *board);
void check_lines(struct board *board);
void check_backlight(struct board *board);

/* check-supplies.c */
void check_voltage(struct board *board);
void check_switch(struct board *board);
void check_dimming(struct board *board);

#endif
