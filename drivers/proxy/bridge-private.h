/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the bridge's proxy share. */
#ifndef DLVDS_BRIDGE_PRIVATE_H
#define DLVDS_BRIDGE_PRIVATE_H

#include "bridge-proxy.h"
#include "../compat/kernel.h"
#include "proxy.h"

/**
 * struct bridge_proxy - the bridge that DRM knows
 * @base: DRM's part
 * @proxy: leads to the driver's &struct dlvds_bridge_provider
 * @funcs: a forwarding hook for each hook of the driver
 * @timings: a copy of the driver's
 * @list: of the bridges that have a driver
 * @drm: the DRM device, from attach to detach
 * @controller_gone: the driver that made @drm has been unbound
 */
struct bridge_proxy {
	struct drm_bridge base;
	struct dlvds_proxy *proxy;
	struct drm_bridge_funcs funcs;
	struct drm_bridge_timings timings;
	struct list_head list;
	struct drm_device *drm;
	bool controller_gone;
};

static inline struct bridge_proxy *to_bridge_proxy(struct drm_bridge *bridge)
{
	return container_of(bridge, struct bridge_proxy, base);
}

void dlvds_bridge_hooks_forward(struct drm_bridge_funcs *funcs);
int dlvds_bridge_proxy_add(struct dlvds_bridge_provider *provider, bool fresh);
void dlvds_bridge_proxies_renew(void);

#endif
