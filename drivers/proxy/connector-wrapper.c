// SPDX-License-Identifier: GPL-2.0
/*
 * A panel has no mode_valid hook, and so cannot refuse a mode. This file gives its
 * connector a copy of the helper functions, in which two also ask the panel. A mode_valid
 * in &struct drm_panel_funcs would delete it.
 *
 * DRM holds the connection_mutex in get_modes and in both functions, so the exchange is safe.
 */

#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "panel-private.h"

struct guard {
	struct drm_connector_helper_funcs funcs;
	const struct drm_connector_helper_funcs *original;
	struct dlvds_proxy *proxy;
};

static const struct guard *to_guard(const struct drm_connector *connector)
{
	return container_of(connector->helper_private, struct guard, funcs);
}

static enum drm_mode_status ask_panel(const struct guard *guard,
				      const struct drm_display_mode *mode)
{
	enum drm_mode_status status = MODE_ERROR;
	struct dlvds_panel *panel;
	int idx;

	panel = dlvds_proxy_enter(guard->proxy, &idx);
	if (panel)
		status = panel->funcs->mode_valid(panel, mode);
	dlvds_proxy_exit(idx);

	return status;
}

static int guard_mode_valid(struct drm_connector *connector, dlvds_connector_mode *mode,
			    struct drm_modeset_acquire_ctx *ctx, enum drm_mode_status *status)
{
	const struct guard *guard = to_guard(connector);
	int ret = 0;

	*status = MODE_OK;
	if (guard->original->mode_valid_ctx)
		ret = guard->original->mode_valid_ctx(connector, mode, ctx, status);
	else if (guard->original->mode_valid)
		*status = guard->original->mode_valid(connector, mode);

	if (!ret && *status == MODE_OK)
		*status = ask_panel(guard, mode);

	return ret;
}

static int guard_atomic_check(struct drm_connector *connector, struct drm_atomic_commit *state)
{
	struct drm_crtc *crtc = drm_atomic_get_new_connector_state(state, connector)->crtc;
	const struct guard *guard = to_guard(connector);
	const struct drm_crtc_state *new;
	int ret;

	if (guard->original->atomic_check) {
		ret = guard->original->atomic_check(connector, state);
		if (ret)
			return ret;
	}

	new = crtc ? drm_atomic_get_new_crtc_state(state, crtc) : NULL;
	if (!new || !new->enable || !drm_atomic_crtc_needs_modeset(new))
		return 0;
	if (dlvds_proxy_refuses(guard->proxy, new))
		return -ENODEV;

	/* Switching off is always allowed, and so is a resume with the output still off. */
	if (!new->active && (!READ_ONCE(guard->proxy->driver) ||
			     !(new->mode_changed || new->connectors_changed)))
		return 0;

	return ask_panel(guard, &new->mode) == MODE_OK ? 0 : -EINVAL;
}

static bool is_guarded(const struct drm_connector *connector)
{
	return connector->helper_private &&
	       connector->helper_private->atomic_check == guard_atomic_check;
}

/* The copy stays for the connector's life, and so does @proxy, whose user its device is. */
int dlvds_wrap_connector(struct dlvds_proxy *proxy, struct drm_connector *connector)
{
	struct guard *guard;

	if (!connector->helper_private || is_guarded(connector))
		return 0;

	guard = drmm_kmalloc(connector->dev, sizeof(*guard), GFP_KERNEL);
	if (!guard)
		return -ENOMEM;

	guard->proxy = proxy;
	guard->original = connector->helper_private;
	guard->funcs = *guard->original;
	guard->funcs.mode_valid_ctx = guard_mode_valid;
	guard->funcs.atomic_check = guard_atomic_check;

	/* Some callers read the pointer without the lock, and must see a whole copy. */
	smp_store_release(&connector->helper_private, &guard->funcs);

	return 0;
}
