/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SAFE_BRIDGE_H
#define DLVDS_SAFE_BRIDGE_H

#include "compat.h"
#include "lifetime.h"

struct safe_bridge {
	struct dlvds_bridge bridge;
	struct drm_bridge_funcs funcs;
	struct dlvds_outlet *outlet;
	/* From attach to detach. */
	struct drm_device *drm;
	/* Empty once it is unplugged. */
	struct list_head list;
};

static inline struct safe_bridge *to_safe_bridge(struct drm_bridge *bridge)
{
	return container_of(bridge, struct safe_bridge, bridge.base);
}

void dlvds_make_hooks_safe(struct drm_bridge_funcs *funcs);

#endif
