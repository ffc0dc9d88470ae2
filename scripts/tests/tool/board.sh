# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# check on a whole device tree. Each case damages a good overlay in one way.


# expect_board STATUS TEXT FDTPUT_ARGUMENT...
expect_board() {
	local arguments

	cp "$BUILD/dts/qemu-virt-m170e4-l01.dtbo" board.dtbo
	arguments=("${@:3}")
	arguments=("${arguments[@]/#\/encoder/$(fdtget board.dtbo /__symbols__ dlvds_encoder)}")
	arguments=("${arguments[@]/#\/panel/$(fdtget board.dtbo /__symbols__ dlvds_panel)}")
	fdtput board.dtbo "${arguments[@]/#\/vcc/$(fdtget board.dtbo /__symbols__ dlvds_vcc)}"
	expect_status "$1" dlvds check board.dtbo
	expect_text "$2"
}

test_sound_board_passes() {
	expect_status 0 dlvds check --json "$BUILD/dts/qemu-virt-claa170ea10.dtbo"
	expect_json '[.timings[0].panel, (.board[] | .topic + " " + .outcome)]' \
		'["chunghwa,claa170ea10","links ok","mapping ok","gate ok","supply ok"]'
}

test_board_faults_are_named() {
	expect_board 1 "2 odd and 1 even" /panel/ports/port@1 dual-lvds-odd-pixels
	expect_board 1 "the even port has no remote" -d /panel/ports/port@1/endpoint remote-endpoint
	expect_board 1 "does not point back" -d /encoder/ports/port@1/endpoint remote-endpoint
	expect_board 1 "wired for jeida-24, but the panel takes vesa-24" \
		-ts /encoder/ports/port@1/endpoint data-mapping jeida-24
	expect_board 1 "may give 3.3 V, but the panel needs 4.5 to 5.5 V" \
		/vcc regulator-min-microvolt 3300000
	expect_board 1 "may give 12 V" /vcc regulator-max-microvolt 12000000
	expect_board 1 "power-supply is missing" -d /panel power-supply
	expect_board 1 "no powerdown-gpios" -d /encoder powerdown-gpios
	expect_board 1 "lock-time-us = 10000" /encoder lock-time-us 10000
	expect_board 1 "panel-timing is missing" -ts /panel compatible panel-dual-lvds
	expect_board 1 "ignore panel-timing: clock-frequency is missing" -c /panel/panel-timing
}

test_board_doubts_are_no_faults() {
	expect_board 0 "Vcc is always on" /vcc regulator-always-on
	expect_board 0 "Vcc is always on" -ts /vcc compatible regulator-gpio
	expect_board 0 "is it strapped so?" -ts /panel data-mapping jeida-24
}

test_overlay_is_judged_as_strictly_as_a_tree() {
	expect_status 0 dlvds check "$BUILD/dts/imx8mp-evk-m170e4-l01.dtbo"
	expect_text "odd pixels from port@1 of ldb"
	dlvds overlay imx8mp-evk m170e4-l01 | sed 's/odd-pixels/x/; s/even-pixels/odd-pixels/; s/lvds-x/lvds-even-pixels/' |
		dtc -q -@ -o crossed.dtbo -
	expect_status 1 dlvds check crossed.dtbo
	expect_text "cannot swap the links"
}

test_board_with_another_panels_timing_fails() {
	cp "$BUILD/dts/rpi4-dpi-m190e2-l01.dtbo" board.dtbo
	fdtput board.dtbo "$(fdtget board.dtbo /__symbols__ dlvds_panel)/panel-timing" hback-porch 20
	expect_status 1 dlvds check board.dtbo
	expect_text "must be at least 740 clocks"
}

test_check_without_a_panel_needs_a_tree_with_one() {
	echo '/dts-v1/; / { };' >empty.dts
	dtc -o empty.dtb empty.dts
	expect_refusal "has no enabled panel" dlvds check empty.dtb
	expect_refusal "so name the panel" dlvds check empty.dts
}
