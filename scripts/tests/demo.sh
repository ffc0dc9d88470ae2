# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The demo's path, end to end, on Debian's own kernel.

. "$TOP/scripts/tests/scenarios.sh"

set_up() {
	need netpbm:pnmtopng
	build_guest_helpers
	use_kernel_with_transmitters 6.12
}

for panel in $(panels); do
	eval "test_demo_returns_a_picture_on_$panel() { demo_returns_a_picture $panel; }"
done

test_demo_shows_the_bars_of_modetest() {
	run_demo guest m170e4-l01 >stdout
	expect_text "reason: (Th - 216) / Fc = 9.019, must exceed 9.3"
	expect_equal "$(two_bars guest/frame.png)" "c0c000 c00000"
	expect_equal "$(pngtopnm guest/power-sequence.png | pamfile -size)" "1400 630"
}

demo_behind() {
	run_demo guest m170e4-l01 "" "$1" >demo.log
	expect_text "$2" demo.log
	expect_text "There is no frame.png" demo.log
	expect_text "modes: checked by the panel" demo.log
	expect_text "reason: (Th - 216) / Fc = 9.019, must exceed 9.3" demo.log
	[ -s guest/power-sequence.png ]
	expect_steps 2 2 2 2 1
}

test_demo_behind_the_ldb() {
	demo_behind fsl-ldb fsl_ldb
}

test_demo_behind_the_sn65dsi84() {
	demo_behind sn65dsi84 ti_sn65dsi83
	expect_text "Vcc on to video" guest/out/power_sequence
	expect_no_text MISSED guest/out/power_sequence
}

test_released_overlay_still_lights_the_panel() {
	new_run guest
	dtc -q -@ -o released.dtbo "$TOP/scripts/tests/release/qemu-virt.dtso"
	apply_overlay guest released.dtbo
	expect_status 0 "$DLVDS" check released.dtbo
	boot guest <<<'load_drivers; kms-client on refuse 108000 1406 1066 off'
	expect_steps 1 1 1 1 0
}

test_full_hd_panel_goes_from_a_file_to_the_same_picture() {
	make_noise 1920 1080 >noise.ppm
	pnmtopng -force -compression 0 noise.ppm >noise.png
	run_demo guest "$TOP/Documentation/examples/full-hd.dtsi" noise.png >demo.log
	cmp <(pngtopnm guest/frame.png) noise.ppm
	expect_text "mapping: jeida-24" demo.log
	expect_text "mode: 1920x1080, 148500 kHz, total 2200 x 1125" demo.log
	expect_text "reason: Th = 1023 clocks, must be at least 1050 clocks" demo.log
	expect_steps 2 2 2 2 1
}

test_demo_takes_a_bare_timing() {
	echo 'Modeline "m" 154 1920 1968 2000 2080 1200 1203 1209 1235' >timing.txt
	run_demo guest timing.txt >demo.log
	expect_equal "$(pngtopnm guest/frame.png | pamfile -size)" "1920 1200"
	expect_equal "$(grep -c 'ok .*(assumed)' demo.log)" 5
}

test_demo_takes_a_panel_of_mainline_by_name() {
	run_demo guest auo,g190ean01 >demo.log
	expect_equal "$(pngtopnm guest/frame.png | pamfile -size)" "1280 1024"
	grep '^Vcc on to signal .* ok  *40 to 50 ms' demo.log
}

test_demo_lights_a_panel_with_one_link_behind_lvds_codec() {
	run_demo guest g101ice-l01 >demo.log
	expect_text lvds_codec demo.log
	expect_text "links: 1" demo.log
	expect_text "mode: 1280x800, 71100 kHz, total 1440 x 823" demo.log
	expect_text "reason: Th = 1300 clocks, must be at least 1362 clocks" demo.log
	expect_steps 2 2 2 2 1
}
