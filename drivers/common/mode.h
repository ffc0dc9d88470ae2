/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_MODE_H
#define DLVDS_MODE_H

#include "../core/timing.h"

struct drm_display_mode;

void dlvds_timing_from_mode(struct dlvds_timing *timing, const struct drm_display_mode *mode);
void dlvds_timing_to_mode(const struct dlvds_timing *timing, struct drm_display_mode *mode);

#endif
