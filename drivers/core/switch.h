/* SPDX-License-Identifier: GPL-2.0 */
/* Supplies, lines and waits, as both drivers' power sequences need them. */
#ifndef DLVDS_SWITCH_H
#define DLVDS_SWITCH_H

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/regulator/consumer.h>

/* Switching off has no fallback, so a glitch on an expander's bus must not end it. */
#define DLVDS_OFF_ATTEMPTS	3

/**
 * struct dlvds_supply - a regulator that stays balanced whatever fails
 * @regulator: NULL if the board has none
 * @held: this consumer has it enabled
 * @source: the regulator that really switches it: itself, or one that feeds it
 * @ramp_us: how long @source waits once it has switched on
 */
struct dlvds_supply {
	struct regulator *regulator;
	bool held;
	struct regulator *source;
	u32 ramp_us;
};

int dlvds_supply_get_optional(struct dlvds_supply *supply, struct device *dev, const char *name);

static inline bool dlvds_supply_is_live(const struct dlvds_supply *supply)
{
	struct regulator *source = supply->source ? supply->source : supply->regulator;

	return !source || regulator_is_enabled(source) > 0;
}

static inline int dlvds_supply_on(struct dlvds_supply *supply)
{
	int ret;

	if (!supply->regulator || supply->held)
		return 0;

	ret = regulator_enable(supply->regulator);
	supply->held = !ret;

	return ret;
}

static inline int dlvds_supply_off(struct dlvds_supply *supply)
{
	int ret = 0;

	for (int i = 0; supply->held && i < DLVDS_OFF_ATTEMPTS; i++) {
		ret = regulator_disable(supply->regulator);
		supply->held = ret;
	}

	return ret;
}

/* Whether a line that was requested with GPIOD_ASIS is being driven to @value. */
static inline bool dlvds_line_is(struct gpio_desc *line, int value)
{
	return gpiod_get_direction(line) == 0 && gpiod_get_value_cansleep(line) == value;
}

/* Not gpiod_set_value(), which hides errors on most kernels. */
static inline int dlvds_line_insist(struct gpio_desc *line, int value)
{
	int ret = -EIO;

	for (int i = 0; ret && i < DLVDS_OFF_ATTEMPTS; i++)
		ret = gpiod_direction_output(line, value);

	return ret;
}

/* On an hrtimer, since msleep() overshoots by ticks, and on the clock that counts suspend. */
static inline void dlvds_wait_until(ktime_t since, u32 duration_us)
{
	ktime_t left = ktime_sub(ktime_add_us(since, duration_us), ktime_get_boottime());
	unsigned long left_us = ktime_to_us(left) + 1;

	if (left > 0)
		usleep_range(left_us, left_us + 50);
}

#endif
