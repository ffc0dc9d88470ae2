# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sequence's readers: the spellings of cells and headers, and several files as one recording.

# delay_is MS TEXT [OPTION]...: from Vcc to the signal, in a CSV with escapes as for printf.
delay_is() {
	printf '%b\n' "$2" >rows.csv
	dlvds sequence m170e4-l01 rows.csv "${@:3}" >stdout || [ $? = 1 ]
	expect_equal "$(sed -n 's/.*Vcc on to signal *\([^ ]*\).*/\1/p' stdout)" "$1"
}

# refuses_csv CAUSE TEXT [OPTION]...
refuses_csv() {
	printf '%b\n' "$2" >rows.csv
	expect_refusal "$1" dlvds sequence m170e4-l01 rows.csv "${@:3}"
}

# A row for each sample, of Vcc and the signal.
LEVELS='0,0\n1,0\n1,1'

test_number_may_have_any_exponent_and_any_number_of_digits() {
	local time

	for time in 1.15e2 115e0 0.000000000115e12 115000000000000e-12 115.00000000000000000000000001 \
		11500000000000000000000000e-23 "0.$(printf '%0100d' 0)115e103"; do
		delay_is 15 "Time (ms),vcc,signal\n0,0,0\n100,1,0\n$time,1,1"
	done
	delay_is 20 "Time (ms),vcc,signal\n0,0,0\n1e2,1,0\n12e1,1,1,$(seq -s, 300)"
	refuses_csv '"10000" is no level' "Time (ms),vcc,signal\n0,9999,0\n1,10000,0"
	for time in 1e 1.2.3 1e1000 e5; do
		refuses_csv "\"$time\" is no time" "Time (ms),vcc,signal\n0,0,0\n$time,1,1"
	done
}

test_time_with_its_own_unit_or_date_is_read_whole() {
	local time day=2026-01-30T10:00

	delay_is 15 "Time,vcc,signal\n0 s,0,0\n0.1 s,1,0\n115.$(printf '%043d' 0)ms,1,1"
	for time in "115.$(printf '%044d' 0)ms" "115 m/s" "115 samples" "1.1.5 ms" "115 minutes"; do
		refuses_csv "is no time" "Time,vcc,signal\n0 s,0,0\n$time,1,1"
	done
	delay_is 15 "Time,vcc,signal\n$day:00Z,0,0\n$day:00.1+00:00,1,0\n$day:00.115000000000000000000000000,1,1"
	for time in "$day:01 noon" "$day:01Zz" "$day:01.1.1"; do
		refuses_csv "is no time" "Time,vcc,signal\n$day:00,0,0\n$time,1,1"
	done
}

test_bus_column_has_up_to_32_lines() {
	local cell name rows='0,0x0\n100,0x1\n115,0x80000001'

	delay_is 15 "Time (ms),D32-D1\n$rows" --vcc D1 --signal D32
	delay_is 15 "Time (ms),D0-D0,signal\n0,0x0,0\n100,0x1,0\n115,0x1,1" --vcc D0
	for name in D33-D1 D1-D32 D32-D1x; do
		refuses_csv "has one channel, $name" "Time (ms),$name\n$rows" --vcc D1 --signal D32
	done
	for cell in 0x100000001 11 0xg; do
		refuses_csv "\"$cell\" is no level" "Time (ms),D7-D0\n0,0x0\n100,$cell" --vcc D0 --signal D1
	done
	refuses_csv "one of D0, D1" "Time (ms),D1-D0\n0,0x0" --vcc A
	expect_no_text D1-D0 stderr
}

