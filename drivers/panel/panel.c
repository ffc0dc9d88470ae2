// SPDX-License-Identifier: GPL-2.0
/* The DRM panel driver for LVDS panels with one link or two. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../common/debugfs.h"
#include "../common/mode.h"
#include "../common/reboot.h"
#include "../compat/kernel.h"
#include "../proxy/output.h"
#include "binding.h"
#include "panel.h"

static int dual_panel_get_modes(struct dlvds_panel *base, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	struct dual_panel *panel = to_dual_panel(base);
	unsigned int count;
	int ret;

	info->width_mm = DIV_ROUND_CLOSEST(panel->desc.width_um, 1000);
	info->height_mm = DIV_ROUND_CLOSEST(panel->desc.height_um, 1000);
	info->bpc = panel->desc.bus_format == DLVDS_JEIDA_18 ? 6 : 8;
	info->bus_flags = panel->connector_bus.bus_flags;
	ret = drm_display_info_set_bus_formats(info, &panel->connector_bus.bus_format, 1);
	if (ret)
		return ret;

	for (count = 0; count < panel->timing_count; count++) {
		struct drm_display_mode *mode = drm_mode_create(connector->dev);

		if (!mode)
			break;

		dlvds_timing_to_mode(&panel->timings[count], mode);
		mode->type = DRM_MODE_TYPE_DRIVER | (count ? 0 : DRM_MODE_TYPE_PREFERRED);
		mode->width_mm = info->width_mm;
		mode->height_mm = info->height_mm;
		drm_mode_probed_add(connector, mode);
	}

	return count;
}

static enum drm_mode_status dual_panel_mode_valid(struct dlvds_panel *base,
						  const struct drm_display_mode *mode)
{
	struct dual_panel *panel = to_dual_panel(base);

	return dlvds_status_mode_valid(&panel->status, base->dev, &panel->limits, mode);
}

static int dual_panel_prepare(struct dlvds_panel *base)
{
	return dual_panel_power_up(to_dual_panel(base), DLVDS_POWERED);
}

static int dual_panel_enable(struct dlvds_panel *base, const struct drm_crtc_state *crtc_state)
{
	struct dual_panel *panel = to_dual_panel(base);
	struct dlvds_timing timing;

	if (!crtc_state)
		return dual_panel_power_up(panel, DLVDS_LIT);

	/* A refusal returns no error, since DRM would then skip the disable that follows. */
	if (!dlvds_status_adjusted_mode_valid(&panel->status, base->dev, &panel->limits,
					      crtc_state))
		return dual_panel_power_down(panel, DLVDS_POWERED);

	dlvds_timing_from_mode(&timing, &crtc_state->adjusted_mode);
	dlvds_status_set_mode(&panel->status, &timing, &panel->limits);

	return dual_panel_power_up(panel, DLVDS_LIT);
}

static int dual_panel_disable(struct dlvds_panel *base)
{
	struct dual_panel *panel = to_dual_panel(base);

	if (!dlvds_panel_has_bridge(base))
		dlvds_status_set_mode(&panel->status, NULL, NULL);

	return dual_panel_power_down(panel, DLVDS_POWERED);
}

static void dual_panel_unprepare(struct dlvds_panel *base)
{
	dual_panel_power_down(to_dual_panel(base), DLVDS_UNPOWERED);
}

static const struct dlvds_panel_funcs dual_panel_funcs = {
	.get_modes = dual_panel_get_modes,
	.mode_valid = dual_panel_mode_valid,
	.prepare = dual_panel_prepare,
	.enable = dual_panel_enable,
	.disable = dual_panel_disable,
	.unprepare = dual_panel_unprepare,
};

static enum dlvds_power dual_panel_power(struct drm_panel *drm_panel)
{
	const struct dlvds_sink *info = dlvds_sink_find(drm_panel);

	return READ_ONCE(container_of(info, struct dual_panel, base.panel_info)->power);
}

/* For a suspend or a reboot, before any device is touched. */
static int dual_panel_stop(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	if (dlvds_panel_has_bridge(&panel->base))
		return 0;

	dlvds_output_stop(dev);
	/*
	 * DRM cannot stop a bootloader's picture. The signal runs on, so Vcc goes only if the
	 * system will sleep, after which nobody would restart that picture.
	 */
	dual_panel_power_down(panel, DLVDS_POWERED);
	if (READ_ONCE(panel->adopted) && system_state == SYSTEM_RUNNING)
		dual_panel_power_down(panel, DLVDS_UNPOWERED);

	return 0;
}

/* The kernel that loaded a hibernation image may have switched the panel off just now. */
static int dual_panel_restore(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	atomic64_set(&panel->off_since, ktime_get_boottime());

	return 0;
}

static const struct dev_pm_ops dual_panel_pm_ops = {
	.prepare = dual_panel_stop,
	.restore_early = dual_panel_restore,
	.complete = dlvds_output_restart,
};

DEFINE_SHOW_ATTRIBUTE(dual_panel_sequence);

