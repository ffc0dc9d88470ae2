# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sequence on analog recordings: how levels are found, and when a trace has crossed them.

# judge_traces VCC SIGNAL BACKLIGHT [END_MS [STEP_MS]]: each trace is "MS:VOLTS...", the corners
# of a line. VOLTS may end in ~SIZE: the trace then zigzags by that much until the next corner.
judge_traces() {
	awk -v traces="$1|$2|$3" -v end="${4:-1000}" -v step="${5:-1}" '
		function level(trace, t, corners, count, i, from, to) {
			count = split(trace, corners, " ")
			for (i = 1; i < count && corners[i + 1] + 0 <= t; i++)
				;
			split(corners[i], from, "[:~]")
			split(i < count ? corners[i + 1] : end + 1 ":" from[2], to, "[:~]")
			return from[2] + (to[2] - from[2]) * (t - from[1]) / (to[1] - from[1]) + from[3] * (row % 2 ? 1 : -1)
		}
		BEGIN {
			split(traces, trace, "|")
			print "Time (ms),vcc,signal,backlight"
			for (row = 0; (t = row * step) <= end + step / 2; row++)
				printf "%.3f,%.4f,%.4f,%.4f\n", t, level(trace[1], t), level(trace[2], t), level(trace[3], t)
		}' >traces.csv
	judge_file traces.csv
}

# pulse FROM TO LOW HIGH: a trace that is high from the first of those ms until just before the second.
pulse() {
	echo "0:$3 $(($1 - 1)):$3 $1:$4 $(($2 - 1)):$4 $2:$3"
}

# Vcc is at 90% at 105 ms, and leaves that at 920.
VCC_UP="0:0 100:0 105:5"
VCC_DOWN="919:5 924:0"
GOOD_SIGNAL=$(pulse 120 910 0 1)
GOOD_LIGHT=$(pulse 630 700 0 1)

with_signal() {
	judge_traces "$VCC_UP $VCC_DOWN" "$1" "$GOOD_LIGHT"
}

with_light() {
	judge_traces "$VCC_UP $VCC_DOWN" "$GOOD_SIGNAL" "$1"
}

with_vcc() {
	judge_traces "$1" "$GOOD_SIGNAL" "$GOOD_LIGHT" "${@:2}"
}

expect_good_signal() {
	expect_text "120 Vcc on to signal 15 ok"
	expect_text "910 backlight off to signal off 210 ok"
	expect_text "0 violations"
}

test_edge_is_the_first_sample_past_the_middle() {
	with_signal "0:0 115:0 123:4 905:4 913:0"
	expect_good_signal
	with_signal "$(pulse 120 910 -3 -1)"
	expect_good_signal
	with_signal "$(pulse 120 910 10 11)"
	expect_good_signal
	# A level that starts in the very middle is low.
	with_light "0:2 1:0 629:0 630:4 699:4 700:0"
	expect_text "0 violations"
}

test_glitch_must_pass_the_middle_by_a_fifth_of_the_swing() {
	with_light "0:1 299:1 300:3.7 301:1 629:1 630:5 699:5 700:1"
	expect_text "0 violations"
	with_light "0:1 299:1 300:3.9 301:1 629:1 630:5 699:5 700:1"
	expect_text "300 signal to backlight 180 FAIL"
}

test_small_swing_is_noise_and_its_level_says_on_or_off() {
	with_light "$(pulse 630 700 0 0.31)"
	expect_text "630 signal to backlight 510 ok"
	with_light "$(pulse 630 700 0 0.29)"
	expect_text "backlight never comes on"
	with_light "$(pulse 630 700 2 2.29)"
	expect_text "backlight never goes off"
	with_light 0:0.59
	expect_text "backlight never comes on"
	with_light 0:0.61
	expect_text "backlight never goes off"
	# A level that wanders has no two levels, and dips below 0 V are no edges of it.
	with_light "0:-0.5 1000:3"
	expect_text "backlight never goes off"
}

test_spikes_do_not_move_the_levels_and_a_lone_pulse_is_found() {
	judge_traces "$VCC_UP $VCC_DOWN" "0:2 119.5:2 120:3 500:3 500.5:30 501:3 909.5:3 910:2" "$GOOD_LIGHT" 1000 0.5
	expect_text "120 Vcc on to signal 15.5 ok"
	expect_text "0 violations"
	judge_traces "$VCC_UP $VCC_DOWN" "$GOOD_SIGNAL" "0:2 299.5:2 300:5 300.5:2" 1000 0.5
	expect_text "300 signal to backlight"
	judge_traces "0:0 299.5:0 300:5 300.5:0" 0:0 0:0 1000 0.5
	expect_text "Vcc level 5 V ok"
}

