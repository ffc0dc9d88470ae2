/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_LIFETIME_H
#define DLVDS_LIFETIME_H

#include <linux/notifier.h>

struct device;
struct drm_bridge;

/**
 * struct dlvds_outlet - how a transmitter's driver makes its bridge
 * @dev: the transmitter
 * @describe: fills in a new bridge, all but its functions
 * @funcs: those; not called again once @dev is unbound
 * @controller: the display controller that attached last
 */
struct dlvds_outlet {
	struct device *dev;
	void (*describe)(struct dlvds_outlet *outlet, struct drm_bridge *bridge);
	const struct drm_bridge_funcs *funcs;
	const struct device *controller;
};

/* lifetime.c */
int devm_dlvds_outlet_add(struct dlvds_outlet *outlet);

/* links.c */
int dlvds_depend_on(struct device *consumer, struct device *supplier);
bool dlvds_link_users(struct device *dev, struct device *controller);
void dlvds_lifetime_exit(void);

#endif