static int status_show(struct seq_file *out, void *unused)
{
	struct dual_panel *panel = out->private;

	seq_printf(out, "panel: %s\ntransmitter: %s\n", panel->desc.name,
		   panel->base.transmitter->name);
	seq_printf(out, "links: %u\n", dlvds_link_count(panel->desc.one_link));
	if (dlvds_panel_has_bridge(&panel->base))
		seq_puts(out, "modes: checked by the bridge\n");
	else if (dlvds_panel_checks_modes(&panel->base))
		seq_puts(out, "modes: checked by the panel\n");
	else
		seq_puts(out, "modes: not checked, since no client has listed them yet\n");
	dlvds_status_print(&panel->status, out);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

static const void *get_property(const void *node, const char *name, int *length)
{
	const struct property *property = of_find_property(node, name, length);

	/* A property that only has to be there may have no value at all. */
	if (property && !property->value)
		return "";

	return property ? property->value : NULL;
}

/* A catalogue panel's node may replace the datasheet's modes by one that is legal. */
static void choose_timings(struct dual_panel *panel, const struct dlvds_node *override)
{
	const u32 *other_khz = panel->desc.other_clocks_khz;
	char reason[DLVDS_REASON_SIZE];

	panel->timing_count = 1;
	if (override && !dlvds_read_override(override, &panel->desc, &panel->timings[0], reason))
		return;
	if (override)
		dev_err(panel->dev, "ignoring panel-timing: %s\n", reason);

	dlvds_desc_typical(&panel->desc, &panel->timings[0]);
	for (int i = 0; i < DLVDS_OTHER_CLOCKS && other_khz[i]; i++) {
		panel->timings[i + 1] = panel->timings[0];
		panel->timings[i + 1].clock_khz = other_khz[i];
		panel->timing_count++;
	}
}

static int dual_panel_parse(struct dual_panel *panel, struct device *dev)
{
	const struct dlvds_panel_desc *known = device_get_match_data(dev);
	struct device_node *child = of_get_child_by_name(dev->of_node, "panel-timing");
	const struct dlvds_node node = { get_property, dev->of_node };
	const struct dlvds_node timing = { get_property, child };
	char reason[DLVDS_REASON_SIZE];
	int ret;

	ret = dlvds_read_desc(known, &node, child ? &timing : NULL, &panel->desc, reason);
	if (!ret)
		choose_timings(panel, known && child ? &timing : NULL);
	of_node_put(child);
	if (ret)
		return dev_err_probe(dev, -EINVAL, "%s\n", reason);

	ret = drm_of_get_panel_orientation(dev->of_node, &panel->base.orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	return dual_panel_parse_graph(panel);
}

static int dual_panel_init_base(struct dual_panel *panel)
{
	struct dlvds_sink *info = &panel->base.panel_info;

	panel->base.dev = panel->dev;
	panel->base.funcs = &dual_panel_funcs;
	panel->base.timing = &panel->desc.timing;

	info->mapping = panel->desc.bus_format;
	info->de_only = panel->desc.de_only;
	info->signal_slack_us = dlvds_signal_slack_us(&panel->desc);
	info->power = dual_panel_power;
	info->keep_boot_picture = device_property_read_bool(panel->dev, "keep-boot-picture");
	info->status = &panel->status;
	dlvds_desc_limits(&panel->desc, &info->limits);

	return devm_dlvds_panel_init(&panel->base);
}

static int dual_panel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dual_panel *panel;
	struct dentry *dir;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;
	panel->dev = dev;
	platform_set_drvdata(pdev, panel);
	mutex_init(&panel->lock);
	mutex_init(&panel->status.lock);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		panel->measured_us[step] = -1;

	ret = dual_panel_parse(panel, dev);
	if (ret)
		return ret;

	ret = dual_panel_get_vcc(panel);
	if (ret)
		return ret;

	ret = dual_panel_get_backlight(panel);
	if (ret)
		return ret;

	ret = dual_panel_init_base(panel);
	if (ret)
		return ret;
	panel->limits = panel->base.panel_info.limits;
	panel->limits.transmitter_khz = dlvds_transmitter_khz(panel->base.transmitter,
							      panel->desc.one_link);

	ret = devm_dlvds_before_reboot(dev, dual_panel_stop);
	if (ret)
		return ret;

	dir = devm_dlvds_debugfs_dir(dev);
	debugfs_create_file("power_sequence", 0444, dir, panel, &dual_panel_sequence_fops);
	debugfs_create_file("status", 0444, dir, panel, &status_fops);

	/* This comes last, so that a probe that fails has switched nothing. */
	ret = dual_panel_adopt(panel);
	if (ret)
		return ret;

	dlvds_panel_add(&panel->base);

	return 0;
}

static void dual_panel_remove(struct platform_device *pdev)
{
	struct dual_panel *panel = platform_get_drvdata(pdev);

	dlvds_panel_remove(&panel->base);
	dual_panel_release(panel);

	/* The next probe will count the off time from boot, so wait the off time out here. */
	if (panel->unpowered_at_boot)
		dual_panel_wait_off_time(panel);
}

DLVDS_REMOVE_HOOK(dual_panel_remove)

/* The bootloader cannot know how long Vcc has been off, so a reboot waits out the off time. */
static void dual_panel_shutdown(struct platform_device *pdev)
{
	if (system_state == SYSTEM_RESTART)
		dual_panel_wait_off_time(platform_get_drvdata(pdev));
}

static struct platform_driver dual_panel_driver = {
	.driver = {
		.name = "panel-dual-lvds",
		.of_match_table = dlvds_catalogue,
		.pm = pm_sleep_ptr(&dual_panel_pm_ops),
	},
	.probe = dual_panel_probe,
	.remove = dual_panel_remove_hook,
	.shutdown = dual_panel_shutdown,
};
module_platform_driver(dual_panel_driver);

MODULE_IMPORT_NS(DLVDS_INTERNAL);
MODULE_DESCRIPTION("LVDS panels with one link or two");
MODULE_LICENSE("GPL");
