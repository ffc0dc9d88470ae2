// SPDX-License-Identifier: GPL-2.0
/* The DRM bridge driver for transmitters with a parallel input and two LVDS links. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include <drm/drm_bridge_connector.h>

#include "../common/mode.h"
#include "../common/orientation.h"
#include "../common/reboot.h"
#include "../proxy/output.h"
#include "bridge.h"

static struct lvds_bridge *to_lvds_bridge(struct drm_bridge *bridge)
{
	return bridge->driver_private;
}

static void set_source(struct lvds_bridge *lvds, struct drm_crtc *crtc,
		       const struct drm_display_mode *mode)
{
	mutex_lock(&lvds->lock);
	lvds->crtc = crtc;
	if (crtc)
		dlvds_timing_from_mode(&lvds->timing, mode);
	/* The board ties the transmitter's HS and VS inputs low for such a panel. */
	if (lvds->panel_info.de_only)
		lvds->timing.flags &= ~DLVDS_SYNC_FLAGS;
	dlvds_status_set_mode(lvds->panel_info.status, crtc ? &lvds->timing : NULL,
			      &lvds->panel_info.limits);
	mutex_unlock(&lvds->lock);
}

/* Controllers such as vc4_dpi take their output format from the connector alone. */
static int report_input(struct lvds_bridge *lvds, struct drm_display_info *info)
{
	info->bus_flags = lvds->input.input_bus_flags;
	if (lvds->wire.six_bits)
		info->bpc = 6;

	return drm_display_info_set_bus_formats(info, &lvds->input_format, 1);
}

static int lvds_bridge_attach(struct drm_bridge *bridge, struct drm_encoder *encoder,
			      enum drm_bridge_attach_flags flags)
{
	struct lvds_bridge *lvds = to_lvds_bridge(bridge);
	struct drm_connector *connector;
	int ret;

	if (flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR)
		return dlvds_orientation_create(lvds->panel_info.panel, bridge->dev);

	connector = drm_bridge_connector_init(bridge->dev, encoder);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	ret = report_input(lvds, &connector->display_info);
	if (ret)
		return ret;

	ret = drm_connector_set_orientation_from_panel(connector, lvds->panel_info.panel);
	if (ret)
		return ret;

	return drm_connector_attach_encoder(connector, encoder);
}

DLVDS_ATTACH_HOOK(lvds_bridge_attach)

static void lvds_bridge_debugfs_init(struct drm_bridge *bridge, struct dentry *root)
{
	dlvds_orientation_attach(to_lvds_bridge(bridge)->panel_info.panel, bridge->encoder);
}

/* A controller may be unbound without having switched its output off. */
static void lvds_bridge_detach(struct drm_bridge *bridge)
{
	struct lvds_bridge *lvds = to_lvds_bridge(bridge);

	if (!READ_ONCE(lvds->crtc))
		return;

	set_source(lvds, NULL, NULL);
	lvds_bridge_power_down(lvds, DUAL_OFF);
}

static int lvds_bridge_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	struct lvds_bridge *lvds = to_lvds_bridge(bridge);
	int count;

	dlvds_orientation_settle(lvds->panel_info.panel, connector);
	count = drm_panel_get_modes(lvds->panel_info.panel, connector);
	if (info->num_bus_formats && info->bus_formats[0] != lvds->input_format)
		WRITE_ONCE(lvds->panel_info.mapping, info->bus_formats[0]);

	return report_input(lvds, info) ? 0 : max(count, 0);
}

static bool mapping_fits(struct lvds_bridge *lvds, char reason[DLVDS_REASON_SIZE])
{
	u32 carried = lvds_bridge_mapping(lvds), taken = READ_ONCE(lvds->panel_info.mapping);
	struct gpio_desc **straps = lvds->chip.straps;

	if (taken && carried && taken != carried)
		snprintf(reason, DLVDS_REASON_SIZE, "the links carry %s, but the panel takes %s",
			 dlvds_mapping_name(carried),
			 dlvds_mapping_name(taken) ?: "another mapping");
	else if (!carried && (taken || straps[DUAL_STRAP_JEIDA] || straps[DUAL_STRAP_SIX_BITS]))
		strscpy(reason, taken ? "the panel takes a mapping that is unknown here" :
			"the panel has not told its mapping: list the modes first, or give data-mapping",
			DLVDS_REASON_SIZE);
	else
		return true;

	return false;
}

