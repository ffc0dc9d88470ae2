// SPDX-License-Identifier: GPL-2.0
/*
 * Makes unbinding safe, which DRM leaves to the drivers.
 *
 * Device links unbind a display controller before its bridge, and the bridge
 * before its panel. But an open file keeps the controller's DRM device, which
 * still points to the bridge and its functions. Such a bridge becomes an orphan
 * here, where it needs nothing of its own module, until DRM lets go of it. The
 * transmitter offers a new one, so that the controller can come back meanwhile.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "lifetime.h"

/* One bridge's life, allocated with it so that retiring it cannot fail. */
struct dlvds_tenure {
	struct drm_bridge *bridge;
	struct list_head list;
};

static DEFINE_MUTEX(orphans_lock);
static LIST_HEAD(orphans);

static void reap_orphans(struct work_struct *work);
static DECLARE_DELAYED_WORK(reaper, reap_orphans);

/**
 * dlvds_depend_on() - order two devices for unbinding, suspend and shutdown
 * @consumer: goes first, and is probed again when @supplier comes back
 * @supplier: the device that it needs
 *
 * Return: 0, -EPROBE_DEFER if @supplier is not bound yet, or -EINVAL if the
 * driver core refuses the link.
 */
int dlvds_depend_on(struct device *consumer, struct device *supplier)
{
	struct device_link *link;

	/* A link to a supplier in any other state would stay dormant. */
	if (READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;

	link = device_link_add(consumer, supplier, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return -EINVAL;

	/* The driver core omits this when it upgrades the link that it inferred from the graph. */
	link->flags |= DL_FLAG_AUTOPROBE_CONSUMER;

	return 0;
}
EXPORT_SYMBOL_GPL(dlvds_depend_on);

/**
 * dlvds_link_users() - have a panel's transmitter and controller unbound before it
 * @dev: the panel; mainline's bridges keep a bare pointer to it
 * @controller: the display controller
 *
 * Return: whether the controller is now linked.
 */
bool dlvds_link_users(struct device *dev, struct device *controller)
{
	struct device_node *endpoint = of_graph_get_next_endpoint(dev->of_node, NULL);
	struct device_node *remote = of_graph_get_remote_port_parent(endpoint);
	struct device *transmitter = remote ? get_device(of_fwnode_handle(remote)->dev) : NULL;
	bool linked = false;

	if (transmitter && transmitter != controller && transmitter->driver)
		linked = !dlvds_depend_on(transmitter, dev) &&
			 !dlvds_depend_on(controller, transmitter);

	put_device(transmitter);
	of_node_put(remote);
	of_node_put(endpoint);

	return linked || !dlvds_depend_on(controller, dev);
}
EXPORT_SYMBOL_GPL(dlvds_link_users);

static enum drm_mode_status orphan_mode_valid(struct drm_bridge *bridge,
					      const struct drm_display_info *info,
					      const struct drm_display_mode *mode)
{
	return MODE_ERROR;
}

static int orphan_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	return 0;
}

static const struct drm_bridge_funcs orphan_funcs = {
	.mode_valid = orphan_mode_valid,
	.get_modes = orphan_get_modes,
	.atomic_create_state = drm_atomic_helper_bridge_create_state,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
};

/* Polls, since DRM goes on using a bridge after its last callback; it clears ->dev last. */
static void reap_orphans(struct work_struct *work)
{
	struct dlvds_tenure *orphan, *next;

	mutex_lock(&orphans_lock);
	list_for_each_entry_safe(orphan, next, &orphans, list) {
		if (READ_ONCE(orphan->bridge->dev))
			continue;

		list_del(&orphan->list);
		dlvds_bridge_put(orphan->bridge);
		kfree(orphan);
		module_put(THIS_MODULE);
	}
	if (!list_empty(&orphans))
		schedule_delayed_work(&reaper, HZ);
	mutex_unlock(&orphans_lock);
}

static int offer_bridge(struct dlvds_outlet *outlet)
{
	struct dlvds_tenure *tenure = kzalloc(sizeof(*tenure), GFP_KERNEL);

	if (!tenure)
		return -ENOMEM;

	tenure->bridge = dlvds_bridge_new(outlet->dev, outlet->funcs);
	if (!tenure->bridge) {
		kfree(tenure);
		return -ENOMEM;
	}

	outlet->describe(outlet, tenure->bridge);
	outlet->tenure = tenure;
	drm_bridge_add(tenure->bridge);

	return 0;
}

static void retire_bridge(struct dlvds_outlet *outlet)
{
	struct dlvds_tenure *tenure = outlet->tenure;

	if (!tenure)
		return;

	outlet->tenure = NULL;
	drm_bridge_remove(tenure->bridge);
	WRITE_ONCE(tenure->bridge->funcs, &orphan_funcs);
	if (!READ_ONCE(tenure->bridge->dev)) {
		dlvds_bridge_put(tenure->bridge);
		kfree(tenure);
		return;
	}

	outlet->funcs->detach(tenure->bridge);
	__module_get(THIS_MODULE);
	mutex_lock(&orphans_lock);
	list_add(&tenure->list, &orphans);
	schedule_delayed_work(&reaper, HZ);
	mutex_unlock(&orphans_lock);
}

static int bus_event(struct notifier_block *notifier, unsigned long event, void *dev)
{
	struct dlvds_outlet *outlet = container_of(notifier, struct dlvds_outlet, notifier);

	if (event != BUS_NOTIFY_UNBOUND_DRIVER || dev != READ_ONCE(outlet->controller) ||
	    !outlet->tenure || !READ_ONCE(outlet->tenure->bridge->dev))
		return NOTIFY_DONE;

	retire_bridge(outlet);
	if (offer_bridge(outlet))
		dev_err(outlet->dev, "no memory for a new bridge: bind this device again\n");

	return NOTIFY_OK;
}

static void release_outlet(void *data)
{
	struct dlvds_outlet *outlet = data;

	bus_unregister_notifier(&platform_bus_type, &outlet->notifier);
	retire_bridge(outlet);
}

/**
 * devm_dlvds_outlet_add() - offer a bridge while the transmitter's driver is bound
 * @outlet: with its device, functions and describe(); add it after all that they use
 *
 * Return: 0 or a negative error code.
 */
int devm_dlvds_outlet_add(struct dlvds_outlet *outlet)
{
	int ret;

	outlet->notifier.notifier_call = bus_event;
	ret = bus_register_notifier(&platform_bus_type, &outlet->notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(outlet->dev, release_outlet, outlet) ?:
	       offer_bridge(outlet);
}
EXPORT_SYMBOL_GPL(devm_dlvds_outlet_add);

void dlvds_lifetime_exit(void)
{
	cancel_delayed_work_sync(&reaper);
}
