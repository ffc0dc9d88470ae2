/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PANEL_INFO_H
#define DLVDS_PANEL_INFO_H

#include <linux/list.h>

#include "../core/rules.h"

struct device;
struct device_node;
struct dlvds_status;
struct drm_panel;

enum dlvds_power {
	DLVDS_UNPOWERED,
	DLVDS_POWERED,
	DLVDS_LIT,
};

/**
 * struct dlvds_sink - what a bridge must know of a panel and &struct drm_panel cannot say
 * @panel: the panel
 * @limits: all the panel's rules
 * @mapping: the LVDS mapping that the panel takes
 * @de_only: HS and VS must stay low
 * @signal_slack_us: how long the signal may take once the panel is prepared
 * @power: tells how far the panel is on, which a bootloader may have decided
 * @list: private to the core
 * @keep_boot_picture: what a bootloader left on may stay on
 * @status: behind the panel's status file, for the bridge to fill in; may be NULL
 */
struct dlvds_sink {
	struct drm_panel *panel;
	struct dlvds_limits limits;
	u32 mapping;
	bool de_only;
	u32 signal_slack_us;
	enum dlvds_power (*power)(struct drm_panel *panel);
	struct list_head list;
	bool keep_boot_picture;
	struct dlvds_status *status;
};

/* For the result of devm_dlvds_panel_info_get(): whether the panel's driver published no rules. */
static inline bool dlvds_sink_is_foreign(const struct dlvds_sink *info)
{
	return !info->power;
}

int devm_dlvds_sink_add(struct device *dev, struct dlvds_sink *info);
const struct dlvds_sink *dlvds_sink_find(const struct drm_panel *panel);
int devm_dlvds_panel_info_get(struct device *dev, struct device_node *node,
			      struct dlvds_sink *info);

#endif
