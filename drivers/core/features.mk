# SPDX-License-Identifier: GPL-2.0
# Deprecated alias, kept for older modules. Include compat/features.mk instead.
include $(dir $(lastword $(MAKEFILE_LIST)))../compat/features.mk
