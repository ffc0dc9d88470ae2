# SPDX-License-Identifier: GPL-2.0
# Asks the kernel's own headers what they offer, for compat.h. Version numbers
# would misjudge stable and vendor trees, which take new interfaces piecemeal.

dlvds_has = $(shell grep -qsE '$(2)' $(srctree)/include/$(1) && echo y)
dlvds_feature = $(if $(call dlvds_has,$(2),$(3)),-DDLVDS_HAS_$(1))

dlvds_features := \
	$(call dlvds_feature,ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit \{) \
	$(call dlvds_feature,ATTACH_ENCODER,drm/drm_bridge.h,\*attach..struct drm_bridge \*bridge. struct drm_encoder) \
	$(call dlvds_feature,BRIDGE_ALLOC,drm/drm_bridge.h,drm_bridge_put) \
	$(call dlvds_feature,BRIDGE_CREATE_STATE,drm/drm_bridge.h,\*atomic_create_state) \
	$(call dlvds_feature,OLD_BRIDGE_STATE,drm/drm_bridge.h,\*old_bridge_state.;) \
	$(call dlvds_feature,PANEL_ALLOC,drm/drm_panel.h,devm_drm_panel_alloc) \
	$(call dlvds_feature,PANEL_PUT,drm/drm_panel.h,^void drm_panel_put) \
	$(call dlvds_feature,PANEL_VOID_CALLS,drm/drm_panel.h,^void drm_panel_prepare) \
	$(call dlvds_feature,DRM_OF_ORIENTATION,drm/drm_of.h,drm_of_get_panel_orientation) \
	$(call dlvds_feature,HRTIMER_SETUP,linux/hrtimer.h,hrtimer_setup\b) \
	$(call dlvds_feature,DRIVER_DATE,drm/drm_drv.h,char \*date;) \
	$(call dlvds_feature,CLIENTS_FOLDER,drm/clients/drm_client_setup.h,drm_client_setup) \
	$(call dlvds_feature,FBDEV_SHMEM_OPS,drm/drm_fbdev_shmem.h,DRM_FBDEV_SHMEM_DRIVER_OPS) \
	$(call dlvds_feature,FBDEV_SHMEM,drm/drm_fbdev_shmem.h,drm_fbdev_shmem) \
	$(call dlvds_feature,FBDEV_GENERIC,drm/drm_fbdev_generic.h,drm_fbdev_generic_setup)

subdir-ccflags-y += $(dlvds_features)

# The suites use the KUnit and DRM interfaces of Linux 6.12.
ifneq ($(and $(CONFIG_KUNIT),$(CONFIG_OF_OVERLAY),$(CONFIG_GPIOLIB),$(CONFIG_REGULATOR)),)
ifneq ($(filter -DDLVDS_HAS_OLD_BRIDGE_STATE,$(dlvds_features)),)
dlvds_can_test := $(call dlvds_has,kunit/of.h,of_overlay_apply_kunit)
endif
endif

dlvds_needs := OF DRM DRM_KMS_HELPER DRM_BRIDGE DRM_PANEL
dlvds_lacks := $(strip $(foreach option,$(dlvds_needs),$(if $(CONFIG_$(option)),,CONFIG_$(option))))

# Older kernels have the bridge connector without an option of its own.
ifneq ($(wildcard $(objtree)/Module.symvers),)
dlvds_lacks := $(or $(dlvds_lacks),$(shell grep -qw drm_bridge_connector_init \
	$(objtree)/Module.symvers || echo CONFIG_DRM_BRIDGE_CONNECTOR))
endif

# "make clean" reads no configuration.
ifneq ($(and $(CONFIG_MODULES),$(dlvds_lacks)),)
$(error dlvds needs a kernel built with $(dlvds_lacks))
endif
