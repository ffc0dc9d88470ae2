/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PANEL_PROXY_H
#define DLVDS_PANEL_PROXY_H

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>

#include "../common/status.h"
#include "../common/panel-info.h"
#include "../common/transmitters.h"

struct dlvds_panel;
struct drm_crtc_state;

/**
 * struct dlvds_panel_funcs - &struct drm_panel_funcs, with what that lacks
 * @get_modes: as there
 * @mode_valid: checks each listed mode, and each that a commit would set
 * @prepare: as there
 * @enable: also gets the CRTC's state, or NULL if no client has listed the modes
 * @disable: as there
 * @unprepare: cannot fail, since DRM would then skip the next @prepare
 */
struct dlvds_panel_funcs {
	int (*get_modes)(struct dlvds_panel *panel, struct drm_connector *connector);
	enum drm_mode_status (*mode_valid)(struct dlvds_panel *panel,
					   const struct drm_display_mode *mode);
	int (*prepare)(struct dlvds_panel *panel);
	int (*enable)(struct dlvds_panel *panel, const struct drm_crtc_state *crtc_state);
	int (*disable)(struct dlvds_panel *panel);
	void (*unprepare)(struct dlvds_panel *panel);
};

/**
 * struct dlvds_panel - a panel's driver embeds this in place of a &struct drm_panel
 * @dev: its device
 * @funcs: not called again after dlvds_panel_remove()
 * @timing: its ranges
 * @orientation: how it is mounted
 * @transmitter: what sends its signal; devm_dlvds_panel_init() sets it, and never to NULL
 * @panel_info: for a bridge; its panel is the one that DRM knows
 */
struct dlvds_panel {
	struct device *dev;
	const struct dlvds_panel_funcs *funcs;
	const struct display_timing *timing;
	enum drm_panel_orientation orientation;
	const struct dlvds_transmitter *transmitter;
	struct dlvds_sink panel_info;
};

/* Such a bridge checks the modes itself, and stops the output itself. */
static inline bool dlvds_panel_has_bridge(const struct dlvds_panel *panel)
{
	return READ_ONCE(panel->panel_info.status->bridge);
}

int devm_dlvds_panel_init(struct dlvds_panel *panel);
void dlvds_panel_add(struct dlvds_panel *panel);
void dlvds_panel_remove(struct dlvds_panel *panel);
bool dlvds_panel_checks_modes(struct dlvds_panel *panel);

#endif
