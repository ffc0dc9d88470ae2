/* SPDX-License-Identifier: GPL-2.0 */
/* GPIO lines and waits, as both drivers' power sequences need them. */
#ifndef DLVDS_LINE_H
#define DLVDS_LINE_H

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/property.h>

/* Without GPIOLIB, devm_gpiod_get_optional() would take a line for absent. */
static inline bool dlvds_line_is_unreachable(struct device *dev, const char *property)
{
	return !IS_ENABLED(CONFIG_GPIOLIB) && device_property_present(dev, property);
}

/* Switching off is tried this often, so that one glitch on an I2C bus leaves nothing on. */
#define DLVDS_OFF_ATTEMPTS	3

/* Whether a line that was requested with GPIOD_ASIS is being driven to @value. */
static inline bool dlvds_line_is(struct gpio_desc *line, int value)
{
	return gpiod_get_direction(line) == 0 && gpiod_get_value_cansleep(line) == value;
}

/* This sets the direction again, since gpiod_set_value() hides errors on most kernels. */
static inline int dlvds_line_set(struct gpio_desc *line, int value)
{
	int ret = -EIO;

	for (int i = 0; ret && i < DLVDS_OFF_ATTEMPTS; i++)
		ret = gpiod_direction_output(line, value);

	return ret;
}

/* msleep() would overshoot by ticks. Boot time is used because it also counts a suspend. */
static inline void dlvds_wait_until(ktime_t since, u32 duration_us)
{
	ktime_t left = ktime_sub(ktime_add_us(since, duration_us), ktime_get_boottime());
	unsigned long left_us = ktime_to_us(left) + 1;

	if (left > 0)
		usleep_range(left_us, left_us + 50);
}

#endif
