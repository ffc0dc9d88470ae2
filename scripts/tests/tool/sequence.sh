# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sequence, on recordings as sigrok-cli writes them.

# record "MS CHANGE..."...: a VCD. Its channels a, b and c are vcc, signal and backlight.
record() {
	# shellcheck disable=SC2016 # VCD's keywords
	printf '%s\n' '$timescale 1 us $end' '$var wire 1 a vcc $end' '$var wire 1 b signal $end' \
		'$var wire 1 c backlight $end' '$enddefinitions $end'
	{ printf '%s\n' "$@"; cat; } | sort -sn | awk '{ $1 = sprintf("#%.0f", $1 * 1000); print }'
}

# toggle CHANNEL FROM_MS TO_MS HALF_PERIOD_MS [FIRST_LEVEL]
toggle() {
	awk -v c="$1" -v t="$2" -v to="$3" -v half="$4" -v level="${5:-1}" \
		'BEGIN { for (; t <= to; t += half) { printf "%.3f %d%s\n", t, level, c; level = !level } }'
}

CYCLE=("0 0a 0b 0c" "100 1a" "115 1b" "620 1c" "700 0c" "910 0b" "920 0a" "2000 1a" "2005")

verdicts() {
	awk 'NR > 1 && /unknown|ok|FAIL/ { print /unknown/ ? "?" : /FAIL/ ? "FAIL" : $1 }' \
		stdout | xargs
}

test_every_output_of_sigrok_gives_the_same_table() {
	local format

	record "${CYCLE[@]}" >cycle.vcd
	expect_status 0 dlvds sequence m170e4-l01 cycle.vcd -o chart.png
	expect_equal "$(verdicts)" "? 1 1 1 1 1 ?"
	expect_text "15  ok      10 to 20 ms (assumed)"
	expect_equal "$(pngtopnm chart.png | pamfile -size)" "1400 630"
	# A CSV ends one sample sooner.
	head -n 7 stdout >wanted

	for format in vcd csv csv:time=true csv:label=channel csv:header=false:label=channel; do
		sigrok-cli -I vcd:downsample=100 -i cycle.vcd -O $format | tee saved |
			dlvds sequence m170e4-l01 - | sed -n 1,7p | diff - wanted
		sed 's/$/\r/' saved | tr '[:lower:]' '[:upper:]' | iconv -t UTF-16 |
			dlvds sequence m170e4-l01 - | sed -n 1,7p | diff - wanted
	done
}

test_times_in_sigroks_cut_period_are_put_right() {
	printf '; Channels (3/8): D0, D1, D2\n; Samplerate: 24 MHz\nnanoseconds,logic,logic,logic\n' >cut.csv
	printf '%s\n' 41,0,0,0 $((41 + 41 * 24000)),1,0,0 $((41 + 41 * 24000 * 16)),1,1,0 >>cut.csv
	expect_refusal 'no channel "vcc": give --vcc one of D0, D1, D2' dlvds sequence m170e4-l01 cut.csv
	expect_status 0 dlvds sequence m170e4-l01 cut.csv --vcc d0 --signal D1 --backlight D2
	expect_text " 15  ok"
}

test_each_violation_is_found() {
	local change

	for change in "115 1b/125 1b" "115 1b/105 1b" "620 1c/600 1c" "910 0b/890 0b" "920 0a/970 0a" \
		"2000 1a/1900 1a" "115 1b/90 1b" "700 0c/915 0c" "2005/2100"; do
		printf '%s\n' "${CYCLE[@]}" | sed "s/^$change/" | record >cycle.vcd
		expect_status 1 dlvds sequence m170e4-l01 cycle.vcd
		expect_text FAIL
	done
	printf '%s\n' "${CYCLE[@]}" | sed "s/^115/105/" | record >cycle.vcd
	expect_status 0 dlvds sequence m170e4-l01 cycle.vcd --rise 2
}

test_clock_and_pwm_count_from_first_edge_to_last() {
	local idle

	for idle in 0 1; do
		{ toggle b 115 910 0.1 $((!idle)); toggle c 620 700 2; } |
			record "0 0a ${idle}b 0c" "100 1a" "700.5 0c" "920 0a" 1000 >clock.vcd
		expect_status 0 dlvds sequence m170e4-l01 clock.vcd
		expect_equal "$(verdicts)" "? 1 1 1 1 ?"
		expect_text " 15  ok"
	done
}

test_steps_that_the_ends_cut_off_are_unknown() {
	toggle b 0.1 300 0.1 | record "0 1a 0b 0c" "30 1c" 300 >late.vcd
	expect_status 0 dlvds sequence m170e4-l01 late.vcd
	expect_equal "$(verdicts)" "?"
	record "0 1a 1b 0c" "5 0b" "10 0a" 20 >early.vcd
	expect_status 0 dlvds sequence m170e4-l01 early.vcd
	expect_equal "$(verdicts)" "? 1 ?"
	record "0 0a 1b 0c" "100 1a" 200 >fed.vcd
	expect_status 1 dlvds sequence m170e4-l01 fed.vcd
	expect_text "a signal without Vcc"
}

test_memory_does_not_grow_with_the_recording() {
	local ms

	# This check of ASan's takes memory of its own with each call, up to a few MB.
	ASAN_OPTIONS+=:detect_stack_use_after_return=0
	for ms in 1000 100000; do
		toggle b 115 $ms 0.1 | record "0 0a 0b 0c" "100 1a" |
			command time -o "$ms.kb" -f %M "$BUILD/checked/dlvds" sequence m170e4-l01 -
	done
	(($(<100000.kb) < $(<1000.kb) + 500))
}

test_bad_recordings_are_refused() {
	record "0 0a 0b 0c" 50 >flat.vcd
	expect_refusal "nothing goes on or off" dlvds sequence m170e4-l01 flat.vcd
	echo '#7' >>flat.vcd
	expect_refusal "flat.vcd:8: the time goes back" dlvds sequence m170e4-l01 flat.vcd
	expect_refusal "nor a CSV with samples" dlvds sequence m170e4-l01 - <<<vcc,signal,backlight
	expect_refusal "input:3: " dlvds sequence m170e4-l01 - <<<$'time/s,vcc,signal\n0,0,0\n1,high,0'
	expect_refusal "is a sigrok session" dlvds sequence m170e4-l01 - <<<$'PK\3\4'
}

test_dropout_and_overdue_signal_are_violations() {
	record "${CYCLE[@]}" "650 0a" "650.2 1a" >dropout.vcd
	expect_status 1 dlvds sequence m170e4-l01 dropout.vcd
	record "0 1a 0b 0c" "80 1b" 100 >overdue.vcd
	expect_status 1 dlvds sequence m170e4-l01 overdue.vcd
	expect_text "Vcc stays on without a signal"
}

test_any_two_channels_are_judged() {
	local channel

	for channel in "a vcc" "b signal" "c backlight"; do
		record "${CYCLE[@]}" | sed "/ $channel /d; /^#/s/ [01]${channel% *}//" >two.vcd
		expect_status 0 dlvds sequence m170e4-l01 two.vcd
		expect_text "No channel is called ${channel#* }"
		expect_text "  ok  "
	done
}

test_line_that_is_active_low_can_be_inverted() {
	record "${CYCLE[@]}" | sed '/^#/{s/0c/xc/; s/1c/0c/; s/xc/1c/}' >low.vcd
	expect_status 1 dlvds sequence m170e4-l01 low.vcd
	expect_status 0 dlvds sequence m170e4-l01 low.vcd --invert backlight
	expect_equal "$(verdicts)" "? 1 1 1 1 1 ?"
}