test_clock_around_0_v_is_differential_if_its_two_sides_are_alike() {
	with_signal "0:0 119:0 120:0~0.16 909:0~0.16 910:0"
	expect_good_signal
	with_signal "0:0 119:0 120:0~0.14 909:0~0.14 910:0"
	expect_text "signal never comes on"
	with_signal "0:0 119:0 120:0~1 899:0~1 900:-1 909:-1 910:0"
	expect_good_signal
}

test_vcc_that_never_switches_is_named() {
	judge_traces 0:5 "0:1 909:1 910:0" "0:1 699:1 700:0" 915
	expect_text "vcc never goes off"
	with_vcc "$VCC_UP $VCC_DOWN"
	expect_no_text never
	with_vcc "$(pulse 100 920 0 0.59)"
	expect_text "vcc never comes on"
	expect_no_text "Vcc level"
	with_vcc "$(pulse 100 920 0 0.61)"
	expect_text "Vcc level 0.61 V FAIL"
}

test_rise_that_began_before_the_recording_is_not_timed() {
	with_vcc "0:2.5 100:2.5 105:5 $VCC_DOWN"
	expect_text "Vcc on to signal 16 ok"
	expect_text "0 violations"
	expect_no_text "Vcc rise"
}

test_ramp_fails_only_if_no_reading_of_the_samples_saves_it() {
	# These ramps go from a plateau at half of Vcc, so each crossing lies within one sample of 1 ms.
	with_vcc "0:0 95:0 96:2.5 104:2.5 105:5 $VCC_DOWN"
	expect_text "105 Vcc rise 9 ok 0.5 to 10 ms (assumed)"
	with_vcc "0:0 93:0 94:2.5 104:2.5 105:5 $VCC_DOWN"
	expect_text "105 Vcc rise 11 unknown"
	with_vcc "0:0 92:0 93:2.5 104:2.5 105:5 $VCC_DOWN"
	expect_text "105 Vcc rise 12 FAIL"
	with_vcc "0:0 104:0 105:5 $VCC_DOWN"
	expect_text "105 Vcc rise - unknown"
	grep -x "1 924 Vcc fall 4 unknown not stated" stdout

	example_with 's/width-mm/power-fall-us = <0 10000>; &/'
	RECORDED_PANEL=panel.dtsi with_vcc "$VCC_UP $VCC_DOWN"
	grep -x "1 924 Vcc fall 4 ok 0 to 10 ms" stdout
	RECORDED_PANEL=claa170ea10 with_vcc "$VCC_UP $VCC_DOWN"
	grep -x "1 105 Vcc rise 4 ok 0.5 to 10 ms" stdout
}

test_slow_fall_counts_from_its_start_whatever_comes_during_it() {
	judge_traces "$VCC_UP 799:5 800:4.45 900:4.45 905:0" "$(pulse 120 810 0 1)" "$(pulse 880 890 0 1)"
	expect_text "800 Vcc goes off under a signal - FAIL"
}

# expect_levels ROW...: the rows on Vcc's level.
expect_levels() {
	expect_equal "$(sed -n 's/ 4.5 to 5.5 V$//p' stdout)" "$(printf '%s\n' "$@")"
}

test_extreme_beside_a_wrong_level_must_be_clearly_worse() {
	with_vcc "0:0 100:0 105:6 919:6 924:0"
	expect_levels "Vcc level 6 V FAIL"
	with_vcc "0:0 100:0 105:6 299:6 300:6.008 301:6 919:6 924:0"
	expect_levels "Vcc level 6 V FAIL"
	with_vcc "0:0 100:0 105:6 299:6 300:6.02 301:6 919:6 924:0"
	expect_levels "Vcc level 6 V FAIL" "300 Vcc at its highest 6.02 V FAIL"
	with_vcc "0:0 100:0 105:5.5 299:5.5 300:5.505 301:5.5 919:5.5 924:0"
	expect_levels "Vcc level 5.5 V ok" "300 Vcc at its highest 5.505 V FAIL"

	with_vcc "0:0 100:0 105:4 299:4 300:3.995 301:4 919:4 924:0"
	expect_levels "Vcc level 4 V FAIL"
	with_vcc "0:0 100:0 105:4 299:4 300:3.9 301:4 919:4 924:0"
	expect_levels "Vcc level 4 V FAIL" "300 Vcc at its lowest 3.9 V FAIL"
	with_vcc "0:0 100:0 105:4.502 299:4.502 300:4.497 301:4.502 919:4.502 924:0"
	expect_levels "Vcc level 4.5 V ok" "300 Vcc at its lowest 4.497 V FAIL"
}

