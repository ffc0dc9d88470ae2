// SPDX-License-Identifier: GPL-2.0
/*
 * Makes unbinding safe, which DRM leaves to the drivers.
 *
 * Device links unbind a display controller before its bridge, and the bridge
 * before its panel. But an open file keeps the controller's DRM device, which
 * still points to the bridge and its functions. Such a bridge becomes an orphan
 * here, where it needs nothing of its own module, until DRM lets go of it.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "lifetime.h"

struct orphan {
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
	/* A link to a supplier in any other state would stay dormant. */
	if (READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;

	return device_link_add(consumer, supplier, DL_FLAG_AUTOPROBE_CONSUMER) ? 0 : -EINVAL;
}
EXPORT_SYMBOL_GPL(dlvds_depend_on);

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
	struct orphan *orphan, *next;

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

static void release_bridge(void *data)
{
	struct orphan *orphan = data;

	WRITE_ONCE(orphan->bridge->funcs, &orphan_funcs);
	if (!READ_ONCE(orphan->bridge->dev)) {
		dlvds_bridge_put(orphan->bridge);
		kfree(orphan);
		return;
	}

	__module_get(THIS_MODULE);
	mutex_lock(&orphans_lock);
	list_add(&orphan->list, &orphans);
	schedule_delayed_work(&reaper, HZ);
	mutex_unlock(&orphans_lock);
}

/**
 * devm_dlvds_bridge_alloc() - allocate a bridge that may outlive its driver and module
 * @dev: the bridge's device
 * @funcs: not called again once this resource is released, so allocate the
 *	bridge after all that they use
 *
 * Return: the bridge, or NULL.
 */
struct drm_bridge *devm_dlvds_bridge_alloc(struct device *dev,
					   const struct drm_bridge_funcs *funcs)
{
	struct orphan *orphan = kzalloc(sizeof(*orphan), GFP_KERNEL);

	if (!orphan)
		return NULL;

	orphan->bridge = dlvds_bridge_new(dev, funcs);
	if (!orphan->bridge) {
		kfree(orphan);
		return NULL;
	}

	return devm_add_action_or_reset(dev, release_bridge, orphan) ? NULL : orphan->bridge;
}
EXPORT_SYMBOL_GPL(devm_dlvds_bridge_alloc);

void dlvds_lifetime_exit(void)
{
	cancel_delayed_work_sync(&reaper);
}
