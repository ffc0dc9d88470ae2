#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# soak.sh COUNT SEED: random operations against the pin monitor, on KERNEL. COUNT is shared
# among the transmitters, or goes to TRANSMITTER alone; half of it runs with the console on.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/lib/soak.sh"

[[ $1$2 =~ ^[0-9]+$ ]] || die "COUNT and SEED must be whole numbers"
[[ ${WITHOUT:-} =~ ^[a-z,-]*$ ]] || die "WITHOUT must be names of operations, with commas"
if [ -n "${TRANSMITTER:-}" ]; then
	[[ " ${SOAK_TRANSMITTERS[*]} " == *" $TRANSMITTER "* ]] ||
		die "TRANSMITTER=$TRANSMITTER is none of: ${SOAK_TRANSMITTERS[*]}"
	SOAK_TRANSMITTERS=("$TRANSMITTER")
fi

runs=$((2 * ${#SOAK_TRANSMITTERS[@]}))
count=$((($1 + runs - 1) / runs))
seed=$2

build_guest_helpers
use_kernel_with_transmitters "${KERNEL:-6.12}"
for transmitter in "${SOAK_TRANSMITTERS[@]}"; do
	for console in no-console console; do
		say "$transmitter, $console: $count operations with seed $seed"
		BOOT_TIMEOUT=$((300 + count)) \
			soak "$BUILD/soak/$transmitter-$console" "$transmitter" $console "$count" "$seed"
		seed=$((seed + 1))
	done
done
