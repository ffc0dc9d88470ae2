// SPDX-License-Identifier: GPL-2.0
/* The drm_bridge that DRM gets in the driver's place. bridge-hooks.c has most of the hooks. */

#include <drm/drm_device.h>

#include "../common/pin.h"
#include "bridge-private.h"
#include "output.h"

/* Keeps a bridge's driver from coming or going. */
static DEFINE_MUTEX(plugged_lock);
static LIST_HEAD(plugged);

static int plug(struct dlvds_bridge_provider *provider, bool fresh);

static bool is_stale(const struct bridge_proxy *bridge)
{
	return bridge->drm && READ_ONCE(bridge->controller_gone);
}

static void unplug(struct bridge_proxy *bridge)
{
	const struct dlvds_bridge_provider *provider = bridge->proxy->driver;

	list_del(&bridge->list);
	drm_bridge_remove(&bridge->base);
	dlvds_proxy_unplug(bridge->proxy);

	/* When DRM itself detaches the bridge, this driver will have gone. */
	if (bridge->drm && provider->funcs->detach)
		provider->funcs->detach(&bridge->base);
	dlvds_proxy_release(bridge->proxy);
}

/*
 * A bridge can be attached only once. An open file keeps the bridge attached to the DRM device
 * of a controller that has gone, so the controller's next probe needs another bridge.
 */
void dlvds_bridge_proxies_renew(void)
{
	struct bridge_proxy *bridge, *next;

	mutex_lock(&plugged_lock);
	list_for_each_entry_safe(bridge, next, &plugged, list) {
		struct dlvds_bridge_provider *provider = bridge->proxy->driver;

		if (!is_stale(bridge))
			continue;

		bridge->proxy->retired = true;
		unplug(bridge);
		if (plug(provider, true))
			dev_err(provider->dev, "no memory for a new bridge: bind this device again\n");
	}
	mutex_unlock(&plugged_lock);
}

/* The DRM device may still be released in this unbind, so only the next bus event can decide. */
static void controller_unbound(struct device *controller, void *resource)
{
	struct bridge_proxy *bridge = *(struct bridge_proxy **)resource;

	WRITE_ONCE(bridge->controller_gone, true);
	put_device(bridge->proxy->dev);
	dlvds_unpin_core();
}

static int attach_driver(struct bridge_proxy *bridge, struct dlvds_bridge_provider *provider,
			 struct drm_encoder *encoder, enum drm_bridge_attach_flags flags)
{
	struct drm_device *drm = bridge->base.dev;
	struct bridge_proxy **resource;
	int ret;

	resource = devres_alloc(controller_unbound, sizeof(*resource), GFP_KERNEL);
	if (!resource)
		return -ENOMEM;

	*resource = bridge;
	WRITE_ONCE(bridge->controller_gone, false);
	get_device(bridge->proxy->dev);
	dlvds_pin_core();
	devres_add(drm->dev, resource);
	provider->controller = drm->dev;

	if (provider->funcs->attach) {
		ret = dlvds_call_attach(provider->funcs, &bridge->base, encoder, flags);
		if (ret)
			return ret;
	}

	dlvds_pin_core();
	bridge->drm = drm;

	return 0;
}

static int proxy_attach(struct drm_bridge *base, struct drm_encoder *encoder,
			enum drm_bridge_attach_flags flags)
{
	struct bridge_proxy *bridge = to_bridge_proxy(base);
	struct dlvds_bridge_provider *provider;
	int idx, ret;

	ret = dlvds_watch_bus(base->dev->dev->bus);
	if (ret)
		return ret;

	provider = dlvds_proxy_enter(bridge->proxy, &idx);
	ret = provider ? attach_driver(bridge, provider, encoder, flags) : -EPROBE_DEFER;
	dlvds_proxy_exit(idx);

	return ret;
}

DLVDS_ATTACH_HOOK(proxy_attach)

