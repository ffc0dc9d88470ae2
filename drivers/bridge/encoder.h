/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_ENCODER_H
#define DLVDS_ENCODER_H

#include <linux/mutex.h>

#include <drm/drm_bridge.h>

#include "../core/explain.h"
#include "../core/lifetime.h"
#include "../core/pack.h"
#include "../core/sink.h"
#include "power.h"

struct dentry;

/**
 * struct dual_encoder - a transmitter with one parallel input and two LVDS links
 * @dev: its device
 * @panel: the panel on its links
 * @sink: the panel's rules, or NULL if it is another driver's
 * @limits: a mode must keep one of these sets; another driver's panel may have several
 * @limits_count: how many sets there are
 * @input_format: the parallel bus format
 * @input: the parallel bus's flags
 * @wired_mapping: what the board is wired for, or 0 if it follows the panel
 * @power: the power sequence of transmitter and panel
 * @outlet: its bridge
 * @lock: never held across a wait
 * @wire: how the pixels travel
 * @panel_mapping: what the panel takes, or 0 while that is unknown
 * @crtc: the source of the picture, or NULL while the display is off
 * @timing: the mode on @crtc
 * @refused: the last mode that was refused
 * @refusal: why, or empty
 * @capture_error: why the last capture failed, or empty
 */
struct dual_encoder {
	struct device *dev;
	struct drm_panel *panel;
	const struct dlvds_sink *sink;
	struct dlvds_limits *limits;
	unsigned int limits_count;
	u32 input_format;
	struct drm_bridge_timings input;
	u32 wired_mapping;
	struct dual_power power;
	struct dlvds_outlet outlet;

	struct mutex lock; /* guards the rest */
	struct dlvds_wire wire;
	u32 panel_mapping;
	struct drm_crtc *crtc;
	struct dlvds_timing timing;
	struct dlvds_timing refused;
	char refusal[DLVDS_REASON_SIZE];
	char capture_error[DLVDS_REASON_SIZE];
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

/* graph.c */
int dual_encoder_parse_graph(struct dual_encoder *encoder);

/* modes.c */
int dual_encoder_read_limits(struct dual_encoder *encoder, u32 transmitter_khz);
const struct dlvds_limits *dual_encoder_limits_for(const struct dual_encoder *encoder,
						   const struct dlvds_timing *timing);
enum drm_mode_status dual_encoder_judge(struct dual_encoder *encoder, struct drm_device *drm,
					const struct drm_display_mode *mode);

/* snapshot.c */
int dual_encoder_snapshot(struct dual_encoder *encoder, struct dual_snapshot *snapshot);

/* capture.c, status.c */
extern const struct file_operations dual_capture_fops;
void dual_encoder_add_status(struct dual_encoder *encoder, struct dentry *dir);

#endif
