// SPDX-License-Identifier: GPL-2.0
/* An output that calls its panel with no bridge between, as imx-ldb and Rockchip's LVDS do. */

#include <linux/gpio/consumer.h>

#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "../compat/kernel.h"
#include "sim.h"

static void sim_encoder_enable(struct drm_encoder *encoder)
{
	struct sim_output *output = container_of(encoder, struct sim_output, encoder);

	drm_panel_prepare(output->panel);
	gpiod_set_value_cansleep(output->signal_line, 1);
	drm_panel_enable(output->panel);
}

static void sim_encoder_disable(struct drm_encoder *encoder)
{
	struct sim_output *output = container_of(encoder, struct sim_output, encoder);

	drm_panel_disable(output->panel);
	gpiod_set_value_cansleep(output->signal_line, 0);
	drm_panel_unprepare(output->panel);
}

static const struct drm_encoder_helper_funcs sim_encoder_helper_funcs = {
	.enable = sim_encoder_enable,
	.disable = sim_encoder_disable,
};

static int sim_connector_get_modes(struct drm_connector *connector)
{
	return drm_panel_get_modes(container_of(connector, struct sim_output, connector)->panel,
				   connector);
}

static const struct drm_connector_helper_funcs sim_connector_helper_funcs = {
	.get_modes = sim_connector_get_modes,
};

static const struct drm_connector_funcs sim_connector_funcs = {
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.reset = drm_atomic_helper_connector_reset,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

int sim_direct_panel_init(struct sim_output *output, unsigned int index)
{
	struct drm_device *drm = output->encoder.dev;
	int ret;

	output->signal_line = devm_gpiod_get_index_optional(drm->dev, "signal", index,
							    GPIOD_OUT_LOW);
	if (IS_ERR(output->signal_line))
		return PTR_ERR(output->signal_line);

	drm_encoder_helper_add(&output->encoder, &sim_encoder_helper_funcs);
	drm_connector_helper_add(&output->connector, &sim_connector_helper_funcs);
	ret = drm_connector_init(drm, &output->connector, &sim_connector_funcs,
				 DRM_MODE_CONNECTOR_LVDS);
	if (ret)
		return ret;

	return drm_connector_attach_encoder(&output->connector, &output->encoder);
}
