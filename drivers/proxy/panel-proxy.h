/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PANEL_PROXY_H
#define DLVDS_PANEL_PROXY_H

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>

#include "../common/panel-info.h"
#include "../common/status.h"
#include "../common/transmitters.h"

struct dlvds_panel;
struct drm_crtc_state;

/**
 * struct dlvds_panel_funcs - &struct drm_panel_funcs, with the hooks that DRM lacks
 * @get_modes: lists the modes
 * @mode_valid: checks each listed mode, and each mode that a commit would set
 * @prepare: switches Vcc on
 * @enable: also gets the CRTC's state, or NULL if the connector is not known
 * @disable: fails if the backlight may still be on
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
 * @dev: the driver's device
 * @funcs: not called again after dlvds_panel_remove()
 * @timing: the datasheet's ranges
 * @orientation: how the panel is mounted
 * @transmitter: what sends the signal; never NULL after devm_dlvds_panel_init()
 * @panel_info: for a bridge; panel_info.panel is the panel that DRM knows
 */
struct dlvds_panel {
	struct device *dev;
	const struct dlvds_panel_funcs *funcs;
	const struct display_timing *timing;
	enum drm_panel_orientation orientation;
	const struct dlvds_transmitter *transmitter;
	struct dlvds_sink panel_info;
};

/* Our own bridge checks the modes and stops the output, in the panel proxy's place. */
static inline bool dlvds_panel_has_bridge(const struct dlvds_panel *panel)
{
	return READ_ONCE(panel->panel_info.status->bridge);
}

int devm_dlvds_panel_init(struct dlvds_panel *panel);
void dlvds_panel_add(struct dlvds_panel *panel);
void dlvds_panel_remove(struct dlvds_panel *panel);
bool dlvds_panel_checks_modes(struct dlvds_panel *panel);
bool dlvds_panel_is_prepared(struct dlvds_panel *panel);

#endif
