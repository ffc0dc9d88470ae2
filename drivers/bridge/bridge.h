/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BRIDGE_H
#define DLVDS_BRIDGE_H

#include <linux/mutex.h>

#include <drm/drm_bridge.h>

#include "../common/status.h"
#include "../compat/bridge-proxy.h"
#include "../compat/sink.h"
#include "../core/pack.h"
#include "power.h"

struct dentry;

/**
 * struct lvds_bridge - a transmitter with one parallel input and two LVDS links
 * @dev: its device
 * @panel: the panel on its links
 * @sink: the panel's rules, or NULL if it is another driver's
 * @limits: a mode must keep one of these sets; another driver's panel may have several
 * @limits_count: how many sets there are
 * @input_format: the parallel bus format
 * @input: the parallel bus's flags
 * @wired_mapping: what the board is wired for, or 0 if it follows the panel
 * @power: the power sequence of transmitter and panel
 * @base: DRM's part
 * @status: the mode and the last refusal: the panel's record, or else @own_status
 * @own_status: for another driver's panel
 * @lock: never held across a wait
 * @wire: how the pixels travel; its mapping is 0 while that is unknown
 * @panel_mapping: what the panel takes, or 0 while that is unknown
 * @crtc: the source of the picture, or NULL while the display is off
 * @timing: the mode on @crtc
 * @capture_error: why the last capture failed, or empty
 * @planes_left_out: the visible planes that the last capture lacks
 */
struct lvds_bridge {
	struct device *dev;
	struct drm_panel *panel;
	const struct dlvds_sink *sink;
	struct dlvds_limits *limits;
	unsigned int limits_count;
	u32 input_format;
	struct drm_bridge_timings input;
	u32 wired_mapping;
	struct dual_power power;
	struct dlvds_bridge_provider base;
	struct dlvds_status *status;
	struct dlvds_status own_status;

	struct mutex lock; /* guards the rest */
	struct dlvds_wire wire;
	u32 panel_mapping;
	struct drm_crtc *crtc;
	struct dlvds_timing timing;
	char capture_error[DLVDS_REASON_SIZE];
	unsigned int planes_left_out;
};

/**
 * struct dual_snapshot - a frame as it was scanned out
 * @timing: its mode
 * @wire: how it travelled
 * @pixels: its active area in XRGB8888, from kvzalloc()
 */
struct dual_snapshot {
	struct dlvds_timing timing;
	struct dlvds_wire wire;
	__le32 *pixels;
};

static inline const char *dual_mapping_text(u32 mapping, const char *otherwise)
{
	const char *name = dlvds_mapping_name(mapping);

	return name ? name : otherwise;
}

/* graph.c */
int lvds_bridge_parse_graph(struct lvds_bridge *lvds);

/* modes.c */
int lvds_bridge_read_limits(struct lvds_bridge *lvds, u32 transmitter_khz);
const struct dlvds_limits *lvds_bridge_limits_for(const struct lvds_bridge *lvds,
						  const struct dlvds_timing *timing);
enum drm_mode_status lvds_bridge_check_mode(struct lvds_bridge *lvds,
					    const struct drm_display_mode *mode);

/* snapshot.c */
int lvds_bridge_snapshot(struct lvds_bridge *lvds, struct dual_snapshot *snapshot);

/* capture.c, status.c */
extern const struct file_operations dual_capture_fops;
int devm_lvds_bridge_claim_status(struct lvds_bridge *lvds);
void lvds_bridge_add_status(struct lvds_bridge *lvds, struct dentry *dir);

#endif
