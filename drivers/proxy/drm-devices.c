// SPDX-License-Identifier: GPL-2.0
/*
 * DRM does not tell a panel or a bridge which connector it serves, nor when that goes. This
 * list remembers the DRM devices, and each leaves it as it is released. It holds no
 * references, which would keep their bridges attached. An attach and a detach hook that
 * named the connector would delete this file.
 */

#include <linux/module.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "drm-devices.h"

struct panel_user {
	struct drm_device *drm;
	struct drm_connector *connector;
	struct list_head list;
};

static DEFINE_MUTEX(users_lock);

static void user_released(struct drm_device *drm, void *data)
{
	struct panel_user *user = data;

	mutex_lock(&users_lock);
	list_del(&user->list);
	mutex_unlock(&users_lock);
	module_put(THIS_MODULE);
}

static struct panel_user *find_or_add(struct list_head *users, struct drm_device *drm)
{
	struct panel_user *user;

	list_for_each_entry(user, users, list)
		if (user->drm == drm)
			return user;

	user = drmm_kzalloc(drm, sizeof(*user), GFP_KERNEL);
	if (!user || drmm_add_action(drm, user_released, user))
		return NULL;

	__module_get(THIS_MODULE);
	user->drm = drm;
	list_add(&user->list, users);

	return user;
}

/**
 * dlvds_users_add() - remember a DRM device until it is released
 * @users: the list
 * @drm: the device; it may be on the list already
 * @connector: the panel's connector there, or NULL if that is not known yet
 *
 * Return: 0 or -ENOMEM.
 */
int dlvds_users_add(struct list_head *users, struct drm_device *drm,
		    struct drm_connector *connector)
{
	struct panel_user *user;

	mutex_lock(&users_lock);
	user = find_or_add(users, drm);
	if (user && connector)
		user->connector = connector;
	mutex_unlock(&users_lock);

	return user ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(dlvds_users_add);

static struct drm_connector *newest_connector(struct list_head *users, bool get)
{
	struct drm_connector *connector = NULL;
	struct panel_user *user;

	mutex_lock(&users_lock);
	user = list_first_entry_or_null(users, struct panel_user, list);
	if (user && user->connector && user->drm->registered &&
	    (!get || kref_get_unless_zero(&user->drm->ref)))
		connector = user->connector;
	mutex_unlock(&users_lock);

	return connector;
}

/**
 * dlvds_users_connector() - the panel's connector on the newest device, if that is registered
 * @users: the list
 *
 * Return: the connector, which only one of its commits may look into; or NULL.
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

	mutex_lock(&users_lock);
	while (!drm && !list_empty(users)) {
		struct panel_user *user = list_first_entry(users, struct panel_user, list);

		list_del_init(&user->list);
		if (kref_get_unless_zero(&user->drm->ref))
			drm = user->drm;
	}
	mutex_unlock(&users_lock);

	return drm;
}
EXPORT_SYMBOL_GPL(dlvds_users_take);
