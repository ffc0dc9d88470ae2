/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SCANOUT_H
#define DLVDS_SCANOUT_H

#include <linux/types.h>

struct drm_crtc;

#define DLVDS_NOT_RESUMED \
	"the display controller did not resume: the panel stays off until the next modeset\n"

bool dlvds_crtc_runs(struct drm_crtc *crtc);

#endif
