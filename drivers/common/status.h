/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_STATUS_H
#define DLVDS_STATUS_H

#include <linux/mutex.h>

#include <drm/drm_modes.h>

#include "../core/explain.h"

struct drm_crtc_state;
struct seq_file;

/**
 * struct dlvds_status - the mode and the last refusal, for both drivers' status files
 * @bridge: the device that checks the modes for the panel, or NULL
 * @lock: guards the rest
 * @has_mode: the display is on
 * @mode: its mode
 * @limits: those that @mode was checked against
 * @refused: the last mode that was refused
 * @reason: why, or empty
 * @refusal_is_old: a mode has been on the panel since
 */
struct dlvds_status {
	struct device *bridge;
	struct mutex lock; /* guards the rest */
	bool has_mode;
	struct dlvds_timing mode;
	struct dlvds_limits limits;
	struct dlvds_timing refused;
	char reason[DLVDS_REASON_SIZE];
	bool refusal_is_old;
};

void dlvds_status_set_mode(struct dlvds_status *status, const struct dlvds_timing *mode,
			   const struct dlvds_limits *limits);
void dlvds_status_refuse(struct dlvds_status *status, struct device *dev,
			 const struct drm_display_mode *mode, const char *reason);
enum drm_mode_status dlvds_status_mode_valid(struct dlvds_status *status, struct device *dev,
					     const struct dlvds_limits *limits,
					     const struct drm_display_mode *mode);
bool dlvds_status_adjusted_mode_valid(struct dlvds_status *status, struct device *dev,
				      const struct dlvds_limits *limits,
				      const struct drm_crtc_state *crtc_state);
void dlvds_status_print(struct dlvds_status *status, struct seq_file *out);

#endif
