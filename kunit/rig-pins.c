// SPDX-License-Identifier: GPL-2.0
/* Supplies, lines and a backlight that feed the pin monitor, and fail on demand. */

#include <kunit/platform_device.h>
#include <linux/backlight.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "rig.h"

/* How late a wait may end. */
#define SLACK_US	2000

static struct rig *board;

static s64 now_us(void)
{
	return ktime_to_us(ktime_get_boottime());
}

static bool pin_level(const struct rig *rig, enum pin pin)
{
	const bool *high = rig->high;

	switch (pin) {
	case PIN_VCC:
		return high[NET_VCC] && (!rig->enable_switches_vcc || high[NET_ENABLE]);
	case PIN_SIGNAL:
		return (rig->no_chip || high[NET_CHIP0]) && (rig->ungated || high[NET_RUN]);
	case PIN_LIGHT_SUPPLY:
		return high[NET_LIGHT];
	default:
		return high[NET_BACKLIGHT];
	}
}

static int set_net(enum rig_net net, bool high)
{
	if (++board->calls == board->fail_call && board->fault_sticks)
		board->stuck |= BIT(net);
	if (board->calls == board->fail_call || (board->stuck & BIT(net)))
		return -EIO;

	if (board->glitch & BIT(net)) {
		board->glitch &= ~BIT(net);
		return -EIO;
	}

	if (board->high[net] != high)
		board->edge_us[net] = now_us();
	board->edges[net] += board->high[net] != high;
	board->high[net] = high;
	board->driven[net] = true;
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		monitor_level(&board->monitor, now_us(), pin, pin_level(board, pin));
	board->harmed |= pin_level(board, PIN_SIGNAL) ? !pin_level(board, PIN_VCC) :
			 board->high[NET_LIGHT] && board->high[NET_BACKLIGHT];

	return 0;
}

static int supply_enable(struct regulator_dev *supply)
{
	return set_net(rdev_get_id(supply), true);
}

static int supply_disable(struct regulator_dev *supply)
{
	return set_net(rdev_get_id(supply), false);
}

static int supply_is_enabled(struct regulator_dev *supply)
{
	return board->high[rdev_get_id(supply)];
}

static int supply_get_voltage(struct regulator_dev *supply)
{
	int uv = board->microvolts[rdev_get_id(supply)];

	return uv ? uv : -EINVAL;
}

/* The regulator core calls this only where the device tree allows a range. */
static int supply_set_voltage(struct regulator_dev *supply, int min_uv, int max_uv,
			      unsigned int *selector)
{
	board->microvolts[rdev_get_id(supply)] = min_uv;

	return 0;
}

static int probe_supply(struct device *dev)
{
	static const struct regulator_ops ops = {
		.enable = supply_enable,
		.disable = supply_disable,
		.is_enabled = supply_is_enabled,
		.get_voltage = supply_get_voltage,
		.set_voltage = supply_set_voltage,
	};
	struct regulator_desc *desc = devm_kzalloc(dev, sizeof(*desc), GFP_KERNEL);
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };
	struct regulator_dev *supply;

	if (!desc)
		return -ENOMEM;

	desc->name = dev_name(dev);
	desc->id = match_string(part_names, PART_COUNT, dev->of_node->name);
	desc->ops = &ops;
	desc->supply_name = of_property_present(dev->of_node, "vin-supply") ? "vin" : NULL;
	desc->off_on_delay = desc->id == NET_VCC ? board->vcc_off_on_us : 0;
	config.init_data = of_get_regulator_init_data(dev, dev->of_node, desc);

	supply = devm_regulator_register(dev, desc, &config);
	if (desc->id == NET_VCC)
		board->vcc = supply;

	return PTR_ERR_OR_ZERO(supply);
}

static int line_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return set_net(FIRST_LINE + line, value);
}

static void line_set(struct gpio_chip *chip, unsigned int line, int value)
{
	line_output(chip, line, value);
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	return board->high[FIRST_LINE + line];
}

