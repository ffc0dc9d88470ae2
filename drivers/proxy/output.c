// SPDX-License-Identifier: GPL-2.0
/*
 * DRM does not make sure that an output is off before its panel or bridge is unbound,
 * nor before the controller stops its clock for a suspend or a reboot. And a panel cannot
 * stop its own signal. So this file switches the output off with an atomic commit, as a
 * client's DPMS call would, and later on again. Every driver then takes its step in order.
 */

#include <linux/workqueue.h>

#include <drm/drm_drv.h>
#include <drm/drm_probe_helper.h>

#include "../compat/kernel.h"
#include "drm-devices.h"
#include "output.h"
#include "proxy.h"

enum output_change {
	OUTPUT_STOP,
	OUTPUT_RESTORE,
	/* Switch off only if the panel's last prepare has failed, and do not restore. */
	OUTPUT_ABORT,
};

struct output_job {
	struct work_struct work;
	struct dlvds_proxy *proxy;
	struct drm_connector *connector;
	enum output_change change;
	int ret;
};

static int commit_change(const struct output_job *job, struct drm_atomic_commit *state)
{
	const struct drm_connector_state *connector_state = job->connector->state;
	bool active = job->change == OUTPUT_RESTORE;
	struct dlvds_proxy *proxy = job->proxy;
	struct drm_crtc_state *crtc_state;

	if (!connector_state)
		return 0;

	/* A non-blocking commit swaps its state in at once, but switches the pins later. */
	if (connector_state->commit)
		wait_for_completion(&connector_state->commit->hw_done);
	if (!connector_state->crtc)
		return 0;
	if (job->change == OUTPUT_ABORT && !READ_ONCE(proxy->prepare_failed))
		return 0;

	crtc_state = drm_atomic_get_crtc_state(state, connector_state->crtc);
	if (IS_ERR(crtc_state))
		return PTR_ERR(crtc_state);
	if (active && crtc_state->active)
		return 0;

	if (job->change == OUTPUT_STOP) {
		proxy->was_active |= crtc_state->active;
		drm_mode_copy(&proxy->stopped_mode, &crtc_state->mode);
	}
	crtc_state->active = active;
	/* A driver that has been bound again must check the mode afresh. */
	crtc_state->mode_changed = active;

	return drm_atomic_commit(state);
}

static void run_job(struct work_struct *work)
{
	struct output_job *job = container_of(work, struct output_job, work);
	struct drm_device *drm = job->connector->dev;
	struct drm_modeset_acquire_ctx ctx;
	struct drm_atomic_commit *state;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	state = drm_atomic_commit_alloc(drm);
	ret = -ENOMEM;
	if (state) {
		state->acquire_ctx = &ctx;
		ret = commit_change(job, state);
		drm_atomic_commit_put(state);
	}
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	job->ret = ret;
}

/* A worker commits, since a signal to the caller (Ctrl-C in rmmod) would abort DRM's waits. */
static int change_output(struct dlvds_proxy *proxy, struct drm_connector *connector,
			 enum output_change change)
{
	struct output_job job = { .proxy = proxy, .connector = connector, .change = change };

	if (!drm_drv_uses_atomic_modeset(connector->dev))
		return 0;

	INIT_WORK_ONSTACK(&job.work, run_job);
	queue_work(system_highpri_wq, &job.work);
	flush_work(&job.work);
	destroy_work_on_stack(&job.work);

	if (job.ret)
		dev_err(proxy->owner, "cannot switch %s %s: %pe\n", connector->name,
			change == OUTPUT_RESTORE ? "on again" : "off", ERR_PTR(job.ret));

	return job.ret;
}

/* Returns the connector, whose DRM device stays plugged in until put_connector(); or NULL. */
static struct drm_connector *get_connector(struct dlvds_proxy *proxy, int *idx)
{
	struct drm_connector *connector = dlvds_drm_devices_get_connector(&proxy->drm_devices);

	if (connector && !drm_dev_enter(connector->dev, idx)) {
		drm_dev_put(connector->dev);
		return NULL;
	}

	return connector;
}

static void put_connector(struct drm_connector *connector, int idx)
{
	drm_dev_exit(idx);
	drm_dev_put(connector->dev);
}

/* Whether a commit would switch on an output that has to stay off. */
bool dlvds_proxy_refuses(struct dlvds_proxy *proxy, const struct drm_crtc_state *crtc_state)
{
	return crtc_state->active && (READ_ONCE(proxy->stopped) || !READ_ONCE(proxy->driver));
}

void dlvds_proxy_stop_output(struct dlvds_proxy *proxy)
{
	struct drm_connector *connector;
	int idx;

	/* Set stopped first, so that no client can switch the output on behind the commit below. */
	WRITE_ONCE(proxy->stopped, true);

	if (dlvds_proxy_lacks_connector(proxy))
		dlvds_probe_unlisted_connectors(NULL);

	connector = get_connector(proxy, &idx);
	if (connector) {
		/* An output that stays on must not fail its controller's own resume. */
		if (change_output(proxy, connector, OUTPUT_STOP))
			WRITE_ONCE(proxy->stopped, false);
		put_connector(connector, idx);
	}

	if (proxy->wait_for_unprepare)
		proxy->wait_for_unprepare(proxy);
}

/* Ends the signal that a transmitter has started although the panel's prepare failed. */
void dlvds_proxy_abort_output(struct dlvds_proxy *proxy)
{
	struct drm_connector *connector;
	int idx;

	connector = get_connector(proxy, &idx);
	if (!connector)
		return;

	change_output(proxy, connector, OUTPUT_ABORT);
	put_connector(connector, idx);
}

static void restart_output(struct dlvds_proxy *proxy, bool new_driver)
{
	bool was_active = proxy->was_active;
	struct drm_connector *connector;
	int idx;

	proxy->was_active = false;
	WRITE_ONCE(proxy->stopped, false);

	connector = get_connector(proxy, &idx);
	if (!connector)
		return;

	/* Some panels tell their bus format only with their modes. */
	if (new_driver) {
		struct drm_mode_config *config = &connector->dev->mode_config;

		mutex_lock(&config->mutex);
		connector->funcs->fill_modes(connector, config->max_width, config->max_height);
		mutex_unlock(&config->mutex);
	}
	if (was_active)
		change_output(proxy, connector, OUTPUT_RESTORE);
	if (new_driver)
		drm_kms_helper_hotplug_event(connector->dev);
	put_connector(connector, idx);
}

/* For a driver that has just been bound. */
void dlvds_proxy_restore_output(struct dlvds_proxy *proxy)
{
	restart_output(proxy, true);
}

/**
 * dlvds_output_stop() - switch off the output that feeds a panel or a bridge, and keep it off
 * @dev: the panel's or the bridge's device
 *
 * Does nothing to a picture that DRM does not know of, such as a bootloader's.
 */
void dlvds_output_stop(struct device *dev)
{
	struct dlvds_proxy *proxy = dlvds_proxy_get(dev);

	if (proxy) {
		dlvds_proxy_stop_output(proxy);
		put_device(proxy->dev);
	}
}
EXPORT_SYMBOL_NS_GPL(dlvds_output_stop, DLVDS_INTERNAL);

/**
 * dlvds_output_restart() - undo dlvds_output_stop()
 * @dev: the same device
 */
void dlvds_output_restart(struct device *dev)
{
	struct dlvds_proxy *proxy = dlvds_proxy_get(dev);

	if (proxy) {
		restart_output(proxy, false);
		put_device(proxy->dev);
	}
}
EXPORT_SYMBOL_NS_GPL(dlvds_output_restart, DLVDS_INTERNAL);
