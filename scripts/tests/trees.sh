# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tool on all of Debian's device trees, and the overlay that needs its newest.

. "$TOP/scripts/tests/overlay-checks.sh"

unpack_armhf_trees() {
	unpack_kernel "$(kernel_suite 6.12)" armhf armmp 6.12 image "$1/package"
	mv "$1"/package/usr/lib/linux-image-*/* "$1/"
	rm -rf "$1/package"
}

# judge_all FOLDER: no crash and no fault. If one appears, hold it against the source.
judge_all() {
	local tree status

	while read -r tree; do
		status=0
		"$DLVDS" check "$tree" >stdout 2>stderr || status=$?
		echo $status >>statuses
		[ $status != 2 ] || expect_text "has no enabled panel" stderr
		sed -n "s|^  FAIL|${tree##*/}|p" stdout
	done < <(find "$1/" -name '*.dtb' | sort) >faults

	sort statuses | uniq -c
	expect_equal "$(grep -vx '[012]' statuses)" ""
	[ "$(grep -cx 0 statuses)" -ge 5 ]
	expect_equal "$(<faults)" ""
}

test_arm64_trees() {
	judge_all "$BOARD_TREES"
}

test_newest_arm64_trees() {
	judge_all "$(kernel_folder latest)/dtbs"
}

test_armhf_trees() {
	judge_all "$(make_once "$CACHE/armhf-trees" unpack_armhf_trees)"
}

test_beagleplay() {
	applies_cleanly beagleplay "$(kernel_folder latest)/dtbs/ti/k3-am625-beagleplay.dtb"
}

test_panel_of_a_real_board_is_replaced() {
	local trees

	trees=$(kernel_folder latest)/dtbs/ti/k3-am625-beagleplay
	fdtoverlay -i "$trees.dtb" -o board.dtb "$trees-lincolntech-lcd185-panel.dtbo"
	expect_status 1 "$DLVDS" overlay board.dtb "$FULL_HD" --vcc 3.3V
	"$DLVDS" overlay board.dtb "$FULL_HD" --vcc 5V -o new.dtbo
	fdtoverlay -i board.dtb -o new.dtb new.dtbo
	expect_status 0 "$DLVDS" check new.dtb
	expect_text "odd pixels from oldi@0"
	validate_our_nodes new.dtb
}