/* DRM asks for the mode list, and again in every commit that sets a mode. */
static enum drm_mode_status lvds_bridge_mode_valid(struct drm_bridge *bridge,
						   const struct drm_display_info *info,
						   const struct drm_display_mode *mode)
{
	struct lvds_bridge *lvds = to_lvds_bridge(bridge);
	char reason[DLVDS_REASON_SIZE];
	enum drm_mode_status status;

	status = dlvds_status_mode_valid(lvds->panel_info.status, lvds->dev,
					 &lvds->panel_info.limits, mode);
	if (status != MODE_OK || mapping_fits(lvds, reason))
		return status;

	dlvds_status_refuse(lvds->panel_info.status, lvds->dev, mode, reason);

	return MODE_BAD;
}

static u32 *one_format(u32 format, unsigned int *count)
{
	u32 *formats = kmemdup(&format, sizeof(format), GFP_KERNEL);

	/* A count without a list tells DRM that memory ran out. */
	*count = 1;

	return formats;
}

static u32 *lvds_bridge_output_formats(struct drm_bridge *bridge,
				       struct drm_bridge_state *bridge_state,
				       struct drm_crtc_state *crtc_state,
				       struct drm_connector_state *conn_state, unsigned int *count)
{
	u32 mapping = lvds_bridge_mapping(to_lvds_bridge(bridge));

	return one_format(mapping ?: MEDIA_BUS_FMT_FIXED, count);
}

static u32 *lvds_bridge_input_formats(struct drm_bridge *bridge,
				      struct drm_bridge_state *bridge_state,
				      struct drm_crtc_state *crtc_state,
				      struct drm_connector_state *conn_state, u32 output_format,
				      unsigned int *count)
{
	return one_format(to_lvds_bridge(bridge)->input_format, count);
}

static int lvds_bridge_check(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			     struct drm_crtc_state *crtc_state,
			     struct drm_connector_state *conn_state)
{
	bridge_state->input_bus_cfg.flags = to_lvds_bridge(bridge)->input.input_bus_flags;

	return 0;
}

static void raise_power(struct drm_bridge *bridge, struct drm_atomic_commit *state,
			enum dual_level level)
{
	struct lvds_bridge *lvds = to_lvds_bridge(bridge);
	struct drm_connector *connector;
	struct drm_crtc_state *crtc_state;
	struct drm_crtc *crtc;

	connector = drm_atomic_get_new_connector_for_encoder(state, bridge->encoder);
	crtc = drm_atomic_get_new_connector_state(state, connector)->crtc;
	crtc_state = drm_atomic_get_new_crtc_state(state, crtc);

	/* Another driver's panel gets what the controller sends, as behind mainline's bridges. */
	if (!dlvds_sink_is_foreign(&lvds->panel_info) &&
	    !dlvds_status_adjusted_mode_valid(lvds->panel_info.status, lvds->dev,
					      &lvds->panel_info.limits,
					      crtc_state)) {
		lvds_bridge_power_down(lvds, DUAL_OFF);
		return;
	}

	set_source(lvds, crtc, &crtc_state->adjusted_mode);
	lvds_bridge_power_up(lvds, level);
}

/*
 * With a power-down line, the whole sequence runs in enable and disable, so no
 * other driver can delay a step. Without that line the signal is the controller's,
 * and Vcc spans as much of the signal as DRM allows.
 */
static void lvds_bridge_pre_enable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	if (!to_lvds_bridge(bridge)->chip.powerdown)
		raise_power(bridge, state, DUAL_PANEL_POWERED);
}

DLVDS_COMMIT_HOOK(lvds_bridge_pre_enable)

static void lvds_bridge_enable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	raise_power(bridge, state, DUAL_LIT);
}

DLVDS_COMMIT_HOOK(lvds_bridge_enable)

