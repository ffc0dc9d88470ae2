/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_LIFETIME_H
#define DLVDS_LIFETIME_H

#include <linux/notifier.h>

struct device;
struct drm_bridge;
struct dlvds_tenure;

/**
 * struct dlvds_outlet - a transmitter's offer of a bridge to display controllers
 * @dev: the transmitter
 * @describe: fills in a new bridge, all but its functions
 * @funcs: those; not called again once the outlet is released
 * @controller: set by the attach hook
 * @tenure: private to the core
 * @notifier: private to the core
 */
struct dlvds_outlet {
	struct device *dev;
	void (*describe)(struct dlvds_outlet *outlet, struct drm_bridge *bridge);
	const struct drm_bridge_funcs *funcs;
	const struct device *controller;
	struct dlvds_tenure *tenure;
	struct notifier_block notifier;
};

int dlvds_depend_on(struct device *consumer, struct device *supplier);
bool dlvds_link_users(struct device *dev, struct device *controller);
int devm_dlvds_outlet_add(struct dlvds_outlet *outlet);
void dlvds_lifetime_exit(void);

#endif
