// SPDX-License-Identifier: GPL-2.0
/* Finds the properties of a panel's node that no driver of ours would read. */

#include "board.h"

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

/* A property's name counts with its letter case. */
static bool is_for_the_kernel_or_ours(const char *name)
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

static void check_node(struct board *board, struct tree_node node, bool in_catalogue)
{
	const char *name, *nearest;

	require_known_macros(node);
	for_each_property(name, node) {
		if (is_for_the_kernel_or_ours(name))
			continue;

		nearest = nearest_in(described, name, nearest_in(common, name, *common));
		if (strcmp(nearest, name))
			remark(board, "spelling", OUTCOME_WARNING,
			       "%s has %s, which is ignored; the nearest that the driver knows is %s",
			       node_name(node), name, nearest);
		else if (in_catalogue && !strcmp(nearest_in(described, name, *described), name))
			remark(board, "spelling", OUTCOME_WARNING,
			       "%s has %s, which is ignored: the catalogue has this panel's figures",
			       node_name(node), name);
	}
}

void check_spelling(struct board *board, bool in_catalogue)
{
	check_node(board, board->panel, in_catalogue);
	check_node(board, node_child(board->panel, "panel-timing"), false);
}