static void proxy_detach(struct drm_bridge *base)
{
	struct bridge_proxy *bridge = to_bridge_proxy(base);
	const struct dlvds_bridge_provider *provider;

	mutex_lock(&plugged_lock);
	provider = bridge->proxy->driver;
	if (provider && provider->funcs->detach)
		provider->funcs->detach(base);
	bridge->drm = NULL;
	mutex_unlock(&plugged_lock);
	dlvds_unpin_core();
}

static struct bridge_proxy *new_bridge(struct dlvds_proxy *proxy,
				       const struct drm_bridge_funcs *funcs)
{
	struct bridge_proxy *bridge;

	bridge = devm_drm_bridge_alloc(proxy->dev, struct bridge_proxy, base, funcs);
	if (IS_ERR(bridge))
		return NULL;

	bridge->proxy = proxy;
	bridge->funcs = *funcs;
	dlvds_bridge_hooks_forward(&bridge->funcs);
	bridge->funcs.attach = proxy_attach_hook;
	bridge->funcs.detach = proxy_detach;
	bridge->base.funcs = &bridge->funcs;
	proxy->bridge = &bridge->base;

	return bridge;
}

static int plug(struct dlvds_bridge_provider *provider, bool fresh)
{
	struct dlvds_proxy *proxy = dlvds_proxy_claim(provider->dev, true, fresh);
	struct bridge_proxy *bridge;

	if (!proxy)
		return -ENOMEM;

	/* The controller may have gone while there was no driver. */
	if (proxy->bridge && is_stale(to_bridge_proxy(proxy->bridge))) {
		proxy->retired = true;
		dlvds_proxy_release(proxy);
		return plug(provider, true);
	}

	if (proxy->bridge)
		bridge = to_bridge_proxy(proxy->bridge);
	else
		bridge = new_bridge(proxy, provider->funcs);
	if (!bridge) {
		dlvds_proxy_release(proxy);
		return -ENOMEM;
	}

	provider->describe(provider, &bridge->base);
	if (bridge->base.timings) {
		bridge->timings = *bridge->base.timings;
		bridge->base.timings = &bridge->timings;
	}

	list_add(&bridge->list, &plugged);
	dlvds_proxy_plug(proxy, provider);
	drm_bridge_add(&bridge->base);

	return 0;
}

static void remove_bridge(void *data)
{
	struct dlvds_bridge_provider *provider = data;
	struct bridge_proxy *bridge, *next;

	/* dlvds_output_stop() may release a DRM device, and proxy_detach() takes plugged_lock. */
	dlvds_output_stop(provider->dev);
	dlvds_watch_upstream_bus(provider->dev);

	mutex_lock(&plugged_lock);
	list_for_each_entry_safe(bridge, next, &plugged, list)
		if (bridge->proxy->driver == provider)
			unplug(bridge);
	mutex_unlock(&plugged_lock);
}

/* With @fresh, the driver gets no bridge that was attached before its probe. */
int dlvds_bridge_proxy_add(struct dlvds_bridge_provider *provider, bool fresh)
{
	int ret;

	ret = devm_add_action(provider->dev, remove_bridge, provider);
	if (ret)
		return ret;

	mutex_lock(&plugged_lock);
	ret = plug(provider, fresh);
	mutex_unlock(&plugged_lock);

	return ret;
}

/**
 * devm_dlvds_bridge_add() - as devm_drm_bridge_add(), and restart an output that was stopped
 * @provider: with its device, functions and describe(); add the bridge after all that they use
 *
 * The bridge may be attached already, and then the driver's attach is not called.
 *
 * Return: 0 or -ENOMEM.
 */
int devm_dlvds_bridge_add(struct dlvds_bridge_provider *provider)
{
	struct dlvds_proxy *proxy;
	int ret;

	ret = dlvds_bridge_proxy_add(provider, false);
	if (ret)
		return ret;

	proxy = dlvds_proxy_get(provider->dev);
	if (proxy) {
		dlvds_proxy_restore_output(proxy);
		put_device(proxy->dev);
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(devm_dlvds_bridge_add, DLVDS_INTERNAL);
