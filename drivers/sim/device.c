// SPDX-License-Identifier: GPL-2.0
/* A virtual display controller, so that real bridge and panel drivers can run in QEMU. */

#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>

#include <drm/drm_bridge_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_module.h>
#include <drm/drm_vblank.h>

#include "../compat/kernel.h"
#include "sim.h"

#define MAX_SIDE	8192

DEFINE_DRM_GEM_FOPS(sim_fops);

static const struct drm_driver sim_drm_driver = {
	.driver_features = DRIVER_MODESET | DRIVER_ATOMIC | DRIVER_GEM,
	.name = "dlvds-sim",
	.desc = "Virtual display controller",
	.major = 1,
	.fops = &sim_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_SHMEM_DRIVER_OPS,
	DLVDS_DRIVER_DATE
};

static const struct drm_mode_config_funcs sim_mode_config_funcs = {
	/* With a dirty hook, fbdev emulation works on shmem in every kernel. */
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/* The default tail waits for a further vblank, which the next commit may have switched off. */
static void sim_commit_tail(struct drm_atomic_commit *state)
{
	struct drm_device *drm = state->dev;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs sim_mode_config_helper_funcs = {
	.atomic_commit_tail = sim_commit_tail,
};

static const struct drm_encoder_funcs sim_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

/* Stands for the many controllers that stop their clock, and leave the pipeline on. */
static bool is_careless(struct device *dev)
{
	return of_property_read_bool(dev->of_node, "dlvds,no-shutdown");
}

static int sim_output_init(struct sim *sim, unsigned int index, struct drm_bridge *bridge)
{
	struct sim_output *output = &sim->outputs[index];
	struct drm_encoder *encoder = &output->encoder;
	struct drm_connector *connector;
	int ret;

	output->running_line = devm_gpiod_get_index_optional(sim->drm.dev, "running", index,
							     GPIOD_OUT_LOW);
	if (IS_ERR(output->running_line))
		return PTR_ERR(output->running_line);

	of_property_read_s32(sim->drm.dev->of_node, "dlvds,clock-error-khz",
			     &output->clock_error_khz);
	ret = sim_crtc_init(&sim->drm, output, index);
	if (ret)
		return ret;

	encoder->possible_crtcs = drm_crtc_mask(&output->crtc);
	ret = drm_encoder_init(&sim->drm, encoder, &sim_encoder_funcs, DRM_MODE_ENCODER_DPI, NULL);
	if (ret)
		return ret;

	if (output->panel)
		return sim_direct_panel_init(output, index);
	if (!of_property_read_bool(sim->drm.dev->of_node, "dlvds,own-connector"))
		return drm_bridge_attach(encoder, bridge, NULL, 0);

	ret = drm_bridge_attach(encoder, bridge, NULL, DRM_BRIDGE_ATTACH_NO_CONNECTOR);
	if (ret)
		return ret;

	connector = drm_bridge_connector_init(&sim->drm, encoder);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	return drm_connector_attach_encoder(connector, encoder);
}

static int find_sink(struct device *dev, unsigned int port, struct drm_bridge **bridge,
		     struct drm_panel **panel)
{
	struct device_node *node;

	if (!of_property_read_bool(dev->of_node, "dlvds,calls-panel")) {
		*bridge = devm_drm_of_get_bridge(dev, dev->of_node, port, 0);
		return PTR_ERR_OR_ZERO(*bridge);
	}

	node = of_graph_get_remote_node(dev->of_node, port, 0);
	*panel = node ? dlvds_find_panel(node) : ERR_PTR(-ENODEV);
	of_node_put(node);

	return PTR_ERR_OR_ZERO(*panel);
}

static void sim_unplug(void *data)
{
	struct drm_device *drm = data;

	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct drm_bridge *bridges[SIM_OUTPUTS] = {};
	struct drm_panel *panels[SIM_OUTPUTS] = {};
	unsigned int count;
	struct drm_device *drm;
	struct sim *sim;
	int ret;

	for (count = 0; count < SIM_OUTPUTS; count++) {
		ret = find_sink(dev, count, &bridges[count], &panels[count]);
		if (count && ret == -ENODEV)
			break;
		if (ret)
			return dev_err_probe(dev, ret, "needs a bridge or a panel on its port\n");
	}

	sim = devm_drm_dev_alloc(dev, &sim_drm_driver, struct sim, drm);
	if (IS_ERR(sim))
		return PTR_ERR(sim);
	drm = &sim->drm;
	platform_set_drvdata(pdev, drm);

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;
	drm->mode_config.funcs = &sim_mode_config_funcs;
	drm->mode_config.helper_private = &sim_mode_config_helper_funcs;
	drm->mode_config.max_width = MAX_SIDE;
	drm->mode_config.max_height = MAX_SIDE;
	drm->mode_config.preferred_depth = 24;

	for (; sim->output_count < count; sim->output_count++) {
		sim->outputs[sim->output_count].panel = panels[sim->output_count];
		ret = sim_output_init(sim, sim->output_count, bridges[sim->output_count]);
		if (ret)
			return ret;
	}

	ret = drm_vblank_init(drm, count);
	if (ret)
		return ret;
	drm_mode_config_reset(drm);

	ret = drm_dev_register(drm, 0);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, sim_unplug, drm);
	if (ret)
		return ret;

	drm_client_setup(drm, NULL);

	return 0;
}

static void run_clocks(struct device *dev, bool running)
{
	struct drm_device *drm = dev_get_drvdata(dev);
	struct sim *sim = container_of(drm, struct sim, drm);

	for (unsigned int i = 0; i < sim->output_count; i++)
		sim_crtc_run(&sim->outputs[i], running && sim->outputs[i].enabled);
}

static void sim_shutdown(struct platform_device *pdev)
{
	if (is_careless(&pdev->dev))
		run_clocks(&pdev->dev, false);
	else
		drm_atomic_helper_shutdown(platform_get_drvdata(pdev));
}

static int sim_suspend(struct device *dev)
{
	if (!is_careless(dev))
		return drm_mode_config_helper_suspend(dev_get_drvdata(dev));

	run_clocks(dev, false);

	return 0;
}

static int sim_resume(struct device *dev)
{
	if (!is_careless(dev))
		return drm_mode_config_helper_resume(dev_get_drvdata(dev));

	run_clocks(dev, !of_property_read_bool(dev->of_node, "dlvds,no-resume"));

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_ids[] = {
	{ .compatible = "dlvds,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_ids);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "dlvds-sim",
		.of_match_table = sim_ids,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

drm_module_platform_driver(sim_driver);

MODULE_DESCRIPTION("Virtual display controller for dlvds");
MODULE_LICENSE("GPL");
