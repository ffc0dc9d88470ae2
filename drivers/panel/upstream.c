// SPDX-License-Identifier: GPL-2.0
/*
 * What lies upstream of the panel. Other drivers' transmitters and controllers keep
 * bare pointers to a panel, so they are unbound before it goes, and return with it.
 */

#include <linux/of.h>
#include <linux/of_graph.h>

#include <drm/drm_drv.h>

#include "../core/compat.h"
#include "../core/lifetime.h"
#include "../core/scanout.h"
#include "../core/users.h"
#include "panel.h"

static const struct dlvds_transmitter *match(const struct device_node *node)
{
	const struct dlvds_transmitter *known = dlvds_transmitters;

	while (known->compatible && !of_device_is_compatible(node, known->compatible))
		known++;

	return known;
}

/* Never NULL: the table's last row stands for any other. */
const struct dlvds_transmitter *dual_panel_find_transmitter(const struct device_node *node)
{
	struct device_node *endpoint = NULL, *remote = NULL;
	const struct dlvds_transmitter *found;

	if (of_graph_is_present(node))
		endpoint = of_graph_get_next_endpoint(node, NULL);
	if (endpoint)
		remote = of_graph_get_remote_port_parent(endpoint);

	found = match(remote);
	for (int i = 0; !found->compatible && i < DLVDS_TRANSMITTER_DEPTH; i++) {
		remote = of_get_next_parent(remote);
		found = match(remote);
	}
	of_node_put(remote);
	of_node_put(endpoint);

	return found;
}

static bool is_below(const struct device *dev, const struct device *ancestor)
{
	while (dev && dev != ancestor)
		dev = dev->parent;

	return dev;
}

/* Calls @act for the bound device at the far end of each link, unless it is above the panel. */
static void visit_transmitters(struct device *dev, void (*act)(struct device *, void *),
			       void *data)
{
	struct device_node *endpoint;

	if (!of_graph_is_present(dev->of_node))
		return;

	for_each_endpoint_of_node(dev->of_node, endpoint) {
		struct device_node *node = of_graph_get_remote_port_parent(endpoint);
		struct device *transmitter;

		for (int i = 0; node && !of_fwnode_handle(node)->dev &&
		     i < DLVDS_TRANSMITTER_DEPTH; i++)
			node = of_get_next_parent(node);

		transmitter = node ? get_device(of_fwnode_handle(node)->dev) : NULL;
		if (transmitter && transmitter->driver && !is_below(dev, transmitter))
			act(transmitter, data);
		put_device(transmitter);
		of_node_put(node);
	}
}

static void link_controller(struct device *transmitter, void *controller)
{
	if (transmitter != controller)
		dlvds_depend_on(controller, transmitter);
}

/*
 * @connector is NULL while only the device is known. The transmitter gets no link to
 * the panel: it would be unbound, and free its bridge, before that has been detached.
 */
int dual_panel_add_user(struct dual_panel *panel, struct drm_device *drm,
			struct drm_connector *connector)
{
	struct device *dev = panel->base.dev;

	if (dlvds_depend_on(drm->dev, dev))
		dev_dbg(dev, "cannot link to %s\n", dev_name(drm->dev));
	visit_transmitters(dev, link_controller, drm->dev);

	return dlvds_users_add(&panel->users, drm, connector);
}

/* For the end of a resume, when no device can come or go. */
bool dual_panel_controller_runs(struct dual_panel *panel)
{
	struct drm_connector *connector = dlvds_users_connector(&panel->users);
	struct drm_crtc *crtc;

	if (!connector)
		return true;

	drm_modeset_lock(&connector->dev->mode_config.connection_mutex, NULL);
	crtc = connector->state ? connector->state->crtc : NULL;
	drm_modeset_unlock(&connector->dev->mode_config.connection_mutex);

	return !crtc || dlvds_crtc_runs(crtc);
}

static void probe_again(struct device *transmitter, void *unused)
{
	device_release_driver(transmitter);
	if (device_attach(transmitter) < 0)
		dev_dbg(transmitter, "cannot be probed again\n");
}

/* DRM can no longer find the panel, so the transmitters wait for its return. */
void dual_panel_drop_users(struct dual_panel *panel)
{
	struct drm_device *drm;

	while ((drm = dlvds_users_take(&panel->users))) {
		mutex_lock(&drm->mode_config.mutex);
		drm_modeset_lock(&drm->mode_config.connection_mutex, NULL);
		dual_panel_unguard(panel, drm);
		drm_modeset_unlock(&drm->mode_config.connection_mutex);
		if (!drm->registered)
			dlvds_detach_dead_bridges(drm, panel->base.dev->of_node);
		mutex_unlock(&drm->mode_config.mutex);
		drm_dev_put(drm);
	}

	visit_transmitters(panel->base.dev, probe_again, NULL);
}
