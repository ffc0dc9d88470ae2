#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# soak.sh COUNT SEED: random operations against the pin monitor, on KERNEL.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"

[[ $1$2 =~ ^[0-9]+$ ]] || die "COUNT and SEED must be whole numbers"

build_guest_helpers
use_kernel "${KERNEL:-6.12}"
say "running $1 operations with seed $2"
BOOT_TIMEOUT=$((300 + $1)) soak "$BUILD/soak" "$1" "$2"
