// SPDX-License-Identifier: GPL-2.0
/* A transmitter's supplies, straps and power-down line. */

#include <linux/property.h>

#include "bridge.h"

#define MAX_LOCK_TIME_US	USEC_PER_SEC

static int get_line(struct device *dev, const char *name, struct gpio_desc **line)
{
	char property[32];

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (dlvds_line_is_unreachable(dev, property))
		return dev_err_probe(dev, -EINVAL, "%s needs a kernel with CONFIG_GPIOLIB\n",
				     property);

	/* The line keeps its level, since the chip may be sending a bootloader's picture. */
	*line = devm_gpiod_get_optional(dev, name, GPIOD_ASIS);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "cannot get %s\n", property);

	return 0;
}

int dual_chip_get(struct dual_chip *chip, struct device *dev)
{
	const struct dual_chip_info *info = device_get_match_data(dev);
	int ret = 0;

	chip->info = info;
	if (device_property_present(dev, "lock-time-us") &&
	    (device_property_read_u32(dev, "lock-time-us", &chip->lock_time_us) ||
	     chip->lock_time_us > MAX_LOCK_TIME_US))
		return dev_err_probe(dev, -EINVAL, "lock-time-us must be one cell, at most %ld\n",
				     MAX_LOCK_TIME_US);

	for (int i = 0; !ret && i < DUAL_CHIP_SUPPLIES && info->supplies[i]; i++)
		ret = dlvds_supply_get_optional(&chip->supplies[i], dev, info->supplies[i]);
	for (int i = 0; !ret && i < DUAL_STRAP_COUNT; i++)
		if (info->straps[i])
			ret = get_line(dev, info->straps[i], &chip->straps[i]);

	return ret ? ret : get_line(dev, "powerdown", &chip->powerdown);
}

/* Tells from the pins whether a bootloader has left the chip on. */
bool dual_chip_is_sending(struct dual_chip *chip)
{
	for (int i = 0; i < DUAL_CHIP_SUPPLIES; i++)
		if (!dlvds_supply_is_live(&chip->supplies[i]))
			return false;

	return !chip->powerdown || dlvds_line_is(chip->powerdown, 0);
}

/* After a failure, the caller unsupplies the chip. */
int dual_chip_supply(struct dual_chip *chip, u32 mapping)
{
	/* A six-bit source on a 24-bit mapping still needs the fourth lane. */
	const bool asserted[DUAL_STRAP_COUNT] = {
		[DUAL_STRAP_JEIDA] = mapping != DLVDS_VESA_24,
		[DUAL_STRAP_SIX_BITS] = mapping == DLVDS_JEIDA_18,
	};
	int ret = 0;

	for (int i = 0; !ret && i < DUAL_CHIP_SUPPLIES; i++)
		ret = dlvds_supply_on(&chip->supplies[i]);
	for (int i = 0; !ret && i < DUAL_STRAP_COUNT; i++)
		ret = gpiod_direction_output(chip->straps[i], asserted[i]);

	return ret;
}

int dual_chip_unsupply(struct dual_chip *chip)
{
	bool failed = false;

	/* A strap left high would feed the chip through its input. */
	for (int i = 0; i < DUAL_STRAP_COUNT; i++)
		failed |= dlvds_line_set(chip->straps[i], 0) != 0;
	for (int i = DUAL_CHIP_SUPPLIES - 1; i >= 0; i--)
		failed |= dlvds_supply_off(&chip->supplies[i]) != 0;

	return failed ? -EIO : 0;
}

/* Returns once the signal is valid. */
int dual_chip_start(struct dual_chip *chip)
{
	int ret = gpiod_direction_output(chip->powerdown, 0);

	if (!ret)
		dlvds_wait_until(ktime_get_boottime(), chip->lock_time_us);

	return ret;
}
