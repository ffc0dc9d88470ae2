// SPDX-License-Identifier: GPL-2.0
/*
 * Gives the panel's orientation to a connector that the controller makes. DRM does
 * that only for its own panel bridge, and allows no new property once it is in use.
 */

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_panel.h>
#include <drm/drm_property.h>

#include "encoder.h"

static enum drm_panel_orientation orientation_of(const struct dual_encoder *encoder)
{
	struct drm_panel *panel = encoder->panel;

	return panel->funcs->get_orientation ? panel->funcs->get_orientation(panel) :
					       DRM_MODE_PANEL_ORIENTATION_UNKNOWN;
}

/* At attach, before there is a connector: the last moment at which DRM takes a property. */
int dual_encoder_prepare_orientation(struct dual_encoder *encoder, struct drm_device *drm)
{
	static const struct drm_prop_enum_list names[] = {
		{ DRM_MODE_PANEL_ORIENTATION_NORMAL, "Normal" },
		{ DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP, "Upside Down" },
		{ DRM_MODE_PANEL_ORIENTATION_LEFT_UP, "Left Side Up" },
		{ DRM_MODE_PANEL_ORIENTATION_RIGHT_UP, "Right Side Up" },
	};
	struct drm_property **property = &drm->mode_config.panel_orientation_property;

	if (*property || drm->registered ||
	    orientation_of(encoder) == DRM_MODE_PANEL_ORIENTATION_UNKNOWN)
		return 0;

	*property = drm_property_create_enum(drm, DRM_MODE_PROP_IMMUTABLE, "panel orientation",
					     names, ARRAY_SIZE(names));

	return *property ? 0 : -ENOMEM;
}

/* While the connector of @source is being registered. */
void dual_encoder_set_orientation(struct dual_encoder *encoder, struct drm_encoder *source)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	if (!source->dev->mode_config.panel_orientation_property)
		return;

	drm_connector_list_iter_begin(source->dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (connector->registration_state == DRM_CONNECTOR_INITIALIZING &&
		    drm_connector_has_possible_encoder(connector, source))
			drm_connector_set_panel_orientation(connector, orientation_of(encoder));
	drm_connector_list_iter_end(&iter);
}

/* Too late for the property. This keeps panel-lvds from trying, and serves the console. */
void dual_encoder_settle_orientation(struct dual_encoder *encoder, struct drm_connector *connector)
{
	if (connector->display_info.panel_orientation == DRM_MODE_PANEL_ORIENTATION_UNKNOWN)
		connector->display_info.panel_orientation = orientation_of(encoder);
}
