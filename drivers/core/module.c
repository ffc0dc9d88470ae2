// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>

#include "compat.h"
#include "debugfs.h"
#include "lifetime.h"

static int __init dlvds_core_init(void)
{
	dlvds_debugfs_init();

	return 0;
}
module_init(dlvds_core_init);

static void __exit dlvds_core_exit(void)
{
	dlvds_lifetime_exit();
	dlvds_compat_exit();
	dlvds_debugfs_exit();
}
module_exit(dlvds_core_exit);

MODULE_DESCRIPTION("Timing rules and slot packer for dual-link LVDS");
MODULE_LICENSE("GPL");
