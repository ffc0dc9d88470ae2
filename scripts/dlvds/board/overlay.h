/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_OVERLAY_H
#define DLVDS_OVERLAY_H

#include "panel/describe.h"
#include "timing/solver.h"

/**
 * struct overlay - what goes into an overlay
 * @desc: the panel, with its mapping
 * @vcc_mv: its supply
 * @wanted_hz: the refresh rate
 * @clocks: what the board can make
 * @timing: the choice among those
 * @has_timing: false if a catalogue panel's own modes all suit the board
 */
struct overlay {
	struct dlvds_panel_desc desc;
	u32 vcc_mv;
	double wanted_hz;
	struct clock_source clocks;
	struct dlvds_timing timing;
	bool has_timing;
};

/* A file of dts/, which the build puts into the program. */
struct template {
	const char *name;
	const char *text;
};

extern const struct template templates[];

/* panel-node.c. choose_timing() says on standard error why it failed. */
bool choose_timing(struct overlay *overlay, bool always);
void print_choices(FILE *out, const struct overlay *overlay);
void print_panel_properties(FILE *out, const struct overlay *overlay);
void print_panel_timing(FILE *out, const struct overlay *overlay);
void print_assumed_step(FILE *out, const struct dlvds_panel_desc *desc, enum dlvds_step step);

/* known-board.c and other-board.c. Each returns false, and says why, if nothing fits. */
const struct template *find_board(const char *name);
void print_board_names(FILE *out);
bool write_board_overlay(FILE *out, const struct template *board, struct overlay *overlay);
bool write_tree_overlay(FILE *out, const char *path, const void *fdt, struct overlay *overlay);

#endif
