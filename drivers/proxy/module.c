// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>

#include "../common/dependency.h"
#include "proxy.h"
#include "../common/debugfs.h"

static int __init dlvds_core_init(void)
{
	dlvds_debugfs_init();

	return 0;
}
module_init(dlvds_core_init);

static void __exit dlvds_core_exit(void)
{
	dlvds_dependencies_exit();
	dlvds_proxies_free();
	dlvds_debugfs_exit();
}
module_exit(dlvds_core_exit);

MODULE_DESCRIPTION("What the dual-link LVDS panel and bridge drivers share");
MODULE_LICENSE("GPL");