test_column_of_times_is_the_first_that_can_be_one() {
	delay_is 15 "t,time (ms),vcc,signal\n0,0,0,0\n0.1,1,1,0\n0.115,2,1,1"
	delay_is 15 "ms,time,vcc,signal\n0,0,0,0\n100,1,1,0\n115,2,1,1"
	delay_is 15 "; Samplerate: 1 kHz\nmilliseconds,vcc,signal\n0,0,0\n100,1,0\n115,1,1"
	delay_is 10 "; Samplerate: 100 Hz\nvcc,signal\n$LEVELS"
	delay_is 10 "; Samplerate: 100 Hz\nspare,vcc,signal\n1,0,0\n1,1,0\n1,1,1"
	delay_is 10 "; Samplerate: 100 Hz\nvcc (V),signal\n$LEVELS"
	delay_is 1000 "; Samplerate: 1 Hz\nspare,vcc,signal\n1,0,0\n1,1,0\n1,1,1"
	refuses_csv "states no time between them" "Time interval:,\nindex,vcc,signal\n1,0,0"
	delay_is 1000 "; Samplerate: 1 Hz\nvcc,signal\n$LEVELS"
	delay_is 1000 "; Samplerate: 1 Hz\nTime,vcc,signal\n0,0,0\n1,1,0\n2,1,1"
	refuses_csv "times need a unit" "; Samplerate: 1 Hz\nTime,vcc,signal\n0,0,0\n0.5,1,0"
	delay_is 15 "Time interval:,15ms\nspare,vcc,signal\n7,0,0\n7,1,0\n7,1,1"
	refuses_csv "neither a sample rate nor a column of times" "vcc,signal\n$LEVELS"
	refuses_csv "neither a sample rate nor a column of times" "; Samplerate: 0.5 Hz\nvcc,signal\n$LEVELS"
}

test_settings_survive_a_spreadsheet() {
	delay_is 15 '"; Channels (2/8): vcc"; signal\n"; Samplerate: 1 kHz"\nmilliseconds\n0,0,0\n100,1,0\n115,1,1'
	delay_is 15 '; Channels (2/8): vcc;signal\n; Samplerate: 1 kHz\nmilliseconds\n0,0,0\n100,1,0\n115,1,1'
	delay_is 12.5 "Time interval:;12,5ms\nindex;vcc;signal\n1;0;0\n2;1;0\n3;1;1"
	delay_is 12.5 "Time interval:|12,5ms\nindex|vcc|signal\n1|0|0\n2|1|0\n3|1|1"
	delay_is 15 'Time (ms),vcc,signal\n; Hello!\n;Hello!\n0,0,0\n100,1,0\n115,1,1'
	delay_is 15 'Waveform Data\nTime (ms),vcc,signal\n0,0,0\n100,1,0\n115,1,1'
	delay_is 15 '#,Time(ms),vcc,signal\n; a remark\n1,0,0,0\n2,100,1,0\n3,115,1,1'
}

# in_files MS VCC_FILE SIGNAL_FILE: each has escapes as for printf.
in_files() {
	printf '%b\n' "$3" >signal.csv
	delay_is "$1" "$2" signal.csv 2>stderr
}

test_files_are_aligned_by_their_own_start_times() {
	local timed='Time (ms),vcc\n0,0\n100,1\n130,1' counted='X,signal,Start,Increment\nSequence,Volt'

	in_files 15 "$timed" "$counted,0.085,0.015\n0,0\n1,0\n2,1\n3,1"
	in_files 15 "$timed" "Time (ms),signal\n0,0\n115,1"
	in_files 15 "Time interval:,15ms\nvcc,spare\n0,0\n1,0\n1,0" "Time interval:,15ms\nindex,signal\n0,0\n1,0\n2,1"
	printf '; Samplerate: 1 Hz\nTime,signal\n0,0\n1,1\n' >signal.csv
	refuses_csv "cannot be aligned" "$timed" signal.csv
	printf 'Time (ms),signal\n130,0\n140,1\n' >signal.csv
	refuses_csv "no time in common" "$timed" signal.csv

	in_files 15 'Time (ms),vcc\n0,0\n100,1\n202,1' "Time (ms),signal\n0,0\n115,1\n200,1"
	expect_equal "$(<stderr)" ""
	in_files 15 'Time (ms),vcc\n0,0\n100,1\n202.1,1' "Time (ms),signal\n0,0\n115,1\n200,1"
	expect_text "only the 200 ms that all files cover" stderr
}

