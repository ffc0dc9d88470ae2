// SPDX-License-Identifier: GPL-2.0
/* The argument PANEL. */

#include <unistd.h>

#include "commands.h"

const struct panel *parse_panel(const char *name)
{
	static struct panel nearest;

	if (!find_nearest_panel(name, &nearest))
		return &nearest;
	if (strcmp(name, "-") && !strpbrk(name, "/.") && access(name, F_OK))
		fail("unknown panel or file \"%s\": the nearest is %s (dlvds list shows all)",
		     name, panel_id(&nearest));

	return load_panel(name);
}

/* @given is that of --mapping, or 0. Without a panel, the default is VESA's. */
u32 choose_mapping(u32 given, const struct dlvds_panel_desc *desc)
{
	if (given || !desc)
		return given ? given : DLVDS_VESA_24;
	if (!desc->bus_format)
		fail("the %s has no data-mapping: give --mapping vesa-24, jeida-24 or jeida-18",
		     desc->name);

	return desc->bus_format;
}
