/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_REBOOT_H
#define DLVDS_REBOOT_H

struct device;

int devm_dlvds_before_reboot(struct device *dev, int (*stop)(struct device *dev));

#endif
