#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build-programs.sh TARGET...: builds programs of programs.mk, with what they need.
. "$(dirname "$0")/lib/common.sh"

need_tool_packages
make -s -C "$TOP" -j"$JOBS" "$@"