static void lvds_bridge_disable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	struct lvds_bridge *lvds = to_lvds_bridge(bridge);

	set_source(lvds, NULL, NULL);
	lvds_bridge_power_down(lvds, lvds->chip.powerdown ? DUAL_OFF : DUAL_PANEL_POWERED);
}

DLVDS_COMMIT_HOOK(lvds_bridge_disable)

static void lvds_bridge_post_disable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	lvds_bridge_power_down(to_lvds_bridge(bridge), DUAL_OFF);
}

DLVDS_COMMIT_HOOK(lvds_bridge_post_disable)

static const struct drm_bridge_funcs lvds_bridge_funcs = {
	.attach = lvds_bridge_attach_hook,
	.detach = lvds_bridge_detach,
	.debugfs_init = lvds_bridge_debugfs_init,
	.get_modes = lvds_bridge_get_modes,
	.mode_valid = lvds_bridge_mode_valid,
	.atomic_get_output_bus_fmts = lvds_bridge_output_formats,
	.atomic_get_input_bus_fmts = lvds_bridge_input_formats,
	.atomic_check = lvds_bridge_check,
	.atomic_pre_enable = lvds_bridge_pre_enable_hook,
	.atomic_enable = lvds_bridge_enable_hook,
	.atomic_disable = lvds_bridge_disable_hook,
	.atomic_post_disable = lvds_bridge_post_disable_hook,
	.atomic_create_state = drm_atomic_helper_bridge_create_state,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
};

static void lvds_bridge_describe(struct dlvds_bridge_provider *base, struct drm_bridge *bridge)
{
	struct lvds_bridge *lvds = container_of(base, struct lvds_bridge, base);

	bridge->driver_private = lvds;
	bridge->of_node = lvds->dev->of_node;
	bridge->timings = &lvds->input;
	bridge->ops = DRM_BRIDGE_OP_MODES;
	bridge->type = DRM_MODE_CONNECTOR_LVDS;
}

/* For a suspend or a reboot, before any device is touched. */
static int lvds_bridge_stop(struct device *dev)
{
	struct lvds_bridge *lvds = dev_get_drvdata(dev);

	dlvds_output_stop(dev);
	/* DRM knows nothing of a picture that a bootloader has left. */
	lvds_bridge_power_down(lvds, DUAL_OFF);

	return 0;
}

static const struct dev_pm_ops lvds_bridge_pm_ops = {
	.prepare = lvds_bridge_stop,
	.complete = dlvds_output_restart,
};

static int lvds_bridge_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lvds_bridge *lvds;
	int ret;

	lvds = devm_kzalloc(dev, sizeof(*lvds), GFP_KERNEL);
	if (!lvds)
		return -ENOMEM;
	lvds->dev = dev;
	mutex_init(&lvds->lock);
	platform_set_drvdata(pdev, lvds);

	ret = dual_chip_get(&lvds->chip, dev);
	if (ret)
		return ret;

	ret = lvds_bridge_parse_graph(lvds);
	if (ret)
		return ret;
	lvds->panel_info.limits.transmitter_khz = lvds->chip.info->max_clock_khz;

	ret = devm_lvds_bridge_power_init(lvds);
	if (ret)
		return ret;

	ret = devm_dlvds_before_reboot(dev, lvds_bridge_stop);
	if (ret)
		return ret;

	lvds_bridge_add_debugfs(lvds);
	lvds->base.dev = dev;
	lvds->base.funcs = &lvds_bridge_funcs;
	lvds->base.describe = lvds_bridge_describe;

	return devm_dlvds_bridge_add(&lvds->base);
}

static struct platform_driver lvds_bridge_driver = {
	.driver = {
		.name = "lvds-dual-encoder",
		.of_match_table = dual_chip_ids,
		.pm = pm_sleep_ptr(&lvds_bridge_pm_ops),
	},
	.probe = lvds_bridge_probe,
};
module_platform_driver(lvds_bridge_driver);

MODULE_IMPORT_NS(DLVDS_INTERNAL);
MODULE_DESCRIPTION("Dual-link LVDS transmitters");
MODULE_LICENSE("GPL");
