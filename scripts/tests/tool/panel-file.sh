# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A file in place of a panel's name, and the overlays made from it.

FULL_HD=$TOP/Documentation/examples/full-hd.dtsi

test_totals_bound_a_described_panel_exactly() {
	local htotal vtotal

	for htotal in 2098 2100 2101 2600 2602; do
		for vtotal in 1099 1100 1300 1301; do
			echo "Modeline m 170 1920 1922 1924 $htotal 1080 1080 1081 $vtotal"
		done
	done >modes
	{ echo '/dts-v1/; / {'; cat "$FULL_HD"; echo '};'; } | dtc -q -o panel.dtb
	for panel in "$FULL_HD" panel.dtb; do
		expect_status 1 dlvds check "$panel" modes --json
		expect_json '[.timings[] | select(.legal).timing | [.htotal, .vtotal]]' \
			'[[2100,1100],[2100,1300],[2600,1100],[2600,1300]]'
	done
}

test_every_command_takes_a_file() {
	expect_status 0 dlvds show - <"$FULL_HD"
	expect_text "1050 to 1300 clocks"
	expect_no_text "5 V"
	dlvds solve "$FULL_HD" --refresh 50 | expect_status 0 dlvds check "$FULL_HD" -
	expect_text "50.00 Hz"
	expect_status 0 dlvds wiring "$FULL_HD"
	expect_text "for jeida-24"
	expect_text "Connector: not known"
	dlvds symptoms --panel "$FULL_HD" --test-picture test.png sheet.png
	dlvds pack test.png frame --panel "$FULL_HD"
	expect_status 0 dlvds decode frame --mapping jeida-24 --compare test.png
	expect_text "1920x1080, 148500 kHz"
}

test_edid_or_bare_timing_allows_one_mode_and_assumes_the_sequence() {
	write_texts
	for panel in edid.bin edid.txt modeline.txt c-mode.txt; do
		expect_status 0 dlvds show $panel
		expect_equal "$(grep -c 'ms (assumed)' stdout)" 6
		expect_status 0 dlvds check $panel drm.txt
		expect_status 0 dlvds check $panel - <<<"Modeline m 108.540 $FIGURES"
		expect_status 1 dlvds check $panel - <<<"Modeline m 108.541 $FIGURES"
	done
	dlvds overlay rpi5-dpi edid.bin --vcc 5 --mapping vesa-24 >stdout
	expect_text "width-mm = <338>;"
	expect_text "power-off-ms is assumed"
}

test_per_link_panel_is_pointed_out_and_left_as_it_is() {
	expect_status 0 dlvds show - <<<"Modeline m 74.25 960 1004 1026 1100 1080 1084 1089 1125"
	expect_text "look per-link" stderr
	expect_text "148.500 1920 2008 2052 2200" stderr
	expect_text "74.250 960 1004"
	expect_refusal "htotal looks per-link" dlvds show - < <(sed 's/2100 2600/1050 1300/' "$FULL_HD")
	expect_status 0 dlvds show "$FULL_HD"
	expect_equal "$(<stderr)" ""
}

test_overlay_never_guesses_supply_or_mapping() {
	echo "Modeline m 108 $FIGURES" >timing
	expect_refusal "give --vcc and --mapping" dlvds overlay rpi5-dpi timing
	expect_refusal "give --vcc" dlvds overlay rpi5-dpi "$FULL_HD"
	expect_refusal "give --mapping" dlvds overlay rpi5-dpi timing --vcc 3v3
	expect_refusal "takes 4.5 to 5.5 V" dlvds overlay rpi5-dpi m170e4-l01 --vcc 3.3V
	expect_refusal "is no voltage" dlvds overlay rpi5-dpi timing --vcc 33V --mapping vesa-24
	expect_refusal "one of beagleplay, cm4" dlvds overlay rpi3 m170e4-l01
	dlvds overlay rpi5-dpi "$FULL_HD" --vcc 3,3V >stdout
	expect_text "regulator-max-microvolt = <3300000>"
}

test_overlay_names_the_limits_that_conflict() {
	echo "Modeline m 108 $FIGURES" >timing
	expect_status 1 dlvds overlay rpi4-dpi timing --vcc 5V --mapping vesa-24
	expect_text "Fc must be 53.73 (assumed) to 54.27 (assumed) MHz" stderr
	sed 's/120000000 148500000/160000000 165000000/' "$FULL_HD" >fast
	expect_status 1 dlvds overlay cm4-sn65dsi84 fast --vcc 5V
	expect_text "transmitter's 154 MHz" stderr
	expect_equal "$(<stdout)" ""
}

test_help_names_every_board() {
	local board

	dlvds overlay --help >stdout
	for board in "$TOP"/dts/*.dtso; do
		expect_text "$(basename "$board" .dtso)"
	done
}

test_area_needs_both_of_its_sides() {
	example_with ""
	expect_shown "active area" "476 x 268 mm"
	example_with /height-mm/d
	expect_shown "active area" ""
	example_with /width-mm/d
	expect_shown "active area" ""
}

test_catalogue_panels_own_timing_reaches_the_overlay() {
	echo "panel { compatible = \"innolux,m170e4-l01\"; panel-timing { ${LOOSE_TIMING/108000000/110000000} }; };" >panel.dtsi
	expect_status 0 dlvds overlay qemu-virt panel.dtsi
	expect_text "clock-frequency = <110000000>"
}

test_only_a_pasted_property_outside_the_panel_is_a_stray() {
	expect_status 0 dlvds show - < <(whole_example | sed 's/^panel {/other { power-off-ms = <5>; }; &/')
	expect_equal "$(<stderr)" ""
	vendor_tree rockchip
	expect_status 0 dlvds show board.dts
	expect_equal "$(<stderr)" ""
}
