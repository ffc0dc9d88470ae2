// SPDX-License-Identifier: GPL-2.0
/*
 * Switches the backlight and its supply, each of which is optional. &drm_panel.backlight is not
 * used: DRM would switch the backlight outside the panel's own callbacks, and only log failures.
 */

#include <linux/backlight.h>
#include <linux/of.h>

#include "panel.h"

/* The backlight's own driver sets the PWM, so this only warns. args[1] is the period. */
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

int dual_panel_get_backlight(struct dual_panel *panel)
{
	struct device *dev = panel->dev;

	/* Without the backlight class, devm_of_find_backlight() takes a backlight for absent. */
	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) && device_property_present(dev, "backlight"))
		return dev_err_probe(dev, -EINVAL,
				     "backlight needs a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE\n");

	panel->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(panel->backlight))
		return dev_err_probe(dev, PTR_ERR(panel->backlight), "cannot get the backlight\n");
	if (panel->desc.pwm_hz.max)
		check_pwm(dev, panel->desc.pwm_hz);

	return dlvds_supply_get_optional(&panel->backlight_supply, dev, "backlight");
}

/* Tells what a bootloader left on. A live supply is enabled, to allow a later disable. */
enum backlight_found dual_panel_adopt_backlight(struct dual_panel *panel)
{
	struct dlvds_supply *supply = &panel->backlight_supply;
	bool supplied = dlvds_supply_is_live(supply) && !dlvds_supply_on(supply);
	bool enabled = panel->backlight && !backlight_is_blank(panel->backlight);

	if (supplied && (enabled || !panel->backlight))
		return BACKLIGHT_ON;

	return enabled || supply->held ? BACKLIGHT_PARTLY_ON : BACKLIGHT_OFF;
}

/* After a failure, the caller switches the backlight off. */
int dual_panel_backlight_on(struct dual_panel *panel)
{
	int ret = dlvds_supply_on(&panel->backlight_supply);

	if (!ret)
		ret = backlight_enable(panel->backlight);
	if (ret)
		dev_err(panel->dev, "cannot switch the backlight on: %pe\n", ERR_PTR(ret));

	return ret;
}

/* Fails only if the backlight may still be on. Either of its two switches makes it dark. */
int dual_panel_backlight_off(struct dual_panel *panel)
{
	int ret = -EIO, supply_ret;

	for (int i = 0; ret && i < DLVDS_OFF_ATTEMPTS; i++)
		ret = backlight_disable(panel->backlight);
	if (ret)
		dev_err(panel->dev, "cannot switch the backlight off: %pe\n", ERR_PTR(ret));

	supply_ret = dlvds_supply_off(&panel->backlight_supply);
	if (supply_ret)
		dev_err(panel->dev, "cannot switch backlight-supply off: %pe\n",
			ERR_PTR(supply_ret));

	if (!panel->backlight)
		return supply_ret;

	return ret && dlvds_supply_is_live(&panel->backlight_supply) ? ret : 0;
}
