// SPDX-License-Identifier: GPL-2.0
/* The part of compat.h that has state: bridges that may go while DRM still points to them. */

#include <linux/device.h>
#include <linux/srcu.h>

#include <drm/drm_encoder.h>

#include "compat.h"

#ifndef DLVDS_HAS_BRIDGE_UNPLUG
DEFINE_STATIC_SRCU(unplug_srcu);

bool drm_bridge_enter(struct drm_bridge *bridge, int *idx)
{
	bool plugged;

	*idx = srcu_read_lock(&unplug_srcu);
	plugged = !READ_ONCE(container_of(bridge, struct dlvds_bridge, base)->unplugged);
	/* As for drm_dev_enter(), sparse cannot follow a lock that depends on the result. */
	__release(&unplug_srcu);
	if (!plugged)
		drm_bridge_exit(*idx);

	return plugged;
}

void drm_bridge_exit(int idx)
{
	__acquire(&unplug_srcu);
	srcu_read_unlock(&unplug_srcu, idx);
}

void drm_bridge_unplug(struct drm_bridge *bridge)
{
	WRITE_ONCE(container_of(bridge, struct dlvds_bridge, base)->unplugged, true);
	synchronize_srcu(&unplug_srcu);
	drm_bridge_remove(bridge);
}
#endif

/* The DRM device to which another driver's bridge around @panel is attached, or NULL. */
struct drm_device *dlvds_panel_bridge_device(struct device_node *panel)
{
#ifdef DLVDS_HAS_BRIDGE_FIND_AND_GET
	struct drm_bridge *bridge __free(drm_bridge_put) = of_drm_find_and_get_bridge(panel);
#else
	struct drm_bridge *bridge = of_drm_find_bridge(panel);
#endif

	return bridge ? bridge->dev : NULL;
}
EXPORT_SYMBOL_GPL(dlvds_panel_bridge_device);

#ifdef DLVDS_HAS_BRIDGE_ALLOC
void *devm_dlvds_bridge_alloc(struct device *dev, size_t size)
{
	static const struct drm_bridge_funcs none;

	return __devm_drm_bridge_alloc(dev, size, 0, &none);
}

void dlvds_detach_dead_bridges(struct drm_device *drm, const struct device_node *panel)
{
}

void dlvds_compat_exit(void)
{
}
#else
/*
 * Here DRM takes no reference, and writes to a bridge even after its last hook;
 * it clears ->dev last. So a bridge that is still attached is left for a later call.
 */
static DEFINE_MUTEX(unowned_lock);
static LIST_HEAD(unowned);

static void put_bridge(void *data)
{
	struct dlvds_bridge *bridge = data, *next;

	mutex_lock(&unowned_lock);
	if (bridge)
		list_add(&bridge->list, &unowned);
	list_for_each_entry_safe(bridge, next, &unowned, list) {
		if (READ_ONCE(bridge->base.dev))
			continue;
		list_del(&bridge->list);
		kfree(bridge);
	}
	mutex_unlock(&unowned_lock);
}

/* Zeroed memory that starts with a bridge, and lasts until @dev and DRM have both let go. */
void *devm_dlvds_bridge_alloc(struct device *dev, size_t size)
{
	void *bridge = kzalloc(size, GFP_KERNEL);

	if (!bridge || devm_add_action_or_reset(dev, put_bridge, bridge))
		return ERR_PTR(-ENOMEM);

	return bridge;
}

/*
 * Other drivers' bridges are freed at their unbind, although an open file keeps
 * the unregistered @drm, whose release would detach them. So detach them now.
 */
void dlvds_detach_dead_bridges(struct drm_device *drm, const struct device_node *panel)
{
	struct drm_bridge *bridge, *next;
	struct drm_encoder *encoder;

	drm_for_each_encoder(encoder, drm) {
		struct list_head *chain = &encoder->bridge_chain;

		if (list_empty(chain) ||
		    list_last_entry(chain, struct drm_bridge, chain_node)->of_node != panel)
			continue;

		list_for_each_entry_safe(bridge, next, chain, chain_node) {
			if (bridge->funcs->atomic_reset)
				drm_atomic_private_obj_fini(&bridge->base);
			if (bridge->funcs->detach)
				bridge->funcs->detach(bridge);
			list_del(&bridge->chain_node);
			bridge->dev = NULL;
		}
	}
}

void dlvds_compat_exit(void)
{
	put_bridge(NULL);
}
#endif
EXPORT_SYMBOL_GPL(dlvds_detach_dead_bridges);
