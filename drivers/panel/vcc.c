// SPDX-License-Identifier: GPL-2.0
/* Switches Vcc, and knows when it really went on and off. */

#include <linux/property.h>

#include "panel.h"

/* The earliest value of off_since, in which 0 means that Vcc has never been off. */
#define AT_BOOT	1

/* A shared supply goes off when its last user lets go, which may be long after us. */
static int supply_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct dual_panel *panel = container_of(notifier, struct dual_panel, vcc_notifier);

	if (event & REGULATOR_EVENT_DISABLE)
		atomic64_set(&panel->off_since, ktime_get_boottime());

	return NOTIFY_OK;
}

static void stop_watching(void *data)
{
	struct dual_panel *panel = data;

	regulator_unregister_notifier(panel->vcc.source, &panel->vcc_notifier);
}

/* Sets an adjustable regulator that is outside the panel's range. An unknown voltage passes. */
static int check_voltage(struct dual_panel *panel)
{
	int min_uv = panel->desc.vcc_mv.min * 1000, max_uv = panel->desc.vcc_mv.max * 1000, uv;
	char found[DLVDS_NUMBER_SIZE], low[DLVDS_NUMBER_SIZE], high[DLVDS_NUMBER_SIZE];
	struct regulator *regulator = panel->vcc.regulator;

	uv = max_uv ? regulator_get_voltage(regulator) : 0;
	if (uv <= 0 || (uv >= min_uv && uv <= max_uv))
		return 0;

	/* The core does nothing if it is asked for the same range twice, so read the result. */
	regulator_set_voltage_triplet(regulator, min_uv, min_uv / 2 + max_uv / 2, max_uv);
	uv = regulator_get_voltage(regulator);
	if (uv >= min_uv && uv <= max_uv)
		return 0;

	dev_err(panel->dev, "power-supply gives %s V, but the panel takes %s to %s V\n",
		uv > 0 ? dlvds_decimal(found, uv) : "?", dlvds_decimal(low, min_uv),
		dlvds_decimal(high, max_uv));

	return -ERANGE;
}

int dual_panel_get_vcc(struct dual_panel *panel)
{
	struct device *dev = panel->dev;
	int ret;

	/* devm_regulator_get() would return a dummy, which reads as always on. */
	ret = dlvds_supply_get_optional(&panel->vcc, dev, "power");
	if (ret)
		return ret;
	if (!panel->vcc.regulator)
		return dev_err_probe(dev, -EINVAL, "power-supply is missing\n");

	if (dlvds_line_is_unreachable(dev, "enable-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios needs a kernel with CONFIG_GPIOLIB\n");

	panel->enable_gpio = devm_gpiod_get_optional(dev, "enable", GPIOD_ASIS);
	if (IS_ERR(panel->enable_gpio))
		return dev_err_probe(dev, PTR_ERR(panel->enable_gpio), "cannot get enable-gpios\n");

	panel->unpowered_at_boot = device_property_read_bool(dev, "unpowered-at-boot");
	panel->vcc_notifier.notifier_call = supply_event;

	/*
	 * The source may have been requested for another regulator's device. The devm_ form
	 * would keep the notifier until that device is unbound, and not until the panel is.
	 */
	ret = regulator_register_notifier(panel->vcc.source, &panel->vcc_notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, stop_watching, panel);
}

/* Keeps Vcc on if a bootloader left it so, and then returns 1. */
int dual_panel_adopt_vcc(struct dual_panel *panel)
{
	int ret = check_voltage(panel);
	bool on;

	if (ret)
		return ret;

	on = dlvds_supply_is_live(&panel->vcc) &&
	     (!panel->enable_gpio || dlvds_line_is(panel->enable_gpio, 1));
	panel->enable_asserted = on;

	/* Vcc may have gone off just now, at an unbind or when its regulator was probed. */
	if (!on)
		atomic64_set(&panel->off_since,
			     panel->unpowered_at_boot ? AT_BOOT : ktime_get_boottime());

	ret = on ? dlvds_supply_on(&panel->vcc) : dlvds_line_set(panel->enable_gpio, 0);

	return ret ? dev_err_probe(panel->dev, ret, "cannot take over Vcc\n") : on;
}

/* Returns when the off time began. */
ktime_t dual_panel_wait_off_time(struct dual_panel *panel)
{
	u32 off_us = dlvds_step_window_us(&panel->desc, DLVDS_POWER_OFF).min;
	ktime_t since;

	do {
		since = atomic64_read(&panel->off_since);
		if (since)
			dlvds_wait_until(since, off_us);
	} while (since != atomic64_read(&panel->off_since));

	return since;
}

int dual_panel_vcc_on(struct dual_panel *panel)
{
	bool was_live = dlvds_supply_is_live(&panel->vcc);
	ktime_t asked;
	int ret;

	/* Another consumer may have changed the voltage since the probe. */
	ret = check_voltage(panel);
	if (ret)
		return ret;

	asked = ktime_get_boottime();
	ret = dlvds_supply_on(&panel->vcc);
	if (ret)
		return ret;

	/* The regulator may wait before its edge (off-on-delay-us), and its ramp after it. */
	panel->vcc_on_at = max(asked, ktime_sub_us(ktime_get_boottime(), panel->vcc.ramp_us));
	panel->awaits_signal = !was_live || panel->enable_gpio;

	/* Even a write that fails may have reached the pin. */
	panel->enable_asserted = true;
	ret = gpiod_direction_output(panel->enable_gpio, 1);
	if (ret)
		dual_panel_vcc_off(panel);
	else if (was_live || panel->enable_gpio)
		panel->vcc_on_at = ktime_get_boottime();

	return ret;
}

/* Does nothing more if Vcc is off, and may be called again after a failure. */
int dual_panel_vcc_off(struct dual_panel *panel)
{
	int ret = 0, supply_ret;

	if (panel->enable_gpio && panel->enable_asserted) {
		ret = dlvds_line_set(panel->enable_gpio, 0);
		panel->enable_asserted = ret;
		atomic64_set(&panel->off_since, ktime_get_boottime());
	}

	supply_ret = dlvds_supply_off(&panel->vcc);

	return supply_ret ? supply_ret : ret;
}
