// SPDX-License-Identifier: GPL-2.0
/*
 * A drm_panel cannot tell a bridge its rules, its mapping or whether it is on. So our bridge
 * looks them up here, and neither module needs the other. Hooks for them in
 * &struct drm_panel_funcs would delete this file.
 */

#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/of.h>

#include "status.h"
#include "../compat/kernel.h"
#include "dependency.h"
#include "panel-info.h"

static DEFINE_MUTEX(sinks_lock);
static LIST_HEAD(sinks);

static void sink_remove(void *data)
{
	struct dlvds_sink *info = data;

	mutex_lock(&sinks_lock);
	list_del(&info->list);
	mutex_unlock(&sinks_lock);
}

/**
 * devm_dlvds_sink_add() - publish a panel's rules while its driver is bound
 * @dev: the panel's device
 * @info: filled in; add it before the panel itself
 *
 * Return: 0 or -ENOMEM.
 */
int devm_dlvds_sink_add(struct device *dev, struct dlvds_sink *info)
{
	mutex_lock(&sinks_lock);
	list_add(&info->list, &sinks);
	mutex_unlock(&sinks_lock);

	return devm_add_action_or_reset(dev, sink_remove, info);
}
EXPORT_SYMBOL_GPL(devm_dlvds_sink_add);

/**
 * dlvds_sink_find() - look up a panel's rules
 * @panel: a panel that the caller keeps bound, as with dlvds_depend_on()
 *
 * Return: the rules, or NULL for another driver's panel.
 */
const struct dlvds_sink *dlvds_sink_find(const struct drm_panel *panel)
{
	const struct dlvds_sink *info, *found = NULL;

	mutex_lock(&sinks_lock);
	list_for_each_entry(info, &sinks, list)
		if (info->panel == panel)
			found = info;
	mutex_unlock(&sinks_lock);

	return found;
}
EXPORT_SYMBOL_GPL(dlvds_sink_find);

/* Another driver's panel tells at most its ranges, and its node may name its mapping. */
static void describe_foreign_panel(struct dlvds_sink *info, const struct device_node *node)
{
	const struct drm_panel_funcs *funcs = info->panel->funcs;
	int mapping = drm_of_lvds_get_data_mapping(node);
	struct display_timing ranges;

	if (funcs->get_timings && funcs->get_timings(info->panel, 1, &ranges) == 1)
		dlvds_limits_from_ranges(&info->limits, &ranges);
	info->mapping = max(mapping, 0);
	info->signal_slack_us = U32_MAX;
}

static void release_status(void *data)
{
	struct dlvds_status *status = data;

	dlvds_status_set_mode(status, NULL, NULL);
	WRITE_ONCE(status->bridge, NULL);
}

/**
 * devm_dlvds_panel_info_get() - get any panel and its rules, and check its modes while @dev is bound
 * @dev: a bridge; it is unbound before the panel
 * @node: the panel's
 * @info: zeroed; it gets a status, even for another driver's panel
 *
 * Return: 0 or a negative error code.
 */
int devm_dlvds_panel_info_get(struct device *dev, struct device_node *node, struct dlvds_sink *info)
{
	struct device *panel_dev = get_device(of_fwnode_handle(node)->dev);
	/* The device link comes first, since only it keeps the panel's driver bound. */
	int ret = panel_dev ? dlvds_depend_on(dev, panel_dev) : -EPROBE_DEFER;
	const struct dlvds_sink *published;

	put_device(panel_dev);
	if (ret)
		return dev_err_probe(dev, ret, "needs the panel %pOF: is its driver loaded?\n",
				     node);

	info->panel = dlvds_find_panel(node);
	if (IS_ERR(info->panel))
		return dev_err_probe(dev, PTR_ERR(info->panel), "%pOF is no panel\n", node);

	published = dlvds_sink_find(info->panel);
	if (published)
		*info = *published;
	else
		describe_foreign_panel(info, node);

	if (!info->status) {
		info->status = devm_kzalloc(dev, sizeof(*info->status), GFP_KERNEL);
		if (!info->status)
			return -ENOMEM;
		mutex_init(&info->status->lock);
	}
	WRITE_ONCE(info->status->bridge, dev);

	return devm_add_action_or_reset(dev, release_status, info->status);
}
EXPORT_SYMBOL_NS_GPL(devm_dlvds_panel_info_get, DLVDS_INTERNAL);
