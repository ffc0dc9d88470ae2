// SPDX-License-Identifier: GPL-2.0
/* Switches Vcc, and knows when it really went on and off. */

#include <linux/device.h>
#include <linux/property.h>

#include "vcc.h"

/* In nanoseconds of boot time; 0 stands for never. */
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

	vcc->unpowered_at_boot = device_property_read_bool(dev, "unpowered-at-boot");
	vcc->notifier.notifier_call = supply_event;

	/* Not the devm_ form, which would tie it to the device whose input the source is. */
	ret = regulator_register_notifier(vcc->supply.source, &vcc->notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, stop_watching, vcc);
}

/* Keeps Vcc on if a bootloader left it so. */
int dlvds_vcc_adopt(struct dlvds_vcc *vcc, bool *on)
{
	*on = dlvds_supply_is_live(&vcc->supply) && (!vcc->enable || dlvds_line_is(vcc->enable, 1));
	vcc->enabled = *on;
	if (*on)
		return dlvds_supply_on(&vcc->supply);

	/* For all we know it went off just now: at an unbind, or when the regulator probed. */
	if (vcc->unpowered_at_boot)
		atomic64_set(&vcc->off_since, AT_BOOT);
	else
		dlvds_vcc_note_off(vcc);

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
		ret = dlvds_line_insist(vcc->enable, 0);
		vcc->enabled = ret;
		dlvds_vcc_note_off(vcc);
	}

	supply_ret = dlvds_supply_off(&vcc->supply);

	return supply_ret ? supply_ret : ret;
}
