# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Each limit on both of its sides, with the figure and the unit that the user sees.

# expect_each COMMAND "VALUE STATUS TEXT"...: COMMAND gets each VALUE as its last argument.
expect_each() {
	local row value status text

	for row in "${@:2}"; do
		read -r value status text <<<"$row"
		expect_status "$status" "$1" "$value"
		cat stdout stderr >both
		expect_text "$text" both
	done
}

cycle_with() {
	printf '%s\n' "${CYCLE[@]}" | sed "s/^$1/" | record | dlvds sequence m170e4-l01 -
}

test_each_step_of_a_recording_has_its_limits_to_the_microsecond() {
	expect_each cycle_with \
		"115/110 0 10  ok" "115/109.999 1 9.999  FAIL" "115/120 0 20  ok" "115/120.001 1 20.001  FAIL" \
		"620/615 0 500  ok" "620/614.999 1 499.999  FAIL" "700/710 0 200  ok" "700/710.001 1 199.999  FAIL" \
		"920/960 0 50  ok" "920/960.001 1 50.001  FAIL" "2000/1999 0 unknown" \
		"2005/2020 0 unknown" "2005/2020.001 1 Vcc stays on without a signal"
}

scope_at_volts() {
	{ echo Time/ms,vcc,signal,backlight; waveform "volts=$1" | awk -F, -v OFS=, -v v="$1" '
		$2 > v - 0.1 { $2 = v } 1'; } | dlvds sequence m170e4-l01 -
}

test_level_of_vcc_has_both_limits() {
	expect_each scope_at_volts "4.49 1 4.49 V  FAIL    4.5 to 5.5 V" "4.5 0 4.5 V  ok" \
		"5.5 0 5.5 V  ok" "5.51 1 5.51 V  FAIL    4.5 to 5.5 V"
}

dimmed_with_half_period() {
	toggle c 620 700 "$1" | record "0 0a 0b 0c" "100 1a" "115 1b" "701 0c" 702 | dlvds sequence panel.dtsi -
}

test_dimming_in_a_recording_has_both_limits() {
	example_with 's/width-mm/backlight-pwm-hz = <200 250>; &/'
	expect_each dimmed_with_half_period "2.513 1 199 Hz  FAIL    200 to 250 Hz" "2.5 0 200 Hz  ok" \
		"2 0 250 Hz  ok" "1.992 1 251 Hz  FAIL"
}

overlay_on_supply() {
	write_tree ldb "s/<5000000>/<${1%-*}000>; regulator-max-microvolt = <${1#*-}000>/"
	dlvds overlay board.dtb "$FULL_HD" --vcc 5
}

test_supply_of_a_tree_may_be_a_tenth_off() {
	expect_each overlay_on_supply "4500-5500 0 /plugin/" "4499-5500 1 may give 4.499 V, but the panel takes 5 V" \
		"4500-5501 1 may give 5.501 V"
}

# our_tree KIND [SED_SCRIPT]: checks write_tree's board, with our driver for its panel.
our_tree() {
	write_tree "$1" "s/panel-lvds/panel-dual-lvds/; s/de-active = <0>;//; ${2:-}"
	dlvds check board.dtb
}

supply_of_kind() {
	local kind low high

	IFS=- read -r kind low high <<<"$1"
	our_tree ldb "s/width-mm/power-supply-microvolt = <4500000 5500000>; &/; s/regulator-fixed/regulator-$kind/
		s/<5000000>/<${low}000>; regulator-max-microvolt = <${high}000>/"
}

test_supply_of_a_board_has_both_limits() {
	expect_each supply_of_kind "fixed-4500-5500 0 4.5 V from vcc" "fixed-4499-5500 1 may give 4.499 V" \
		"fixed-4500-5501 1 may give 5.501 V, but the panel needs 4.5 to 5.5 V" "gpio-5000-5000 0 5 V from vcc" \
		"gpio-1800-4500 0 gives 1.8 to 4.5 V, and the driver keeps it within 4.5 to 5.5 V" \
		"gpio-1800-4499 1 may give 1.8 V" "gpio-5500-9000 0 gives 5.5 to 9 V" "gpio-5501-9000 1 may give 9 V"
}

pwm_of_period() {
	our_tree ldb "s/width-mm/backlight-pwm-hz = <200 250>; &/
		s/light: light {/pwm: pwm { #pwm-cells = <${1%:*}>; }; & pwms = <\&pwm 0 ${1#*:}>;/"
}

test_dimming_of_a_board_has_both_limits() {
	expect_each pwm_of_period "2:5000000 0 200 Hz, from light" "2:4000000 0 250 Hz, from light" \
		"2:5025000 1 dims at 199 Hz, but the panel takes 200 to 250 Hz" \
		"2:3984000 1 251 Hz, but the panel takes 200 to 250 Hz: make the period in its pwms 4000000 to 5000000 ns" \
		"2:0 0 no period shows in the backlight's pwms: it must be 4000000 to 5000000 ns" \
		"2: 0 no period shows" "1:5025000 1 no period shows"
}

clock_behind() {
	our_tree "${1%:*}" "s/<148500000>/<${1#*:}000>/; s/width-mm/frame-rate-hz = <1 100>; &/"
}

test_clock_of_a_transmitter_has_both_limits() {
	expect_each clock_behind "ldb:160000 0 links" "ldb:160001 1 above the limit" \
		"sn65:154000 0 links" "sn65:154001 1 above the limit" \
		"sn65:25000 0 links" "sn65:24999 1 needs a clock of at least 25 MHz"
}

deadline_behind_the_sn65() {
	our_tree sn65 "s/width-mm/power-to-signal-ms = <0 $1>; &/"
}

test_delay_of_a_transmitter_must_fit_the_deadline() {
	expect_each deadline_behind_the_sn65 "9 1 comes over 10 ms after Vcc, and the panel's deadline is 9 ms"
	expect_status 0 deadline_behind_the_sn65 10
	expect_no_text deadline
	expect_board 0 "ok   gate" /encoder lock-time-us 9999
}

solve_at_clock() {
	dlvds solve m170e4-l01 --clock "$1"
}

test_frequency_has_its_unit_and_its_range() {
	expect_each solve_at_clock "108 0 108.000" "108000 0 108.000" "108000000Hz 0 108.000" "0,108G 0 108.000" \
		"108.k 2 is outside" "1.0.8 2 is no frequency" ". 2 is no frequency" "108MHzz 2 the unit of"
}

check_modeline_with() {
	echo "Modeline m ${1%:*} 1280 1328 1440 ${1#*:} 1024 1025 1028 1066" | dlvds check m170e4-l01 -
}

test_figures_end_where_a_mode_of_drm_does() {
	expect_each check_modeline_with "108:65535 1 total 65535" "108:65536 2 exceeds 65535" \
		"2147483.647:1688 1 2147483647 kHz" "2147483.648:1688 2 beyond any mode's" \
		"108.0004:1688 0 108000 kHz" "108.0005:1688 0 108001 kHz"
}

check_video_option() {
	echo "video=$1" | dlvds check m170e4-l01 -
}

test_size_and_rate_of_a_video_option_have_both_limits() {
	expect_each check_video_option "64x64M 1 64x64" "63x64M 2 no mode of a panel" "64x63M 2 no mode of a panel" \
		"8192x8192MR 1 8192x8192" "8193x64M 2 no mode of a panel" "640x480M@1 1 640x480" \
		"640x480M@0 2 no mode of a panel" "640x480M@500 1 640x480" "640x480M@501 2 no mode of a panel"
}

nest_nodes() {
	echo "/dts-v1/; / { $(seq "$1" | sed 's/.*/n {/') $LOOSE_TIMING $(seq "$1" | sed 's/.*/};/') };" |
		dlvds check m170e4-l01 -
}

test_depth_of_a_tree_has_its_limit() {
	expect_each nest_nodes "63 0 is legal" "64 2 nest over 64 deep"
}
