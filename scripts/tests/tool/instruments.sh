# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sequence: Vcc's level through a whole recording, and the layouts of instruments. All samples are made up.

# two_cycles [AWK SETTING]...: a row for each ms. Vcc is at volts between from and to. It falls
# for fall ms, and is then off for off ms. The light comes 580 ms after the signal.
two_cycles() {
	awk -v volts=5 -v fall=5 -v off=1300 -v light=3.3 "${@/#/-v}" '
		function part(x) { return x < 0 ? 0 : x > 1 ? 1 : x }
		BEGIN {
			again = 1200 + fall + off
			print "Time (ms),vcc,signal,backlight"
			for (t = 0; t < again + 50; t++) {
				vcc = 5 * (part((t - 100) / 5) - part((t - 1200) / fall) + part((t - again) / 5))
				on = t >= 115 && t < 1195 || t >= again + 15
				printf "%d,%.3f,%.3f,%.1f\n", t, (t >= from && t < to ? volts : vcc) + noise * (rand() - rand()),
					on * (swing ? (t % 2 ? swing : -swing) : 1.2) + hum * (rand() - rand()),
					light * (t >= 695 && t < 900)
			}
		}'
}

# expect_cycles STATUS PANEL SETTING...
expect_cycles() {
	two_cycles "${@:3}" >scope.csv
	expect_status "$1" dlvds sequence "$2" scope.csv
}

test_vcc_is_judged_all_the_time_that_it_is_on() {
	expect_cycles 1 m170e4-l01 from=700 to=1100 volts=9
	grep -E ' 700 +Vcc at its highest +9 V +FAIL' stdout
	expect_cycles 0 m170e4-l01 from=700 to=701 volts=5.5
	expect_cycles 1 m170e4-l01 from=700 to=701 volts=5.51
	expect_cycles 0 m170e4-l01 from=700 to=900 volts=4.5
	expect_cycles 1 m170e4-l01 from=750 to=760 volts=4.49
	grep -E ' 750 +Vcc at its lowest +4.49 V +FAIL' stdout
	# This one ends in the fall, and never recovers.
	expect_cycles 1 m170e4-l01 from=700 to=1202 volts=4.4
	expect_text "4.4 V"
	expect_cycles 0 m170e4-l01 from=200 to=1100 volts=5.4 noise=0.2
	expect_cycles 1 m170e4-l01 from=700 to=800 volts=6 noise=0.2
}

test_dip_is_allowed_only_within_the_datasheets_limits() {
	expect_cycles 0 claa170ea10 from=800 to=810 volts=3.6
	expect_cycles 1 claa170ea10 from=800 to=811 volts=3.6
	expect_cycles 1 claa170ea07q2 from=800 to=805 volts=3.59
	expect_cycles 1 claa170ea07q2 from=800 to=811 volts=4.4
	expect_cycles 1 m170e4-l01 from=800 to=805 volts=4
}

test_fall_is_judged_by_itself_and_is_no_part_of_the_off_time() {
	expect_cycles 0 hg170sx006t01 off=1000
	expect_cycles 1 hg170sx006t01 off=995
	expect_cycles 0 hg170sx006t01 fall=185 off=1000
	expect_cycles 1 hg170sx006t01 fall=195 off=1000
	grep "Vcc fall.*FAIL" stdout
}

test_channel_that_never_switches_is_named() {
	expect_cycles 0 m170e4-l01 light=0
	expect_text "The channel for backlight never comes on."
	expect_cycles 0 m170e4-l01
	expect_no_text never
}

test_differential_clock_is_a_signal_and_noise_is_none() {
	expect_cycles 0 m170e4-l01 swing=0.25 hum=0.03
	grep -E "signal to backlight +580 +ok" stdout
	expect_cycles 1 m170e4-l01 swing=0.001 hum=0.25
	expect_text "The channel for signal never comes on."
}

# in_layout HEADER AWK: the header, and what the program makes of t (in s), v, s and b.
in_layout() {
	printf '%b' "$1"
	two_cycles | awk -F, -v OFS=, "NR > 1 { t = \$1 / 1000 - 0.1; v = \$2; s = \$3; b = \$4; $2 }"
}

# beside CHANNEL VARIABLE: as a Tektronix TDS has it.
beside() {
	in_layout '' "print (NR == 2 ? \"Record Length,2555\" : NR == 8 ? \"Source,$1\" : \\
		NR == 9 ? \"Vertical Units,V\" : NR == 12 ? \"Horizontal Units,s\" : \",\"), \"\", t, $2, \"\""
}

# expect_as_plain ARGUMENT...: the same table as from the plain file.
expect_as_plain() {
	[ -f plain ] || two_cycles | dlvds sequence m170e4-l01 - >plain
	expect_status 0 dlvds sequence m170e4-l01 "$@"
	diff plain stdout
	expect_equal "$(<stderr)" ""
}

