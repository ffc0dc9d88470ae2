// SPDX-License-Identifier: GPL-2.0
/*
 * Lets the panel refuse a mode behind any transmitter, by giving the connector a
 * copy of its helper functions in which two ask the panel too. This stands in for
 * a hook that DRM lacks: a mode_valid in &struct drm_panel_funcs would delete it.
 *
 * DRM calls both with the connection_mutex held, which so guards the exchange.
 */

#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "../core/compat.h"
#include "panel.h"

struct guard {
	struct drm_connector_helper_funcs funcs;
	const struct drm_connector_helper_funcs *original;
	struct dual_panel *panel;
};

static const struct guard *to_guard(const struct drm_connector *connector)
{
	return container_of(connector->helper_private, struct guard, funcs);
}

static enum drm_mode_status judge(struct dual_panel *panel, const struct drm_display_mode *mode)
{
	return dlvds_status_judge(&panel->status, panel->base.dev, &panel->limits, mode);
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
		*status = judge(guard->panel, mode);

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
	if (!new || !new->enable || !(new->mode_changed || new->connectors_changed))
		return 0;

	return judge(guard->panel, &new->mode) == MODE_OK ? 0 : -EINVAL;
}

static bool is_guarded(const struct drm_connector *connector)
{
	return connector->helper_private &&
	       connector->helper_private->atomic_check == guard_atomic_check;
}

/* From get_modes, which is the only place where a panel sees its connector. */
int dual_panel_guard(struct dual_panel *panel, struct drm_connector *connector)
{
	struct guard *guard;

	if (!connector->helper_private || is_guarded(connector))
		return 0;

	/* DRM's memory, since some callers keep the pointer for a moment without the lock. */
	guard = drmm_kmalloc(connector->dev, sizeof(*guard), GFP_KERNEL);
	if (!guard)
		return -ENOMEM;

	guard->panel = panel;
	guard->original = connector->helper_private;
	guard->funcs = *guard->original;
	guard->funcs.mode_valid_ctx = guard_mode_valid;
	guard->funcs.atomic_check = guard_atomic_check;

	/* The copy is whole before anyone can see it. */
	smp_store_release(&connector->helper_private, &guard->funcs);

	return 0;
}

/* The caller holds the connection_mutex. */
void dual_panel_unguard(struct dual_panel *panel, struct drm_device *drm)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(drm, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (is_guarded(connector) && to_guard(connector)->panel == panel)
			drm_connector_helper_add(connector, to_guard(connector)->original);
	drm_connector_list_iter_end(&iter);
}
