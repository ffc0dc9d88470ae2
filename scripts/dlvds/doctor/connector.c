// SPDX-License-Identifier: GPL-2.0
/* Which of DRM's connectors is this panel's? Sysfs does not say, but it shows whose each is. */

#include "doctor.h"

enum kinship { FOREIGN, POSSIBLE, OWN };

/* A card's device is a controller, or a node without ports that gathers several. */
static enum kinship kinship_of(const struct checkup *checkup, const char *connector)
{
	for_each_part(part, checkup)
		if (find_by_node(connector, "device/device/of_node", part->node))
			return OWN;

	return *find_paths(text_of("%s/device/device/of_node/port*/*/", connector)) ? FOREIGN :
										      POSSIBLE;
}

/* Returns how many have the best claim. @folder gets the first of them. */
size_t find_connector(const struct checkup *checkup, const char **folder)
{
	size_t count = 0;
	int best = 1;

	for (char **path = find_paths("/sys/class/drm/card*-{LVDS,DPI,DSI,Unknown}-*"); *path;
	     path++) {
		int claim = kinship_of(checkup, *path) * (strstr(*path, "-LVDS-") ? 3 : 2);

		if (claim > best) {
			*folder = *path;
			best = claim;
			count = 0;
		}
		count += claim == best;
	}

	return count;
}
