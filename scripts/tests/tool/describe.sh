# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# describe, and the panels that a driver's source describes.

FULL_HD_SHEET=(--links 2 --size 1920x1080 --area 476.6x268.1 --mapping jeida-24 --fc 60/74.25/85
	--th 1050/1100/1300 --tv 1100/1125/1300)

describe_full_hd() {
	dlvds describe "${FULL_HD_SHEET[@]}" "$@"
}

# stated_limits PANEL: the rows that a panel file can state, and its typical totals.
stated_limits() {
	dlvds show "$1" | sed 's/ (assumed)//g; s/  1 to 75 Hz/  at most 75 Hz/' |
		awk '$1 == "typical" { print $4, $5, $8, $9, $12 }
			/^  (links|mapping|width|height|Fc|Th|Tv|frame|line|HS|Vcc|signal|backlight)/ && !/Vcc dip|Vcc 5 V/'
}

test_five_datasheets_give_the_catalogues_limits() {
	local panel own
	local -A sheets=(
		[m170e4-l01]="--fc 40/54/67.5 --th 654/844/960 --tv 1025/1066/1274 --frame-rate 0/75 --de-only
			--signal-to-backlight 500"
		[m190e2-l01]="--fc 40/54/67.5 --th 740/844/960 --tv 1034/1066/1274 --frame-rate 0/75 --de-only
			--signal-to-backlight 500"
		[claa170ea10]="--fc 45/54/70 --th 685/844/1030 --tv 1036/1066/1400"
		[claa170ea07q2]="--fc 45/54/70 --th 710/844/1030 --tv 1046/1066/1400 --rise 0/10"
		[hg170sx006t01]="--fc 37.8/54/68.4 --th 730/844/1320 --tv 1036/1066/1873 --frame-rate 50/76
			--line-rate 51.8/93.7 --de-only --vcc-to-signal 0/50 --signal-to-backlight 500
			--backlight-to-signal-off 100 --fall 0/150"
	)

	for panel in "${!sheets[@]}"; do
		read -rd '' -a own <<<"${sheets[$panel]}" || true
		expect_status 0 dlvds describe --links 2 --size 1280x1024 --area 337.92x270.34 --mapping vesa-24 \
			--vcc 4.5/5.5 --frame-rate 50/75 --rise 0.5/10 --vcc-to-signal 0/20 --signal-to-backlight 200 \
			--backlight-to-signal-off 200 --signal-off-to-vcc-off 0/50 --off-time 1s "${own[@]}" -o panel.dtsi
		stated_limits "$panel" >wanted
		[ "$(wc -l <wanted)" -ge 16 ]
		stated_limits panel.dtsi | diff wanted -
	done
}

test_described_file_doubles_and_makes_an_overlay() {
	expect_status 0 describe_full_hd --vcc 3.0/3.6
	expect_text "htotal = <2100 2600>; /* 1050 to 1300 clocks (Th) */"
	expect_text "clock-frequency = <120000000 148500000 170000000>; /* 60, 74.25 and 85 MHz (Fc) */"
	expect_text "/* power-off-ms is not known: a datasheet has it from Vcc at 10% to its next rise. */"
	expect_no_text "power-off-ms ="
	expect_text "60 to 85 MHz" stderr
	mv stdout panel.dtsi
	dlvds overlay imx8mp-evk panel.dtsi -o panel.dtbo
	expect_status 0 dlvds check panel.dtbo

	expect_status 0 describe_full_hd --links 1 --size 1025x768 --fc 65 --th 1345 --tv 806
	expect_text "clock-frequency = <65000000>;"
	expect_text panel-single-lvds
}

test_chosen_porches_are_even_and_fit_in_eight_bits() {
	local th

	for th in 961 962 1100 1246 1247 1400; do
		describe_full_hd --th "$th" 2>/dev/null | tr -d '<>;' | awk -v total=$((2 * th)) '
			/^\t\th(active|front-porch|sync-len|back-porch) / { sum += $3; wrong += $3 % 2 }
			/^\t\th.*porch / { wrong += $3 > 255 } /hsync-len/ { wrong += !$3 }
			END { exit wrong || sum != total }'
	done
}

