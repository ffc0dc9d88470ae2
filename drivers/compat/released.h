/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_RELEASED_H
#define DLVDS_RELEASED_H

#include <drm/drm_modes.h>

#include "../core/rules.h"
#include "../proxy/bridge-proxy.h"

struct device_node;
struct dlvds_status;
struct drm_crtc;

#define dlvds_outlet		dlvds_bridge_provider
#define dlvds_line_insist	dlvds_line_set

#define DLVDS_NOT_RESUMED \
	"the display controller did not resume: the panel stays off until the next modeset\n"

int devm_dlvds_outlet_add(struct dlvds_outlet *outlet);
enum drm_mode_status dlvds_status_judge(struct dlvds_status *status, struct device *dev,
					const struct dlvds_limits *limits,
					const struct drm_display_mode *mode);
bool dlvds_link_users(struct device *dev, struct device *controller);
bool dlvds_crtc_runs(struct drm_crtc *crtc);
struct drm_device *dlvds_panel_bridge_device(struct device_node *panel);
void dlvds_detach_dead_bridges(struct drm_device *drm, const struct device_node *panel);

#endif
