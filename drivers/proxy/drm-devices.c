// SPDX-License-Identifier: GPL-2.0
/*
 * DRM does not tell a panel or a bridge which connector it serves, nor when the connector
 * goes. A list here remembers each DRM device until that device is released. The list holds no
 * references, which would keep the bridges attached. The released functions call it "users".
 */

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "../common/pin.h"
#include "drm-devices.h"

struct drm_device_entry {
	struct drm_device *drm;
	struct drm_connector *connector;
	struct list_head list;
};

static DEFINE_MUTEX(entries_lock);

static void drm_device_released(struct drm_device *drm, void *data)
{
	struct drm_device_entry *entry = data;

	mutex_lock(&entries_lock);
	list_del(&entry->list);
	mutex_unlock(&entries_lock);
	dlvds_unpin_core();
}

static struct drm_device_entry *find_or_add(struct list_head *users, struct drm_device *drm)
{
	struct drm_device_entry *entry;

	list_for_each_entry(entry, users, list)
		if (entry->drm == drm)
			return entry;

	entry = drmm_kzalloc(drm, sizeof(*entry), GFP_KERNEL);
	if (!entry || drmm_add_action(drm, drm_device_released, entry))
		return NULL;

	dlvds_pin_core();
	entry->drm = drm;
	list_add(&entry->list, users);

	return entry;
}

/**
 * dlvds_users_add() - remember a DRM device until it is released
 * @users: the list
 * @drm: the device, which may be on the list already
 * @connector: the panel's connector there, or NULL if the connector is not known yet
 *
 * Return: 0 or -ENOMEM.
 */
int dlvds_users_add(struct list_head *users, struct drm_device *drm,
		    struct drm_connector *connector)
{
	struct drm_device_entry *entry;

	mutex_lock(&entries_lock);
	entry = find_or_add(users, drm);
	if (entry && connector)
		entry->connector = connector;
	mutex_unlock(&entries_lock);

	return entry ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(dlvds_users_add);

static struct drm_connector *newest_connector(struct list_head *users, bool get)
{
	struct drm_connector *connector = NULL;
	struct drm_device_entry *entry;

	mutex_lock(&entries_lock);
	entry = list_first_entry_or_null(users, struct drm_device_entry, list);
	if (entry && entry->connector && entry->drm->registered &&
	    (!get || kref_get_unless_zero(&entry->drm->ref)))
		connector = entry->connector;
	mutex_unlock(&entries_lock);

	return connector;
}

/**
 * dlvds_users_connector() - the panel's connector on the newest device, while registered
 * @users: the list
 *
 * Return: the connector, whose state only a running commit may read; or NULL.
 */
struct drm_connector *dlvds_users_connector(struct list_head *users)
{
	return newest_connector(users, false);
}
EXPORT_SYMBOL_GPL(dlvds_users_connector);

/* As dlvds_users_connector(), with a reference to the connector's device. */
struct drm_connector *dlvds_drm_devices_get_connector(struct list_head *users)
{
	return newest_connector(users, true);
}

/**
 * dlvds_users_take() - take a DRM device off the list
 * @users: the list
 *
 * Return: the device, with a reference; or NULL once the list is empty.
 */
struct drm_device *dlvds_users_take(struct list_head *users)
{
	struct drm_device *drm = NULL;

	mutex_lock(&entries_lock);
	while (!drm && !list_empty(users)) {
		struct drm_device_entry *entry;

		entry = list_first_entry(users, struct drm_device_entry, list);
		list_del_init(&entry->list);
		if (kref_get_unless_zero(&entry->drm->ref))
			drm = entry->drm;
	}
	mutex_unlock(&entries_lock);

	return drm;
}
EXPORT_SYMBOL_GPL(dlvds_users_take);
