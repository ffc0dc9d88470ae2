// SPDX-License-Identifier: GPL-2.0
/*
 * The drm_panel that DRM gets in place of the driver's; proxy.c says why, and what would
 * delete this file. Its device is the proxy's, since DRM allocates a panel's bridge and
 * connector as resources of the panel's device, and an unbind would free them.
 */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "../common/orientation.h"
#include "panel-private.h"
#include "drm-devices.h"

static struct panel_proxy *to_panel_proxy(struct drm_panel *base)
{
	return container_of(base, struct panel_proxy, base);
}

static struct dlvds_proxy *proxy_of(struct drm_panel *base)
{
	return to_panel_proxy(base)->proxy;
}

/* Evaluates @call, with the driver's panel as "panel"; or @inert if the driver has gone. */
#define forward(base, call, inert) ({							\
	int idx;									\
	struct dlvds_panel *panel = dlvds_proxy_enter(proxy_of(base), &idx);		\
	int ret = panel ? (call) : (inert);						\
											\
	dlvds_proxy_exit(idx);								\
	ret;										\
})

/* This is the only hook in which a panel sees its connector. */
static int get_modes(struct dlvds_panel *panel, struct drm_connector *connector)
{
	struct dlvds_proxy *proxy = proxy_of(panel->panel_info.panel);
	int ret;

	if (!dlvds_panel_has_bridge(panel)) {
		ret = dlvds_users_add(&proxy->drm_devices, connector->dev, connector);
		if (ret)
			return ret;

		ret = dlvds_wrap_connector(proxy, connector);
		if (ret)
			return ret;
	}
	dlvds_orientation_settle(panel->panel_info.panel, connector);

	return panel->funcs->get_modes(panel, connector);
}

static int proxy_get_modes(struct drm_panel *base, struct drm_connector *connector)
{
	return forward(base, get_modes(panel, connector), 0);
}

static int get_timings(struct dlvds_panel *panel, unsigned int count,
		       struct display_timing *timings)
{
	if (timings && count)
		timings[0] = *panel->timing;

	return 1;
}

static int proxy_get_timings(struct drm_panel *base, unsigned int count,
			     struct display_timing *timings)
{
	return forward(base, get_timings(panel, count, timings), 0);
}

static enum drm_panel_orientation proxy_get_orientation(struct drm_panel *base)
{
	return forward(base, panel->orientation, DRM_MODE_PANEL_ORIENTATION_UNKNOWN);
}

static int proxy_prepare(struct drm_panel *base)
{
	dlvds_late_unprepare_finish(to_panel_proxy(base));

	return forward(base, panel->funcs->prepare(panel), -ENODEV);
}

/* DRM swaps in no newer state until the commit that is calling has ended. */
static const struct drm_crtc_state *running_state(struct drm_panel *base)
{
	const struct drm_connector *connector = dlvds_users_connector(&proxy_of(base)->drm_devices);

	if (!connector || !connector->state || !connector->state->crtc)
		return NULL;

	return connector->state->crtc->state;
}

static int proxy_enable(struct drm_panel *base)
{
	return forward(base, panel->funcs->enable(panel, running_state(base)), -ENODEV);
}

static int proxy_disable(struct drm_panel *base)
{
	return forward(base, panel->funcs->disable(panel), 0);
}

static int unprepare(struct dlvds_panel *panel)
{
	if (!panel->transmitter->stops_with_crtc ||
	    !dlvds_late_unprepare_start(to_panel_proxy(panel->panel_info.panel)))
		panel->funcs->unprepare(panel);

	return 0;
}

static int proxy_unprepare(struct drm_panel *base)
{
	return forward(base, unprepare(panel), 0);
}

static const struct drm_panel_funcs proxy_funcs = {
	.get_modes = proxy_get_modes,
	.get_timings = proxy_get_timings,
	.get_orientation = proxy_get_orientation,
	.prepare = proxy_prepare,
	.enable = proxy_enable,
	.disable = proxy_disable,
	.unprepare = proxy_unprepare,
};

static void release_proxy(void *proxy)
{
	dlvds_proxy_release(proxy);
}

static const struct dlvds_transmitter *find_transmitter(const struct device_node *panel)
{
	struct device_node *endpoint = NULL, *node = NULL;
	const struct dlvds_transmitter *known;

	if (of_graph_is_present(panel))
		endpoint = of_graph_get_next_endpoint(panel, NULL);
	if (endpoint)
		node = of_graph_get_remote_port_parent(endpoint);

	for (int depth = 0;; depth++, node = of_get_next_parent(node)) {
		known = dlvds_transmitters;
		while (known->compatible && !of_device_is_compatible(node, known->compatible))
			known++;
		if (known->compatible || depth == DLVDS_TRANSMITTER_DEPTH)
			break;
	}
	of_node_put(node);
	of_node_put(endpoint);

	return known;
}

/**
 * devm_dlvds_panel_init() - get the drm_panel for a driver's panel, and publish its sink
 * @panel: filled in, but for its transmitter and the panel of its sink
 *
 * Return: 0 or -ENOMEM.
 */
int devm_dlvds_panel_init(struct dlvds_panel *panel)
{
	struct dlvds_proxy *proxy = dlvds_proxy_claim(panel->dev, false, false);
	struct panel_proxy *object;
	int ret;

	if (!proxy)
		return -ENOMEM;

	ret = devm_add_action_or_reset(panel->dev, release_proxy, proxy);
	if (ret)
		return ret;

	object = proxy->object;
	if (!object) {
		object = devm_drm_panel_alloc(&proxy->dev, struct panel_proxy, base, &proxy_funcs,
					      DRM_MODE_CONNECTOR_LVDS);
		if (IS_ERR(object))
			return PTR_ERR(object);
		object->proxy = proxy;
		dlvds_late_unprepare_init(object);
		proxy->object = object;
	}
	panel->panel_info.panel = &object->base;
	panel->transmitter = find_transmitter(panel->dev->of_node);

	return devm_dlvds_sink_add(panel->dev, &panel->panel_info);
}
EXPORT_SYMBOL_NS_GPL(devm_dlvds_panel_init, DLVDS_INTERNAL);

/**
 * dlvds_panel_add() - as drm_panel_add(); an output that an unbind stopped comes on again
 * @panel: the panel
 */
void dlvds_panel_add(struct dlvds_panel *panel)
{
	struct dlvds_proxy *proxy = proxy_of(panel->panel_info.panel);

	dlvds_proxy_plug(proxy, panel);
	drm_panel_add(panel->panel_info.panel);
	dlvds_proxy_restore_output(proxy);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_add, DLVDS_INTERNAL);

/**
 * dlvds_panel_remove() - as drm_panel_remove(); it also stops the output
 * @panel: the panel
 */
void dlvds_panel_remove(struct dlvds_panel *panel)
{
	struct dlvds_proxy *proxy = proxy_of(panel->panel_info.panel);

	drm_panel_remove(panel->panel_info.panel);
	dlvds_proxy_stop_output(proxy);
	dlvds_proxy_unplug(proxy);
	proxy->wait_for_unprepare(proxy);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_remove, DLVDS_INTERNAL);

/**
 * dlvds_panel_checks_modes() - tell whether the panel's mode_valid is being called
 * @panel: the panel
 *
 * Return: false until a client has listed the modes.
 */
bool dlvds_panel_checks_modes(struct dlvds_panel *panel)
{
	return dlvds_users_connector(&proxy_of(panel->panel_info.panel)->drm_devices);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_checks_modes, DLVDS_INTERNAL);