test_figures_of_describe_may_carry_units() {
	describe_full_hd --vcc 3/3.6 --off-time 1000 --rise 0.5/10 >bare 2>/dev/null
	describe_full_hd --fc '60 / 74,25 / 85 MHz' --area 47.66x26.81cm --mapping JEIDA-24 --vcc 3000mV/3.6V \
		--off-time 1s --rise 500us/10ms 2>/dev/null | diff bare -
	expect_status 0 describe_full_hd --vcc-to-signal 0.5/50.5
	expect_text "power-to-signal-ms = <1 50>;"
}

test_slips_in_describe_are_refused_by_their_option() {
	local slip

	echo kept >panel.dtsi
	for slip in "--th 959/1100/1300" "--th 960" "--tv 1080" "--fc 85/74.25/60" "--fc 74250" "--th 1100.5" \
		"--size 1921x1080" "--size 1920" "--frame-rate 61/75" "--line-rate 30/67" "--vcc 3.3" "--vcc 3/3.6Hz" \
		"--off-time 1,000" "--off-time 11s" "--vcc-to-signal 5/5" "--rise 0/10 --vcc-to-signal 0/10" \
		"--mapping spwg" "--area 0x0" "--fall 0/0"; do
		# shellcheck disable=SC2086 # an option and its value
		expect_refusal "dlvds: ${slip%% *}" describe_full_hd $slip -o panel.dtsi
	done
	expect_equal "$(<panel.dtsi)" kept
	expect_status 0 describe_full_hd --frame-rate 60/75 --line-rate 30/67.5 --rise 0/9 --vcc-to-signal 0/10
	expect_refusal "needs --area --mapping --th --tv" dlvds describe --links 2 --size 1920x1080 --fc 74 </dev/zero
	expect_status 0 describe_full_hd --th 2200
	expect_text "do Fc and Th both count one link" stderr
}

test_describe_amends_a_panel_and_states_nothing_assumed() {
	expect_status 0 dlvds describe g156han04 --vcc 3.0/3.6 --signal-off-to-vcc-off 0/50 -o panel.dtsi
	diff <(stated_limits g156han04) <(stated_limits panel.dtsi) | sed -n 's/^> *//p' | tr -s ' ' >changed || true
	expect_equal "$(<changed)" $'Vcc 3 to 3.6 V\nsignal off to Vcc off 0 to 50 ms'

	expect_status 0 dlvds describe m170e4-l01
	expect_text "cannot state the rule (Th - 216) / Fc > 9.3" stderr
	expect_no_text "-ms ="
	expect_status 0 dlvds describe - <<<'Modeline "m" 108 1280 1328 1440 1688 1024 1025 1028 1066'
	expect_no_text "compatible ="
	expect_no_text "data-mapping ="
	expect_text "hback-porch = <248>;"
}

# on_a_terminal OPTIONS ANSWER...
on_a_terminal() {
	printf '%s\n' "${@:2}" | script -qec "$BUILD/checked/dlvds describe $1 -o panel.dtsi" /dev/null
}

test_describe_asks_a_terminal_for_what_is_missing() {
	describe_full_hd --off-time 1s --de-only -o wanted.dtsi 2>/dev/null
	expect_status 0 on_a_terminal "" 3 2 1920x1080 476.6x268.1 jeida-24 "" "" 85/74.25/60 60/74.25/85 \
		1050/1100/1300 1100/1125/1300 "" "" "" "" "" "" "" 1s "" "" y
	expect_text "the minimum comes first"
	diff wanted.dtsi panel.dtsi
	rm panel.dtsi
	expect_status 0 on_a_terminal "${FULL_HD_SHEET[*]:0:12} --off-time 1s --de-only" 1100/1125/1300
	diff wanted.dtsi panel.dtsi
}

drivers_source() {
	cat <<-'EOF'
		static const struct drm_display_mode other_mode = {
			.clock = 65000, .hdisplay = 1024, .hsync_start = 1048, .hsync_end = 1184, .htotal = 1344,
			.vdisplay = 768, .vsync_start = 771, .vsync_end = 777, .vtotal = 806,
		};
		static const struct display_timing wide_timing = {
			.pixelclock = { 120000000, 156000000, 170000000 },
			.hactive = { 1920, 1920, 1920 }, .hfront_porch = { 20, 80, 120 },
			.hback_porch = { 40, 140, 200 }, .hsync_len = { 20, 60, 80 },
			.vactive = { 1080, 1080, 1080 }, .vfront_porch = { 2, 10, 40 },
			.vback_porch = { 6, 30, 60 }, .vsync_len = { 2, 5, 20 },
		};
		static const struct panel_desc wide = {
			.timings = &wide_timing,
			.size = { .width = 480, .height = 270 },
			.delay = { .prepare = 30, .enable = 2 * 200, .unprepare = 900 },
			.bus_format = MEDIA_BUS_FMT_RGB666_1X7X3_SPWG,
		};
	EOF
}

