// SPDX-License-Identifier: GPL-2.0
/* Finds the properties of a panel's node that no driver of ours would read. */

#include "bindings.h"

/* The driver reads these only for a panel-dual-lvds. */
static const char * const described[] = {
	"backlight-pwm-hz", "backlight-to-signal-off-ms", "de-only", "frame-rate-hz", "htotal",
	"line-rate-hz", "power-fall-us", "power-off-ms", "power-rise-us", "power-supply-microvolt",
	"power-to-signal-ms", "signal-off-to-power-off-ms", "signal-to-backlight-ms", "vtotal",
	NULL,
};

static const char * const common[] = {
	"backlight", "backlight-supply", "compatible", "data-mapping", "enable-gpios", "height-mm",
	"keep-boot-picture", "label", "power-supply", "rotation", "status", "unpowered-at-boot",
	"width-mm",
	/* A timing's, which a fragment without braces has in the same node. */
	"clock-frequency", "de-active", "doublescan", "hactive", "hback-porch", "hfront-porch",
	"hsync-active", "hsync-len", "interlaced", "pixelclk-active", "syncclk-active", "vactive",
	"vback-porch", "vfront-porch", "vsync-active", "vsync-len", NULL,
};

static bool is_for_the_kernel(const char *name)
{
	return *name == '#' || strstr(name, "phandle") || !strcmp(name, "name") ||
	       !strncmp(name, "pinctrl-", 8) || !strncmp(name, "dlvds,", 6);
}

static const char *nearest_in(const char * const *names, const char *name, const char *nearest)
{
	for (; *names; names++)
		if (!strcmp(*names, name) ||
		    (strcmp(nearest, name) &&
		     spelling_distance(name, *names) < spelling_distance(name, nearest)))
			nearest = *names;

	return nearest;
}

/* Puts the next such property into words. Start with a negative @cursor. */
bool next_unknown_property(struct tree_node node, bool in_catalogue, int *cursor,
			   struct problem *problem)
{
	const char *name, *nearest;

	while ((name = node_next_property(node, cursor))) {
		nearest = nearest_in(described, name, nearest_in(common, name, common[0]));
		if (is_for_the_kernel(name))
			continue;
		/* An unknown macro among the properties may stand for any of them. */
		if (!strncmp(name, "macro-", 6))
			node_property(node, name, NULL);
		if (strcmp(nearest, name))
			return !complain(problem, 0,
					 "%s has %s, which is ignored; the nearest that %s %s",
					 node_name(node), name, "the driver knows is", nearest);
		if (in_catalogue && !strcmp(nearest_in(described, name, described[0]), name))
			return !complain(problem, 0, "%s has %s, which is ignored: %s",
					 node_name(node), name,
					 "the catalogue has this panel's figures");
	}

	return false;
}
