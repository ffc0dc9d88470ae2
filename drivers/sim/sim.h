/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SIM_H
#define DLVDS_SIM_H

#include <linux/hrtimer.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>

#define SIM_OUTPUTS	2

struct sim_output {
	struct drm_plane primary;
	struct drm_plane overlay;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct hrtimer vblank_timer;
	u64 frame_ns;
	/* DRM has enabled the CRTC. */
	bool enabled;
	/* Its pixel clock runs, which @running_line shows if there is one. */
	bool running;
	struct gpio_desc *running_line;
	/* How far its PLL misses the clock that a mode asks for. */
	s32 clock_error_khz;
	/* These three are set only where the output calls a panel itself. */
	struct drm_panel *panel;
	struct drm_connector connector;
	struct gpio_desc *signal_line;
};

struct sim {
	struct drm_device drm;
	struct sim_output outputs[SIM_OUTPUTS];
	unsigned int output_count;
};

int sim_crtc_init(struct drm_device *drm, struct sim_output *output, unsigned int index);
void sim_crtc_run(struct sim_output *output, bool running);
int sim_direct_panel_init(struct sim_output *output, unsigned int index);

#endif
