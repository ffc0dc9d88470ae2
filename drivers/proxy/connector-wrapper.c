// SPDX-License-Identifier: GPL-2.0
/*
 * A panel has no mode_valid hook, and so cannot refuse a mode. This file gives its
 * connector a copy of the helper functions, in which mode_valid_ctx and atomic_check also
 * ask the panel. It stands in for a mode_valid in &struct drm_panel_funcs.
 *
 * DRM holds the connection_mutex in get_modes and in both hooks, so the exchange is safe.
 */

#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "panel-private.h"

struct connector_wrapper {
	struct drm_connector_helper_funcs funcs;
	const struct drm_connector_helper_funcs *original;
	struct dlvds_proxy *proxy;
};

static const struct connector_wrapper *to_wrapper(const struct drm_connector *connector)
{
	return container_of(connector->helper_private, struct connector_wrapper, funcs);
}

static enum drm_mode_status ask_panel(const struct connector_wrapper *wrapper,
				      const struct drm_display_mode *mode)
{
	enum drm_mode_status status = MODE_ERROR;
	struct dlvds_panel *panel;
	int idx;

	panel = dlvds_proxy_enter(wrapper->proxy, &idx);
	if (panel)
		status = panel->funcs->mode_valid(panel, mode);
	dlvds_proxy_exit(idx);

	return status;
}

static int wrapper_mode_valid(struct drm_connector *connector, dlvds_connector_mode *mode,
			      struct drm_modeset_acquire_ctx *ctx, enum drm_mode_status *status)
{
	const struct connector_wrapper *wrapper = to_wrapper(connector);
	int ret = 0;

	*status = MODE_OK;
	if (wrapper->original->mode_valid_ctx)
		ret = wrapper->original->mode_valid_ctx(connector, mode, ctx, status);
	else if (wrapper->original->mode_valid)
		*status = wrapper->original->mode_valid(connector, mode);

	if (!ret && *status == MODE_OK)
		*status = ask_panel(wrapper, mode);

	return ret;
}

static int wrapper_atomic_check(struct drm_connector *connector, struct drm_atomic_commit *state)
{
	struct drm_crtc *crtc = drm_atomic_get_new_connector_state(state, connector)->crtc;
	const struct connector_wrapper *wrapper = to_wrapper(connector);
	const struct drm_crtc_state *new;
	int ret;

	if (wrapper->original->atomic_check) {
		ret = wrapper->original->atomic_check(connector, state);
		if (ret)
			return ret;
	}

	new = crtc ? drm_atomic_get_new_crtc_state(state, crtc) : NULL;
	if (!new || !new->enable || !drm_atomic_crtc_needs_modeset(new))
		return 0;
	if (dlvds_proxy_refuses(wrapper->proxy, new))
		return -ENODEV;

	/* Switching off is always allowed, and so is a resume with the output still off. */
	if (!new->active && (!READ_ONCE(wrapper->proxy->driver) ||
			     !(new->mode_changed || new->connectors_changed)))
		return 0;

	return ask_panel(wrapper, &new->mode) == MODE_OK ? 0 : -EINVAL;
}

static bool is_wrapped(const struct drm_connector *connector)
{
	return connector->helper_private &&
	       connector->helper_private->atomic_check == wrapper_atomic_check;
}

/* @proxy outlives the connector, since the connector's DRM device is on proxy->drm_devices. */
int dlvds_wrap_connector(struct dlvds_proxy *proxy, struct drm_connector *connector)
{
	struct connector_wrapper *wrapper;

	if (!connector->helper_private || is_wrapped(connector))
		return 0;

	wrapper = drmm_kmalloc(connector->dev, sizeof(*wrapper), GFP_KERNEL);
	if (!wrapper)
		return -ENOMEM;

	wrapper->proxy = proxy;
	wrapper->original = connector->helper_private;
	wrapper->funcs = *wrapper->original;
	wrapper->funcs.mode_valid_ctx = wrapper_mode_valid;
	wrapper->funcs.atomic_check = wrapper_atomic_check;

	/* Some callers read helper_private without the lock, and must see a whole copy. */
	smp_store_release(&connector->helper_private, &wrapper->funcs);

	return 0;
}
