#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds build/dts/<board>-<panel>.dtbo for every board and every panel of the catalogue.
. "$(dirname "$0")/lib/common.sh"

need gcc libc6-dev:stdio.h device-tree-compiler:dtc
make -s -C "$TOP" -j"$JOBS" build/bin/make-overlay
mkdir -p "$BUILD/dts"

# A board for the C preprocessor must find the includes of dts/cpp beside itself.
cpp_sources=$(mktemp -d)
trap 'rm -rf "$cpp_sources"' EXIT
cp -rL "$TOP"/dts/* "$cpp_sources/"
cp "$TOP"/dts/cpp/* "$cpp_sources/"

for source in "$TOP"/dts/*.dtso; do
	board=$(basename "$source" .dtso)
	for compatible in $(compatibles); do
		output=$BUILD/dts/$board-${compatible#*,}.dtbo
		if is_board_template "$source"; then
			"$BUILD/bin/make-overlay" "$board" "$compatible" |
				dtc -q -@ -I dts -O dtb -o "$output" -
		else
			compile_overlay "$cpp_sources/$board.dtso" "$output" -I "$cpp_sources" \
				-I "$TOP/dts" -DPANEL_COMPATIBLE="\"$compatible\""
		fi
	done
done
