// SPDX-License-Identifier: GPL-2.0
/* The DRM panel driver for dual-link LVDS panels. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../common/debugfs.h"
#include "../common/mode.h"
#include "../compat/kernel.h"
#include "../compat/output.h"
#include "../compat/panel-proxy.h"
#include "describe.h"
#include "sequence.h"

/**
 * struct dual_panel - a dual-link LVDS panel
 * @base: DRM's part
 * @desc: its datasheet
 * @limits: the rules of @desc and of the transmitter
 * @status: the mode and the last refusal
 * @sequence: its power sequence
 * @timings: its modes, the preferred one first
 * @timing_count: their number
 */
struct dual_panel {
	struct dlvds_panel base;
	struct dlvds_panel_desc desc;
	struct dlvds_limits limits;
	struct dlvds_status status;
	struct dlvds_sequence sequence;
	struct dlvds_timing timings[1 + DLVDS_OTHER_CLOCKS];
	unsigned int timing_count;
};

static struct dual_panel *to_dual_panel(struct dlvds_panel *base)
{
	return container_of(base, struct dual_panel, base);
}

static int dual_panel_get_modes(struct dlvds_panel *base, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	struct dual_panel *panel = to_dual_panel(base);
	unsigned int count;
	int ret;

	info->width_mm = DIV_ROUND_CLOSEST(panel->desc.width_um, 1000);
	info->height_mm = DIV_ROUND_CLOSEST(panel->desc.height_um, 1000);
	info->bpc = panel->desc.bus_format == DLVDS_JEIDA_18 ? 6 : 8;
	info->bus_flags = DRM_BUS_FLAG_DE_HIGH;
	ret = drm_display_info_set_bus_formats(info, &panel->desc.bus_format, 1);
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
	return dlvds_sequence_prepare(&to_dual_panel(base)->sequence);
}

static int dual_panel_enable(struct dlvds_panel *base, const struct drm_crtc_state *crtc_state)
{
	struct dual_panel *panel = to_dual_panel(base);
	struct dlvds_timing timing;

	if (!crtc_state)
		return dlvds_sequence_enable(&panel->sequence);

	/* A refusal returns no error, since DRM would then skip the disable that follows. */
	if (!dlvds_status_adjusted_mode_valid(&panel->status, base->dev, &panel->limits,
					      crtc_state))
		return dlvds_sequence_disable(&panel->sequence);

	dlvds_timing_from_mode(&timing, &crtc_state->adjusted_mode);
	dlvds_status_set_mode(&panel->status, &timing, &panel->limits);

	return dlvds_sequence_enable(&panel->sequence);
}

static int dual_panel_disable(struct dlvds_panel *base)
{
	struct dual_panel *panel = to_dual_panel(base);

	if (!dlvds_panel_has_bridge(base))
		dlvds_status_set_mode(&panel->status, NULL, NULL);

	return dlvds_sequence_disable(&panel->sequence);
}

static void dual_panel_unprepare(struct dlvds_panel *base)
{
	dlvds_sequence_unprepare(&to_dual_panel(base)->sequence);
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
	const struct dlvds_sink *sink = dlvds_sink_find(drm_panel);

	return READ_ONCE(container_of(sink, struct dual_panel, base.sink)->sequence.power);
}

/* For a suspend or a reboot, before any device is touched. */
static int dual_panel_stop(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	if (!dlvds_panel_has_bridge(&panel->base)) {
		dlvds_output_stop(dev);
		dlvds_sequence_stop(&panel->sequence);
	}

	return 0;
}

/* The kernel that loaded a hibernation image may have switched the panel off just now. */
static int dual_panel_restore(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	dlvds_vcc_note_off(&panel->sequence.vcc);

	return 0;
}

static const struct dev_pm_ops dual_panel_pm_ops = {
	.prepare = dual_panel_stop,
	.restore_early = dual_panel_restore,
	.complete = dlvds_output_restart,
};

