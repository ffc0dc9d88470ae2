/* SPDX-License-Identifier: GPL-2.0 */
/* The regulators that have a switch only if their node names a GPIO. The tool uses this too. */
#ifndef DLVDS_GPIO_REGULATORS_H
#define DLVDS_GPIO_REGULATORS_H

static const struct dlvds_gpio_regulator {
	const char *compatible;
	const char *switch_properties[2];
} dlvds_gpio_regulators[] = {
	{ "regulator-fixed", { "gpios", "gpio" } },
	/* The property "gpios" of a regulator-gpio only chooses the voltage. */
	{ "regulator-gpio", { "enable-gpios", "enable-gpio" } },
	{ }
};

#endif
