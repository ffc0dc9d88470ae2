# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# check's verdicts and advice, on figures from public configurations and fault reports.

# expect_legal_on TEXT FIGURES PANEL...: and illegal on the rest, with a legal suggestion.
expect_legal_on() {
	local panel

	printf '%b\n' "$1" >timing
	for panel in $(panels); do
		if [[ " ${*:3} " == *" $panel "* ]]; then
			expect_status 0 dlvds check "$panel" timing
		else
			expect_status 1 dlvds check "$panel" timing
			grep Modeline stdout | tail -n 1 >suggestion
			expect_status 0 dlvds check "$panel" suggestion
		fi
	done
	dlvds check m170e4-l01 --json timing >stdout || true
	expect_json '.timings[0].timing | [.clock_khz, .htotal, .vtotal]' "$2"
}

test_standard_75_hz_mode_is_legal_everywhere() {
	expect_legal_on 'Modeline "m"x0.0 135.00 1280 1296 1440 1688 1024 1025 1028 1066' \
		'[135000,1688,1066]' m170e4-l01 m190e2-l01 claa170ea10 claa170ea07q2 hg170sx006t01
}

test_reduced_blanking_is_too_short_for_two_panels() {
	expect_legal_on 'Modeline "m" 90.75 1280 1328 1360 1440 1024 1027 1034 1054' \
		'[90750,1440,1054]' m170e4-l01 claa170ea10 claa170ea07q2
	expect_status 1 dlvds check m190e2-l01 timing
	expect_text "Th = 720 clocks, must be at least 740 clocks"
}

test_clock_just_under_a_limit_gets_the_limit_suggested() {
	expect_legal_on 'geometry 1280 1024 1280 1024 32\ntimings 11114 232 16 39 0 160 3' \
		'[89977,1688,1066]' m170e4-l01 m190e2-l01 hg170sx006t01
	expect_status 1 dlvds check claa170ea10 timing
	expect_text "90.000 1280 1296 1456 1688 1024 1024 1027 1066"
}

test_short_line_fails_on_the_formula_alone() {
	expect_legal_on 'x:1280,y:1024,pclk_khz:108000,le:56,ri:60,up:29,lo:3,hs:10,vs:10' \
		'[108000,1406,1066]' claa170ea10
	expect_json '[.timings[0].rules[] | select(.ok | not) | .reason, .min, (.margin * 1000 | round)]' \
		'["(Th - 216) / Fc = 9.019, must exceed 9.3",9.3,-281]'
}

test_odd_total_is_illegal_everywhere() {
	expect_legal_on 'dpi_timings=1280 0 313 112 248 1024 0 1 3 38 0 0 0 60 0 125000000 4' \
		'[125000,1953,1066]'
	expect_json '.timings[0].rules[4].reason' '"horizontal total = 1953, must be even"'
}

test_interlace_is_illegal_everywhere() {
	expect_legal_on 'Modeline "m" 80 1280 1296 1512 1568 1024 1025 1037 1165 Interlace' \
		'[80000,1568,1165]'
}

test_other_sizes_and_zeros_get_a_suggestion() {
	expect_legal_on 'Modeline "m" 148.5 1920 2008 2052 2200 1080 1084 1089 1125' '[148500,2200,1125]'
	expect_legal_on 'Modeline "m" 0 0 0 0 0 0 0 0 0' '[0,0,0]'
	expect_json '.timings[0].doubled' null
}

test_per_link_figures_are_recognised_and_doubled() {
	local line

	expect_legal_on 'clock-frequency = <54000000>; hactive = <640>; hfront-porch = <24>;
		hsync-len = <56>; hback-porch = <124>; vactive = <1024>; vfront-porch = <1>;
		vsync-len = <3>; vback-porch = <38>;' '[54000,844,1066]'

	for line in "640 664 720 844" "1280 1304 1360 1484" "1280 664 720 844" "1280 1328 1440 1688"; do
		expect_status 1 dlvds check m170e4-l01 - <<<"Modeline m 54 $line 1024 1025 1028 1066"
		expect_text "per-link figures"
		expect_text "108.000 $FIGURES"
	done
	expect_status 1 dlvds check m170e4-l01 - <<<"Modeline m 79 $FIGURES"
	expect_no_text "per-link"
}

test_odd_porch_is_legal_with_a_warning() {
	expect_status 0 dlvds check m170e4-l01 - <<<"Modeline m 108 ${FIGURES/1328/1327}"
	expect_text "warning: an odd horizontal porch"
	expect_status 0 dlvds check m170e4-l01 - <<<"Modeline m 108 $FIGURES"
	expect_no_text warning
}

test_lamp_near_a_harmonic_gets_a_warning() {
	echo "Modeline m 108 $FIGURES" >timing
	expect_status 0 dlvds check m170e4-l01 timing --lamp 63kHz
	expect_text "harmonic 1 of the line rate, 63.981 kHz"
	expect_status 0 dlvds check m170e4-l01 timing --lamp 128
	expect_text "harmonic 2"
	expect_text "outside the panel's 45 to 80 kHz"
	expect_status 0 dlvds check m170e4-l01 timing --lamp 52000
	expect_no_text warning
}
