#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds build/dts/<board>-<panel>.dtbo for every board and every panel of the catalogue.
. "$(dirname "$0")/lib/common.sh"

need gcc libc6-dev:stdio.h device-tree-compiler:dtc
make -s -C "$TOP" -j"$JOBS" build/bin/make-overlay
mkdir -p "$BUILD/dts"

for source in "$TOP"/dts/*.dtso; do
	board=$(basename "$source" .dtso)
	for compatible in $(compatibles); do
		"$BUILD/bin/make-overlay" "$board" "$compatible" |
			dtc -q -@ -I dts -O dtb -o "$BUILD/dts/$board-${compatible#*,}.dtbo" -
	done
done
