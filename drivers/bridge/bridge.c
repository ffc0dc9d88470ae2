// SPDX-License-Identifier: GPL-2.0
/* The DRM bridge driver for transmitters with a parallel input and two LVDS links. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/drm_bridge_connector.h>

#include "../core/compat.h"
#include "../core/debugfs.h"
#include "../core/lifetime.h"
#include "../core/mode.h"
#include "encoder.h"

static struct dual_encoder *to_dual_encoder(struct drm_bridge *bridge)
{
	return bridge->driver_private;
}

static u32 current_mapping(struct dual_encoder *encoder)
{
	return READ_ONCE(encoder->wire.mapping);
}

static void set_source(struct dual_encoder *encoder, struct drm_crtc *crtc,
		       const struct drm_display_mode *mode)
{
	mutex_lock(&encoder->lock);
	encoder->crtc = crtc;
	if (crtc)
		dlvds_timing_from_mode(&encoder->timing, mode);
	/* The board ties the transmitter's HS and VS inputs low for such a panel. */
	if (encoder->sink && encoder->sink->de_only)
		encoder->timing.flags &= ~DLVDS_SYNC_FLAGS;
	dlvds_status_set_mode(encoder->status, crtc ? &encoder->timing : NULL,
			      dual_encoder_limits_for(encoder, &encoder->timing));
	mutex_unlock(&encoder->lock);
}

/* Controllers such as vc4_dpi take their output format from the connector alone. */
static int report_input(struct dual_encoder *encoder, struct drm_display_info *info)
{
	info->bus_flags = encoder->input.input_bus_flags;
	if (encoder->wire.six_bits)
		info->bpc = 6;

	return drm_display_info_set_bus_formats(info, &encoder->input_format, 1);
}

static int dual_encoder_attach(struct drm_bridge *bridge, struct drm_encoder *source,
			       enum drm_bridge_attach_flags flags)
{
	struct dual_encoder *encoder = to_dual_encoder(bridge);
	struct drm_connector *connector;
	int ret;

	ret = dlvds_depend_on(bridge->dev->dev, encoder->dev);
	if (ret == -EPROBE_DEFER)
		return ret;
	/* As when the transmitter is the controller's child. */
	if (ret)
		dev_warn(encoder->dev, "cannot link to the controller: unbind that one first\n");

	if (flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR)
		return dual_encoder_prepare_orientation(encoder, bridge->dev);

	connector = drm_bridge_connector_init(bridge->dev, source);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	ret = report_input(encoder, &connector->display_info);
	if (ret)
		return ret;

	ret = drm_connector_set_orientation_from_panel(connector, encoder->panel);
	if (ret)
		return ret;

	return drm_connector_attach_encoder(connector, source);
}

DLVDS_ATTACH_HOOK(dual_encoder_attach)

/* The one hook that DRM calls between a controller's making a connector and its use. */
static void dual_encoder_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	dual_encoder_set_orientation(to_dual_encoder(bridge), bridge->encoder);
}

/* A controller may go without having switched its output off. */
static void dual_encoder_detach(struct drm_bridge *bridge)
{
	struct dual_encoder *encoder = to_dual_encoder(bridge);

	if (!READ_ONCE(encoder->crtc))
		return;

	set_source(encoder, NULL, NULL);
	dual_power_lower(&encoder->power, DUAL_OFF);
}

static void learn_mapping(struct dual_encoder *encoder, const struct drm_display_info *info)
{
	if (!info->num_bus_formats || info->bus_formats[0] == encoder->input_format)
		return;

	mutex_lock(&encoder->lock);
	encoder->panel_mapping = info->bus_formats[0];
	if (!encoder->wired_mapping && dlvds_mapping_name(encoder->panel_mapping))
		WRITE_ONCE(encoder->wire.mapping, encoder->panel_mapping);
	mutex_unlock(&encoder->lock);
}

static int dual_encoder_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct dual_encoder *encoder = to_dual_encoder(bridge);
	int count;

	dual_encoder_settle_orientation(encoder, connector);
	count = drm_panel_get_modes(encoder->panel, connector);
	learn_mapping(encoder, &connector->display_info);

	return report_input(encoder, &connector->display_info) ? 0 : max(count, 0);
}

/* DRM asks for the mode list, and again in every commit that sets a mode. */
static enum drm_mode_status dual_encoder_mode_valid(struct drm_bridge *bridge,
						    const struct drm_display_info *info,
						    const struct drm_display_mode *mode)
{
	return dual_encoder_judge(to_dual_encoder(bridge), mode);
}

static u32 *one_format(u32 format, unsigned int *count)
{
	u32 *formats = kmemdup(&format, sizeof(format), GFP_KERNEL);

	/* A count without a list tells DRM that memory ran out. */
	*count = 1;

	return formats;
}

static u32 *dual_encoder_output_formats(struct drm_bridge *bridge,
					struct drm_bridge_state *bridge_state,
					struct drm_crtc_state *crtc_state,
					struct drm_connector_state *connector_state,
					unsigned int *count)
{
	u32 mapping = current_mapping(to_dual_encoder(bridge));

	return one_format(mapping ? mapping : MEDIA_BUS_FMT_FIXED, count);
}

static u32 *dual_encoder_input_formats(struct drm_bridge *bridge,
				       struct drm_bridge_state *bridge_state,
				       struct drm_crtc_state *crtc_state,
				       struct drm_connector_state *connector_state,
				       u32 output_format, unsigned int *count)
{
	return one_format(to_dual_encoder(bridge)->input_format, count);
}

static int dual_encoder_check(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			      struct drm_crtc_state *crtc_state,
			      struct drm_connector_state *connector_state)
{
	bridge_state->input_bus_cfg.flags = to_dual_encoder(bridge)->input.input_bus_flags;