test_panel_desc_is_a_whole_panel() {
	local row

	drivers_source >panel.c
	diff -u /dev/null panel.c >panel.patch || true
	diff <(stated_limits panel.c) <(stated_limits panel.patch)
	expect_status 0 dlvds show panel.patch
	tr -s ' ' <stdout >rows
	for row in "Fc 60 to 85 MHz" "Th 1000 to 1160 clocks" "Tv 1090 to 1200 lines" "area 480 x 270 mm" \
		"mapping jeida-18" "to signal at least 30 ms, after" "to backlight at least 400 ms" \
		"to signal off at least 200 ms (assumed)" "off time at least 900 ms"; do
		expect_text "$row" rows
	done

	expect_status 0 dlvds show - --links 1 < <(sed 's/timings = &wide_timing/modes = \&other_mode/' panel.c)
	expect_text "65.000 1024"
	expect_refusal '".enable ="' dlvds show - < <(sed '1,4d; s/2 \* 200/WAIT/' panel.c)
	expect_status 0 dlvds show - < <(sed 's/&wide_timing/\&elsewhere/' panel.c)
	expect_text "its timing is not in the file" stderr
}

test_panel_stands_in_for_the_driver_of_a_trees_panel() {
	cat >board.dts <<-'EOF'
		/dts-v1/;
		/ {
			panel { compatible = "acme,wide"; ports {
				port@0 { reg = <0>; dual-lvds-odd-pixels; a: endpoint { remote-endpoint = <&c>; }; };
				port@1 { reg = <1>; dual-lvds-even-pixels; b: endpoint { remote-endpoint = <&d>; }; };
			}; };
			bridge { compatible = "ti,sn65dsi84"; ports {
				port@2 { reg = <2>; c: endpoint { remote-endpoint = <&a>; }; };
				port@3 { reg = <3>; d: endpoint { remote-endpoint = <&b>; }; };
			}; };
		};
	EOF
	drivers_source | sed 1,4d >panel.c
	expect_status 1 dlvds check panel.c board.dts
	grep "FAIL.*154" stdout
	dtc -q -o board.dtb board.dts
	expect_status 0 dlvds check - board.dtb --json < <(sed s/156000000/154000000/ panel.c)
	jq -e . stdout >/dev/null
	expect_status 1 dlvds check g101ice-l01 board.dtb
	expect_text "has one link, but the tree wires two"
}

test_halved_width_is_pointed_out_beside_a_frame_rate() {
	expect_status 0 dlvds show "$TOP/Documentation/examples/full-hd.dtsi"
	expect_no_text per-link stderr
	expect_status 0 describe_full_hd --size 960x1080 --fc 37.125 --th 550 --frame-rate 50/75
	expect_text "the figures look per-link" stderr
}

# source_gives SED_SCRIPT TEXT: of show, on standard output or as a warning.
source_gives() {
	drivers_source | sed "$1" | dlvds show - 2>&1 | tr -s ' ' >stdout
	expect_text "$2"
}

test_panel_desc_ends_at_its_own_brace() {
	source_gives "\$a static const struct other more = { .disable = 77 };" "to signal off at least 200 ms (assumed)"
	source_gives '1i extern const struct panel_desc wide;\nstruct panel_desc copy = other; int x = { .width = 1 };' "area 480 x 270 mm"
	source_gives '1i struct panel_desc list { .width = 1 };' "area 480 x 270 mm"
	source_gives '/bus_format/d' "mapping not known"
	source_gives 's/RGB666_1X7X3_SPWG/RGB888_1X24/' "mapping not known"
	drivers_source | sed 1,4d | tr -d '\n' | dlvds show - | grep "Fc  *60 to 85 MHz"
}

test_range_of_a_panel_desc_must_be_in_order() {
	local warning=".pixelclock is no { min, typ, max }"

	source_gives 's/120000000/156000000/' "Fc 78 to 85 MHz"
	source_gives 's/170000000/156000000/' "Fc 60 to 78 MHz"
	source_gives 's/120000000/156000001/' "$warning"
	source_gives 's/170000000/155999999/' "$warning"
}
