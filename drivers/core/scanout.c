// SPDX-License-Identifier: GPL-2.0
/* Tells whether a display controller really scans out, whatever DRM's state says. */

#include <linux/iopoll.h>

#include <drm/drm_crtc.h>
#include <drm/drm_vblank.h>

#include "scanout.h"

/* Two frames at 20 Hz. */
#define PATIENCE_US	(100 * USEC_PER_MSEC)

/**
 * dlvds_crtc_runs() - wait for a sign that a CRTC has come back from a suspend
 * @crtc: one that DRM takes for active
 *
 * Return: whether a vblank came; true also if the controller reports none at all.
 */
bool dlvds_crtc_runs(struct drm_crtc *crtc)
{
	u64 before, now;
	int ret;

	if (!drm_dev_has_vblank(crtc->dev))
		return true;
	if (drm_crtc_vblank_get(crtc))
		return false;

	before = drm_crtc_vblank_count(crtc);
	ret = read_poll_timeout(drm_crtc_vblank_count, now, now != before, 2 * USEC_PER_MSEC,
				PATIENCE_US, false, crtc);
	drm_crtc_vblank_put(crtc);

	return !ret;
}
EXPORT_SYMBOL_GPL(dlvds_crtc_runs);
