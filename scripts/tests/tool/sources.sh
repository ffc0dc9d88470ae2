# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Device tree source, as the real cpp and dtc read it.

# example_with SED_SCRIPT [FIRST LINES]: the manual's example, changed, as panel.dtsi.
example_with() {
	{
		printf '%b' "${2:+$2\n}"
		sed "1,3d; $1" "$FULL_HD"
	} >panel.dtsi
}

expect_shown() {
	expect_status 0 dlvds show panel.dtsi "${@:3}"
	expect_equal "$(sed -n "s/^  $1   *//p" stdout)" "$2"
}

test_macros_and_conditions_count_as_in_cpp() {
	example_with 's/<500>/<WAIT(25)>/' \
		'#if REVISION > 1\n#define WAIT(n) (n * 20 + 100)\n#else\n#define WAIT(n) (n * 10)\n#endif'
	expect_shown "signal to backlight" "at least 250 ms"
	expect_shown "signal to backlight" "at least 600 ms" -D REVISION=2
}

test_includes_are_sought_beside_the_file_and_in_folders() {
	mkdir -p board headers
	echo '#define DARK 777' >board/near.h
	echo '#define LIGHT 333' >headers/far.h
	example_with 's/<1000>/<DARK>/; s/<500>/<LIGHT>/' '#include "near.h"\n#include <far.h>'
	mv panel.dtsi board/
	expect_status 0 dlvds show board/panel.dtsi -I headers
	expect_text "at least 777 ms"
	expect_text "at least 333 ms"
	expect_status 2 dlvds show board/panel.dtsi
	expect_text LIGHT stderr
}

test_missing_include_or_macro_is_an_error_only_if_a_figure_needs_it() {
	example_with 's/width-mm/enable-gpios = <\&gpio 3 ACTIVE_HIGH>; &/' '#include <dt-bindings/gpio/gpio.h>'
	expect_shown "signal to backlight" "at least 500 ms"
	example_with 's/hactive/pixelclk-active = <FALLING_EDGE>; &/'
	expect_shown "signal to backlight" "at least 500 ms"
	example_with 's/hactive/POLARITIES &/'
	expect_refusal POLARITIES dlvds show panel.dtsi
}

test_macro_counts_wherever_it_stands_on_the_command_line() {
	example_with 's/<500>/<LIGHT>/'
	pgmnoise 2 2 | pnmtopng >in.png
	expect_status 0 dlvds pack in.png out.dlvds --panel panel.dtsi -D LIGHT=500
}

test_figure_that_cannot_be_read_is_named_with_its_line() {
	local value line

	line=$(($(grep -n signal-to-backlight "$FULL_HD" | cut -d: -f1) - 3))
	for value in T3_MIN 0.5 500ms; do
		example_with "s/<500>/<$value>/"
		expect_refusal "panel.dtsi:$line: " dlvds show panel.dtsi
		expect_refusal "$value" dlvds overlay qemu-virt panel.dtsi --vcc 3.3V
	done
}

test_unknown_property_is_named_with_the_nearest() {
	example_with s/power-off-ms\ =\ .1000/power-of-ms\ =\ \<1000/
	expect_status 0 dlvds show panel.dtsi
	grep 'power-of-ms.*power-off-ms' stderr

	example_with 's/\tpower-off-ms =/Pinctrl-names = "default"; &/'
	expect_status 0 dlvds show panel.dtsi
	grep 'Pinctrl-names, which is ignored' stderr
}

test_missing_program_is_named_with_its_package() {
	mkdir bin
	example_with 's/<500>/<WAIT>/' '#define WAIT 500'
	expect_refusal "package cpp" env PATH="$PWD/bin" "$BUILD/checked/dlvds" show panel.dtsi
	expect_refusal device-tree-compiler env PATH="$PWD/bin" "$BUILD/checked/dlvds" show "$FULL_HD"
	ln -s "$(command -v dtc)" bin/
	expect_status 0 env PATH="$PWD/bin" "$BUILD/checked/dlvds" overlay rpi4-dpi m170e4-l01 -o new.dtbo
}

test_source_that_explodes_meets_a_limit() {
	example_with 's/<500>/<M12>/' "#define M0 $(printf '1 %.0s' {1..200})$(for i in {1..12}; do
		printf '\\n#define M%d' "$i"
		printf " M$((i - 1))%.0s" {1..10}
	done)"
	expect_refusal cpp dlvds show panel.dtsi
}

test_node_can_state_supply_ramps_and_dimming() {
	example_with 's/vtotal = .*/vtotal = <1125>; power-supply-microvolt = <3000000 3600000>;\
		power-rise-us = <500 4000>; power-fall-us = <0 20000>; backlight-pwm-hz = <1000 20000>;/'
	expect_shown Vcc "3 to 3.6 V"
	expect_shown "Vcc rise" "0.5 to 4 ms"
	expect_shown "Vcc fall" "0 to 20 ms"
	expect_refusal "takes 3 to 3.6 V" dlvds overlay rpi5-dpi panel.dtsi --vcc 5V

	dlvds overlay rpi5-dpi panel.dtsi -o new.dtbo
	diff <(dlvds show new.dtbo | grep -E 'Vcc (rise|fall)|PWM|Tv') \
		<(dlvds show panel.dtsi | grep -E 'Vcc (rise|fall)|PWM|Tv')
	fdtput new.dtbo "$(fdtget new.dtbo /__symbols__ dlvds_panel)" backlight-pwm-hz 50000 60000
	expect_status 1 dlvds check new.dtbo
	expect_text "50000 to 60000 Hz"
}

test_refused_figure_is_used_for_nothing() {
	example_with 's/width-mm/backlight-pwm-hz = <0 200>; &/'
	expect_status 1 dlvds check panel.dtsi
	expect_text "backlight-pwm-hz = 0, must be 1 to"
	expect_no_text dimming
}

test_board_file_of_a_users_own_takes_any_panel() {
	cat >mine.dtso <<-'EOF'
		/dts-v1/;
		/plugin/;
		#define TRANSMITTER "fsl,imx8mp-ldb"
		#define VCC_GPIO &gpio1 7
		#define LIGHT_SUPPLY_GPIO &gpio1 8
		#define BACKLIGHT &backlight
		#define ODD_SOURCE &ldb_lvds_ch0
		#define EVEN_SOURCE &ldb_lvds_ch1
		#include "panel.dtsi"
		&ldb_lvds_ch0 { remote-endpoint = <&dlvds_odd_in>; };
		&ldb_lvds_ch1 { remote-endpoint = <&dlvds_even_in>; };
	EOF
	expect_status 0 dlvds overlay mine.dtso "$FULL_HD" --vcc 3.3V -o mine.dtbo
	expect_status 0 dlvds check mine.dtbo
	expect_text "148500 kHz"
	expect_equal "$(fdtget mine.dtbo "$(fdtget mine.dtbo /__symbols__ dlvds_vcc)" \
		regulator-max-microvolt)" 3300000
}

test_boards_files_compile_as_they_stand() {
	local board

	for board in "$TOP"/dts/*.dtso; do
		compile_overlay "$board" board.dtbo 2>warnings
		expect_equal "$(<warnings)" ""
	done
}
