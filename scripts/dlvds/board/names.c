// SPDX-License-Identifier: GPL-2.0
/* The panels that have a name: the catalogue's, and mainline's. */

#include "base/words.h"
#include "panel.h"

const char *panel_compatible(const struct panel *panel)
{
	return panel->compatible ? panel->compatible : panel->desc.compatible;
}

const char *panel_id(const struct panel *panel)
{
	return strchr(panel_compatible(panel), ',') + 1;
}

static void compare(const char *name, const struct panel *panel, struct panel *nearest,
		    size_t *least)
{
	const char * const spellings[] = {
		panel_id(panel), panel->desc.name, panel_compatible(panel),
	};

	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++) {
		if (spelling_distance(name, spellings[i]) < *least) {
			*least = spelling_distance(name, spellings[i]);
			*nearest = *panel;
		}
	}
}

/* Returns how far its name is from @name. Letter case, spaces and dashes do not count. */
size_t find_nearest_panel(const char *name, struct panel *nearest)
{
	const struct dlvds_panel_desc *desc;
	size_t least = SIZE_MAX;

	dlvds_for_each_desc(desc)
		compare(name, &(struct panel){ *desc }, nearest, &least);
	for (const struct panel *panel = mainline_panels(); panel->compatible; panel++)
		compare(name, panel, nearest, &least);

	return least;
}
