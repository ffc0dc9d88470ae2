// SPDX-License-Identifier: GPL-2.0
/* Which of DRM's connectors is this panel's? Sysfs does not say, but it shows whose each is. */

#include <glob.h>

#include "checkup.h"

enum kinship { FOREIGN, POSSIBLE, OWN };

/* A card's device is a controller, or a node without ports that gathers several. */
static enum kinship kinship_of(const struct checkup *checkup, const char *connector)
{
	char pattern[PATH_MAX + 32], unused[PATH_MAX];
	glob_t ports = { };
	bool has_ports;

	for (size_t i = 0; i < checkup->part_count; i++)
		if (find_by_node(connector, "device/device/of_node", checkup->parts[i].node,
				 unused))
			return OWN;

	snprintf(pattern, sizeof(pattern), "%s/device/device/of_node/port*/*/", connector);
	has_ports = !glob(pattern, 0, NULL, &ports);
	globfree(&ports);

	return has_ports ? FOREIGN : POSSIBLE;
}

/* Returns how many have the best claim. @folder gets the first of them. */
size_t find_connector(const struct checkup *checkup, char folder[PATH_MAX])
{
	glob_t found = { };
	size_t count = 0;
	int best = 1;

	glob("/sys/class/drm/card*-{LVDS,DPI,DSI,Unknown}-*", GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		int claim = kinship_of(checkup, path) * (strstr(path, "-LVDS-") ? 3 : 2);

		if (claim > best) {
			snprintf(folder, PATH_MAX, "%s", path);
			best = claim;
			count = 0;
		}
		count += claim == best;
	}
	globfree(&found);

	return count;
}
