// SPDX-License-Identifier: GPL-2.0
/*
 * Switches the backlight. &drm_panel.backlight is not used: DRM would switch it
 * outside the panel's own callbacks, and only log its failures.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/of.h>

#include "backlight.h"

/* The backlight's own driver sets the PWM, so this can only warn. The second cell is its period. */
static void check_pwm(struct device *dev, struct dlvds_range pwm_hz)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "backlight", 0);
	struct of_phandle_args pwm = {};
	u32 hz = 0;

	if (node && !of_parse_phandle_with_args(node, "pwms", "#pwm-cells", 0, &pwm) &&
	    pwm.args_count > 1 && pwm.args[1])
		hz = DIV_ROUND_CLOSEST((u32)NSEC_PER_SEC, pwm.args[1]);
	if (hz && (hz < pwm_hz.min || hz > pwm_hz.max))
		dev_warn(dev, "the backlight dims at %u Hz, but the panel takes %u to %u Hz\n", hz,
			 pwm_hz.min, pwm_hz.max);
	of_node_put(pwm.np);
	of_node_put(node);
}

int dlvds_backlight_get(struct dlvds_backlight *light, struct device *dev,
			struct dlvds_range pwm_hz)
{
	light->dev = dev;
	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "cannot get the backlight\n");
	if (pwm_hz.max)
		check_pwm(dev, pwm_hz);

	return dlvds_supply_get_optional(&light->supply, dev, "backlight");
}

/* Tells what a bootloader left on. A live supply is enabled, so that it can be disabled later. */
enum dlvds_backlight_state dlvds_backlight_adopt(struct dlvds_backlight *light)
{
	bool fed = dlvds_supply_is_live(&light->supply) && !dlvds_supply_on(&light->supply);
	bool enabled = light->device && !backlight_is_blank(light->device);

	if (fed && (enabled || !light->device))
		return DLVDS_BACKLIGHT_ON;

	return enabled || light->supply.held ? DLVDS_BACKLIGHT_PARTLY_ON : DLVDS_BACKLIGHT_OFF;
}

/* After a failure, the caller switches the light off. */
int dlvds_backlight_on(struct dlvds_backlight *light)
{
	int ret;

	ret = dlvds_supply_on(&light->supply);
	if (!ret)
		ret = backlight_enable(light->device);
	if (ret)
		dev_err(light->dev, "cannot switch the backlight on: %pe\n", ERR_PTR(ret));

	return ret;
}

/* Fails only if the backlight may still be on. Either of its two switches makes it dark. */
int dlvds_backlight_off(struct dlvds_backlight *light)
{
	int ret = -EIO, supply_ret;

	for (int i = 0; ret && i < DLVDS_OFF_ATTEMPTS; i++)
		ret = backlight_disable(light->device);
	if (ret)
		dev_err(light->dev, "cannot switch the backlight off: %pe\n", ERR_PTR(ret));

	supply_ret = dlvds_supply_off(&light->supply);
	if (supply_ret)
		dev_err(light->dev, "cannot switch backlight-supply off: %pe\n",
			ERR_PTR(supply_ret));

	if (!light->device)
		return supply_ret;

	return ret && dlvds_supply_is_live(&light->supply) ? ret : 0;
}
