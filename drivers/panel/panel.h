/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PANEL_H
#define DLVDS_PANEL_H

#include <drm/drm_panel.h>

#include "../core/status.h"
#include "sequence.h"

struct platform_device;

/**
 * struct dual_panel - a dual-link LVDS panel
 * @base: DRM's part
 * @sheet: its datasheet
 * @limits: the rules of @sheet and of the transmitter
 * @sink: for our bridge
 * @status: the mode and the last refusal
 * @sequence: its power sequence
 * @orientation: how it is mounted
 * @timings: its modes, the preferred one first
 * @timing_count: their number
 * @users: the DRM devices that use it through another driver's transmitter
 * @reboot_notifier: goes dark before a reboot
 */
struct dual_panel {
	struct drm_panel base;
	struct dlvds_sheet sheet;
	struct dlvds_limits limits;
	struct dlvds_sink sink;
	struct dlvds_status status;
	struct dlvds_sequence sequence;
	enum drm_panel_orientation orientation;
	struct dlvds_timing timings[1 + DLVDS_OTHER_CLOCKS];
	unsigned int timing_count;
	struct list_head users;
	struct notifier_block reboot_notifier;
};

/* Our bridge then judges the modes, and orders the devices and their suspend. */
static inline bool is_behind_our_bridge(const struct dual_panel *panel)
{
	return READ_ONCE(panel->status.bridge);
}

/* guard.c */
int dual_panel_guard(struct dual_panel *panel, struct drm_connector *connector);
void dual_panel_unguard(struct dual_panel *panel, struct drm_device *drm);

/* sleep.c */
extern const struct dev_pm_ops dual_panel_pm_ops;
int devm_dual_panel_watch_reboot(struct dual_panel *panel);
void dual_panel_shutdown(struct platform_device *pdev);

/* upstream.c */
const struct dlvds_transmitter *dual_panel_find_transmitter(const struct device_node *node);
int dual_panel_add_user(struct dual_panel *panel, struct drm_device *drm,
			struct drm_connector *connector);
bool dual_panel_controller_runs(struct dual_panel *panel);
void dual_panel_drop_users(struct dual_panel *panel);

#endif
