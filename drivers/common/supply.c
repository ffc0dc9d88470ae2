// SPDX-License-Identifier: GPL-2.0
/*
 * The regulator interface hides which regulator really switches a supply, how long that one
 * ramps, and whether a failed disable has counted. This file and supply.h find out. Consumer
 * functions for those three would delete them.
 */

#include <linux/device.h>
#include <linux/of.h>

#include "supply.h"

#define LONGEST_CHAIN	8

/* Such a regulator reads as enabled, whatever its input does. */
static bool has_no_switch(const struct device_node *node)
{
	return of_device_is_compatible(node, "regulator-fixed") &&
	       of_find_property(node, "vin-supply", NULL) &&
	       !of_find_property(node, "gpio", NULL) && !of_find_property(node, "gpios", NULL);
}

static void put_regulator(void *regulator)
{
	regulator_put(regulator);
}

static int watch_input(struct dlvds_supply *supply, struct device *dev, struct device_node *node)
{
	struct regulator *input = regulator_get_optional(of_fwnode_handle(node)->dev, "vin");

	if (IS_ERR(input))
		return PTR_ERR(input);
	supply->source = input;

	return devm_add_action_or_reset(dev, put_regulator, input);
}

static int find_source(struct dlvds_supply *supply, struct device *dev, const char *name)
{
	struct device_node *node, *input;
	char property[32];
	int ret = 0;

	snprintf(property, sizeof(property), "%s-supply", name);
	node = of_parse_phandle(dev->of_node, property, 0);
	supply->source = supply->regulator;

	for (int i = 0; !ret && node && i < LONGEST_CHAIN && has_no_switch(node); i++) {
		ret = watch_input(supply, dev, node);
		input = of_parse_phandle(node, "vin-supply", 0);
		of_node_put(node);
		node = input;
	}

	if (of_property_read_u32(node, "regulator-enable-ramp-delay", &supply->ramp_us))
		of_property_read_u32(node, "startup-delay-us", &supply->ramp_us);
	of_node_put(node);

	return ret;
}

/**
 * dlvds_supply_get_optional() - get a supply for as long as @dev is bound
 * @supply: zeroed; it stays so if the device tree names none
 * @dev: the consumer
 * @name: the property's name, without "-supply"
 *
 * Return: 0, or a negative error code that has been reported.
 */
int dlvds_supply_get_optional(struct dlvds_supply *supply, struct device *dev, const char *name)
{
	struct regulator *regulator = devm_regulator_get_optional(dev, name);
	int ret = PTR_ERR_OR_ZERO(regulator);

	if (ret == -ENODEV)
		return 0;
	if (!ret) {
		supply->regulator = regulator;
		ret = find_source(supply, dev, name);
	}

	return ret ? dev_err_probe(dev, ret, "cannot get %s-supply\n", name) : 0;
}
EXPORT_SYMBOL_GPL(dlvds_supply_get_optional);
