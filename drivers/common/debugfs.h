/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DEBUGFS_H
#define DLVDS_DEBUGFS_H

struct dentry;
struct device;

void dlvds_debugfs_init(void);
void dlvds_debugfs_exit(void);
struct dentry *devm_dlvds_debugfs_dir(struct device *dev);

#endif
