// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies, a backlight and a power-down line that fail on demand, which mainline's GPIO
 * drivers cannot. Each passes its level on to a line of the board, for the pin monitor.
 */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>
#include <linux/regulator/of_regulator.h>

#include "switches.h"

/* A whole bank, so that the pin monitor can tell its lines from the board's by their numbers. */
#define LINES	8

struct failing_switch {
	u32 number;
	struct gpio_desc *line;
	struct regulator_desc desc;
};

static unsigned int fail_on[SWITCH_COUNT], fail_off[SWITCH_COUNT], failures, levels;

module_param_array(fail_on, uint, NULL, 0644);
MODULE_PARM_DESC(fail_on, "For each switch, how many of the next calls to switch it on fail");
module_param_array(fail_off, uint, NULL, 0644);
MODULE_PARM_DESC(fail_off, "For each switch, how many of the next calls to switch it off fail");
module_param(failures, uint, 0444);
MODULE_PARM_DESC(failures, "How many calls have failed");
module_param(levels, uint, 0444);
MODULE_PARM_DESC(levels, "A bit for each switch that is on");

static int wait_for_probes(const char *value, const struct kernel_param *parameter)
{
	wait_for_device_probe();

	return 0;
}

module_param_call(settle, wait_for_probes, NULL, NULL, 0200);
MODULE_PARM_DESC(settle, "A write returns once the deferred probes have run");

static int set_switch(const struct failing_switch *part, bool on)
{
	unsigned int *to_fail = on ? &fail_on[part->number] : &fail_off[part->number];

	if (*to_fail) {
		(*to_fail)--;
		failures++;
		return -EIO;
	}

	gpiod_set_value_cansleep(part->line, on);
	if (on)
		levels |= BIT(part->number);
	else
		levels &= ~BIT(part->number);

	return 0;
}

static int is_on(const struct failing_switch *part)
{
	return !!(levels & BIT(part->number));
}

static int supply_enable(struct regulator_dev *supply)
{
	return set_switch(rdev_get_drvdata(supply), true);
}

static int supply_disable(struct regulator_dev *supply)
{
	return set_switch(rdev_get_drvdata(supply), false);
}

static int supply_is_enabled(struct regulator_dev *supply)
{
	return is_on(rdev_get_drvdata(supply));
}

static int add_supply(struct device *dev, struct failing_switch *part)
{
	static const struct regulator_ops ops = {
		.enable = supply_enable,
		.disable = supply_disable,
		.is_enabled = supply_is_enabled,
	};
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };

	part->desc.name = dev_name(dev);
	part->desc.ops = &ops;
	config.driver_data = part;
	config.init_data = of_get_regulator_init_data(dev, dev->of_node, &part->desc);
	if (!config.init_data)
		return -ENOMEM;

	part->desc.fixed_uV = config.init_data->constraints.min_uV;
	part->desc.n_voltages = part->desc.fixed_uV ? 1 : 0;

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &part->desc, &config));
}

static int backlight_update(struct backlight_device *backlight)
{
	return set_switch(bl_get_data(backlight), backlight_get_brightness(backlight));
}

static int add_backlight(struct device *dev, struct failing_switch *part)
{
	static const struct backlight_ops ops = { .update_status = backlight_update };
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = 1,
		.brightness = 1,
		.state = BL_CORE_FBBLANK,
	};

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, part, &ops,
							      &properties));
}

static int line_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return set_switch(gpiochip_get_data(chip), value);
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	return is_on(gpiochip_get_data(chip));
}

static int line_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int add_line(struct device *dev, struct failing_switch *part)
{
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->parent = dev;
	chip->base = -1;
	chip->ngpio = LINES;
	chip->can_sleep = true;
	chip->direction_output = line_output;
	chip->get = line_get;
	chip->get_direction = line_direction;

	return devm_gpiochip_add_data(dev, chip, part);
}

static int switch_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct failing_switch *part = devm_kzalloc(dev, sizeof(*part), GFP_KERNEL);

	if (!part)
		return -ENOMEM;
	if (device_property_read_u32(dev, "dlvds,switch", &part->number) ||
	    part->number >= SWITCH_COUNT)
		return -EINVAL;

	part->line = devm_gpiod_get(dev, NULL, GPIOD_OUT_LOW);
	if (IS_ERR(part->line))
		return PTR_ERR(part->line);

	if (part->number == SWITCH_SIGNAL)
		return add_line(dev, part);
	if (part->number == SWITCH_BACKLIGHT)
		return add_backlight(dev, part);

	return add_supply(dev, part);
}

static const struct of_device_id switch_ids[] = {
	{ .compatible = "dlvds,test-switch" },
	{ }
};
MODULE_DEVICE_TABLE(of, switch_ids);

static struct platform_driver switch_driver = {
	.driver = { .name = "dlvds-test-switches", .of_match_table = switch_ids },
	.probe = switch_probe,
};
module_platform_driver(switch_driver);

MODULE_DESCRIPTION("Switches that fail on demand, for the soak of dlvds");
MODULE_LICENSE("GPL");
