/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SIM_H
#define DLVDS_SIM_H

#include <linux/hrtimer.h>

#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>

struct sim {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct hrtimer vblank_timer;
	u64 frame_ns;
};

int sim_crtc_init(struct sim *sim);

#endif
