// SPDX-License-Identifier: GPL-2.0
/* A touch controller that follows the panel, and only logs what DRM tells it. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/drm_panel.h>

static int panel_prepared(struct drm_panel_follower *follower)
{
	pr_warn("the follower starts\n");

	return 0;
}

static int panel_unpreparing(struct drm_panel_follower *follower)
{
	pr_warn("the follower stops\n");

	return 0;
}

static int follower_probe(struct platform_device *pdev)
{
	static const struct drm_panel_follower_funcs funcs = {
		.panel_prepared = panel_prepared,
		.panel_unpreparing = panel_unpreparing,
	};
	struct drm_panel_follower *follower;

	follower = devm_kzalloc(&pdev->dev, sizeof(*follower), GFP_KERNEL);
	if (!follower)
		return -ENOMEM;

	follower->funcs = &funcs;

	return devm_drm_panel_add_follower(&pdev->dev, follower);
}

static const struct of_device_id follower_ids[] = {
	{ .compatible = "dlvds,test-follower" },
	{ }
};
MODULE_DEVICE_TABLE(of, follower_ids);

static struct platform_driver follower_driver = {
	.driver = { .name = "dlvds-test-follower", .of_match_table = follower_ids },
	.probe = follower_probe,
};
module_platform_driver(follower_driver);

MODULE_DESCRIPTION("A follower of a panel, for the tests of dlvds");
MODULE_LICENSE("GPL");
