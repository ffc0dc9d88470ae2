// SPDX-License-Identifier: GPL-2.0
/*
 * The drm_panel that DRM gets in the driver's place. drm_panel.dev is the proxy's own device:
 * DRM allocates a panel's bridge and connector as resources of that device, and an unbind of
 * the real device would free them.
 */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "../common/orientation.h"
#include "drm-devices.h"
#include "panel-private.h"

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

static int adopt_connector(struct dlvds_proxy *proxy, struct drm_connector *connector)
{
	int ret;

	ret = dlvds_users_add(&proxy->drm_devices, connector->dev, connector);
	if (ret)
		return ret;

	return dlvds_wrap_connector(proxy, connector);
}

static int get_modes(struct dlvds_panel *panel, struct drm_connector *connector)
{
	struct drm_panel *base = panel->panel_info.panel;
	int ret;

	if (!dlvds_panel_has_bridge(panel)) {
		ret = adopt_connector(proxy_of(base), connector);
		if (ret)
			return ret;
	}
	dlvds_orientation_settle(base, connector);

	return panel->funcs->get_modes(panel, connector);
}

/*
 * This is the only hook in which a panel sees its connector. The connector needs the checks
 * without a driver too, since DRM offers 1024x768 for a connector that lists no mode.
 */
static int proxy_get_modes(struct drm_panel *base, struct drm_connector *connector)
{
	return forward(base, get_modes(panel, connector),
		       adopt_connector(proxy_of(base), connector));
}

#ifdef DLVDS_HAS_PANEL_GET_TIMINGS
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
#endif

static enum drm_panel_orientation proxy_get_orientation(struct drm_panel *base)
{
	return forward(base, panel->orientation, DRM_MODE_PANEL_ORIENTATION_UNKNOWN);
}

static void abort_output(struct work_struct *work)
{
	dlvds_proxy_abort_output(container_of(work, struct panel_proxy, abort_work)->proxy);
}

static int prepare(struct dlvds_panel *panel)
{
	struct panel_proxy *object = to_panel_proxy(panel->panel_info.panel);
	int ret = panel->funcs->prepare(panel);

	WRITE_ONCE(object->prepared, !ret);
	WRITE_ONCE(object->proxy->prepare_failed, ret != 0);

	/* Other drivers start their signal even so. Only a further commit can end the signal. */
	if (ret && !dlvds_panel_has_bridge(panel))
		queue_work(system_highpri_wq, &object->abort_work);

	return ret;
}

static int proxy_prepare(struct drm_panel *base)
{
	dlvds_late_unprepare_finish(to_panel_proxy(base));

	return forward(base, prepare(panel), -ENODEV);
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
	WRITE_ONCE(to_panel_proxy(base)->prepared, false);
	/* A disable that failed has left drm_panel.enabled set, and DRM would skip the enable. */
	dlvds_panel_mark_disabled(base);

	return forward(base, unprepare(panel), 0);
}

static const struct drm_panel_funcs proxy_funcs = {
	.get_modes = proxy_get_modes,
#ifdef DLVDS_HAS_PANEL_GET_TIMINGS
	.get_timings = proxy_get_timings,
#endif
	.get_orientation = proxy_get_orientation,
	.prepare = proxy_prepare,
	.enable = proxy_enable,
	.disable = proxy_disable,
	.unprepare = proxy_unprepare,
};

static void release_proxy(void *data)
{
	struct dlvds_proxy *proxy = data;

	dlvds_watch_upstream_bus(proxy->owner);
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

static int add_drm_panel(struct dlvds_proxy *proxy)
{
	struct panel_proxy *object;

	object = devm_drm_panel_alloc(proxy->dev, struct panel_proxy, base, &proxy_funcs,
				      DRM_MODE_CONNECTOR_LVDS);
	if (IS_ERR(object))
		return PTR_ERR(object);

	object->proxy = proxy;
	INIT_WORK(&object->abort_work, abort_output);
	dlvds_late_unprepare_init(object);
	proxy->panel = &object->base;

	return 0;
}

/**
 * devm_dlvds_panel_init() - get the drm_panel for a driver's panel, and publish its rules
 * @panel: filled in, but for transmitter and panel_info.panel
 *
 * Return: 0 or -ENOMEM.
 */
int devm_dlvds_panel_init(struct dlvds_panel *panel)
{
	struct dlvds_proxy *proxy;
	int ret;

	/* A transmitter on I2C may be the last device that the controller waits for. */
	ret = dlvds_watch_upstream_bus(panel->dev);
	if (ret)
		return ret;

	proxy = dlvds_proxy_claim(panel->dev, false, false);
	if (!proxy)
		return -ENOMEM;

	ret = devm_add_action_or_reset(panel->dev, release_proxy, proxy);
	if (ret)
		return ret;

	if (!proxy->panel) {
		ret = add_drm_panel(proxy);
		if (ret)
			return ret;
	}
	panel->panel_info.panel = proxy->panel;
	panel->transmitter = find_transmitter(panel->dev->of_node);
	WRITE_ONCE(proxy->needs_connector, !panel->transmitter->ours);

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

	/* DRM skips the prepare of a panel that counts as prepared. */
	if (dlvds_panel_is_prepared(panel) &&
	    panel->panel_info.power(proxy->panel) == DLVDS_UNPOWERED)
		drm_panel_unprepare(proxy->panel);

	dlvds_proxy_plug(proxy, panel);
	drm_panel_add(panel->panel_info.panel);
	dlvds_proxy_restore_output(proxy);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_add, DLVDS_INTERNAL);

/**
 * dlvds_panel_remove() - as drm_panel_remove(), and stop the output
 * @panel: the panel
 */
void dlvds_panel_remove(struct dlvds_panel *panel)
{
	struct dlvds_proxy *proxy = proxy_of(panel->panel_info.panel);

	drm_panel_remove(panel->panel_info.panel);
	dlvds_proxy_stop_output(proxy);
	dlvds_proxy_unplug(proxy);
	proxy->wait_for_unprepare(proxy);
	cancel_work_sync(&to_panel_proxy(proxy->panel)->abort_work);
	/* The driver switches the backlight off next, even if the output could not be stopped. */
	dlvds_panel_mark_disabled(proxy->panel);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_remove, DLVDS_INTERNAL);

/**
 * dlvds_panel_checks_modes() - tell whether the panel's mode_valid is being called
 * @panel: the panel
 *
 * Return: false until the connector's modes have been listed.
 */
bool dlvds_panel_checks_modes(struct dlvds_panel *panel)
{
	return dlvds_users_connector(&proxy_of(panel->panel_info.panel)->drm_devices);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_checks_modes, DLVDS_INTERNAL);

/**
 * dlvds_panel_is_prepared() - tell whether a transmitter may be sending
 * @panel: the panel
 *
 * Return: whether DRM has prepared the panel and not unprepared it, under any earlier driver too.
 */
bool dlvds_panel_is_prepared(struct dlvds_panel *panel)
{
	return READ_ONCE(to_panel_proxy(panel->panel_info.panel)->prepared);
}
EXPORT_SYMBOL_NS_GPL(dlvds_panel_is_prepared, DLVDS_INTERNAL);
