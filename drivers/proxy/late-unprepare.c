// SPDX-License-Identifier: GPL-2.0
/*
 * DRM has no panel hook that runs after the CRTC has stopped. On R-Car D3 and E3 and on
 * RZ/G2E, only the CRTC stops the signal. So there the panel's unprepare is put off until
 * the commit has finished with the hardware.
 */

#include "panel-private.h"
#include "drm-devices.h"

/* proxy_prepare() calls this too, since a change of mode prepares before its commit has ended. */
void dlvds_late_unprepare_finish(struct panel_proxy *panel)
{
	struct dlvds_panel *driver;
	int idx;

	driver = dlvds_proxy_enter(panel->proxy, &idx);
	mutex_lock(&panel->unprepare_lock);
	if (panel->stopping) {
		if (driver)
			driver->funcs->unprepare(driver);
		drm_crtc_commit_put(panel->stopping);
		panel->stopping = NULL;
	}
	mutex_unlock(&panel->unprepare_lock);
	dlvds_proxy_exit(idx);
}

static void unprepare_after_commit(struct work_struct *work)
{
	struct panel_proxy *panel = container_of(work, struct panel_proxy, unprepare_work);
	struct drm_crtc_commit *commit;

	mutex_lock(&panel->unprepare_lock);
	commit = panel->stopping ? drm_crtc_commit_get(panel->stopping) : NULL;
	mutex_unlock(&panel->unprepare_lock);
	if (!commit)
		return;

	wait_for_completion(&commit->hw_done);
	dlvds_late_unprepare_finish(panel);
	drm_crtc_commit_put(commit);
}

/* Returns false if the commit is not known, and so cannot be waited for. */
bool dlvds_late_unprepare_start(struct panel_proxy *panel)
{
	struct drm_connector *connector = dlvds_users_connector(&panel->proxy->drm_devices);

	if (!connector || !connector->state || !connector->state->commit)
		return false;

	/* Flush the last commit's work, or it would cut Vcc before this CRTC stops. */
	flush_work(&panel->unprepare_work);
	mutex_lock(&panel->unprepare_lock);
	panel->stopping = drm_crtc_commit_get(connector->state->commit);
	mutex_unlock(&panel->unprepare_lock);
	queue_work(system_highpri_wq, &panel->unprepare_work);

	return true;
}

static void wait_for_unprepare(struct dlvds_proxy *proxy)
{
	flush_work(&to_panel_proxy(proxy->panel)->unprepare_work);
}

void dlvds_late_unprepare_init(struct panel_proxy *panel)
{
	mutex_init(&panel->unprepare_lock);
	INIT_WORK(&panel->unprepare_work, unprepare_after_commit);
	panel->proxy->wait_for_unprepare = wait_for_unprepare;
}
