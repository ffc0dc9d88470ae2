# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sequence, on analog recordings. The samples are made up, and no header is from a real export.

# waveform [AWK SETTING]...: ms, Vcc, signal and backlight, with noise, every 0.1 ms. Vcc starts
# to rise at 100 ms, so with a ramp of 5 ms it is at 90% at 104.5.
waveform() {
	awk -v volts=5 -v ramp=5 -v signal=112 -v dip=-1 "${@/#/-v}" '
		function noise(size) { return (rand() + rand() - 1) * size }
		function part(x) { return x < 0 ? 0 : x > 1 ? 1 : x }
		BEGIN {
			for (i = 0; i <= 11000; i++) {
				t = i / 10
				vcc = i == dip * 10 ? 1 : volts * (part((t - 100) / ramp) - part((t - 920) / 5))
				printf "%.1f,%.3f,%.3f,%.3f\n", t - 50, vcc + noise(0.08),
					(t >= signal && t < 910) * 1.2 + noise(0.1), (t >= 630 && t < 700) * 3.3 + noise(0.2)
			}
		}'
}

in_seconds() {
	awk -F, -v OFS=, '{ $1 = sprintf("%.4e", $1 / 1000); print }'
}

judge_scope() {
	dlvds sequence m170e4-l01 "$1" --vcc "$2" --signal "$3" --backlight "$4" "${@:5}"
}

# figure ROW: its first value, rounded to a half.
figure() {
	grep -m1 -- "$1" stdout | sed "s/.*$1 *//" | awk '{ print int($1 * 2 + 0.5) / 2 }'
}

expect_the_waveforms_figures() {
	expect_status 0 judge_scope "$@"
	expect_equal "$(figure "Vcc rise") $(figure "Vcc on to signal") $(figure "signal to backlight")" \
		"4 7.5 518"
	expect_equal "$(figure "signal off to Vcc off") $(figure "Vcc fall") $(figure "Vcc level")" "10.5 4 5"
	expect_equal "$(grep -c '  ok  ' stdout)" 6
}

test_each_layout_of_header_gives_the_same_figures() {
	local header

	waveform >ms
	in_seconds <ms >seconds
	for header in 'Model,X\nHorizontal Units,s\n,,,\nLabel,,,\nTIME,1,2,3' \
		'Record Length,11001\nSource,1,2,3\nSecond,Volt,Volt,Volt' \
		'x-axis,1,2,3\nsecond,Volt,Volt,Volt' 'Time [s],1,2,3'; do
		cat <(echo -e "$header") seconds >scope.csv
		expect_the_waveforms_figures scope.csv 1 2 3
	done

	cat <(echo -e 'Time,Channel A,Channel B,Channel C\n(ms),(V),(V),(V)\n') ms >scope.csv
	expect_the_waveforms_figures scope.csv "Channel A" "Channel B" "Channel C"
	{
		printf 'X,CH1,CH2,CH3,Start,Increment,\nSequence,Volt,Volt,Volt,-5e-02,1e-04\n'
		awk -F, -v OFS=, '{ $1 = NR - 1; print $0 "," }' ms
	} >scope.csv
	expect_the_waveforms_figures scope.csv CH1 CH2 CH3
}

test_spreadsheets_copy_gives_the_same_figures() {
	local script

	cat <(echo -e 'Bench 2\nTime (ms),a,b,c') <(waveform) >first.csv
	for script in 's/,/;/g; s/\./,/g' 's/,/\t/g; s/$/\r/' 's/[^,]*/"&"/g; s/\./,/g'; do
		sed "$script" first.csv >again.csv
		expect_the_waveforms_figures again.csv a b c
	done
	iconv -t UTF-16 first.csv | expect_the_waveforms_figures - a b c -o chart.png
	pngtopnm chart.png >/dev/null
}

test_faults_of_an_analog_vcc_are_found() {
	local fault

	for fault in "volts=3.3:Vcc level" "ramp=15 signal=125:Vcc rise" "signal=130:Vcc on to signal" \
		"dip=650:Vcc goes off under a signal"; do
		# shellcheck disable=SC2086 # one setting a word
		cat <(echo 'Time (ms),a,b,c') <(waveform ${fault%:*}) >scope.csv
		expect_status 1 judge_scope scope.csv a b c
		grep "${fault#*:}.*FAIL" stdout
	done
}

test_unit_of_time_is_never_guessed_in_silence() {
	cat <(echo 'Time (min),a,b,c') <(waveform) >scope.csv
	expect_refusal "no known unit of time" judge_scope scope.csv a b c
	cat <(echo 'Time,a,b,c') <(waveform | in_seconds) >scope.csv
	expect_the_waveforms_figures scope.csv a b c
	expect_text "seconds are assumed" stderr
}

test_damaged_time_is_named_with_its_line() {
	local line

	for line in 2 500; do
		cat <(echo 'Time (ms),a,b,c') <(waveform) | sed "${line}s/[^,]*/#VALUE!/" >scope.csv
		expect_refusal "scope.csv:$line: \"#VALUE!\" is no time" judge_scope scope.csv a b c
	done
	printf 'Time (ms),vcc,signal\nNaN,0,0\n100,1,0\n115,1,1\n' >logic.csv
	expect_refusal 'logic.csv:2: "NaN" is no time' dlvds sequence m170e4-l01 logic.csv
}

test_channels_may_have_numbers_for_names_and_dashes_for_units() {
	local header

	for header in 'Model,X,Y\nTime (ms),0,1' 'Time,0,1\nms,-,-'; do
		printf '%b\n0,0,0\n100,1,0\n115,1,1\n' "$header" >logic.csv
		expect_status 0 dlvds sequence m170e4-l01 logic.csv --vcc 0 --signal 1
		grep 'Vcc on to signal  *15  ok' stdout
	done
}
