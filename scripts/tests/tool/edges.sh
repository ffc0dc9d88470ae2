# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sequence on a logic analyser's recordings: which edges count, when, and in which order.

# judge_file FILE: leaves the table in stdout, with single blanks. RECORDED_PANEL may name another panel.
judge_file() {
	dlvds sequence "${RECORDED_PANEL:-m170e4-l01}" "$1" >table || [ $? = 1 ]
	awk '{ $1 = $1; print }' table >stdout
}

# judge_edges "MS CHANGE..."... <MORE
judge_edges() {
	record "$@" >edges.vcd
	judge_file edges.vcd
}

# expect_rows ROW...: the whole table, each row up to its verdict.
expect_rows() {
	expect_equal "$(sed -nE 's/ (ok|FAIL|unknown)( .*)?$/ \1/p' stdout)" "$(printf '%s\n' "$@")"
}

test_table_has_one_heading_and_numbers_its_cycles() {
	judge_edges "${CYCLE[@]}"
	expect_rows "1 100 Vcc off time - unknown" "1 115 Vcc on to signal 15 ok" "1 620 signal to backlight 505 ok" \
		"1 910 backlight off to signal off 210 ok" "1 920 signal off to Vcc off 10 ok" \
		"1 2000 Vcc off time 1080 ok" "2 2005 Vcc on to signal - unknown"
	expect_equal "$(grep -c '^cycle' stdout)" 1
	expect_text "0 violations on"
	judge_edges "${CYCLE[@]/620/600}"
	expect_text "1 violation on"
}

test_edges_of_one_sample_are_taken_in_the_right_order() {
	judge_edges "0 0a 0b 0c" "100 1c 1b 1a" "200 0a 0b 0c" 300
	expect_rows "1 100 Vcc off time - unknown" "1 100 Vcc on to signal 0 FAIL" "1 100 signal to backlight 0 FAIL" \
		"1 200 backlight off to signal off 0 FAIL" "1 200 signal off to Vcc off 0 ok" "1 300 Vcc off time - unknown"
}

test_end_of_a_pwm_comes_before_later_edges() {
	toggle c 620 700 2 | judge_edges "${CYCLE[@]:0:3}" "701 0c" "705 0b" "710 0a" 800
	expect_text "705 backlight off to signal off 4 FAIL"
	expect_text "1 violation"
}

test_step_that_the_end_cuts_off_has_its_name() {
	local steps=("" "" "Vcc on to signal" "signal to backlight" "" "backlight off to signal off" "signal off to Vcc off") count end

	for count in 2 3 5 6; do
		end=$((${CYCLE[count - 1]%% *} + 1))
		judge_edges "${CYCLE[@]:0:count}" $end
		expect_text "1 $end ${steps[count]} - unknown"
	done
	judge_edges "0 1a 1b 0c" "10 0b" "20 1b" 30
	expect_text "30 signal to backlight - unknown"
	judge_edges "0 1a 1b 1c" "10 0c" 30
	expect_rows "1 30 backlight off to signal off - unknown"
	judge_edges "0 0a 0b 0c" "100 1a 1b" "120 0b" 121
	expect_text "121 signal off to Vcc off - unknown"
}

test_gap_is_seen_only_if_it_is_longer_than_the_pause() {
	judge_edges "${CYCLE[@]}" "300 0b" "302 1b"
	expect_text "620 signal to backlight 505 ok"
	judge_edges "${CYCLE[@]}" "300 0b" "302.001 1b"
	expect_text "620 signal to backlight 317.999 FAIL"

	judge_edges "${CYCLE[@]}" "640 0c" "665 1c"
	expect_no_text "665"
	judge_edges "${CYCLE[@]}" "640 0c" "665.001 1c"
	expect_text "665.001 signal to backlight"

	judge_edges "${CYCLE[@]}" "101 0a" "101.5 1a"
	expect_text "0 violations"
	judge_edges "${CYCLE[@]}" "101.001 0a" "101.5 1a"
	expect_text "101.5 Vcc off time 0.499 FAIL"
}

test_clock_that_toggles_until_the_end_is_still_on() {
	toggle b 115 200 0.5 | judge_edges "${CYCLE[@]:0:2}" 202
	expect_text "202 signal to backlight - unknown"
	toggle b 115 200 0.5 | judge_edges "${CYCLE[@]:0:2}" 202.001
	expect_text "202.001 signal off to Vcc off - unknown"
	judge_edges "${CYCLE[@]:0:6}" "920 0a" "920.1 1a" "920.2 0a" 920.3
	expect_text "920.2 signal off to Vcc off 10.2 ok"
}

test_eight_edges_make_a_clock() {
	toggle b 115 115.75 0.1 0 | judge_edges "0 0a 1b 0c" "100 1a" 130
	expect_text "115 Vcc on to signal 15 ok"
	expect_no_text "without Vcc"
	toggle b 115 115.55 0.1 0 | judge_edges "0 0a 1b 0c" "100 1a" 130
	expect_text "0 a signal without Vcc - FAIL"
	judge_edges "0 0a 1b 0c" "50 0b" 130
	expect_text "0 a signal without Vcc - FAIL"
}

