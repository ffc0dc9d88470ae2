// SPDX-License-Identifier: GPL-2.0
/* Lets a driver go dark at a reboot while the display controller still runs. */

#include <linux/device.h>
#include <linux/reboot.h>

#include "../compat/kernel.h"
#include "reboot.h"

struct reboot_hook {
	struct notifier_block notifier;
	struct device *dev;
	int (*stop)(struct device *dev);
};

static int call_reboot_hook(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct reboot_hook *hook = container_of(notifier, struct reboot_hook, notifier);

	hook->stop(hook->dev);

	return NOTIFY_DONE;
}

/**
 * devm_dlvds_before_reboot() - have a function called before any device is shut down
 * @dev: the argument of @stop
 * @stop: the function; a driver's shutdown hook would come after the controller's
 *
 * Return: 0 or a negative error code.
 */
int devm_dlvds_before_reboot(struct device *dev, int (*stop)(struct device *dev))
{
	struct reboot_hook *hook = devm_kzalloc(dev, sizeof(*hook), GFP_KERNEL);

	if (!hook)
		return -ENOMEM;

	*hook = (struct reboot_hook){ { .notifier_call = call_reboot_hook }, dev, stop };

	return devm_register_reboot_notifier(dev, &hook->notifier);
}
EXPORT_SYMBOL_NS_GPL(devm_dlvds_before_reboot, DLVDS_INTERNAL);
