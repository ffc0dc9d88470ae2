/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the panel's proxy share. */
#ifndef DLVDS_PANEL_PRIVATE_H
#define DLVDS_PANEL_PRIVATE_H

#include <linux/workqueue.h>

#include "../compat/kernel.h"
#include "panel-proxy.h"
#include "proxy.h"

/**
 * struct panel_proxy - the panel that DRM knows
 * @base: DRM's part
 * @proxy: leads to the driver's &struct dlvds_panel
 * @prepared: a prepare has succeeded, and no unprepare has followed
 * @abort_work: ends the signal after a prepare that failed
 * @unprepare_work: waits for @stopping
 * @unprepare_lock: guards @stopping, and is held while the put-off step is taken
 * @stopping: the commit for whose end an unprepare has been put off, or NULL
 */
struct panel_proxy {
	struct drm_panel base;
	struct dlvds_proxy *proxy;
	bool prepared;
	struct work_struct abort_work;
	struct work_struct unprepare_work;
	struct mutex unprepare_lock; /* guards stopping */
	struct drm_crtc_commit *stopping;
};

static inline struct panel_proxy *to_panel_proxy(struct drm_panel *base)
{
	return container_of(base, struct panel_proxy, base);
}

/* connector-wrapper.c */
int dlvds_wrap_connector(struct dlvds_proxy *proxy, struct drm_connector *connector);

/* late-unprepare.c */
void dlvds_late_unprepare_init(struct panel_proxy *panel);
bool dlvds_late_unprepare_start(struct panel_proxy *panel);
void dlvds_late_unprepare_finish(struct panel_proxy *panel);

#endif
