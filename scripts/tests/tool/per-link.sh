# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Figures of one link that were typed for a whole mode: when they are pointed out, and how doubled.

# doubled_as "CLOCK AND HORIZONTAL FIGURES" DOUBLED [HEIGHT...]: on the M170E4-L01.
doubled_as() {
	dlvds check m170e4-l01 --json - <<<"Modeline m $1 ${3:-1024 1025 1028 1066}" >stdout || [ $? = 1 ]
	expect_json '.timings[0].doubled | if . then [.clock_khz, .hactive, .hsync_start, .hsync_end, .htotal] else . end' "$2"
}

test_doubling_takes_the_legal_reading_nearest_60_hz() {
	doubled_as "54 640 664 720 844" "[108000,1280,1328,1440,1688]"
	doubled_as "108 640 664 720 844" "[108000,1280,1328,1440,1688]"
	doubled_as "80 640 664 720 844" "[80000,1280,1328,1440,1688]"
	doubled_as "79.999 640 664 720 844" "[159998,1280,1328,1440,1688]"
	doubled_as "54 1280 1304 1360 1484" "[108000,1280,1328,1440,1688]"
	doubled_as "54 1280 1328 1440 1688" "[108000,1280,1328,1440,1688]"
	doubled_as "45 1280 1300 1340 1400" "[90000,1280,1300,1340,1400]"
	doubled_as "54 640 664 720 844" null "1023 1025 1028 1066"
	doubled_as "20 1280 1328 1440 1688" null
	doubled_as "108 1280 1328 1440 1688" null
	# At 1500 x 1066, 63.96 MHz makes exactly 40 Hz.
	doubled_as "63.96 1280 1328 1440 1500" null
	doubled_as "63.959 1280 1328 1440 1500" "[127918,1280,1376,1600,1720]"
}

test_links_total_may_equal_the_whole_width() {
	example_with 's/<2100 2600>/<2100 4000>/; s/170000000/250000000/'
	expect_status 1 dlvds check panel.dtsi --json - <<<"Modeline m 115 1920 1000 1020 1920 1080 1084 1089 1125"
	expect_json '.timings[0].doubled | [.clock_khz, .htotal]' "[230000,3840]"
}

# shown_as_per_link MODELINE DOUBLED: for a panel that only this timing describes.
shown_as_per_link() {
	dlvds show - --links 2 <<<"Modeline m $1" >stdout 2>stderr || true
	expect_equal "$(sed -n 's/^Modeline "[^"]*" //p' stderr | cut -d' ' -f1-5)" "$2"
}

test_timing_alone_looks_per_link_by_its_width_or_its_rate() {
	local vertical="1080 1084 1089 1100"

	# With these totals, 88 MHz makes exactly 40 Hz.
	shown_as_per_link "88 1920 1940 1960 2000 $vertical" ""
	shown_as_per_link "87.999 1920 1940 1960 2000 $vertical" "175.998 1920 1960 2000 2080"
	shown_as_per_link "98.999 960 970 980 1000 $vertical" "197.998 1920 1940 1960 2000"
	shown_as_per_link "99 960 970 980 1000 $vertical" "99.000 1920 1940 1960 2000"
	shown_as_per_link "126.72 1920 1920 1920 1920 $vertical" ""
	shown_as_per_link "74.25 1920 1004 1026 1100 1080 1084 1089 1125" "148.500 1920 2008 2052 2200"
}

test_stated_frame_rate_explains_a_slow_clock() {
	local slow='s/<120000000 148500000 170000000>/<74250000>/; s/<50 75>/<25 75>/'

	example_with "$slow"
	expect_status 0 dlvds show panel.dtsi
	expect_no_text per-link stderr
	example_with "$slow; /frame-rate-hz/d"
	expect_status 0 dlvds show panel.dtsi
	expect_text "look per-link" stderr
	example_with "$slow; s/<2100 2600>/<1920 2600>/"
	expect_status 0 dlvds show panel.dtsi
	expect_no_text per-link stderr
	example_with "$slow; s/<2100 2600>/<1919 2600>/"
	dlvds show panel.dtsi >stdout 2>stderr || true
	expect_text "the figures look per-link" stderr

	example_with 's/<2100 2600>/<1439 2600>/'
	expect_refusal "doubled for both links, it starts at 2878" dlvds show panel.dtsi
	example_with 's/<2100 2600>/<1440 2600>/'
	dlvds show panel.dtsi 2>stderr || true
	expect_no_text "htotal looks per-link" stderr
}

test_slow_clock_is_per_link_only_on_a_board_with_two_links() {
	finds_on_one_port 'compatible = "fsl,imx8mp-ldb";' s/72000000/36000000/
	finds ldb "$TO_OURS"
	write_tree ldb 's/panel-lvds/panel-dual-lvds/; s/de-active = <0>;//; s/148500/74250/; s/width-mm/frame-rate-hz = <25 75>; &/'
	expect_status 0 dlvds check board.dts
	expect_no_text per-link
}

lamp_at() {
	dlvds check claa170ea10 - --lamp "$1" <<<"Modeline m 108.032 $FIGURES"
}

# The line rate is 64 kHz, and 5% of it is 3.2 kHz.
test_lamp_has_its_limits_and_its_clearance() {
	local least most

	read -r least most < <(dlvds show claa170ea10 | sed -n 's/.* \([0-9]*\) to \([0-9]*\) kHz.*/\1 \2/p' | tail -n 1)
	expect_each lamp_at "$((least * 1000 - 1))Hz 0 is outside the panel's" "$((most * 1000 + 1))Hz 0 is outside the panel's" \
		"60801Hz 0 of harmonic 1 of the line rate, 64.000 kHz"
	lamp_at "${least}kHz" >stdout
	lamp_at "${most}kHz" >>stdout
	expect_no_text "is outside"
	lamp_at 60800Hz >stdout
	expect_no_text harmonic
}
