// SPDX-License-Identifier: GPL-2.0
/* Finds the properties of a panel's node that no driver of ours would read. */

#include "base/compare.h"
#include "base/misspelling.h"
#include "checks.h"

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

static bool is_in(const char * const *names, const char *name)
{
	for (; *names; names++)
		if (!strcmp(*names, name))
			return true;

	return false;
}

/* Whether only a panel's node would have this property. */
bool is_panel_property(const char *name)
{
	return is_in(described, name) || !strcmp(name, "data-mapping");
}

static bool is_for_the_kernel_or_ours(const char *name)
{
	if (*name == '#' || strstr(name, "phandle") || !strcmp(name, "name"))
		return true;

	return starts_with(name, "pinctrl-") || starts_with(name, "dlvds,");
}

static const char *nearest_in(const char * const *names, const char *name, const char *nearest)
{
	for (; *names; names++)
		if (spelling_distance(name, *names) < spelling_distance(name, nearest))
			nearest = *names;

	return nearest;
}

static void check_node(struct board *board, struct tree_node node, bool in_catalogue)
{
	const char *name;

	require_known_macros(node);
	for_each_property(name, node) {
		if (is_for_the_kernel_or_ours(name) || is_in(common, name))
			continue;

		if (!is_in(described, name))
			report(board, OUTCOME_WARNING,
			       "%s has %s, which is ignored; the nearest that the driver knows is %s",
			       node_name(node), name,
			       nearest_in(described, name, nearest_in(common, name, *common)));
		else if (in_catalogue)
			report(board, OUTCOME_WARNING,
			       "%s has %s, which is ignored: the catalogue has this panel's figures",
			       node_name(node), name);
	}
}

void check_spelling(struct board *board)
{
	check_node(board, board->panel, board->ours && board->ours->data);
	check_node(board, node_child(board->panel, "panel-timing"), false);
}
