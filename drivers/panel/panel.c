// SPDX-License-Identifier: GPL-2.0
/* The DRM panel driver for dual-link LVDS panels. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_modes.h>

#include "../core/compat.h"
#include "../core/debugfs.h"
#include "../core/lifetime.h"
#include "../core/mode.h"
#include "describe.h"
#include "sequence.h"

struct dual_panel {
	struct drm_panel base;
	struct dlvds_sheet sheet;
	struct dlvds_sink sink;
	struct dlvds_sequence sequence;
	enum drm_panel_orientation orientation;
	/* The preferred one is first. */
	struct dlvds_timing timings[1 + DLVDS_OTHER_CLOCKS];
	unsigned int timing_count;
	bool users_linked;
};

static struct dual_panel *to_dual_panel(struct drm_panel *base)
{
	return container_of(base, struct dual_panel, base);
}

static int dual_panel_get_modes(struct drm_panel *base, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	struct dual_panel *panel = to_dual_panel(base);
	unsigned int count;
	int ret;

	/* The connector is the first sign of who uses this panel. */
	if (!panel->users_linked)
		panel->users_linked = dlvds_link_users(base->dev, connector->dev->dev);

	info->width_mm = DIV_ROUND_CLOSEST(panel->sheet.width_um, 1000);
	info->height_mm = DIV_ROUND_CLOSEST(panel->sheet.height_um, 1000);
	info->bpc = panel->sheet.bus_format == DLVDS_JEIDA_18 ? 6 : 8;
	info->bus_flags = DRM_BUS_FLAG_DE_HIGH;
	ret = drm_display_info_set_bus_formats(info, &panel->sheet.bus_format, 1);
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

static int dual_panel_get_timings(struct drm_panel *base, unsigned int count,
				  struct display_timing *timings)
{
	if (timings && count)
		timings[0] = to_dual_panel(base)->sheet.timing;

	return 1;
}

static enum drm_panel_orientation dual_panel_get_orientation(struct drm_panel *base)
{
	return to_dual_panel(base)->orientation;
}

static int dual_panel_prepare(struct drm_panel *base)
{
	return dlvds_sequence_prepare(&to_dual_panel(base)->sequence);
}

static int dual_panel_enable(struct drm_panel *base)
{
	return dlvds_sequence_enable(&to_dual_panel(base)->sequence);
}

static int dual_panel_disable(struct drm_panel *base)
{
	return dlvds_sequence_disable(&to_dual_panel(base)->sequence);
}

static int dual_panel_unprepare(struct drm_panel *base)
{
	dlvds_sequence_unprepare(&to_dual_panel(base)->sequence);

	return 0;
}

static const struct drm_panel_funcs dual_panel_funcs = {
	.get_modes = dual_panel_get_modes,
	.get_timings = dual_panel_get_timings,
	.get_orientation = dual_panel_get_orientation,
	.prepare = dual_panel_prepare,
	.enable = dual_panel_enable,
	.disable = dual_panel_disable,
	.unprepare = dual_panel_unprepare,
};

static enum dlvds_power dual_panel_power(struct drm_panel *base)
{
	return READ_ONCE(to_dual_panel(base)->sequence.power);
}

static int power_sequence_show(struct seq_file *out, void *unused)
{
	dlvds_sequence_print(out->private, out);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(power_sequence);

static const void *get_property(const void *node, const char *name, int *length)
{
	const struct property *property = of_find_property(node, name, length);

	/* A property that only has to be there may have no value at all. */
	return property ? property->value ?: "" : NULL;
}

static void offer_sheet_timings(struct dual_panel *panel)
{
	dlvds_sheet_typical(&panel->sheet, &panel->timings[0]);
	panel->timing_count = 1;

	for (int i = 0; i < DLVDS_OTHER_CLOCKS && panel->sheet.other_clocks_khz[i]; i++) {
		panel->timings[i + 1] = panel->timings[0];
		panel->timings[i + 1].clock_khz = panel->sheet.other_clocks_khz[i];
		panel->timing_count++;
	}
}

static void override_timings(struct dual_panel *panel, const struct dlvds_node *node)
{
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing timing;

	if (dlvds_read_override(node, &panel->sheet, &timing, reason)) {
		dev_err(panel->base.dev, "ignoring panel-timing: %s\n", reason);
		return;
	}

	panel->timings[0] = timing;
	panel->timing_count = 1;
}

static int dual_panel_parse(struct dual_panel *panel, struct device *dev)
{
	const struct dlvds_sheet *known = device_get_match_data(dev);
	struct device_node *child = of_get_child_by_name(dev->of_node, "panel-timing");
	const struct dlvds_node node = { get_property, dev->of_node };
	const struct dlvds_node timing = { get_property, child };
	char reason[DLVDS_REASON_SIZE];
	int ret;

	if (known) {
		panel->sheet = *known;
		ret = dlvds_read_mapping(&node, &panel->sheet.bus_format, reason);
	} else {
		ret = dlvds_read_sheet(&node, child ? &timing : NULL, &panel->sheet, reason);
	}
	if (!ret) {
		offer_sheet_timings(panel);
		if (known && child)
			override_timings(panel, &timing);
	}
	of_node_put(child);
	if (ret)
		return dev_err_probe(dev, ret, "%s\n", reason);

	ret = drm_of_get_panel_orientation(dev->of_node, &panel->orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	return 0;
}

static void dual_panel_fill_sink(struct dual_panel *panel)
{
	struct dlvds_sink *sink = &panel->sink;

	sink->panel = &panel->base;
	sink->mapping = panel->sheet.bus_format;
	sink->de_only = panel->sheet.de_only;
	sink->signal_slack_us = dlvds_signal_slack_us(&panel->sheet);
	sink->power = dual_panel_power;
	dlvds_sheet_limits(&panel->sheet, &sink->limits);
}

static void dual_panel_remove(void *base)
{
	drm_panel_remove(base);
}

static int dual_panel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dual_panel *panel;
	int ret;

	panel = devm_drm_panel_alloc(dev, struct dual_panel, base, &dual_panel_funcs,
				     DRM_MODE_CONNECTOR_LVDS);
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	platform_set_drvdata(pdev, panel);

	ret = dual_panel_parse(panel, dev);
	if (ret)
		return ret;

	dual_panel_fill_sink(panel);
	ret = devm_dlvds_sink_add(dev, &panel->sink);
	if (ret)
		return ret;

	ret = devm_dlvds_sequence_init(&panel->sequence, dev, &panel->sheet);
	if (ret)
		return ret;

	debugfs_create_file("power_sequence", 0444, devm_dlvds_debugfs_dir(dev), &panel->sequence,
			    &power_sequence_fops);
	drm_panel_add(&panel->base);

	return devm_add_action_or_reset(dev, dual_panel_remove, &panel->base);
}

static void dual_panel_shutdown(struct platform_device *pdev)
{
	struct dual_panel *panel = platform_get_drvdata(pdev);

	dlvds_sequence_shutdown(&panel->sequence);
}

static struct platform_driver dual_panel_driver = {
	.driver = {
		.name = "panel-dual-lvds",
		.of_match_table = dlvds_catalogue,
	},
	.probe = dual_panel_probe,
	.shutdown = dual_panel_shutdown,
};
module_platform_driver(dual_panel_driver);

MODULE_DESCRIPTION("Dual-link LVDS panels");
MODULE_LICENSE("GPL");
