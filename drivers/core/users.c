// SPDX-License-Identifier: GPL-2.0
/*
 * The DRM devices that use a panel. A reference to one would keep its bridges
 * attached, so each leaves the list as it is released. That may be after the
 * panel's module has gone, which is why this code is in the core.
 */

#include <linux/module.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "users.h"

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
 * @users: the panel's list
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

/**
 * dlvds_users_connector() - the panel's connector on the newest device, if that is registered
 * @users: the panel's list
 *
 * Return: the connector, which only one of its commits may look into; or NULL.
 */
struct drm_connector *dlvds_users_connector(struct list_head *users)
{
	struct drm_connector *connector = NULL;
	struct panel_user *user;

	mutex_lock(&users_lock);
	user = list_first_entry_or_null(users, struct panel_user, list);
	if (user && user->drm->registered)
		connector = user->connector;
	mutex_unlock(&users_lock);

	return connector;
}
EXPORT_SYMBOL_GPL(dlvds_users_connector);

/**
 * dlvds_users_take() - take a DRM device off the list
 * @users: the panel's list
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
