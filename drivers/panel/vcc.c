// SPDX-License-Identifier: GPL-2.0
/* Switches Vcc, and knows when it really went on and off. */

#include <linux/device.h>
#include <linux/of.h>

#include "vcc.h"

static void note_off(struct dlvds_vcc *vcc)
{
	atomic64_set(&vcc->off_since, ktime_get_boottime());
}

/* A shared supply goes off when its last user lets go, which may be long after us. */
static int supply_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	if (event & REGULATOR_EVENT_DISABLE)
		note_off(container_of(notifier, struct dlvds_vcc, notifier));

	return NOTIFY_OK;
}

/* The regulator interface does not tell its consumers. */
static u32 read_ramp_us(struct device *dev)
{
	struct device_node *supply = of_parse_phandle(dev->of_node, "power-supply", 0);
	u32 ramp_us = 0;

	if (of_property_read_u32(supply, "regulator-enable-ramp-delay", &ramp_us))
		of_property_read_u32(supply, "startup-delay-us", &ramp_us);
	of_node_put(supply);

	return ramp_us;
}

int dlvds_vcc_get(struct dlvds_vcc *vcc, struct device *dev)
{
	int ret;

	/* Not devm_regulator_get(): its dummy would pass for a supply that is always on. */
	ret = dlvds_supply_get_optional(&vcc->supply, dev, "power");
	if (ret)
		return ret;
	if (!vcc->supply.regulator)
		return dev_err_probe(dev, -EINVAL, "power-supply is missing\n");

	vcc->enable = devm_gpiod_get_optional(dev, "enable", GPIOD_ASIS);
	if (IS_ERR(vcc->enable))
		return dev_err_probe(dev, PTR_ERR(vcc->enable), "cannot get enable-gpios\n");

	vcc->ramp_us = read_ramp_us(dev);
	vcc->notifier.notifier_call = supply_event;

	return devm_regulator_register_notifier(vcc->supply.regulator, &vcc->notifier);
}

/* Keeps Vcc on if a bootloader left it so. */
int dlvds_vcc_adopt(struct dlvds_vcc *vcc, bool *on)
{
	*on = dlvds_supply_is_live(&vcc->supply) && (!vcc->enable || dlvds_line_is(vcc->enable, 1));
	vcc->enabled = *on;
	if (*on)
		return dlvds_supply_on(&vcc->supply);

	/* For all we know it went off just now: at an unbind, or when the regulator probed. */
	note_off(vcc);

	return dlvds_line_insist(vcc->enable, 0);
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
	ktime_t asked = ktime_get_boottime();
	int ret;

	ret = dlvds_supply_on(&vcc->supply);
	if (ret)
		return ret;

	/* The regulator may wait before its edge (off-on-delay-us), and its ramp after it. */
	edge->at = max(asked, ktime_sub_us(ktime_get_boottime(), vcc->ramp_us));
	edge->real = !was_live || vcc->enable;

	/* Even a write that fails may have reached the pin. */
	vcc->enabled = true;
	ret = gpiod_direction_output(vcc->enable, 1);
	if (ret)
		dlvds_vcc_off(vcc);
	else if (was_live)
		edge->at = ktime_get_boottime();

	return ret;
}

/* Does nothing more if Vcc is off, and may be called again after a failure. */
int dlvds_vcc_off(struct dlvds_vcc *vcc)
{
	int ret = 0;

	if (vcc->enable && vcc->enabled) {
		ret = dlvds_line_insist(vcc->enable, 0);
		vcc->enabled = ret;
		note_off(vcc);
	}

	return dlvds_supply_off(&vcc->supply) ?: ret;
}
