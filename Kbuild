# SPDX-License-Identifier: GPL-2.0
# For a build outside the kernel's tree, where this file takes the place of Kconfig.

export CONFIG_DRM_DLVDS_CORE := m
export CONFIG_DRM_PANEL_DUAL_LVDS := m
export CONFIG_DRM_LVDS_DUAL_ENCODER := m
export CONFIG_DRM_DLVDS_SIM := $(if $(CONFIG_DRM_GEM_SHMEM_HELPER),m)

obj-m += drivers/

# The suites use the KUnit and DRM interfaces of Linux 6.12. The source that DKMS keeps has none.
ifneq ($(and $(CONFIG_KUNIT),$(CONFIG_OF_OVERLAY),$(CONFIG_GPIOLIB),$(CONFIG_REGULATOR)),)
ifeq ($(VERSION).$(PATCHLEVEL) $(wildcard $(src)/kunit),6.12 $(src)/kunit)
export CONFIG_DRM_DLVDS_KUNIT_TEST := m
obj-m += kunit/
endif
endif

# "make clean" reads no configuration, and must work against any kernel.
ifneq ($(CONFIG_MODULES),)
ifneq ($(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error dlvds needs Linux 6.1 or later, but this kernel is $(VERSION).$(PATCHLEVEL))
endif

dlvds_needs := OF DRM DRM_KMS_HELPER DRM_BRIDGE DRM_PANEL
dlvds_lacks := $(strip $(foreach option,$(dlvds_needs),$(if $(CONFIG_$(option)),,CONFIG_$(option))))

# Older kernels have the bridge connector without an option of its own.
ifneq ($(wildcard $(objtree)/Module.symvers),)
dlvds_lacks := $(or $(dlvds_lacks),$(shell grep -qw drm_bridge_connector_init \
	$(objtree)/Module.symvers || echo CONFIG_DRM_BRIDGE_CONNECTOR))
endif

ifneq ($(dlvds_lacks),)
$(error dlvds needs a kernel built with $(dlvds_lacks))
endif
endif
