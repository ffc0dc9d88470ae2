/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PANEL_H
#define DLVDS_PANEL_H

#include "base/catalogue.h"

/**
 * struct panel - what the argument PANEL names
 * @desc: its figures
 * @name: the text behind @desc's name, unless that is the catalogue's
 * @supply_mv: the one voltage that the regulator in its file gives, or 0
 * @has_own_timing: its file gives a catalogue panel another typical timing
 * @compatible: its own, if it is one of mainline's panels; else NULL
 * @source: then, the file of Linux that its figures are from
 * @note: and what is doubtful in them, or empty
 */
struct panel {
	struct dlvds_panel_desc desc;
	char name[96];
	u32 supply_mv;
	bool has_own_timing;
	const char *compatible, *source, *note;
};

#define SECOND_HAND	"second-hand, from Linux 7.3's %s"

/* names.c */
const char *panel_compatible(const struct panel *panel);
const char *panel_id(const struct panel *panel);
size_t find_nearest_panel(const char *name, struct panel *nearest);

/* panel-file.c */
const struct panel *load_panel(const char *path);

/* mainline.c. The list ends with a panel that has no compatible. */
const struct panel *mainline_panels(void);

/* Where a datasheet has a step's figure. */
static inline const char *datasheet_place(enum dlvds_step step)
{
	static const char * const places[DLVDS_STEP_COUNT] = {
		"from Vcc at 90% to valid data", "from valid data to the backlight's start",
		"from the backlight's end to the data's", "from the data's end to Vcc at 90%",
		"from Vcc at 10% to its next rise",
	};

	return places[step];
}

#endif
