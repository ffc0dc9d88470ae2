# SPDX-License-Identifier: GPL-2.0
# The kernel has no macros that tell which interfaces it offers, so this asks its headers,
# for kernel.h. Version numbers would be wrong for stable and vendor trees, which take new
# interfaces piecemeal. Supporting only one kernel would delete this file.

dlvds_has = $(shell grep -qsE '$(2)' $(srctree)/include/$(1) && echo y)
dlvds_feature = $(if $(call dlvds_has,$(2),$(3)),-DDLVDS_HAS_$(1))

dlvds_features := \
	$(call dlvds_feature,ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit \{) \
	$(call dlvds_feature,ATTACH_ENCODER,drm/drm_bridge.h,\*attach..struct drm_bridge \*bridge. struct drm_encoder) \
	$(call dlvds_feature,BRIDGE_ALLOC,drm/drm_bridge.h,drm_bridge_put) \
	$(call dlvds_feature,BRIDGE_CREATE_STATE,drm/drm_bridge.h,\*atomic_create_state) \
	$(call dlvds_feature,BRIDGE_FIND_AND_GET,drm/drm_bridge.h,of_drm_find_and_get_bridge) \
	$(call dlvds_feature,OLD_BRIDGE_STATE,drm/drm_bridge.h,\*old_bridge_state.;) \
	$(call dlvds_feature,PANEL_ALLOC,drm/drm_panel.h,devm_drm_panel_alloc) \
	$(call dlvds_feature,PANEL_ENABLED,drm/drm_panel.h,bool enabled;) \
	$(call dlvds_feature,PANEL_FOLLOWERS,drm/drm_panel.h,list_head followers;) \
	$(call dlvds_feature,PANEL_GET_TIMINGS,drm/drm_panel.h,\*get_timings) \
	$(call dlvds_feature,PANEL_PUT,drm/drm_panel.h,^void drm_panel_put) \
	$(call dlvds_feature,PANEL_VOID_CALLS,drm/drm_panel.h,^void drm_panel_prepare) \
	$(call dlvds_feature,DRM_OF_ORIENTATION,drm/drm_of.h,drm_of_get_panel_orientation) \
	$(call dlvds_feature,HRTIMER_SETUP,linux/hrtimer.h,hrtimer_setup\b) \
	$(call dlvds_feature,QUOTED_NAMESPACES,linux/module.h,import_ns. ns.$$) \
	$(call dlvds_feature,VOID_REMOVE,linux/platform_device.h,void .\*remove.\Wstruct) \
	$(call dlvds_feature,DRIVER_DATE,drm/drm_drv.h,char \*date;) \
	$(call dlvds_feature,CLIENTS_FOLDER,drm/clients/drm_client_setup.h,drm_client_setup) \
	$(call dlvds_feature,FBDEV_SHMEM_OPS,drm/drm_fbdev_shmem.h,DRM_FBDEV_SHMEM_DRIVER_OPS) \
	$(call dlvds_feature,FBDEV_SHMEM,drm/drm_fbdev_shmem.h,drm_fbdev_shmem) \
	$(call dlvds_feature,FBDEV_GENERIC,drm/drm_fbdev_generic.h,drm_fbdev_generic_setup)

# The parameters of mode_valid_ctx take a line each.
dlvds_features += $(shell grep -A1 'mode_valid_ctx..struct' \
	$(srctree)/include/drm/drm_modeset_helper_vtables.h | grep -q const && \
	echo -DDLVDS_HAS_CONST_CONNECTOR_MODE)

subdir-ccflags-y += $(dlvds_features)
