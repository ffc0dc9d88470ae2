#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds build/dts/<board>-<panel>.dtbo for every board and every panel of the catalogue.
. "$(dirname "$0")/lib/common.sh"

need gcc cpp libc6-dev:stdio.h device-tree-compiler:dtc
make -s -C "$TOP" -j"$JOBS" build/bin/make-overlay
mkdir -p "$BUILD/dts"

for source in "$TOP"/dts/*.dtso; do
	board=$(basename "$source" .dtso)
	for compatible in $(compatibles); do
		output=$BUILD/dts/$board-${compatible#*,}.dtbo
		# A board with common.h may state its timing and its panel's node itself.
		if grep -q '"panel.dtsi"' "$source" && ! grep -q '"common.h"' "$source"; then
			"$BUILD/bin/make-overlay" "$board" "$compatible" |
				dtc -q -@ -I dts -O dtb -o "$output" -
		else
			compile_overlay "$source" "$output" -I "$TOP/dts" \
				-DPANEL_COMPATIBLE="\"$compatible\""
		fi
	done
done
