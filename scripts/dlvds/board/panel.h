/* SPDX-License-Identifier: GPL-2.0 */
/* The panels that the argument PANEL can name. This header needs no libfdt. */
#ifndef DLVDS_PANEL_H
#define DLVDS_PANEL_H

#include "timing/timing.h"

struct panel {
	struct dlvds_panel_desc desc;
	/* The one voltage that the regulator in its file gives, or 0. */
	u32 supply_mv;
	/* Its file gives a catalogue panel another typical timing. */
	bool has_own_timing;
	/* These lines of source say how the file's panel is mounted, and how it is booted. */
	const char *node_lines, *timing_lines;
	/* Its file has keep-boot-picture, so the supplies are on when Linux starts. */
	bool is_lit_at_boot;
	/* left_behind names what the file says of its own board alone, or is NULL. */
	const char *left_behind;
	/* Only mainline's panels have these: the file of Linux, and what is doubtful in it. */
	const char *compatible, *source, *note;
};

#define SECOND_HAND	"second-hand, from Linux 7.3's %s"

/* names.c. The catalogue's panels come first in the list, and one with no name ends it. */
const struct panel *named_panels(void);
const char *panel_compatible(const struct panel *panel);
u32 fastest_single_link_khz(void);
const char *panel_id(const struct panel *panel);
const struct panel *nearest_panel(const char *name, size_t *distance);

/* panel-file.c. @given_links counts only for a file that does not say, and may be 0. */
const struct panel *load_panel(const char *path, u32 given_links);
const struct panel *read_panel(const char *path, struct bytes data, u32 given_links);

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
