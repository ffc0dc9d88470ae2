# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Help, completion, mistakes, and what reaches a terminal.

test_every_command_has_help() {
	local command word

	for command in list show check solve pack decode symptoms wiring overlay doctor pattern \
		sequence; do
		expect_status 0 dlvds --help
		expect_text "  $command "
		expect_status 0 dlvds $command --help
		expect_text "usage: dlvds $command"
		dlvds help $command | diff - stdout
		for word in $command $(grep -oE -e '--[a-z-]+' stdout); do
			expect_text "${word//-/\\-}" "$TOP/Documentation/dlvds.1"
		done
	done
}

test_bad_calls_are_refused() {
	expect_refusal "name a command" dlvds
	expect_refusal '"chek": did you mean check?' dlvds chek
	expect_refusal "takes no option -z" dlvds solve m170e4-l01 -zq
	expect_refusal "the nearest is claa170ea07q2" dlvds show claa170ea7q2
	expect_refusal "too few arguments" dlvds solve
	expect_refusal "too many arguments" dlvds list all panels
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

test_version_names_the_release_and_the_commit() {
	local commit

	commit=$([ ! -e "$TOP/.git" ] || git -C "$TOP" rev-parse --short HEAD)
	expect_status 0 dlvds --version
	expect_text "dlvds $(sed -n 's/^VERSION := //p' "$TOP/Makefile")${commit:+ ($commit}"
}

# completions WORD...: what bash offers for the last word.
# shellcheck disable=SC2034 # the completion reads these
completions() {
	local COMP_WORDS=(dlvds "$@") COMP_CWORD=$#

	_dlvds dlvds "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	echo "${COMPREPLY[*]}"
}

test_bash_completes_commands_options_boards_panels_and_files() {
	. "$TOP/scripts/package/completion.sh"
	touch g1.dtsi
	expect_equal "$(completions s)" "show solve sequence symptoms"
	expect_equal "$(completions overlay rpi)" "rpi4-dpi rpi5-dpi"
	expect_equal "$(completions overlay rpi4-dpi m1)" "m170e4-l01 m190e2-l01"
	expect_equal "$(completions overlay --ne)" --nearest
	expect_equal "$(completions wiring --mapping j)" "jeida-24 jeida-18"
	expect_equal "$(completions show g13)" g133han01
	expect_equal "$(completions decode g1)" g1.dtsi
}

test_verdicts_have_colour_only_on_a_terminal() {
	local command="$BUILD/checked/dlvds check m170e4-l01 timing"

	echo "Modeline m 108 $FIGURES" >timing
	env -u NO_COLOR TERM=xterm script -qec "$command" /dev/null >stdout
	expect_text $'\e[32m'
	NO_COLOR=1 TERM=xterm script -qec "$command" /dev/null >stdout
	expect_no_text $'\e'
	TERM=xterm $command >stdout
	expect_no_text $'\e'
}

test_bytes_of_the_input_never_reach_the_output_raw() {
	local name=$'caf\xe9\e[2J'

	printf 'Modeline "\e]0;x\a" 108 %s\n' "$FIGURES" >"$name"
	expect_status 0 dlvds check m170e4-l01 "$name"
	expect_no_text $'\e'
	expect_status 0 dlvds check m170e4-l01 "$name" --json
	iconv -f UTF-8 -t UTF-8 stdout
	expect_status 2 dlvds show $'\e[2J'
	expect_no_text $'\e' stderr
}
