// SPDX-License-Identifier: GPL-2.0
/* What a tree says of a panel's regulators, and of its backlight's PWM. */

#include "board.h"
#include "common/gpio-regulators.h"

#define LONGEST_SUPPLY_CHAIN	8

/* Returns zeros if no voltage is stated. A switch passes its input on, so @supply may move up. */
struct dlvds_range supply_range_mv(struct tree_node *supply)
{
	u32 low_uv, high_uv;

	for (int i = 0; i < LONGEST_SUPPLY_CHAIN; i++)
		if (!node_has(*supply, "regulator-min-microvolt"))
			*supply = node_follow(*supply, "vin-supply");
	low_uv = node_u32(*supply, "regulator-min-microvolt", 0);
	high_uv = node_u32(*supply, "regulator-max-microvolt", low_uv);

	return (struct dlvds_range){ low_uv / 1000, high_uv / 1000 };
}

/* A fixed regulator without a GPIO only passes its input on. */
static bool has_own_switch(struct tree_node regulator)
{
	const struct dlvds_gpio_regulator *kind;

	for (kind = dlvds_gpio_regulators; kind->compatible; kind++)
		if (node_is_compatible(regulator, kind->compatible))
			return node_has(regulator, kind->switch_properties[0]) ||
			       node_has(regulator, kind->switch_properties[1]);

	return true;
}

bool supply_is_switched(struct tree_node supply)
{
	for (int i = 0; i < LONGEST_SUPPLY_CHAIN && node_exists(supply); i++) {
		if (node_has(supply, "regulator-always-on"))
			return false;
		if (has_own_switch(supply))
			return true;
		supply = node_follow(supply, "vin-supply");
	}

	return false;
}

bool is_backlight(struct tree_node node)
{
	return node_is_readable(node, "compatible") &&
	       strstr(node_string(node, "compatible"), "backlight");
}

/* Returns 0 if the tree does not show the rate. */
u32 dimming_hz(struct tree_node backlight)
{
	enum { PROVIDER, CHANNEL, PERIOD_NS, CELL_COUNT };
	u32 provider_cells = node_u32(node_follow(backlight, "pwms"), "#pwm-cells", PERIOD_NS);
	int length = 0;
	const fdt32_t *cells = node_property(backlight, "pwms", &length);
	u32 period_ns;

	if (length < CELL_COUNT * (int)sizeof(*cells) || provider_cells < PERIOD_NS)
		return 0;

	period_ns = fdt32_ld(&cells[PERIOD_NS]);

	return period_ns ? lround(1e9 / period_ns) : 0;
}
