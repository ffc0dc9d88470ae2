// SPDX-License-Identifier: GPL-2.0
/* The hooks that DRM calls in place of a driver's, which they reach only while it is there. */

#include "safe-bridge.h"

static const struct drm_bridge_funcs *driver_funcs(struct drm_bridge *bridge)
{
	return to_safe_bridge(bridge)->outlet->funcs;
}

static void safe_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	int idx;

	if (drm_bridge_enter(bridge, &idx)) {
		driver_funcs(bridge)->debugfs_init(bridge, root);
		drm_bridge_exit(idx);
	}
}

static int safe_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	int idx, ret;

	if (!drm_bridge_enter(bridge, &idx))
		return 0;
	ret = driver_funcs(bridge)->get_modes(bridge, connector);
	drm_bridge_exit(idx);

	return ret;
}

static enum drm_mode_status safe_mode_valid(struct drm_bridge *bridge,
					    const struct drm_display_info *info,
					    const struct drm_display_mode *mode)
{
	enum drm_mode_status ret;
	int idx;

	if (!drm_bridge_enter(bridge, &idx))
		return MODE_ERROR;
	ret = driver_funcs(bridge)->mode_valid(bridge, info, mode);
	drm_bridge_exit(idx);

	return ret;
}

static u32 *safe_atomic_get_output_bus_fmts(struct drm_bridge *bridge,
					    struct drm_bridge_state *state,
					    struct drm_crtc_state *crtc,
					    struct drm_connector_state *connector,
					    unsigned int *count)
{
	u32 *ret;
	int idx;

	*count = 0;
	if (!drm_bridge_enter(bridge, &idx))
		return NULL;
	ret = driver_funcs(bridge)->atomic_get_output_bus_fmts(bridge, state, crtc, connector,
							       count);
	drm_bridge_exit(idx);

	return ret;
}

static u32 *safe_atomic_get_input_bus_fmts(struct drm_bridge *bridge,
					   struct drm_bridge_state *state,
					   struct drm_crtc_state *crtc,
					   struct drm_connector_state *connector, u32 format,
					   unsigned int *count)
{
	u32 *ret;
	int idx;

	*count = 0;
	if (!drm_bridge_enter(bridge, &idx))
		return NULL;
	ret = driver_funcs(bridge)->atomic_get_input_bus_fmts(bridge, state, crtc, connector,
							      format, count);
	drm_bridge_exit(idx);

	return ret;
}

static int safe_atomic_check(struct drm_bridge *bridge, struct drm_bridge_state *state,
			     struct drm_crtc_state *crtc, struct drm_connector_state *connector)
{
	int idx, ret;

	if (!drm_bridge_enter(bridge, &idx))
		return -ENODEV;
	ret = driver_funcs(bridge)->atomic_check(bridge, state, crtc, connector);
	drm_bridge_exit(idx);

	return ret;
}

static void safe_atomic_pre_enable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	int idx;

	if (drm_bridge_enter(bridge, &idx)) {
		driver_funcs(bridge)->atomic_pre_enable(bridge, commit);
		drm_bridge_exit(idx);
	}
}

static void safe_atomic_enable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	int idx;

	if (drm_bridge_enter(bridge, &idx)) {
		driver_funcs(bridge)->atomic_enable(bridge, commit);
		drm_bridge_exit(idx);
	}
}

static void safe_atomic_disable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	int idx;

	if (drm_bridge_enter(bridge, &idx)) {
		driver_funcs(bridge)->atomic_disable(bridge, commit);
		drm_bridge_exit(idx);
	}
}

static void safe_atomic_post_disable(struct drm_bridge *bridge,
				     struct dlvds_commit_argument *commit)
{
	int idx;

	if (drm_bridge_enter(bridge, &idx)) {
		driver_funcs(bridge)->atomic_post_disable(bridge, commit);
		drm_bridge_exit(idx);
	}
}

static struct drm_bridge_state *safe_atomic_duplicate_state(struct drm_bridge *bridge)
{
	struct drm_bridge_state *ret;
	int idx;

	if (!drm_bridge_enter(bridge, &idx))
		return drm_atomic_helper_bridge_duplicate_state(bridge);
	ret = driver_funcs(bridge)->atomic_duplicate_state(bridge);
	drm_bridge_exit(idx);

	return ret;
}

static void safe_atomic_destroy_state(struct drm_bridge *bridge, struct drm_bridge_state *state)
{
	int idx;

	if (drm_bridge_enter(bridge, &idx)) {
		driver_funcs(bridge)->atomic_destroy_state(bridge, state);
		drm_bridge_exit(idx);
	} else {
		drm_atomic_helper_bridge_destroy_state(bridge, state);
	}
}

/*
 * DRM treats a bridge differently if it lacks a hook, so one that is absent stays absent.
 * Those not named here serve HDMI, hot plugging and drivers that are not atomic.
 */
void dlvds_make_hooks_safe(struct drm_bridge_funcs *funcs)
{
	if (funcs->debugfs_init)
		funcs->debugfs_init = safe_debugfs_init;
	if (funcs->get_modes)
		funcs->get_modes = safe_get_modes;
	if (funcs->mode_valid)
		funcs->mode_valid = safe_mode_valid;
	if (funcs->atomic_get_output_bus_fmts)
		funcs->atomic_get_output_bus_fmts = safe_atomic_get_output_bus_fmts;
	if (funcs->atomic_get_input_bus_fmts)
		funcs->atomic_get_input_bus_fmts = safe_atomic_get_input_bus_fmts;
	if (funcs->atomic_check)
		funcs->atomic_check = safe_atomic_check;
	if (funcs->atomic_pre_enable)
		funcs->atomic_pre_enable = safe_atomic_pre_enable;
	if (funcs->atomic_enable)
		funcs->atomic_enable = safe_atomic_enable;
	if (funcs->atomic_disable)
		funcs->atomic_disable = safe_atomic_disable;
	if (funcs->atomic_post_disable)
		funcs->atomic_post_disable = safe_atomic_post_disable;
	if (funcs->atomic_duplicate_state)
		funcs->atomic_duplicate_state = safe_atomic_duplicate_state;
	if (funcs->atomic_destroy_state)
		funcs->atomic_destroy_state = safe_atomic_destroy_state;
}
