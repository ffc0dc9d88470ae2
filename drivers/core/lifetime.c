// SPDX-License-Identifier: GPL-2.0
/*
 * A bridge whose driver may be unbound, and unloaded, while an open file keeps
 * the DRM device that points to it. Its hooks are in this module, which stays
 * until DRM detaches it, and reach the driver's only inside drm_bridge_enter().
 */

#include <linux/device.h>
#include <linux/module.h>

#include "safe-bridge.h"

static DEFINE_MUTEX(plugged_lock);
static LIST_HEAD(plugged);

static void unplug_locked(struct safe_bridge *safe)
{
	const struct drm_bridge_funcs *funcs = safe->outlet->funcs;

	list_del_init(&safe->list);
	drm_bridge_unplug(&safe->bridge.base);

	/* DRM's own call will come too late for the driver. */
	if (safe->drm && funcs->detach)
		funcs->detach(&safe->bridge.base);
}

static void unplug(void *data)
{
	struct safe_bridge *safe = data;

	mutex_lock(&plugged_lock);
	if (!list_empty(&safe->list))
		unplug_locked(safe);
	mutex_unlock(&plugged_lock);
}

static int add_bridge_locked(struct dlvds_outlet *outlet);

/* The controller's own reference is one, if it has not dropped it yet. */
static bool has_clients(struct drm_device *drm)
{
	return kref_read(&drm->ref) > 1 || atomic_read(&drm->open_count);
}

/* A bridge can be attached only once: if the old DRM device keeps it, the next needs another. */
static void controller_unbound(void *controller)
{
	struct safe_bridge *safe, *next;

	mutex_lock(&plugged_lock);
	list_for_each_entry_safe(safe, next, &plugged, list) {
		if (!safe->drm || safe->drm->dev != controller || !has_clients(safe->drm))
			continue;

		unplug_locked(safe);
		if (add_bridge_locked(safe->outlet))
			dev_err(safe->outlet->dev, "no memory for a new bridge: bind this device again\n");
	}
	mutex_unlock(&plugged_lock);
	module_put(THIS_MODULE);
}

static int attach_entered(struct safe_bridge *safe, struct drm_encoder *encoder,
			  enum drm_bridge_attach_flags flags)
{
	struct drm_bridge *bridge = &safe->bridge.base;
	struct dlvds_outlet *outlet = safe->outlet;
	struct device *controller = bridge->dev->dev;
	int ret;

	ret = devm_add_action(controller, controller_unbound, controller);
	if (ret)
		return ret;
	__module_get(THIS_MODULE);
	outlet->controller = controller;

	if (outlet->funcs->attach) {
		ret = dlvds_call_attach(outlet->funcs, bridge, encoder, flags);
		if (ret)
			return ret;
	}

	__module_get(THIS_MODULE);
	safe->drm = bridge->dev;

	return 0;
}

static int safe_attach(struct drm_bridge *bridge, struct drm_encoder *encoder,
		       enum drm_bridge_attach_flags flags)
{
	int idx, ret;

	if (!drm_bridge_enter(bridge, &idx))
		return -EPROBE_DEFER;
	ret = attach_entered(to_safe_bridge(bridge), encoder, flags);
	drm_bridge_exit(idx);

	return ret;
}

DLVDS_ATTACH_HOOK(safe_attach)

static void safe_detach(struct drm_bridge *bridge)
{
	struct safe_bridge *safe = to_safe_bridge(bridge);

	mutex_lock(&plugged_lock);
	if (!list_empty(&safe->list) && safe->outlet->funcs->detach)
		safe->outlet->funcs->detach(bridge);
	safe->drm = NULL;
	mutex_unlock(&plugged_lock);
	module_put(THIS_MODULE);
}

static int add_bridge_locked(struct dlvds_outlet *outlet)
{
	struct safe_bridge *safe = devm_dlvds_bridge_alloc(outlet->dev, sizeof(*safe));
	int ret;

	if (IS_ERR(safe))
		return PTR_ERR(safe);

	safe->outlet = outlet;
	safe->funcs = *outlet->funcs;
	dlvds_make_hooks_safe(&safe->funcs);
	safe->funcs.attach = safe_attach_hook;
	safe->funcs.detach = safe_detach;
	safe->bridge.base.funcs = &safe->funcs;
	outlet->describe(outlet, &safe->bridge.base);

	ret = devm_add_action(outlet->dev, unplug, safe);
	if (ret)
		return ret;

	list_add(&safe->list, &plugged);
	drm_bridge_add(&safe->bridge.base);

	return 0;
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

	mutex_lock(&plugged_lock);
	ret = add_bridge_locked(outlet);
	mutex_unlock(&plugged_lock);

	return ret;
}
EXPORT_SYMBOL_GPL(devm_dlvds_outlet_add);
