/* SPDX-License-Identifier: GPL-2.0 */
/* Each function that returns false has said why. This header needs no libfdt. */
#ifndef DLVDS_OVERLAY_H
#define DLVDS_OVERLAY_H

#include "base/built-in.h"
#include "base/remarks.h"
#include "board/panel.h"

struct tree;

/* The options that say how a panel is wired to a tree's board. Each may be NULL. */
struct wiring_options {
	const char *vcc_gpio, *vcc_supply;
	const char *backlight, *backlight_pwm, *backlight_gpio;
	const char *channel;
};

struct overlay {
	FILE *out;
	/* The panel has the mapping that was chosen. */
	struct panel panel;
	u32 vcc_mv;
	double wanted_hz;
	/* A panel with one clock may get another, if the board cannot make that one. */
	bool nearest;
	struct wiring_options wiring;
	struct clock_source clocks;
	/* The video PLL of an i.MX8MP has to make exactly seven times the pixel clock. */
	bool has_imx8mp_pll;
	/* refer_to() has given a label to the tree's nodes at these offsets. */
	int *labelled;
	size_t label_count;
	bool has_bare_phandle;
	/* A new panel node has a port for each link, and not one for both. */
	bool has_two_ports;
	struct dlvds_timing timing;
	/* No timing is written if a catalogue panel's own modes all suit the board. */
	bool has_timing;
	/* This is the panel's one clock if @timing has another, and else 0. */
	u32 stated_khz;
	/* These tell of changes to the board, and so are shown only if the overlay is written. */
	struct remarks remarks;
};

/* Without this, a regulator's probe cuts its supply under the signal that a bootloader left on. */
#define BOOT_ON			"regulator-boot-on;\n"

#define emit(overlay, ...)	fprintf((overlay)->out, __VA_ARGS__)
#define note(overlay, ...)	remark(overlay, "board", OUTCOME_WARNING, __VA_ARGS__)

/* choose-timing.c */
bool choose_timing(struct overlay *overlay, bool always);

/* panel-node.c */
void print_choices(const struct overlay *overlay);
void print_panel_properties(const struct overlay *overlay);
void print_panel_timing(const struct overlay *overlay);
void print_step(const struct overlay *overlay, enum dlvds_step step, const char *comment);
u32 dimming_period_ns(const struct dlvds_panel_desc *desc);

/* known-board.c. @board is a board's file after cpp, with facts.dtsi. */
const struct built_in_file *find_board(const char *name, bool one_link);
bool write_board_overlay(struct overlay *overlay, const char *board);

/* other-board.c */
bool write_tree_overlay(struct overlay *overlay, const struct tree *tree);

/* verify.c. Without a @base, the overlay is checked on a stand-in for its board. */
struct bytes merge_overlay(struct bytes dtbo, const struct tree *base);
bool verify_overlay(struct overlay *overlay, struct bytes dtbo, const struct tree *base);

#endif
