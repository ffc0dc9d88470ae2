/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_OVERLAY_H
#define DLVDS_OVERLAY_H

#include "base/built-in.h"
#include "base/program.h"
#include "board/panel.h"
#include "timing/solver.h"

struct tree;

/**
 * struct overlay - what goes into an overlay
 * @panel: the panel, with the mapping that was chosen
 * @vcc_mv: its supply
 * @wanted_hz: the refresh rate
 * @nearest: a panel with one clock may get another, if the board cannot make that one
 * @clocks: what the board can make
 * @timing: the choice among those
 * @has_timing: false if a catalogue panel's own modes all suit the board
 * @stated_khz: the panel's one clock, if @timing has another because of @nearest; else 0
 */
struct overlay {
	struct panel panel;
	u32 vcc_mv;
	double wanted_hz;
	bool nearest;
	struct clock_source clocks;
	struct dlvds_timing timing;
	bool has_timing;
	u32 stated_khz;
};

/* Each function that returns false has said why on standard error. */

/* choose-timing.c */
bool choose_timing(struct overlay *overlay, bool always);

/* panel-node.c */
void print_choices(FILE *out, const struct overlay *overlay);
void print_panel_properties(FILE *out, const struct overlay *overlay);
void print_panel_timing(FILE *out, const struct overlay *overlay);
void print_assumed_step(FILE *out, const struct dlvds_panel_desc *desc, enum dlvds_step step);
u32 dimming_period_ns(const struct dlvds_panel_desc *desc);

/* known-board.c. @board is a board's file after cpp, with facts.dtsi. */
const struct built_in_file *find_board(const char *name);
void print_board_names(FILE *out);
bool write_board_overlay(FILE *out, const char *board, struct overlay *overlay);

/* other-board.c */
bool write_tree_overlay(FILE *out, const struct tree *tree, struct overlay *overlay);

/* verify.c. Without a @base, the overlay is checked on a stand-in for its board. */
bool verify_overlay(const struct bytes *dtbo, const struct tree *base);

#endif