test_each_instruments_layout_gives_the_same_table() {
	local header names=(--vcc CH1 --signal CH2 --backlight CH3)
	local -A rows=(
		['CH1,CH2,CH3,Start,Increment,\nVolt,Volt,Volt,-1e-01,1e-03\n']='print v, s, b, ""'
		['CH1,CH2,CH3,t0 =-1e-01, tInc = 1e-03,\n']='print v, s, b, "", ""'
		['Record Length,9,,Source,CH1,CH2,CH3\nSample Interval,CH1:1,,Second,Volt,Volt,Volt\n']='print ",,", t, v, s, b'
		['#,Time(ms),CH1(mV),CH2(V),CH3(V)\n']='print NR, -1000 * t, 1000 * v, s, b'
		['Time interval\t:,1000.00uS\n\nindex,CH1(V),CH2(V),CH3(V)\n']='print NR, v, s, b'
		['CH1,CH2,CH3,Time (s)\n']='print v, s, b, t'
		['; Samplerate: 1 MHz\nTime [s],CH1,CH2,CH3\n']='print t, v, s, b'
		['x-axis,CH1,CH2,CH3\nsecond,Volt,Volt,Volt\n-1.1E-01,,,\n']='print t, v, s, b'
		['Vertical Units,CH1:V,,,\nHorizontal Units,us,,,\nSource,CH1,CH2,CH3\nSecond,Volt,Volt,Volt\n']='print " " t, v, s, b'
		['Times,CH1,CH2,CH3\n']='print (t < 1 ? 1000 * t ".000 000 ms" : t " s"), v, s, b'
	)

	for header in "${!rows[@]}"; do
		in_layout "$header" "${rows[$header]}" >scope.csv
		expect_as_plain scope.csv "${names[@]}"
	done
	in_layout 'X,CH1,D15-D8,Start,Increment,\nSequence,Volt,,0,1e-03\n' \
		'print NR, v, sprintf("0x%02X", 1 + 2 * (s > 0) + 128 * (b > 0)), ""' >scope.csv
	expect_as_plain scope.csv --vcc CH1 --signal D9 --backlight D15

	in_layout '; Samplerate: 1 MHz\nTime,vcc,signal\n' 'print t, v, s' >scope.csv
	expect_refusal "times need a unit" dlvds sequence m170e4-l01 scope.csv
}

test_files_of_one_channel_each_are_one_recording() {
	beside CH1 v >1.csv
	beside CH2 s >2.csv
	in_layout 'Source,CH3,\nVertical Units,V,\nHorizontal Units,S,\nWaveform Data,\n' 'print t, b, ""' >3.csv
	set -- --vcc CH1 --signal CH2 --backlight CH3
	expect_as_plain 3.csv 1.csv 2.csv "$@"
	expect_as_plain <(sed '1s/^/Bench 2\n/; s/,/ , /g' 1.csv) 2.csv 3.csv "$@"
	expect_refusal "cannot be aligned" dlvds sequence m170e4-l01 1.csv 2.csv \
		<(in_layout 'Time interval:,1ms\nindex,CH3\n' 'print NR, b') "$@"
	expect_refusal "has one channel, CH1" dlvds sequence m170e4-l01 1.csv "$@"
	expect_refusal '"CH1" too' dlvds sequence m170e4-l01 1.csv 1.csv "$@"
	expect_refusal 'no channel "CH3"' dlvds sequence m170e4-l01 1.csv 2.csv "$@"
	expect_refusal "is in (A)" dlvds sequence m170e4-l01 <(sed s/Units,V/Units,A/ 1.csv) 2.csv 3.csv "$@"

	expect_status 0 dlvds sequence m170e4-l01 1.csv 2.csv <(sed 5,54d 3.csv) "$@"
	grep -E ' 645 +signal to backlight +580' stdout
	expect_text "that all files cover" stderr
	expect_refusal "no time in common" dlvds sequence m170e4-l01 1.csv 2.csv \
		<(printf 'Time (s),CH3\n10,0\n11,1\n') "$@"
}

test_two_channels_of_one_name_are_refused() {
	expect_refusal 'two channels called "signal"' dlvds sequence m170e4-l01 <(two_cycles | sed 1s/backlight/signal/)
	# shellcheck disable=SC2016 # a VCD's keywords
	printf '%s\n' '$timescale 1 ms $end $scope module lcd $end $var wire 1 a vcc $end $var wire 1 b signal $end' \
		'$upscope $end $scope module spare $end $var wire 1 a vcc $end $var wire 1 c signal $end $upscope $end' \
		'$enddefinitions $end #0 0a 0b 0c #100 1a #115 1b #200' >two.vcd
	expect_refusal 'two channels called "signal"' dlvds sequence m170e4-l01 two.vcd
	expect_status 0 dlvds sequence m170e4-l01 two.vcd --signal lcd.signal
	expect_status 1 dlvds sequence m170e4-l01 two.vcd --signal spare.signal
}

test_sigrok_session_is_read_through_sigrok() {
	local cycle=$TOP/Documentation/examples/cycle.vcd

	sigrok-cli -i "$cycle" -o cycle.sr
	expect_status 1 dlvds sequence m170e4-l01 cycle.sr
	dlvds sequence m170e4-l01 "$cycle" >wanted || true
	diff wanted stdout
	expect_refusal "session's own file" dlvds sequence m170e4-l01 - <cycle.sr
	expect_refusal "needs the program sigrok-cli" env PATH=/nowhere "$BUILD/checked/dlvds" sequence m170e4-l01 cycle.sr
	head -c 100 cycle.sr >cut.sr
	expect_refusal "finds no logic channels" dlvds sequence m170e4-l01 cut.sr
}
