// SPDX-License-Identifier: GPL-2.0
/*
 * The regulator interface hides which regulator really switches a supply, how long that
 * regulator ramps, and whether a failed disable has counted. This file and supply.h find out.
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "../compat/kernel.h"
#include "gpio-regulators.h"
#include "pin.h"
#include "supply.h"

#define LONGEST_CHAIN	8

/* An enabled regulator whose consumer's driver has been unbound. */
struct left_on {
	struct device *consumer;
	struct regulator *regulator;
	struct list_head list;
};

static DEFINE_MUTEX(left_on_lock);
static LIST_HEAD(left_on_supplies);

/* A regulator without a switch of its own reads as enabled, whatever its input does. */
static bool has_no_switch(const struct device_node *node)
{
	const struct dlvds_gpio_regulator *kind;

	if (!of_find_property(node, "vin-supply", NULL))
		return false;

	for (kind = dlvds_gpio_regulators; kind->compatible; kind++)
		if (of_device_is_compatible(node, kind->compatible))
			return !of_find_property(node, kind->switch_properties[0], NULL) &&
			       !of_find_property(node, kind->switch_properties[1], NULL);

	return false;
}

static bool is_left_on(const struct regulator *regulator)
{
	const struct left_on *entry;
	bool found = false;

	mutex_lock(&left_on_lock);
	list_for_each_entry(entry, &left_on_supplies, list)
		found |= entry->regulator == regulator;
	mutex_unlock(&left_on_lock);

	return found;
}

static void put_regulator(void *regulator)
{
	if (!is_left_on(regulator))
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
 * @supply: zeroed, and left so if the device tree names no supply
 * @dev: the consumer
 * @name: the property's name, without "-supply"
 *
 * Return: 0, or a negative error code that has been reported.
 */
int dlvds_supply_get_optional(struct dlvds_supply *supply, struct device *dev, const char *name)
{
	struct regulator *regulator = regulator_get_optional(dev, name);
	int ret = PTR_ERR_OR_ZERO(regulator);

	if (ret == -ENODEV)
		return 0;
	/* The devm_ form would also put a regulator that dlvds_supply_leave_on() has kept. */
	if (!ret)
		ret = devm_add_action_or_reset(dev, put_regulator, regulator);
	if (!ret) {
		supply->regulator = regulator;
		ret = find_source(supply, dev, name);
	}

	return ret ? dev_err_probe(dev, ret, "cannot get %s-supply\n", name) : 0;
}
EXPORT_SYMBOL_GPL(dlvds_supply_get_optional);

/**
 * dlvds_supply_leave_on() - keep a supply that is still held enabled, past an unbind
 * @supply: a supply that must stay on, or that would not go off
 * @dev: the consumer, whose next probe calls dlvds_supplies_reclaim()
 */
void dlvds_supply_leave_on(struct dlvds_supply *supply, struct device *dev)
{
	struct left_on *entry;

	if (!supply->held)
		return;

	entry = kzalloc(sizeof(*entry), GFP_KERNEL | __GFP_NOFAIL);
	entry->consumer = get_device(dev);
	entry->regulator = dlvds_supply_switch(supply);
	dlvds_pin_core();

	mutex_lock(&left_on_lock);
	list_add(&entry->list, &left_on_supplies);
	mutex_unlock(&left_on_lock);
}
EXPORT_SYMBOL_NS_GPL(dlvds_supply_leave_on, DLVDS_INTERNAL);

static void let_go(struct device *dev, bool even_if_stuck)
{
	struct left_on *entry, *next;

	mutex_lock(&left_on_lock);
	list_for_each_entry_safe(entry, next, &left_on_supplies, list) {
		struct dlvds_supply supply = { .regulator = entry->regulator, .held = true };

		if (entry->consumer != dev)
			continue;

		dlvds_supply_off(&supply);
		if (supply.held && !even_if_stuck)
			continue;

		regulator_put(entry->regulator);
		put_device(entry->consumer);
		list_del(&entry->list);
		kfree(entry);
		dlvds_unpin_core();
	}
	mutex_unlock(&left_on_lock);
}

/**
 * dlvds_supplies_reclaim() - undo dlvds_supply_leave_on() for all of a device's supplies
 * @dev: the consumer; its driver has enabled each supply that is to stay on
 */
void dlvds_supplies_reclaim(struct device *dev)
{
	let_go(dev, false);
}
EXPORT_SYMBOL_NS_GPL(dlvds_supplies_reclaim, DLVDS_INTERNAL);

/* For a consumer that has been removed, and so will never be probed again. */
void dlvds_supplies_abandon(struct device *dev)
{
	let_go(dev, true);
}
