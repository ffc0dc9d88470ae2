// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>
#include <linux/platform_device.h>

#include "../common/debugfs.h"
#include "../common/dependency.h"
#include "../common/pin.h"
#include "proxy.h"

static int __init dlvds_core_init(void)
{
	int ret;

	ret = dlvds_watch_bus(&platform_bus_type);
	if (ret)
		return ret;

	dlvds_debugfs_init();

	return 0;
}
module_init(dlvds_core_init);

static void __exit dlvds_core_exit(void)
{
	dlvds_await_unpinned_callbacks();
	dlvds_dependencies_exit();
	dlvds_stop_watching_buses();
	dlvds_proxies_exit();
	dlvds_debugfs_exit();
}
module_exit(dlvds_core_exit);

MODULE_DESCRIPTION("What the LVDS panel and bridge drivers of dlvds share");
MODULE_LICENSE("GPL");
