/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DRM_DEVICES_H
#define DLVDS_DRM_DEVICES_H

#include <linux/list.h>

struct drm_connector;
struct drm_device;

int dlvds_users_add(struct list_head *users, struct drm_device *drm,
		    struct drm_connector *connector);
struct drm_connector *dlvds_users_connector(struct list_head *users);
struct drm_connector *dlvds_drm_devices_get_connector(struct list_head *users);
struct drm_device *dlvds_users_take(struct list_head *users);

#endif
