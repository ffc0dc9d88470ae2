// SPDX-License-Identifier: GPL-2.0
/* The folder dlvds/ in debugfs, which the drivers share. */

#include <linux/debugfs.h>
#include <linux/device.h>

#include "debugfs.h"

static struct dentry *root;

void dlvds_debugfs_init(void)
{
	root = debugfs_create_dir("dlvds", NULL);
}

void dlvds_debugfs_exit(void)
{
	debugfs_remove(root);
}

static void remove_dir(void *dir)
{
	debugfs_remove(dir);
}

/**
 * devm_dlvds_debugfs_dir() - make a device's folder, which goes with its files at unbind
 * @dev: the device
 *
 * Return: the folder, or an error pointer that debugfs_create_file() accepts too.
 */
struct dentry *devm_dlvds_debugfs_dir(struct device *dev)
{
	struct dentry *dir = debugfs_create_dir(dev_name(dev), root);
	int ret = devm_add_action_or_reset(dev, remove_dir, dir);

	return ret ? ERR_PTR(ret) : dir;
}
EXPORT_SYMBOL_GPL(devm_dlvds_debugfs_dir);
