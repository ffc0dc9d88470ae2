// SPDX-License-Identifier: GPL-2.0
/*
 * A panel sees its connector only in get_modes, but a client may set a mode without ever
 * listing them. The proxy could then neither refuse that mode nor stop the output. So this
 * file lists the modes of each LVDS connector that nobody has asked yet, as the console would.
 */

#include <linux/platform_device.h>

#include <drm/drm_device.h>
#include <drm/drm_file.h>

#include "proxy.h"

static void probe_connectors(struct drm_device *drm)
{
	struct drm_mode_config *config = &drm->mode_config;
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	mutex_lock(&config->mutex);
	drm_connector_list_iter_begin(drm, &iter);
	drm_for_each_connector_iter(connector, &iter) {
		/* The first listing gives a connector its status. */
		if (connector->connector_type == DRM_MODE_CONNECTOR_LVDS &&
		    connector->status == connector_status_unknown)
			connector->funcs->fill_modes(connector, config->max_width,
						     config->max_height);
	}
	drm_connector_list_iter_end(&iter);
	mutex_unlock(&config->mutex);
}

static int is_drm_minor(struct device *dev, void *unused)
{
	return dev->type && dev->type->name && !strcmp(dev->type->name, "drm_minor");
}

static int probe_minor(struct device *dev, void *unused)
{
	const struct drm_minor *minor = dev_get_drvdata(dev);

	if (!is_drm_minor(dev, NULL) || minor->type != DRM_MINOR_PRIMARY)
		return 0;

	if (minor->dev->registered && minor->dev->mode_config.num_connector)
		probe_connectors(minor->dev);

	return 0;
}

/* The controller's lock keeps its DRM device. A busy controller is probing or unbinding. */
static int probe_controller(struct device *dev, void *locked)
{
	if (!device_for_each_child(dev, NULL, is_drm_minor))
		return 0;

	if (dev == locked) {
		device_for_each_child(dev, NULL, probe_minor);
	} else if (device_trylock(dev)) {
		device_for_each_child(dev, NULL, probe_minor);
		device_unlock(dev);
	}

	return 0;
}

/* @locked is a device whose lock the caller holds, or NULL. */
void dlvds_probe_unlisted_connectors(struct device *locked)
{
	bus_for_each_dev(&platform_bus_type, NULL, locked, probe_controller);
}
