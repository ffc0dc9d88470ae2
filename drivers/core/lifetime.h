/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_LIFETIME_H
#define DLVDS_LIFETIME_H

struct device;
struct drm_bridge;
struct drm_bridge_funcs;

int dlvds_depend_on(struct device *consumer, struct device *supplier);
struct drm_bridge *devm_dlvds_bridge_alloc(struct device *dev,
					   const struct drm_bridge_funcs *funcs);
void dlvds_lifetime_exit(void);

#endif
