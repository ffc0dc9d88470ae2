# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suites overlays and trees share.

. "$TOP/scripts/lib/schema.sh"

set_up() {
	need jq
	build_guest_helpers
	# shellcheck disable=SC2034 # for the suites
	BOARD_TREES=$(kernel_folder 6.12)/dtbs
	process_schemas
}

FULL_HD=$TOP/Documentation/examples/full-hd.dtsi

# applies_cleanly BOARD BASE_TREE: leaves <panel>.dtb for each panel, full-hd.dtb and one-link.dtb.
applies_cleanly() {
	local panel

	for panel in $(panels); do
		"$DLVDS" overlay "$1" "$panel" -o same.dtbo
		cmp same.dtbo "$BUILD/dts/$1-$panel.dtbo"
		fdtoverlay -i "$2" -o "$panel.dtb" "$BUILD/dts/$1-$panel.dtbo"
		expect_status 0 "$DLVDS" check --json "$panel.dtb"
		expect_equal "$(jq -c '[.board[] | select(.topic != "gate").outcome]' stdout)" \
			'["ok","ok","ok"]'
		expect_text ",$panel\""
	done

	"$DLVDS" overlay "$1" "$FULL_HD" --vcc 3.3V | dtc -@ -o full-hd.dtbo
	fdtoverlay -i "$2" -o full-hd.dtb full-hd.dtbo
	expect_status 0 "$DLVDS" check full-hd.dtb
	expect_text "1920x1080"

	"$DLVDS" overlay "$1" g101ice-l01 --vcc 3.3V | dtc -@ -o one-link.dtbo
	fdtoverlay -i "$2" -o one-link.dtb one-link.dtbo
	expect_status 0 "$DLVDS" check one-link.dtb
	expect_text "ok   links    one, from"
	validate_our_nodes ./*.dtb
}
