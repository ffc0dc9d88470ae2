# SPDX-License-Identifier: GPL-2.0
include $(src)/drivers/core/features.mk

obj-m += drivers/core/ drivers/panel/ drivers/bridge/

ifneq ($(CONFIG_DRM_GEM_SHMEM_HELPER),)
obj-m += drivers/sim/
endif

# The source that DKMS keeps has no tests.
ifneq ($(and $(dlvds_can_test),$(wildcard $(src)/kunit)),)
obj-m += kunit/
endif
