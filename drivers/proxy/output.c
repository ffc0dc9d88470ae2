// SPDX-License-Identifier: GPL-2.0
/*
 * DRM does not make sure that an output is off before its panel or bridge is unbound,
 * nor before the controller stops its clock for a suspend or a reboot. And a panel cannot
 * stop its own signal. So this file switches the output off with an atomic commit, as a
 * client's DPMS call would, and later on again. Every driver then takes its step in order.
 *
 * A DRM core that did this for every controller would delete this file.
 */

#include <linux/reboot.h>

#include <drm/drm_drv.h>
#include <drm/drm_probe_helper.h>

#include "../compat/kernel.h"
#include "output.h"
#include "proxy.h"
#include "drm-devices.h"

static int commit_active(struct dlvds_proxy *proxy, struct drm_connector *connector, bool active,
			 struct drm_atomic_commit *state)
{
	struct drm_crtc_state *crtc_state;

	if (!connector->state || !connector->state->crtc)
		return 0;

	crtc_state = drm_atomic_get_crtc_state(state, connector->state->crtc);
	if (IS_ERR(crtc_state))
		return PTR_ERR(crtc_state);
	if (active && crtc_state->active)
		return 0;

	if (!active) {
		proxy->was_active |= crtc_state->active;
		drm_mode_copy(&proxy->stopped_mode, &crtc_state->mode);
	}
	crtc_state->active = active;
	/* A driver that has been bound again must check the mode afresh. */
	crtc_state->mode_changed = active;

	return drm_atomic_commit(state);
}

static int set_active(struct dlvds_proxy *proxy, struct drm_connector *connector, bool active)
{
	struct drm_device *drm = connector->dev;
	struct drm_modeset_acquire_ctx ctx;
	struct drm_atomic_commit *state;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	state = drm_atomic_commit_alloc(drm);
	ret = -ENOMEM;
	if (state) {
		state->acquire_ctx = &ctx;
		ret = commit_active(proxy, connector, active, state);
		drm_atomic_commit_put(state);
	}
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	if (ret)
		dev_err(proxy->owner, "cannot switch %s %s: %pe\n", connector->name,
			active ? "on again" : "off", ERR_PTR(ret));

	return ret;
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

	/* First, so that no client can switch the output on again behind this commit. */
	WRITE_ONCE(proxy->stopped, true);

	connector = get_connector(proxy, &idx);
	if (connector) {
		/* An output that stays on must not fail its controller's own resume. */
		if (drm_drv_uses_atomic_modeset(connector->dev) &&
		    set_active(proxy, connector, false))
			WRITE_ONCE(proxy->stopped, false);
		put_connector(connector, idx);
	}

	if (proxy->wait_for_unprepare)
		proxy->wait_for_unprepare(proxy);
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
		set_active(proxy, connector, true);
	if (new_driver)
		drm_kms_helper_hotplug_event(connector->dev);
	put_connector(connector, idx);
}

void dlvds_proxy_restore_output(struct dlvds_proxy *proxy)
{
	restart_output(proxy, true);
}

/**
 * dlvds_output_stop() - switch off the output that feeds a panel or a bridge, and keep it off
 * @dev: its device
 *
 * Does nothing to a picture that DRM does not know of, such as a bootloader's.
 */
void dlvds_output_stop(struct device *dev)
{
	struct dlvds_proxy *proxy = dlvds_proxy_get(dev);

	if (proxy) {
		dlvds_proxy_stop_output(proxy);
		put_device(&proxy->dev);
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
		put_device(&proxy->dev);
	}
}
EXPORT_SYMBOL_NS_GPL(dlvds_output_restart, DLVDS_INTERNAL);

struct reboot_hook {
	struct notifier_block notifier;
	struct device *dev;
	int (*stop)(struct device *dev);
};

static int call_reboot_hook(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct reboot_hook *hook = container_of(notifier, struct reboot_hook, notifier);

	hook->stop(hook->dev);

	return NOTIFY_DONE;
}

/**
 * devm_dlvds_before_reboot() - have a function called before any device is shut down
 * @dev: its argument
 * @stop: the function; a driver's shutdown hook would come after the controller's
 *
 * Return: 0 or a negative error code.
 */
int devm_dlvds_before_reboot(struct device *dev, int (*stop)(struct device *dev))
{
	struct reboot_hook *hook = devm_kzalloc(dev, sizeof(*hook), GFP_KERNEL);

	if (!hook)
		return -ENOMEM;

	*hook = (struct reboot_hook){ { .notifier_call = call_reboot_hook }, dev, stop };

	return devm_register_reboot_notifier(dev, &hook->notifier);
}
EXPORT_SYMBOL_NS_GPL(devm_dlvds_before_reboot, DLVDS_INTERNAL);
