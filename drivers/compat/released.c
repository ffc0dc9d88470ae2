// SPDX-License-Identifier: GPL-2.0
/*
 * Functions that a release has exported, and that our own drivers do not call. The kernel
 * has no way to withdraw an export without breaking its users' modules. Only the end of
 * that promise would delete this file.
 */

#include <linux/iopoll.h>
#include <linux/of.h>
#include <linux/of_graph.h>

#include <drm/drm_encoder.h>
#include <drm/drm_vblank.h>

#include "../common/status.h"
#include "../proxy/bridge-private.h"
#include "../common/dependency.h"
#include "released.h"

/* Two frames at 20 Hz. */
#define PATIENCE_US	(100 * USEC_PER_MSEC)

/* As devm_dlvds_bridge_add(), for a driver that counts on a call of its attach. */
int devm_dlvds_outlet_add(struct dlvds_outlet *outlet)
{
	return dlvds_bridge_proxy_add(outlet, true);
}
EXPORT_SYMBOL_GPL(devm_dlvds_outlet_add);

enum drm_mode_status dlvds_status_judge(struct dlvds_status *status, struct device *dev,
					const struct dlvds_limits *limits,
					const struct drm_display_mode *mode)
{
	return dlvds_status_mode_valid(status, dev, limits, mode);
}
EXPORT_SYMBOL_GPL(dlvds_status_judge);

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

/**
 * dlvds_crtc_runs() - wait for a sign that a CRTC has come back from a suspend
 * @crtc: one that DRM takes for active
 *
 * Return: whether a vblank came; true also if the controller reports none at all.
 */
bool dlvds_crtc_runs(struct drm_crtc *crtc)
{
	u64 before, now;
	int ret;

	if (!drm_dev_has_vblank(crtc->dev))
		return true;
	if (drm_crtc_vblank_get(crtc))
		return false;

	before = drm_crtc_vblank_count(crtc);
	ret = read_poll_timeout(drm_crtc_vblank_count, now, now != before, 2 * USEC_PER_MSEC,
				PATIENCE_US, false, crtc);
	drm_crtc_vblank_put(crtc);

	return !ret;
}
EXPORT_SYMBOL_GPL(dlvds_crtc_runs);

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

/*
 * Detaches the bridges before @panel from an unregistered @drm. Older kernels free a
 * bridge at its unbind, and would detach it later, when the last open file is closed.
 */
void dlvds_detach_dead_bridges(struct drm_device *drm, const struct device_node *panel)
{
#ifndef DLVDS_HAS_BRIDGE_ALLOC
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
#endif
}
EXPORT_SYMBOL_GPL(dlvds_detach_dead_bridges);
