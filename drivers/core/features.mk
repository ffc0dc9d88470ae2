# SPDX-License-Identifier: GPL-2.0
# Modules that were written against a release include this name.
include $(dir $(lastword $(MAKEFILE_LIST)))../compat/features.mk
