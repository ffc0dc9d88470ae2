# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# list, show, wiring, and the command line itself.

test_list_names_every_panel() {
	expect_status 0 dlvds list
	expect_equal "$(awk 'NR > 1 { print $2 }' stdout)" "$(compatibles)"
	expect_text innolux,m190e2-l01
}

test_show_marks_what_is_assumed() {
	expect_status 0 dlvds show CLAA170EA07Q2
	expect_equal "$(grep assumed stdout | xargs)" \
		"Th 710 to 1030 (assumed) clocks Tv 1046 to 1400 (assumed) lines"
	expect_status 0 dlvds show Chunghwa,CLAA170EA10
	expect_equal "$(grep assumed stdout | xargs)" "signal to backlight at least 200 ms (assumed)"
	expect_text "2 CCFL lamps"
	expect_status 0 dlvds show hg170sx006t01
	expect_equal "$(grep assumed stdout | xargs)" "mapping vesa-24 (assumed) HS and VS low (assumed)"
	expect_status 0 dlvds show m170e4-l01
	expect_equal "$(grep -c assumed stdout)" 6
	expect_status 0 dlvds show "M190E2 L01"
	expect_text "40 (assumed) to 67.5 MHz"
}

# The signals on D0 to D27.
inputs() {
	awk '$2 ~ /^D[0-9]/ { print substr($2, 2), $1 }' stdout | sort -n | cut -d' ' -f2 | xargs
}

test_wiring_follows_the_mapping() {
	expect_status 0 dlvds wiring m170e4-l01
	expect_equal "$(inputs)" \
		"R0 R1 R2 R3 R4 R7 R5 G0 G1 G2 G6 G7 G3 G4 G5 B0 B6 B7 B1 B2 B3 B4 B5 spare HS VS DE R6"
	expect_equal "$(grep -E '^  (lane|clock)' stdout | xargs)" \
		"lane 0 1 2 12 13 lane 1 3 4 15 16 lane 2 5 6 18 19 clock 8 9 20 21 lane 3 10 11 22 23"
	expect_status 0 dlvds wiring --mapping jeida-24
	expect_equal "$(inputs)" \
		"R2 R3 R4 R5 R6 R1 R7 G2 G3 G4 G0 G1 G5 G6 G7 B2 B0 B1 B3 B4 B5 B6 B7 spare HS VS DE R0"
	expect_status 0 dlvds wiring --bus-width 18
	expect_equal "$(grep -E '^  R[127]' stdout | awk '{ print $NF }' | xargs)" "R5 R0 ground"
}

test_every_command_has_help() {
	local command word

	for command in list show check solve pack decode symptoms wiring overlay doctor pattern \
		sequence; do
		expect_status 0 dlvds --help
		expect_text "  $command "
		expect_status 0 dlvds $command --help
		expect_text "usage: dlvds $command"
		for word in $command $(grep -oE -e '--[a-z-]+' stdout); do
			expect_text "${word//-/\\-}" "$TOP/Documentation/dlvds.1"
		done
	done
}

test_bad_calls_are_refused() {
	expect_refusal "name a command" dlvds
	expect_refusal 'unknown command "chek"' dlvds chek
	expect_refusal "the nearest is claa170ea07q2" dlvds show claa170ea7q2
	expect_refusal "too few arguments" dlvds solve
	expect_refusal "too many arguments" dlvds list all
	expect_refusal "name a file after the panel" dlvds check m170e4-l01
	expect_refusal "takes no option --fast" dlvds solve m170e4-l01 --fast
	expect_refusal "--clock needs a value" dlvds solve m170e4-l01 --clock
	expect_refusal "is no frequency" dlvds solve m170e4-l01 --refresh nan
	expect_refusal "must be Hz, kHz" dlvds solve m170e4-l01 --clock 108Mbit
	expect_refusal "is outside" dlvds solve m170e4-l01 --clock 0
	expect_refusal "exclude each other" dlvds solve m170e4-l01 --clock 100 --parent 500
	expect_refusal "none of modeline" dlvds solve m170e4-l01 --format edid
	expect_refusal "none of vesa-24" dlvds wiring --mapping spwg
}