test_first_of_the_deepest_sags_is_named() {
	with_vcc "$VCC_UP 199:5 200:4.45 201:5 299:5 300:4.4 305:4.4 306:5 399:5 400:4.4 401:5 $VCC_DOWN"
	expect_levels "Vcc level 5 V ok" "300 Vcc at its lowest 4.4 V FAIL"
}

test_each_rise_may_pass_below_the_minimum() {
	judge_traces "$VCC_UP 109:5 114:0 1200:0 1205:5" 0:0 0:0 1215
	expect_levels "Vcc level 5 V ok"
	# The noise lifts this rise over the minimum and back, before it has arrived.
	with_vcc "0:0 95:0 96:4.52 97:4.52 98:4.42 99:4.42 100:5~0.003 919:5 924:0"
	expect_levels "Vcc level 5 V ok"
}

test_sag_at_the_end_counts_once_it_is_too_long_for_a_fall() {
	with_vcc "$VCC_UP 799:5 800:4.45" 810
	expect_levels "Vcc level 5 V ok"
	echo 810.001,4.45,1,0 >>traces.csv
	judge_file traces.csv
	expect_levels "Vcc level 5 V ok" "800 Vcc at its lowest 4.45 V FAIL"
}

test_noise_on_vcc_is_allowed_for_and_no_more() {
	with_vcc "0:0 100:0 105:5.4~0.01 299:5.4 300:5.58 301:5.4~0.01 919:5.4 924:0"
	expect_no_text highest
	with_vcc "0:0 100:0 105:5.4~0.01 299:5.4 300:5.62 301:5.4~0.01 919:5.4 924:0"
	expect_text "300 Vcc at its highest 5.62 V FAIL"
	judge_traces "0:0 799:0 800:5.4~0.01 849:5.4 850:5.58 851:5.4~0.01" 0:0 0:0 900
	expect_no_text highest
	# A slow drift is no noise, and neither is the noise while Vcc is off.
	with_vcc "0:0~0.1 100:0 105:5 500:5.52 $VCC_DOWN~0.1"
	expect_text "500 Vcc at its highest 5.52 V FAIL"
}

test_noisy_vcc_must_fall_further_to_be_off() {
	local ripple

	# The middle half of this ripple spans 0.1 V, so 0.6 V counts as its noise.
	ripple=$(for ((ms = 110; ms < 900; ms += 20)); do echo "$ms:4.9 $((ms + 10)):5.1"; done | xargs)
	with_vcc "$VCC_UP ${ripple/ 310:4.9/ 309:4.9 310:4 311:4.9} $VCC_DOWN"
	expect_no_text "goes off under a signal"
	with_vcc "$VCC_UP ${ripple/ 310:4.9/ 309:4.9 310:3.7 311:4.9} $VCC_DOWN"
	expect_text "310 Vcc goes off under a signal"
}

test_level_is_that_of_the_time_spent_up_to_the_last_sample() {
	printf 'Time (ms),vcc,signal\n0,5,1\n10,5.2,0\n11,5.2,0\n16,5.2,0\n' >last.csv
	judge_file last.csv
	expect_text "Vcc level 5.2 V ok"
}

test_lesser_side_of_a_differential_clock_sets_its_threshold() {
	# This clock swings from -0.6 to 1 V, and rests for 40 ms.
	with_signal "0:0 119:0 120:0.2~0.8 299:0.2~0.8 300:0.25 340:0.25 341:0.2~0.8 909:0.2~0.8 910:0"
	expect_text "630 signal to backlight 510 ok"
	with_signal "0:0 119:0 120:0.2~0.8 299:0.2~0.8 300:0.1 340:0.1 341:0.2~0.8 909:0.2~0.8 910:0"
	expect_text "630 signal to backlight 289 FAIL"
}
