# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The panels that mainline describes, and clocks that a board cannot make.

test_each_mainline_panel_gets_an_overlay_that_passes() {
	local model compatible links

	dlvds list | sed '1,/^Described by mainline/d' >panels
	expect_equal "$(grep -c '1 link' panels) $(grep -c '2 links' panels)" "83 16"
	while read -r model compatible _ links _; do
		dlvds overlay qemu-virt "$model" --vcc 5V -o new.dtbo 2>stderr
		expect_status 0 dlvds check --json new.dtbo
		expect_text "\"links\": $links,"
	done <panels

	for compatible in auo,g133han01 innolux,g101ice-l01; do
		expect_status 0 dlvds show $compatible
		expect_text second-hand
		expect_text "Vcc                          not known"
		expect_refusal "give --vcc" dlvds overlay qemu-virt $compatible
	done
}

test_assumed_deadline_never_contradicts_a_stated_wait() {
	expect_status 0 dlvds overlay qemu-virt g190ean01 --vcc 5V
	grep 'power-to-signal-ms = <30' stdout
	expect_no_text "<30 20>"
}

test_panel_under_mainlines_driver_is_judged_against_its_transmitter() {
	local simple='s/panel-timing {/unused {/; s/"panel-lvds"/"auo,g133han01"/'

	expect_tree 0 "141200 kHz" ldb "$simple"
	expect_tree 1 "at most 85 MHz" imx6 "$simple; s/fsl,dual-channel;//"
}

test_nearest_takes_a_clock_that_the_board_makes() {
	local board options=(timing --vcc 5V --mapping vesa-24)

	echo "Modeline m 119 1680 1728 1760 1840 1050 1053 1059 1080" >timing
	for board in rpi4-dpi cm4-sn65dsi84; do
		expect_status 1 dlvds overlay $board "${options[@]}"
		expect_text "--nearest takes 124999 kHz" stderr
		expect_status 0 dlvds overlay $board "${options[@]}" --nearest -o new.dtbo
		expect_text "+5.0% off the panel's 119000 kHz: 62.90 Hz in place of 59.88 Hz" stderr
		expect_status 0 dlvds check new.dtbo
		expect_text "124999 kHz"
	done
}

test_assumed_steps_are_named_with_their_place_in_a_datasheet() {
	echo "Modeline m 108 $FIGURES" >timing
	expect_status 0 dlvds overlay qemu-virt timing --vcc 5V --mapping vesa-24 -o new.dtbo
	expect_equal "$(grep -c "is assumed to be .*: the datasheet's" stderr)" 5
	expect_status 0 dlvds check new.dtbo
	expect_text "power-to-signal-ms is assumed to be 0 to 20 ms"
}
