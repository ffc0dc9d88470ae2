// SPDX-License-Identifier: GPL-2.0
/*
 * Tells the proxies when other drivers come and go. A bus is watched from the first need
 * until dlvds-core is unloaded, so no notifier belongs to a proxy, and none outlives the module.
 */

#include <linux/slab.h>

#include "../common/supply.h"
#include "bridge-private.h"

struct bus_watch {
	struct notifier_block notifier;
	dlvds_bus_pointer bus;
	struct list_head list;
};

static DEFINE_MUTEX(watches_lock);
static LIST_HEAD(watches);

/* The driver core holds the lock of @data for each of these events, but the last. */
static int bus_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct device *dev = data;

	switch (event) {
	case BUS_NOTIFY_BOUND_DRIVER:
		if (dlvds_proxies_lack_connector())
			dlvds_probe_unlisted_connectors(dev);
		break;
	case BUS_NOTIFY_BIND_DRIVER:
		dlvds_bridge_proxies_renew();
		break;
	case BUS_NOTIFY_UNBOUND_DRIVER:
	case BUS_NOTIFY_DRIVER_NOT_BOUND:
		dlvds_bridge_proxies_renew();
		dlvds_proxies_forget_upstream(dev);
		break;
	case BUS_NOTIFY_REMOVED_DEVICE:
		dlvds_supplies_abandon(dev);
		break;
	}

	return NOTIFY_DONE;
}

static int add_watch(dlvds_bus_pointer bus)
{
	struct bus_watch *watch;
	int ret;

	list_for_each_entry(watch, &watches, list)
		if (watch->bus == bus)
			return 0;

	watch = kzalloc(sizeof(*watch), GFP_KERNEL);
	if (!watch)
		return -ENOMEM;

	watch->bus = bus;
	watch->notifier.notifier_call = bus_event;
	ret = bus_register_notifier(bus, &watch->notifier);
	if (ret) {
		kfree(watch);
		return ret;
	}
	list_add(&watch->list, &watches);

	return 0;
}

/* This waits for bus_event(), so the caller must hold none of the proxies' locks. */
int dlvds_watch_bus(dlvds_bus_pointer bus)
{
	int ret;

	if (!bus)
		return 0;

	mutex_lock(&watches_lock);
	ret = add_watch(bus);
	mutex_unlock(&watches_lock);

	return ret;
}

void dlvds_stop_watching_buses(void)
{
	struct bus_watch *watch, *next;

	list_for_each_entry_safe(watch, next, &watches, list) {
		bus_unregister_notifier(watch->bus, &watch->notifier);
		list_del(&watch->list);
		kfree(watch);
	}
}
