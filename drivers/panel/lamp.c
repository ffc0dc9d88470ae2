// SPDX-License-Identifier: GPL-2.0
/*
 * Switches the light. &drm_panel.backlight is not used: DRM would switch it
 * outside the panel's own callbacks, and only log its failures.
 */

#include <linux/backlight.h>
#include <linux/device.h>

#include "lamp.h"

int dlvds_lamp_get(struct dlvds_lamp *lamp, struct device *dev)
{
	lamp->dev = dev;
	lamp->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(lamp->backlight))
		return dev_err_probe(dev, PTR_ERR(lamp->backlight), "cannot get the backlight\n");

	return dlvds_supply_get_optional(&lamp->supply, dev, "backlight");
}

/* Keeps a light that is wholly on, if @may_shine, and otherwise switches off what is on. */
bool dlvds_lamp_adopt(struct dlvds_lamp *lamp, bool may_shine)
{
	bool fed = dlvds_supply_is_live(&lamp->supply) && !dlvds_supply_on(&lamp->supply);

	if (may_shine && fed && (!lamp->backlight || !backlight_is_blank(lamp->backlight)))
		return true;

	dlvds_lamp_off(lamp);

	return false;
}

/* After a failure, the caller switches the lamp off. */
int dlvds_lamp_on(struct dlvds_lamp *lamp)
{
	int ret = dlvds_supply_on(&lamp->supply) ?: backlight_enable(lamp->backlight);

	if (ret)
		dev_err(lamp->dev, "cannot switch the backlight on: %pe\n", ERR_PTR(ret));

	return ret;
}

/* Fails only if the lamp may still shine: either of its two switches makes it dark. */
int dlvds_lamp_off(struct dlvds_lamp *lamp)
{
	int ret = -EIO, supply_ret;

	for (int i = 0; ret && i < DLVDS_OFF_ATTEMPTS; i++)
		ret = backlight_disable(lamp->backlight);
	if (ret)
		dev_err(lamp->dev, "cannot switch the backlight off: %pe\n", ERR_PTR(ret));

	supply_ret = dlvds_supply_off(&lamp->supply);
	if (supply_ret)
		dev_err(lamp->dev, "cannot switch backlight-supply off: %pe\n",
			ERR_PTR(supply_ret));

	if (!lamp->backlight)
		return supply_ret;

	return ret && dlvds_supply_is_live(&lamp->supply) ? ret : 0;
}