static int power_sequence_show(struct seq_file *out, void *unused)
{
	dlvds_sequence_print(out->private, out);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(power_sequence);

static int status_show(struct seq_file *out, void *unused)
{
	struct dual_panel *panel = out->private;

	seq_printf(out, "panel: %s\ntransmitter: %s\n", panel->desc.name,
		   panel->sequence.transmitter->name);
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

static void offer_desc_timings(struct dual_panel *panel)
{
	dlvds_desc_typical(&panel->desc, &panel->timings[0]);
	panel->timing_count = 1;

	for (int i = 0; i < DLVDS_OTHER_CLOCKS && panel->desc.other_clocks_khz[i]; i++) {
		panel->timings[i + 1] = panel->timings[0];
		panel->timings[i + 1].clock_khz = panel->desc.other_clocks_khz[i];
		panel->timing_count++;
	}
}

static void override_timings(struct dual_panel *panel, const struct dlvds_node *node)
{
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing timing;

	if (dlvds_read_override(node, &panel->desc, &timing, reason)) {
		dev_err(panel->base.dev, "ignoring panel-timing: %s\n", reason);
		return;
	}

	panel->timings[0] = timing;
	panel->timing_count = 1;
}

static int dual_panel_parse(struct dual_panel *panel, struct device *dev)
{
	const struct dlvds_panel_desc *known = device_get_match_data(dev);
	struct device_node *child = of_get_child_by_name(dev->of_node, "panel-timing");
	const struct dlvds_node node = { get_property, dev->of_node };
	const struct dlvds_node timing = { get_property, child };
	char reason[DLVDS_REASON_SIZE];
	int ret;

	if (known) {
		panel->desc = *known;
		ret = dlvds_read_mapping(&node, &panel->desc.bus_format, reason);
	} else {
		ret = dlvds_read_desc(&node, child ? &timing : NULL, &panel->desc, reason);
	}
	if (!ret) {
		offer_desc_timings(panel);
		if (known && child)
			override_timings(panel, &timing);
	}
	of_node_put(child);
	if (ret)
		return dev_err_probe(dev, ret, "%s\n", reason);

	ret = drm_of_get_panel_orientation(dev->of_node, &panel->base.orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	return 0;
}

static const struct dlvds_transmitter *match_transmitter(const struct device_node *node)
{
	const struct dlvds_transmitter *known = dlvds_transmitters;

	while (known->compatible && !of_device_is_compatible(node, known->compatible))
		known++;

	return known;
}

/* The result is never NULL, since the table's last row stands for any other transmitter. */
static const struct dlvds_transmitter *find_transmitter(const struct device_node *node)
{
	struct device_node *endpoint = NULL, *remote = NULL;
	const struct dlvds_transmitter *found;

	if (of_graph_is_present(node))
		endpoint = of_graph_get_next_endpoint(node, NULL);
	if (endpoint)
		remote = of_graph_get_remote_port_parent(endpoint);

	found = match_transmitter(remote);
	for (int i = 0; !found->compatible && i < DLVDS_TRANSMITTER_DEPTH; i++) {
		remote = of_get_next_parent(remote);
		found = match_transmitter(remote);
	}
	of_node_put(remote);
	of_node_put(endpoint);

	return found;
}

static void dual_panel_fill_base(struct dual_panel *panel,
				 const struct dlvds_transmitter *transmitter)
{
	struct dlvds_sink *sink = &panel->base.sink;

	panel->base.funcs = &dual_panel_funcs;
	panel->base.timing = &panel->desc.timing;
	panel->base.unprepare_after_crtc = transmitter->stops_with_crtc;

	sink->mapping = panel->desc.bus_format;
	sink->de_only = panel->desc.de_only;
	sink->signal_slack_us = dlvds_signal_slack_us(&panel->desc);
	sink->power = dual_panel_power;
	sink->keep_boot_picture = device_property_read_bool(panel->base.dev, "keep-boot-picture");
	sink->status = &panel->status;
	dlvds_desc_limits(&panel->desc, &sink->limits);
}

static int dual_panel_probe(struct platform_device *pdev)
{
	const struct dlvds_transmitter *transmitter;
	struct device *dev = &pdev->dev;
	struct dual_panel *panel;
	struct dentry *dir;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;
	panel->base.dev = dev;
	platform_set_drvdata(pdev, panel);
	mutex_init(&panel->status.lock);

	ret = dual_panel_parse(panel, dev);
	if (ret)
		return ret;

	transmitter = find_transmitter(dev->of_node);
	dual_panel_fill_base(panel, transmitter);
	panel->limits = panel->base.sink.limits;
	panel->limits.transmitter_khz = transmitter->max_clock_khz;

	ret = dlvds_sequence_init(&panel->sequence, dev, &panel->desc, transmitter);
	if (ret)
		return ret;

	ret = devm_dlvds_panel_init(&panel->base);
	if (ret)
		return ret;

	ret = devm_dlvds_before_reboot(dev, dual_panel_stop);
	if (ret)
		return ret;

	dir = devm_dlvds_debugfs_dir(dev);
	debugfs_create_file("power_sequence", 0444, dir, &panel->sequence, &power_sequence_fops);
	debugfs_create_file("status", 0444, dir, panel, &status_fops);

	/* This comes last, so that a probe that fails has switched nothing. */
	ret = dlvds_sequence_adopt(&panel->sequence, panel->base.sink.keep_boot_picture);
	if (ret)
		return ret;

	dlvds_panel_add(&panel->base);

	return 0;
}

static void dual_panel_remove(struct platform_device *pdev)
{
	struct dual_panel *panel = platform_get_drvdata(pdev);

	dlvds_panel_remove(&panel->base);
	dlvds_sequence_release(&panel->sequence);
}

DLVDS_REMOVE_HOOK(dual_panel_remove)

static void dual_panel_shutdown(struct platform_device *pdev)
{
	struct dual_panel *panel = platform_get_drvdata(pdev);

	dlvds_sequence_shutdown(&panel->sequence);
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
MODULE_DESCRIPTION("Dual-link LVDS panels");
MODULE_LICENSE("GPL");