	return 0;
}

static void raise_power(struct drm_bridge *bridge, struct drm_atomic_commit *state,
			enum dual_level level)
{
	struct dual_encoder *encoder = to_dual_encoder(bridge);
	struct drm_connector *connector;
	struct drm_crtc_state *crtc_state;
	struct drm_crtc *crtc;

	connector = drm_atomic_get_new_connector_for_encoder(state, bridge->encoder);
	crtc = drm_atomic_get_new_connector_state(state, connector)->crtc;
	crtc_state = drm_atomic_get_new_crtc_state(state, crtc);

	/* The controller adjusts a mode after every bridge has had its say. */
	if (encoder->sink && dual_encoder_judge(encoder, &crtc_state->adjusted_mode) != MODE_OK) {
		dev_err_ratelimited(encoder->dev,
				    "the display controller made the mode illegal: see status in debugfs\n");
		dual_power_lower(&encoder->power, DUAL_OFF);
		return;
	}

	set_source(encoder, crtc, &crtc_state->adjusted_mode);
	dual_power_raise(&encoder->power, level, current_mapping(encoder));
}

/*
 * With a power-down line, the whole sequence runs in enable and disable, so no
 * other driver can delay a step. Without one the signal is the controller's, and
 * Vcc spans as much of it as DRM allows.
 */
static void dual_encoder_pre_enable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	if (!dual_power_is_gated(&to_dual_encoder(bridge)->power))
		raise_power(bridge, state, DUAL_PANEL_POWERED);
}

DLVDS_COMMIT_HOOK(dual_encoder_pre_enable)

static void dual_encoder_enable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	raise_power(bridge, state, DUAL_LIT);
}

DLVDS_COMMIT_HOOK(dual_encoder_enable)

static void dual_encoder_disable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	struct dual_encoder *encoder = to_dual_encoder(bridge);

	set_source(encoder, NULL, NULL);
	dual_power_lower(&encoder->power,
			 dual_power_is_gated(&encoder->power) ? DUAL_OFF : DUAL_PANEL_POWERED);
}

DLVDS_COMMIT_HOOK(dual_encoder_disable)

static void dual_encoder_post_disable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	dual_power_lower(&to_dual_encoder(bridge)->power, DUAL_OFF);
}

DLVDS_COMMIT_HOOK(dual_encoder_post_disable)

static const struct drm_bridge_funcs dual_encoder_funcs = {
	.attach = dual_encoder_attach_hook,
	.detach = dual_encoder_detach,
	.debugfs_init = dual_encoder_debugfs_init,
	.get_modes = dual_encoder_get_modes,
	.mode_valid = dual_encoder_mode_valid,
	.atomic_get_output_bus_fmts = dual_encoder_output_formats,
	.atomic_get_input_bus_fmts = dual_encoder_input_formats,
	.atomic_check = dual_encoder_check,
	.atomic_pre_enable = dual_encoder_pre_enable_hook,
	.atomic_enable = dual_encoder_enable_hook,
	.atomic_disable = dual_encoder_disable_hook,
	.atomic_post_disable = dual_encoder_post_disable_hook,
	.atomic_create_state = drm_atomic_helper_bridge_create_state,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
};

static void dual_encoder_describe(struct dlvds_outlet *outlet, struct drm_bridge *bridge)
{
	struct dual_encoder *encoder = container_of(outlet, struct dual_encoder, outlet);

	bridge->driver_private = encoder;
	bridge->of_node = encoder->dev->of_node;
	bridge->timings = &encoder->input;
	bridge->ops = DRM_BRIDGE_OP_MODES;
	bridge->type = DRM_MODE_CONNECTOR_LVDS;
}

static int dual_encoder_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dual_encoder *encoder;
	struct dentry *dir;
	int ret;

	encoder = devm_kzalloc(dev, sizeof(*encoder), GFP_KERNEL);
	if (!encoder)
		return -ENOMEM;
	encoder->dev = dev;
	mutex_init(&encoder->lock);
	platform_set_drvdata(pdev, encoder);

	ret = dual_chip_get(&encoder->power.chip, dev);
	if (ret)
		return ret;

	ret = dual_encoder_parse_graph(encoder);
	if (ret)
		return ret;

	ret = dual_encoder_read_limits(encoder, encoder->power.chip.info->max_clock_khz);
	if (ret)
		return ret;

	ret = devm_dual_encoder_claim_status(encoder);
	if (ret)
		return ret;

	ret = devm_dual_power_init(&encoder->power, dev, encoder->panel, encoder->sink);
	if (ret)
		return ret;

	ret = devm_dual_encoder_watch_reboot(encoder);
	if (ret)
		return ret;

	dir = devm_dlvds_debugfs_dir(dev);
	dual_encoder_add_status(encoder, dir);
	debugfs_create_file("capture", 0400, dir, encoder, &dual_capture_fops);

	encoder->outlet.dev = dev;
	encoder->outlet.funcs = &dual_encoder_funcs;
	encoder->outlet.describe = dual_encoder_describe;

	return devm_dlvds_outlet_add(&encoder->outlet);
}

static struct platform_driver dual_encoder_driver = {
	.driver = {
		.name = "lvds-dual-encoder",
		.of_match_table = dual_chip_ids,
		.pm = pm_sleep_ptr(&dual_encoder_pm_ops),
	},
	.probe = dual_encoder_probe,
	.shutdown = dual_encoder_shutdown,
};
module_platform_driver(dual_encoder_driver);

MODULE_DESCRIPTION("Dual-link LVDS transmitters");
MODULE_LICENSE("GPL");
