// SPDX-License-Identifier: GPL-2.0
/* Switches Vcc, and knows when it really went on and off. */

#include <linux/device.h>
#include <linux/property.h>

#include "../core/explain.h"
#include "vcc.h"

/* The earliest value of off_since. It is not 0, which means that Vcc has never been off. */
#define AT_BOOT	1

void dlvds_vcc_note_off(struct dlvds_vcc *vcc)
{
	atomic64_set(&vcc->off_since, ktime_get_boottime());
}

/* A shared supply goes off when its last user lets go, which may be long after us. */
static int supply_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	if (event & REGULATOR_EVENT_DISABLE)
		dlvds_vcc_note_off(container_of(notifier, struct dlvds_vcc, notifier));

	return NOTIFY_OK;
}

static void stop_watching(void *data)
{
	struct dlvds_vcc *vcc = data;

	regulator_unregister_notifier(vcc->supply.source, &vcc->notifier);
}

/* Sets an adjustable regulator that is outside the panel's range. An unknown voltage passes. */
static int check_voltage(struct dlvds_vcc *vcc)
{
	int min_uv = vcc->range_mv.min * 1000, max_uv = vcc->range_mv.max * 1000, uv;
	char found[DLVDS_NUMBER_SIZE], low[DLVDS_NUMBER_SIZE], high[DLVDS_NUMBER_SIZE];
	struct regulator *regulator = vcc->supply.regulator;

	uv = max_uv ? regulator_get_voltage(regulator) : 0;
	if (uv <= 0 || (uv >= min_uv && uv <= max_uv))
		return 0;

	/* The core does nothing if it is asked for the same range twice, so read the result. */
	regulator_set_voltage_triplet(regulator, min_uv, min_uv / 2 + max_uv / 2, max_uv);
	uv = regulator_get_voltage(regulator);
	if (uv >= min_uv && uv <= max_uv)
		return 0;

	dev_err(vcc->dev, "power-supply gives %s V, but the panel takes %s to %s V\n",
		uv > 0 ? dlvds_decimal(found, uv) : "?", dlvds_decimal(low, min_uv),
		dlvds_decimal(high, max_uv));

	return -ERANGE;
}

int dlvds_vcc_get(struct dlvds_vcc *vcc, struct device *dev, struct dlvds_range range_mv)
{
	int ret;

	vcc->dev = dev;
	vcc->range_mv = range_mv;

	/* devm_regulator_get() would return a dummy, which reads as always on. */
	ret = dlvds_supply_get_optional(&vcc->supply, dev, "power");
	if (ret)
		return ret;
	if (!vcc->supply.regulator)
		return dev_err_probe(dev, -EINVAL, "power-supply is missing\n");

	vcc->enable = devm_gpiod_get_optional(dev, "enable", GPIOD_ASIS);
	if (IS_ERR(vcc->enable))
		return dev_err_probe(dev, PTR_ERR(vcc->enable), "cannot get enable-gpios\n");

	vcc->unpowered_at_boot = device_property_read_bool(dev, "unpowered-at-boot");
	vcc->notifier.notifier_call = supply_event;

	/*
	 * The source may have been requested for another regulator's device. The devm_ form
	 * would keep the notifier until that device is unbound, and not until the panel is.
	 */
	ret = regulator_register_notifier(vcc->supply.source, &vcc->notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, stop_watching, vcc);
}

/* Keeps Vcc on if a bootloader left it so. */
int dlvds_vcc_adopt(struct dlvds_vcc *vcc, bool *on)
{
	int ret = check_voltage(vcc);

	if (ret)
		return ret;

	*on = dlvds_supply_is_live(&vcc->supply) && (!vcc->enable || dlvds_line_is(vcc->enable, 1));
	vcc->enabled = *on;

	/* Vcc may have gone off just now, at an unbind or when its regulator was probed. */
	if (!*on)
		atomic64_set(&vcc->off_since,
			     vcc->unpowered_at_boot ? AT_BOOT : ktime_get_boottime());

	ret = *on ? dlvds_supply_on(&vcc->supply) : dlvds_line_set(vcc->enable, 0);

	return ret ? dev_err_probe(vcc->dev, ret, "cannot take over Vcc\n") : 0;
}

/* Returns when the off time began. */
ktime_t dlvds_vcc_wait_off_time(struct dlvds_vcc *vcc, u32 off_us)
{
	ktime_t since;

	do {
		since = atomic64_read(&vcc->off_since);
		if (since)
			dlvds_wait_until(since, off_us);
	} while (since != atomic64_read(&vcc->off_since));

	return since;
}

int dlvds_vcc_on(struct dlvds_vcc *vcc, struct dlvds_vcc_edge *edge)
{
	bool was_live = dlvds_supply_is_live(&vcc->supply);
	ktime_t asked;
	int ret;

	/* Another consumer may have changed the voltage since the probe. */
	ret = check_voltage(vcc);
	if (ret)
		return ret;

	asked = ktime_get_boottime();
	ret = dlvds_supply_on(&vcc->supply);
	if (ret)
		return ret;

	/* The regulator may wait before its edge (off-on-delay-us), and its ramp after it. */
	edge->at = max(asked, ktime_sub_us(ktime_get_boottime(), vcc->supply.ramp_us));
	edge->real = !was_live || vcc->enable;

	/* Even a write that fails may have reached the pin. */
	vcc->enabled = true;
	ret = gpiod_direction_output(vcc->enable, 1);
	if (ret)
		dlvds_vcc_off(vcc);
	else if (was_live || vcc->enable)
		edge->at = ktime_get_boottime();

	return ret;
}

/* Does nothing more if Vcc is off, and may be called again after a failure. */
int dlvds_vcc_off(struct dlvds_vcc *vcc)
{
	int ret = 0, supply_ret;

	if (vcc->enable && vcc->enabled) {
		ret = dlvds_line_set(vcc->enable, 0);
		vcc->enabled = ret;
		dlvds_vcc_note_off(vcc);
	}

	supply_ret = dlvds_supply_off(&vcc->supply);

	return supply_ret ? supply_ret : ret;
}
