// SPDX-License-Identifier: GPL-2.0
/*
 * A drm_panel cannot tell a bridge its rules, its mapping or whether it is on. So our bridge
 * looks them up here, and neither module needs the other. Hooks for them in
 * &struct drm_panel_funcs would delete this file.
 */

#include <linux/device.h>
#include <linux/mutex.h>

#include "sink.h"

static DEFINE_MUTEX(sinks_lock);
static LIST_HEAD(sinks);

static void sink_remove(void *data)
{
	struct dlvds_sink *sink = data;

	mutex_lock(&sinks_lock);
	list_del(&sink->list);
	mutex_unlock(&sinks_lock);
}

/**
 * devm_dlvds_sink_add() - publish a panel's rules while its driver is bound
 * @dev: the panel's device
 * @sink: filled in; add it before the panel itself
 *
 * Return: 0 or -ENOMEM.
 */
int devm_dlvds_sink_add(struct device *dev, struct dlvds_sink *sink)
{
	mutex_lock(&sinks_lock);
	list_add(&sink->list, &sinks);
	mutex_unlock(&sinks_lock);

	return devm_add_action_or_reset(dev, sink_remove, sink);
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
	const struct dlvds_sink *sink, *found = NULL;

	mutex_lock(&sinks_lock);
	list_for_each_entry(sink, &sinks, list)
		if (sink->panel == panel)
			found = sink;
	mutex_unlock(&sinks_lock);

	return found;
}
EXPORT_SYMBOL_GPL(dlvds_sink_find);
