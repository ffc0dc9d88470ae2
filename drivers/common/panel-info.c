// SPDX-License-Identifier: GPL-2.0
/*
 * A drm_panel cannot tell a bridge its rules, its mapping or its power. So the panel's driver
 * publishes them here, our bridge looks them up, and neither module needs the other.
 * The released names call this information a sink.
 */

#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/of.h>

#include "../compat/kernel.h"
#include "dependency.h"
#include "panel-info.h"
#include "status.h"

static DEFINE_MUTEX(published_lock);
static LIST_HEAD(published_infos);

static void unpublish(void *data)
{
	struct dlvds_sink *info = data;

	mutex_lock(&published_lock);
	list_del(&info->list);
	mutex_unlock(&published_lock);
}

/**
 * devm_dlvds_sink_add() - publish a panel's rules while its driver is bound
 * @dev: the panel's device
 * @info: filled in; call this before drm_panel_add()
 *
 * Return: 0 or -ENOMEM.
 */
int devm_dlvds_sink_add(struct device *dev, struct dlvds_sink *info)
{
	mutex_lock(&published_lock);
	list_add(&info->list, &published_infos);
	mutex_unlock(&published_lock);

	return devm_add_action_or_reset(dev, unpublish, info);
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

	mutex_lock(&published_lock);
	list_for_each_entry(info, &published_infos, list)
		if (info->panel == panel)
			found = info;
	mutex_unlock(&published_lock);

	return found;
}
EXPORT_SYMBOL_GPL(dlvds_sink_find);

/* Another driver's panel tells at most its ranges, and its node may name its mapping. */
static void describe_foreign_panel(struct dlvds_sink *info, const struct device_node *node)
{
	int mapping = drm_of_lvds_get_data_mapping(node);
	struct display_timing ranges;

	if (dlvds_panel_get_ranges(info->panel, &ranges))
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
 * devm_dlvds_panel_info_get() - get any panel and its rules, and check modes while @dev is bound
 * @dev: a bridge, which will be unbound before the panel
 * @node: the panel's node
 * @info: zeroed; the result has a status, even for another driver's panel
 *
 * Return: 0 or a negative error code.
 */
int devm_dlvds_panel_info_get(struct device *dev, struct device_node *node,
			      struct dlvds_sink *info)
{
	struct device *panel_dev = get_device(of_fwnode_handle(node)->dev);
	/* The device link comes first, since nothing else keeps the panel's driver bound. */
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