test_ramp_in_one_of_several_files_keeps_its_gaps() {
	printf 'Time (ms),signal\n0,0\n120,1\n130,1\n' >signal.csv
	delay_is 15 'Time (ms),vcc\n0,0\n104,0\n105,5\n130,5' signal.csv
	grep -E 'Vcc rise +- +unknown' stdout
}

test_sigrok_that_fails_midway_is_an_error() {
	mkdir bin
	printf '#!/bin/sh\ncat %q\nexit 1\n' "$TOP/Documentation/examples/cycle.vcd" >bin/sigrok-cli
	chmod +x bin/sigrok-cli
	printf 'PK\3\4' >cut.sr
	PATH=$PWD/bin:$PATH expect_refusal "finds no logic channels" dlvds sequence m170e4-l01 cut.sr
}

# in_vcd DEFINITIONS CHANGES: a text for delay_is. A bare "end" stands for VCD's keyword.
in_vcd() {
	sed -E 's/\<(end|timescale|var|scope|comment|enddefinitions)\>/$&/g' <<<"$1 enddefinitions end $2"
}

TWO_WIRES="var wire 1 a vcc end var wire 1 b signal end"
RISES="#0 0a 0b #100 1a #115 1b #120"

test_vcd_may_start_late_and_have_long_sections() {
	local long

	long=$(printf 'word %.0s' {1..100})
	delay_is 15 "$(in_vcd "comment $long end timescale 1 ms end $TWO_WIRES" "comment a b c end $RISES")"
	delay_is 15 "$(in_vcd "timescale 1 ms end $TWO_WIRES" "#5000 0a 0b #5100 1a #5115 1b #5120")"
	grep -E '^ +1 +115 ' stdout
	in_files 15 'Time (ms),vcc\n5000,0\n5100,1\n5130,1' "$(in_vcd "timescale 1 ms end var wire 1 b signal end" "#5000 0b #5115 1b #5130")"
	refuses_csv "has no \$timescale" "$(in_vcd "timescale 1 end $TWO_WIRES" "$RISES")"
	refuses_csv "has no \$timescale" "$(in_vcd "timescale 1 xs end $TWO_WIRES" "$RISES")"
}

test_wire_may_have_a_scope_and_an_index() {
	delay_is 15 "$(in_vcd "timescale 1 ms end scope module lcd end $TWO_WIRES" "$RISES")" --vcc lcd.vcc
	delay_is 15 "$(in_vcd "timescale 1 ms end var wire 1 a vcc[0] end var wire 1 b signal [0] end" "$RISES")"
}

test_real_level_must_be_a_number_of_volts() {
	local level wires="timescale 1 ms end var real 64 a vcc end var wire 1 b signal end"

	delay_is 15 "$(in_vcd "$wires" "#0 r0 a 0b #100 r5 a #115 1b #120")"
	for level in high 10000; do
		refuses_csv '"vcc" has no level' "$(in_vcd "$wires" "#0 r$level a 0b")"
	done
}

test_time_may_stand_still_but_not_go_back() {
	delay_is 15 "Time (us),vcc,signal\n0,0,0\n100000,1,0\n99999.5,1,0\n115000,1,1"
	refuses_csv "rows.csv:4: the time goes back" "Time (us),vcc,signal\n0,0,0\n100000,1,0\n99999.4,1,0"
	refuses_csv "out of all range" "Time (s),vcc,signal\n0,0,0\n32000000,1,0"
	delay_is 15 "Time (s),vcc,signal\n0,0,0\n31999999,1,0\n31999999.015,1,1"
}

test_users_name_for_a_channel_goes_before_the_usual_one() {
	delay_is 15 "Time (ms),signal,a\n0,0,0\n100,1,0\n115,1,1" --vcc signal --signal a
	delay_is 15 "Time (ms),a,vcc\n0,0,0\n100,1,0\n115,1,1" --vcc a --signal vcc
	refuses_csv 'no channel "signal"' "Time (ms),signal,a\n0,0,0" --vcc signal
}

