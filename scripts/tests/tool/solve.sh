# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash

test_solver_agrees_with_brute_force() {
	"$BUILD/checked/properties"
}

test_solve_defaults_to_the_typical_timing() {
	local panel

	for panel in $(panels); do
		expect_status 0 dlvds solve "$panel"
		expect_text "108.000 $FIGURES"
	done
}

test_every_solve_format_reads_back_as_legal() {
	local format

	for format in modeline dt dpi-timings; do
		dlvds solve claa170ea07q2 --parent 750MHz --format $format >solved
		expect_status 0 dlvds check claa170ea07q2 --json solved
		expect_json '.timings[0].timing | [.clock_khz, (.refresh_hz * 10 | round)]' '[107143,600]'
	done
}

test_clock_may_be_written_in_any_unit() {
	local clock

	for clock in 107143kHz "107,143 mhz" 107.143 107143 107142857Hz 107.143M; do
		expect_status 0 dlvds solve m170e4-l01 --clock "$clock"
		expect_text '" 107.143 '
	done
}

test_refresh_beyond_the_panel_gives_its_nearest() {
	expect_status 0 dlvds solve claa170ea10 --refresh 30
	expect_text "to 30 Hz is 50.0" stderr
}

test_no_solution_names_the_conflict() {
	expect_status 1 dlvds solve claa170ea10 --clock 80MHz
	expect_equal "$(tail -n +2 stdout)" "  Fc must be 45 to 70 MHz"
	expect_status 1 dlvds solve m170e4-l01 --parent 150MHz
	expect_text "Fc must be 40 to 67.5 MHz"
	expect_status 1 dlvds solve hg170sx006t01 --clock 75.6MHz
	expect_text "Th must be 730 to 1320"
	expect_text "line rate must be 51.8 to 93.7"
}
