// SPDX-License-Identifier: GPL-2.0
/*
 * A connector that the controller makes gets the panel's orientation only from DRM's own
 * panel bridge. And DRM allows no new property once a device is registered.
 */

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_panel.h>
#include <drm/drm_property.h>

#include "../compat/kernel.h"
#include "orientation.h"

static enum drm_panel_orientation orientation_of(struct drm_panel *panel)
{
	return panel->funcs->get_orientation ? panel->funcs->get_orientation(panel) :
					       DRM_MODE_PANEL_ORIENTATION_UNKNOWN;
}

/* Call this from a bridge's attach, while DRM still allows a new property. */
int dlvds_orientation_create(struct drm_panel *panel, struct drm_device *drm)
{
	static const struct drm_prop_enum_list names[] = {
		{ DRM_MODE_PANEL_ORIENTATION_NORMAL, "Normal" },
		{ DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP, "Upside Down" },
		{ DRM_MODE_PANEL_ORIENTATION_LEFT_UP, "Left Side Up" },
		{ DRM_MODE_PANEL_ORIENTATION_RIGHT_UP, "Right Side Up" },
	};
	struct drm_property **property = &drm->mode_config.panel_orientation_property;

	if (*property || drm->registered ||
	    orientation_of(panel) == DRM_MODE_PANEL_ORIENTATION_UNKNOWN)
		return 0;

	*property = drm_property_create_enum(drm, DRM_MODE_PROP_IMMUTABLE, "panel orientation",
					     names, ARRAY_SIZE(names));

	return *property ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_NS_GPL(dlvds_orientation_create, DLVDS_INTERNAL);

/*
 * Call this from a bridge's debugfs_init, the only hook that DRM calls after the
 * controller has made the connector, and before the connector is registered.
 */
void dlvds_orientation_attach(struct drm_panel *panel, struct drm_encoder *encoder)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	if (!encoder->dev->mode_config.panel_orientation_property)
		return;

	drm_connector_list_iter_begin(encoder->dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (connector->registration_state == DRM_CONNECTOR_INITIALIZING &&
		    drm_connector_has_possible_encoder(connector, encoder))
			drm_connector_set_panel_orientation(connector, orientation_of(panel));
	drm_connector_list_iter_end(&iter);
}
EXPORT_SYMBOL_NS_GPL(dlvds_orientation_attach, DLVDS_INTERNAL);

/*
 * Call this from get_modes, when it is too late to attach the property. The console reads
 * the orientation from the display info, and so is still rotated. A known orientation also
 * keeps panel-lvds from attaching the property itself, at which DRM would warn.
 */
void dlvds_orientation_settle(struct drm_panel *panel, struct drm_connector *connector)
{
	if (connector->display_info.panel_orientation == DRM_MODE_PANEL_ORIENTATION_UNKNOWN)
		connector->display_info.panel_orientation = orientation_of(panel);
}
EXPORT_SYMBOL_NS_GPL(dlvds_orientation_settle, DLVDS_INTERNAL);
