/* SPDX-License-Identifier: GPL-2.0 */
/* A datasheet's figures, as it prints them, become a panel file. */
#ifndef DLVDS_TOOL_DESCRIBE_H
#define DLVDS_TOOL_DESCRIBE_H

#include "board/panel.h"

/* These are in a datasheet's order. */
enum entry {
	ENTRY_SIZE, ENTRY_AREA, ENTRY_MAPPING, ENTRY_VCC, ENTRY_FC, ENTRY_TH, ENTRY_TV,
	ENTRY_FRAME_RATE, ENTRY_LINE_RATE, ENTRY_RISE,
	/* The steps follow in the order of enum dlvds_step. */
	ENTRY_FIRST_STEP,
	ENTRY_FALL = ENTRY_FIRST_STEP + DLVDS_STEP_COUNT,
	ENTRY_PWM,
	ENTRY_COUNT
};

#define STEP_ENTRY(step)	(ENTRY_FIRST_STEP + (step))

/* These are in Hz, mV, us or um, or are counts. A width is in @min, and a height in @max. */
struct figures {
	bool given;
	u32 min, typ, max;
};

/* figures.c. parse_figures() returns what is wrong with @text, or NULL. */
const char *entry_name(enum entry entry);
bool entry_is_required(enum entry entry);
const char *parse_figures(enum entry entry, const char *text, struct figures *figures);

/* amend.c */
struct dlvds_panel_desc blank_desc(bool one_link);
void amend_desc(struct dlvds_panel_desc *desc, const struct figures entries[ENTRY_COUNT],
		bool *has_chosen_porches);

/* write.c */
struct bytes write_panel_file(const struct panel *panel, bool has_chosen_porches);

#endif