static int line_direction(struct gpio_chip *chip, unsigned int line)
{
	return board->driven[FIRST_LINE + line] ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int probe_lines(struct device *dev)
{
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->parent = dev;
	chip->base = -1;
	chip->ngpio = NET_COUNT - FIRST_LINE;
	chip->can_sleep = true;
	chip->direction_output = line_output;
	chip->set = line_set;
	chip->get = line_get;
	chip->get_direction = line_direction;

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static int backlight_update(struct backlight_device *backlight)
{
	return set_net(NET_BACKLIGHT, backlight_get_brightness(backlight));
}

static int probe_backlight(struct device *dev)
{
	static const struct backlight_ops ops = { .update_status = backlight_update };
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = 1,
		.brightness = 1,
		.power = board->high[NET_BACKLIGHT] ? BACKLIGHT_POWER_ON : BACKLIGHT_POWER_OFF,
	};

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, NULL, &ops,
							      &properties));
}

static int provider_probe(struct platform_device *pdev)
{
	int (*probe)(struct device *dev) = of_device_get_match_data(&pdev->dev);

	return probe(&pdev->dev);
}

int rig_register_providers(struct rig *rig)
{
	static const struct of_device_id ids[] = {
		{ .compatible = "dlvds,test-supply", .data = probe_supply },
		{ .compatible = "dlvds,test-lines", .data = probe_lines },
		{ .compatible = "dlvds,test-backlight", .data = probe_backlight },
		{ }
	};
	struct platform_driver *driver = kunit_kzalloc(rig->test, sizeof(*driver), GFP_KERNEL);

	if (!driver)
		return -ENOMEM;

	board = rig;
	driver->driver.name = "dlvds-test-provider";
	driver->driver.of_match_table = ids;
	driver->probe = provider_probe;

	return kunit_platform_driver_register(rig->test, driver);
}

/* Starts the monitor afresh, from the pins as they are. */
void rig_watch(struct rig *rig, const struct dlvds_range step_ms[DLVDS_STEP_COUNT])
{
	struct dlvds_range window_us[DLVDS_STEP_COUNT];

	for (int step = 0; step < DLVDS_STEP_COUNT; step++)
		window_us[step] = (struct dlvds_range){ step_ms[step].min * 1000,
							step_ms[step].max * 1000 };
	monitor_init(&rig->monitor, window_us, true);
	rig_preset(rig, 0);
}

/* As a bootloader would leave them. */
void rig_preset(struct rig *rig, u32 high_nets)
{
	for (enum rig_net net = 0; net < NET_COUNT; net++) {
		rig->high[net] |= high_nets & BIT(net);
		rig->driven[net] |= rig->high[net];
	}
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		rig->monitor.high[pin] = pin_level(rig, pin);
}

void rig_expect_no_violation(struct rig *rig)
{
	monitor_check_deadlines(&rig->monitor, now_us());
	KUNIT_EXPECT_EQ_MSG(rig->test, rig->monitor.violations, 0, "%s",
			    rig->monitor.first_violation);
}

void rig_expect_lit(struct rig *rig)
{
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		KUNIT_EXPECT_TRUE_MSG(rig->test, pin_level(rig, pin), "pin %d", pin);
	rig_expect_no_violation(rig);
}

void rig_expect_off(struct rig *rig)
{
	for (enum rig_net net = 0; net < NET_COUNT; net++)
		KUNIT_EXPECT_FALSE_MSG(rig->test, rig->high[net], "net %d", net);
	rig_expect_no_violation(rig);
}

/* Every step was taken, and none much later than it had to be. */
void rig_expect_prompt_steps(struct rig *rig)
{
	for (int step = 0; step < DLVDS_STEP_COUNT; step++) {
		const struct interval_record *record = &rig->monitor.steps[step];
		s64 least_us = rig->monitor.window_us[step].min;

		KUNIT_EXPECT_GT_MSG(rig->test, record->count, 0, "step %d", step);
		KUNIT_EXPECT_GE_MSG(rig->test, record->shortest_us, least_us, "step %d", step);
		KUNIT_EXPECT_LE_MSG(rig->test, record->longest_us, least_us + SLACK_US, "step %d",
				    step);
	}
}