test_long_recording_leaves_no_file_and_needs_a_folder() {
	toggle b 115 20000 0.1 | record "0 0a 0b 0c" "100 1a" >long.vcd
	mkdir scratch
	TMPDIR=scratch dlvds sequence m170e4-l01 long.vcd
	rmdir scratch
	TMPDIR=scratch delay_is 15 'Time (ms),vcc,signal\n0,0,0\n100,1,0\n115,1,1'
	TMPDIR=scratch expect_refusal "scratch cannot hold the samples: No such file" dlvds sequence m170e4-l01 long.vcd
}

test_lines_are_counted_with_every_kind_of_end() {
	local end

	for end in '\n' '\r' '\r\n'; do
		refuses_csv 'rows.csv:5: "x" is no time' "Time (ms),vcc,signal${end}0,0,0$end${end}1,1,0${end}x,1,1"
	done
	refuses_csv 'rows.csv:4: "x" is no time' 'Time (ms),vcc,signal\r0,0,0\n1,1,0\nx,1,1'
}

test_wide_text_keeps_its_names_and_a_mark_of_byte_order_goes() {
	local name rows='0,0,0\n100,1,0\n115,1,1'

	for name in '\xc2\x80' '\xc2\xb5' '\xdf\xbf' '\xe0\xa0\x80' '\xe9\x9b\xbb'; do
		printf '%b\n' "Time (ms),$name,signal\n$rows" | iconv -f UTF-8 -t UTF-16 >wide.csv
		expect_status 0 dlvds sequence m170e4-l01 wide.csv --vcc "$(printf '%b' "$name")"
	done
	delay_is 15 "\xef\xbb\xbfvcc,Time (ms),signal\n0,0,0\n1,100,0\n1,115,1"
	delay_is 15 "\xef\xbb\xbfTime (ms),vcc,signal\n$rows\n\t \t\n \x01"
	delay_is 15 "\tTime (ms)\tvcc\tsignal\n0\t0\t0\t0\n1\t100\t1\t0\n2\t115\t1\t1"
}

test_vcd_on_one_long_line_is_read_whole() {
	toggle b 115 2000 0.1 | record "0 0a 0b 0c" "100 1a" >lines.vcd
	tr '\n' ' ' <lines.vcd >line.vcd
	diff <(dlvds sequence m170e4-l01 lines.vcd) <(dlvds sequence m170e4-l01 line.vcd 2>&1)
}

test_rows_without_levels_are_passed_over_and_a_lone_time_is_not() {
	delay_is 15 'vcc,Time (ms),signal\n0,0,0\n,50,\n,,\n# 7\n1,100,0\n1,115,1'
	delay_is 15 'Time (ms),vcc,signal\n-9,0,0\n;9\n100,1,0\n115,1,1'
	delay_is 15 '"Time (ms)","vcc","signal"\n"0","0","0"\n"50","",""\n"100","1","0"\n"115","1","1"'
	refuses_csv '"" is no level' 'Time (ms),vcc,signal\n0,0,0\n50'
	refuses_csv '"" is no time' 'Time (ms),vcc,signal\n0,0,0\n,1,'
}

test_blanks_set_off_cells_only_if_all_are_numbers() {
	delay_is 15 '2 of 3 runs\nms vcc signal\n0 0 0\n100 1 0\n115 1 1'
	delay_is 15 'Time (ms),note,vcc,signal\n0,a,0,0\n100,b,1,0\n115,c,1,1'
}

test_list_of_channels_is_cut_to_its_room() {
	refuses_csv "one of channel-1, channel-2" "Time (ms),$(seq -s, -f 'channel-%g' 60)\n0,0"
	refuses_csv "one of a, b" "$(in_vcd "timescale 1 ms end var wire 1 a a end var wire 1 b b end" "")"
}
