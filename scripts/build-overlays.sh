#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds build/dts/<board>-<panel>.dtbo for every board and every panel of the catalogue.
. "$(dirname "$0")/lib/common.sh"

need gcc device-tree-compiler:dtc
mkdir -p "$BUILD/dts"

for source in "$TOP"/dts/*.dtso; do
	for compatible in $(compatibles); do
		compile_overlay "$source" "$BUILD/dts/$(basename "$source" .dtso)-${compatible#*,}.dtbo" \
			-DPANEL_COMPATIBLE="\"$compatible\""
	done
done
