// SPDX-License-Identifier: GPL-2.0
/*
 * The hooks of the bridge's proxy, which call the driver's hooks while a driver is bound.
 * Without a driver they allow only commits that leave the output off. A controller's resume
 * makes such a commit, for all its outputs at once.
 */

#include <linux/media-bus-format.h>

#include "bridge-private.h"
#include "drm-devices.h"

static struct dlvds_proxy *proxy_of(struct drm_bridge *bridge)
{
	return to_bridge_proxy(bridge)->proxy;
}

static const struct drm_bridge_funcs *enter(struct drm_bridge *bridge, int *idx)
{
	const struct dlvds_bridge_provider *provider = dlvds_proxy_enter(proxy_of(bridge), idx);

	return provider ? provider->funcs : NULL;
}

/*
 * Evaluates @call, with the driver's functions as "funcs"; or @inert if the driver has gone.
 * Each hook has its bridge in "bridge".
 */
#define forward(call, inert) ({								\
	int idx;									\
	const struct drm_bridge_funcs *funcs = enter(bridge, &idx);			\
	__auto_type ret = funcs ? (call) : (inert);					\
											\
	dlvds_proxy_exit(idx);								\
	ret;										\
})

#define forward_void(call, inert)	forward(((call), 0), ((void)(inert), 0))

static void proxy_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	forward_void(funcs->debugfs_init(bridge, root), 0);
}

static int proxy_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	return forward(funcs->get_modes(bridge, connector), 0);
}

static enum drm_mode_status inert_mode_valid(struct drm_bridge *bridge,
					     const struct drm_display_mode *mode)
{
	return drm_mode_equal(mode, &proxy_of(bridge)->stopped_mode) ? MODE_OK : MODE_ERROR;
}

static enum drm_mode_status proxy_mode_valid(struct drm_bridge *bridge,
					     const struct drm_display_info *info,
					     const struct drm_display_mode *mode)
{
	return forward(funcs->mode_valid(bridge, info, mode), inert_mode_valid(bridge, mode));
}

static u32 *inert_formats(unsigned int *count)
{
	static const u32 any = MEDIA_BUS_FMT_FIXED;

	*count = 1;

	return kmemdup(&any, sizeof(any), GFP_KERNEL);
}

static u32 *proxy_output_formats(struct drm_bridge *bridge, struct drm_bridge_state *state,
				 struct drm_crtc_state *crtc_state,
				 struct drm_connector_state *connector_state, unsigned int *count)
{
	return forward(funcs->atomic_get_output_bus_fmts(bridge, state, crtc_state,
			connector_state, count),
		       inert_formats(count));
}

static u32 *proxy_input_formats(struct drm_bridge *bridge, struct drm_bridge_state *state,
				struct drm_crtc_state *crtc_state,
				struct drm_connector_state *connector_state, u32 format,
				unsigned int *count)
{
	return forward(funcs->atomic_get_input_bus_fmts(bridge, state, crtc_state,
			connector_state, format, count),
		       inert_formats(count));
}

static int proxy_atomic_check(struct drm_bridge *bridge, struct drm_bridge_state *state,
			      struct drm_crtc_state *crtc_state,
			      struct drm_connector_state *connector_state)
{
	struct dlvds_proxy *proxy = proxy_of(bridge);
	int err;

	/* Note the connector before the check, so that an unbind in between stops the output. */
	err = dlvds_users_add(&proxy->drm_devices, bridge->dev, connector_state->connector);
	if (err)
		return err;
	if (dlvds_proxy_refuses(proxy, crtc_state))
		return -ENODEV;

	return forward(funcs->atomic_check(bridge, state, crtc_state, connector_state), 0);
}

static void proxy_pre_enable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	forward_void(funcs->atomic_pre_enable(bridge, commit), 0);
}

static void proxy_enable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	forward_void(funcs->atomic_enable(bridge, commit), 0);
}

static void proxy_disable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	forward_void(funcs->atomic_disable(bridge, commit), 0);
}

static void proxy_post_disable(struct drm_bridge *bridge, struct dlvds_commit_argument *commit)
{
	forward_void(funcs->atomic_post_disable(bridge, commit), 0);
}

static struct drm_bridge_state *proxy_create_state(struct drm_bridge *bridge)
{
	return forward(funcs->atomic_create_state(bridge),
		       drm_atomic_helper_bridge_create_state(bridge));
}

static struct drm_bridge_state *proxy_duplicate_state(struct drm_bridge *bridge)
{
	return forward(funcs->atomic_duplicate_state(bridge),
		       drm_atomic_helper_bridge_duplicate_state(bridge));
}

static void proxy_destroy_state(struct drm_bridge *bridge, struct drm_bridge_state *state)
{
	forward_void(funcs->atomic_destroy_state(bridge, state),
		     drm_atomic_helper_bridge_destroy_state(bridge, state));
}

/*
 * DRM treats a bridge differently if a hook is NULL, so a hook that the driver lacks stays NULL.
 * The hooks not named here serve HDMI, hot plugging and drivers that are not atomic.
 */
void dlvds_bridge_hooks_forward(struct drm_bridge_funcs *funcs)
{
	if (funcs->debugfs_init)
		funcs->debugfs_init = proxy_debugfs_init;
	if (funcs->get_modes)
		funcs->get_modes = proxy_get_modes;
	if (funcs->mode_valid)
		funcs->mode_valid = proxy_mode_valid;
	if (funcs->atomic_get_output_bus_fmts)
		funcs->atomic_get_output_bus_fmts = proxy_output_formats;
	if (funcs->atomic_get_input_bus_fmts)
		funcs->atomic_get_input_bus_fmts = proxy_input_formats;
	if (funcs->atomic_check)
		funcs->atomic_check = proxy_atomic_check;
	if (funcs->atomic_pre_enable)
		funcs->atomic_pre_enable = proxy_pre_enable;
	if (funcs->atomic_enable)
		funcs->atomic_enable = proxy_enable;
	if (funcs->atomic_disable)
		funcs->atomic_disable = proxy_disable;
	if (funcs->atomic_post_disable)
		funcs->atomic_post_disable = proxy_post_disable;
	if (funcs->atomic_create_state)
		funcs->atomic_create_state = proxy_create_state;
	if (funcs->atomic_duplicate_state)
		funcs->atomic_duplicate_state = proxy_duplicate_state;
	if (funcs->atomic_destroy_state)
		funcs->atomic_destroy_state = proxy_destroy_state;
}
