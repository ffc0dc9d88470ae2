/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BRIDGE_PROXY_H
#define DLVDS_BRIDGE_PROXY_H

#include <linux/notifier.h>

struct device;
struct drm_bridge;

/**
 * struct dlvds_bridge_provider - a bridge's driver embeds this in place of a &struct drm_bridge
 * @dev: the driver's device
 * @describe: fills in the bridge that DRM gets, all but the bridge's functions
 * @funcs: the bridge's functions; not called again once @dev is unbound
 * @controller: the display controller that attached last
 */
struct dlvds_bridge_provider {
	struct device *dev;
	void (*describe)(struct dlvds_bridge_provider *provider, struct drm_bridge *bridge);
	const struct drm_bridge_funcs *funcs;
	const struct device *controller;
};

int devm_dlvds_bridge_add(struct dlvds_bridge_provider *provider);

#endif
