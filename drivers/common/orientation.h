/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_ORIENTATION_H
#define DLVDS_ORIENTATION_H

struct drm_connector;
struct drm_device;
struct drm_encoder;
struct drm_panel;

int dlvds_orientation_create(struct drm_panel *panel, struct drm_device *drm);
void dlvds_orientation_attach(struct drm_panel *panel, struct drm_encoder *encoder);
void dlvds_orientation_settle(struct drm_panel *panel, struct drm_connector *connector);

#endif