test_what_toggles_from_the_start_was_on_already() {
	local first

	for first in 0 1; do
		toggle b 2 200 0.5 $((!first)) | judge_edges "0 1a ${first}b 1c" "100 0c" 200
		expect_rows "1 200 backlight off to signal off - unknown"
		toggle b 2.001 200 0.5 $((!first)) | judge_edges "0 1a ${first}b 0c" 200
		expect_text "2.001 Vcc on to signal - unknown"
	done
	toggle b 1 1.45 0.1 | judge_edges "0 1a 0b 0c" 200
	expect_text "1 Vcc on to signal - unknown"

	judge_edges "0 1a 1b 0c" "25 1c" "45 0c" "65 1c" "100 0c" "400 0b" 401
	expect_rows "1 400 backlight off to signal off 300 ok" "1 401 signal off to Vcc off - unknown"
	judge_edges "0 1a 1b 0c" "25.001 1c" "45 0c" "65 1c" "100 0c" "400 0b" 401
	expect_text "25.001 signal to backlight - unknown"
	judge_edges "0 1a 1b 0c" "5 1c" "10 0c" "400 0b" 401
	expect_text "5 signal to backlight - unknown"
}

test_light_without_a_signal_at_the_start_is_one_violation() {
	judge_edges "0 0a 0b 1c" "80 0c" "100 1a" "115 1b" 120
	expect_equal "$(grep FAIL stdout)" "1 0 a light without a signal - FAIL"
}

test_vcc_that_is_on_at_the_start_gets_the_longer_deadline() {
	judge_edges "0 1a 0b 0c" "50 0a" 60
	expect_rows "1 50 signal off to Vcc off - unknown" "1 60 Vcc off time - unknown"
	judge_edges "0 1a 0b 0c" "50.001 0a" 60
	expect_rows "1 50.001 Vcc stays on without a signal - FAIL" "1 60 Vcc off time - unknown"
	judge_edges "0 0a 0b 0c" "100 1a" "110 0a" 120
	expect_rows "1 100 Vcc off time - unknown" "1 120 Vcc off time - unknown"

	example_with 's/signal-off-to-power-off-ms = <0 50>/signal-off-to-power-off-ms = <0>/'
	RECORDED_PANEL=panel.dtsi judge_edges "0 1a 0b 0c" "500 0a" 600
	expect_text "0 violations"
}

test_two_steps_that_are_one_are_assumed_if_either_is() {
	example_with 's/width-mm/power-rise-us = <500 10000>; &/; /power-to-signal-ms/d'
	record "${CYCLE[@]}" | sed '/ signal /d; /^#/s/ [01]b//' >two.vcd
	RECORDED_PANEL=panel.dtsi judge_file two.vcd
	expect_text "Vcc on to backlight 520 ok at least 510 ms (assumed)"
	grep -x "1 920 backlight off to Vcc off 220 ok at least 200 ms" stdout
	RECORDED_PANEL=panel.dtsi judge_edges "${CYCLE[@]}"
	grep -x "1 620 signal to backlight 505 ok at least 500 ms" stdout
}

# dimmed_in_bursts "FROM TO HALF_PERIOD"...: on a panel that takes 100 to 300 Hz.
dimmed_in_bursts() {
	local burst

	example_with 's/width-mm/backlight-pwm-hz = <100 300>; &/'
	{
		toggle b 115 910 0.5
		for burst; do
			# shellcheck disable=SC2086 # three words
			toggle c $burst
		done
	} | RECORDED_PANEL=panel.dtsi judge_edges "${CYCLE[@]:0:2}" 911
	grep PWM stdout | paste -sd'|' >rates || true
}

test_sixteen_edges_make_a_pwm_and_each_rate_is_judged() {
	dimmed_in_bursts "620 650 2"
	expect_equal "$(<rates)" "backlight PWM 250 Hz ok 100 to 300 Hz"
	dimmed_in_bursts "620 646 2"
	expect_equal "$(<rates)" ""
	dimmed_in_bursts "620 650 2" "700 715 1" "750 825 5"
	expect_equal "$(<rates)" "backlight PWM 100 Hz ok 100 to 300 Hz|backlight PWM 500 Hz FAIL 100 to 300 Hz"
	# Two rates within 1% are one.
	dimmed_in_bursts "620 695 5" "750 824.3 4.95"
	expect_equal "$(<rates)" "backlight PWM 100 Hz ok 100 to 300 Hz"
	dimmed_in_bursts "620 695 5" "750 823.6 4.9"
	expect_text "|backlight PWM 102 Hz ok" rates
}

test_signal_that_ends_as_vcc_comes_on_has_run() {
	judge_edges "0 0a 1b 0c" "100 1a 0b" "130 0a" 140
	expect_text "130 signal off to Vcc off 30 ok"
}
