# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The rarer spellings of each format, and the lines that only look like one.

# expect_typical_text TEXT: with escapes as for printf.
expect_typical_text() {
	printf '%b\n' "$1" >text
	expect_status 0 dlvds check m170e4-l01 text --json
	expect_json '[.timings[].timing | del(.refresh_hz)[]]' "$TYPICAL"
}

# expect_flags FLAGS TEXT: as the modeline of show has them.
expect_flags() {
	printf '%b\n' "$2" >text
	expect_status 0 dlvds show text
	expect_equal "$(sed -n 's/.*Modeline .* 1066 *//p' stdout)" "$1"
}

U_BOOT=x:1280,y:1024,le:248,ri:48,up:38,lo:1,hs:112,vs:3

test_rarer_spellings_give_the_typical_timing() {
	local sunxi='lcd_x = <1280>; lcd_y = <1024>; lcd_dclk_freq = <108>; lcd_hbp = <360>; lcd_ht = <1688>;' text

	expect_typical_text "Modeline 108 $FIGURES"
	expect_typical_text "echo \\\\\"Modeline \\\\\"m\\\\\" 108 $FIGURES"
	expect_typical_text "mymodeline 1 2 3 4\nModeline \xe2\x80\x98m\xe2\x80\x99 \xef\xbc\x91\xef\xbc\x908 $FIGURES"
	expect_typical_text "\e]0;title\n\eModeline m 108 $FIGURES"
	expect_typical_text "xrandr \xe2\x80\x93\xe2\x80\x93newmode m 108 $FIGURES"
	expect_typical_text "timings are hard\nMode \"m\"\nDotClock 108\nHTimings 1280 1328 1440 1688\nVTimings 1024 1025 1028 1066"
	expect_typical_text "see dpi_timings 1 below\ndpi_timings=1280 0 48 112 248 1024 0 1 3 38 0 0 1 60 0 108000000"
	expect_typical_text "t.pixelclock.typ = 108000000; t.hactive.typ = 1280; t.hfront_porch.typ = 48; t.hsync_len.typ = 112;
		t.hback_porch.typ = 248; t.vactive.typ = 1024; t.vfront_porch.typ = 1; t.vsync_len.typ = 3; t.vback_porch.typ = 38;"
	expect_typical_text "&lcd0 { $sunxi lcd_hspw = <112>; lcd_vbp = <41>; lcd_vt = <1066>; lcd_vspw = <3>; };"
	expect_status 0 dlvds check m170e4-l01 - <<<"&lcd0 { $sunxi lcd_vbp = <41>; lcd_vt = <1066>; };"
	expect_refusal "lcd_vbp is missing" dlvds check m170e4-l01 - <<<"&lcd0 { $sunxi lcd_vt = <1066>; };"
	printf 'Modeline m 108 %s\n' "$FIGURES" | iconv -t UTF-32BE | dlvds check m170e4-l01 -

	for text in "$U_BOOT,pclk:9259" '{ "m", 60, 1280, 1024, 9259, 248, 48, 38, 1, 112, 3, 0 }'; do
		expect_status 0 dlvds check m170e4-l01 - <<<"$text"
		expect_text "108003 kHz, total 1688 x 1066"
	done
}

test_polarities_are_read_in_every_format() {
	local decoded='DTD 1: 1280x1024 60.0 Hz 108.0 MHz\nHfront 48 Hsync 112 Hback 248 Hpol N\nVfront 1 Vsync 3 Vback 38 Vpol P'

	expect_flags "-hsync +vsync" "$decoded"
	expect_flags "+hsync -vsync" "1280x1024@60 108.000 1280/48/112/248/+ 1024/1/3/38/-"
	expect_flags "" "1280\xc3\x971024@60 108.000 1280/48/112/248/? 1024/1/3/38/?"
	expect_flags "+hsync -vsync" "$U_BOOT,pclk_khz:108000,sync:1"
	expect_flags "-hsync +vsync" "$U_BOOT,pclk_khz:108000,sync:2"
	expect_flags "-hsync +vsync" "\"m\": 60 108000 $FIGURES 0x48 0x6"
	expect_status 1 dlvds check m170e4-l01 - <<<"$U_BOOT,pclk_khz:108000,vmode:2"
	expect_text "double scan"
}

# edid_with DESCRIPTOR: in hex.
edid_with() {
	local hex sum=0 i

	hex=00ffffffffffff00$(printf '%092d' 0)$1$(printf '%0110d' 0)
	for ((i = 0; i < 254; i += 2)); do
		sum=$((sum + 0x${hex:i:2}))
	done
	printf '%s%02x' "$hex" $((-sum & 255)) | xxd -r -p >edid
}

test_every_field_of_an_edid_agrees_with_edid_decode() {
	local descriptor

	for descriptor in 3175a134d93657b2214397e612349800001c 302a009851002a4030701300520e1100001a; do
		edid_with $descriptor
		edid-decode edid | grep -A2 'DTD 1' >decoded || true
		dlvds check m170e4-l01 decoded --json >wanted || [ $? = 1 ]
		dlvds check m170e4-l01 edid --json >stdout || [ $? = 1 ]
		expect_json '.timings[0].timing' "$(jq -ce '.timings[0].timing' wanted)"
	done
	expect_status 0 dlvds show edid
	expect_text "338 x 270 mm"
	expect_text "+hsync -vsync"
	edid_with 302a009851002a4030701300520e1100009e
	expect_status 1 dlvds check m170e4-l01 edid --json
	expect_json '.timings[0].timing | [.vactive, .vsync_start, .vsync_end, .vtotal]' '[2048,2050,2056,2133]'
	edid_with "$(printf '%036d' 0)"
	expect_refusal "no detailed timing" dlvds check m170e4-l01 edid
}

test_what_cannot_be_judged_says_why() {
	expect_refusal "repeats pixels" dlvds check m170e4-l01 - <<<"dpi_timings=1280 0 48 112 248 1024 0 1 3 38 0 0 2 60 0 108000000 4"
	expect_refusal "asks for margins" dlvds check m170e4-l01 - <<<"video=1280x1024M@60m"
	expect_refusal "see dlvds check --help" dlvds check m170e4-l01 - <<<"hello"
	expect_refusal "has no timing node" dlvds check m170e4-l01 - < <(dtc <<<'/dts-v1/; / { };')
	expect_refusal "its figures are zeros" dlvds check m170e4-l01 - \
		<<<"&lcd1 { $(printf 'lcd_%s = <0>; ' x y dclk_freq hbp ht vbp vt) };"
	c_mode '1099511627777 - 1099511626089' >mode.c
	expect_refusal "with a whole number" dlvds check m170e4-l01 mode.c
	seq 64 | sed "s/.*/Modeline m 108 $FIGURES;/" | tr -d '\n' >many
	expect_status 0 dlvds check m170e4-l01 many
	echo "Modeline m 108 $FIGURES" >>many
	expect_refusal "too many modelines" dlvds check m170e4-l01 many
}

test_video_option_takes_the_panels_own_mode_of_that_rate() {
	expect_each check_video_option "1280x1024@75 0 135000 kHz" "1280x1024-24@50 0 90000 kHz" \
		"1280x1024@55 0 total 1696 x 1057" "1280x1024R@60 0 108000 kHz"
}

test_source_that_needs_cpp_for_no_directive_gets_it() {
	expect_typical_text "/dts-v1/; / { t { ${LOOSE_TIMING/hactive/hact\\\\\\nive} }; };"
	expect_typical_text "/dts-v1/; // remark\r/ { t { $LOOSE_TIMING }; };"
	expect_typical_text "/dts-v1/; / { t { ${LOOSE_TIMING/<1>/<__DTS__>} }; };"
}

test_paste_keeps_what_dtc_needs_and_drops_the_rest() {
	local timing=$LOOSE_TIMING

	expect_typical_text "Cut off:\nt { $timing"
	expect_typical_text "My file\n/dts-v1/;\n/plugin/;\n&a { t { $timing }; };"
	expect_typical_text "Mine\n/dts-v1/;\n/memreserve/ 0 1;\n/ { /omit-if-no-ref/ t { $timing }; };"
	expect_typical_text "old: t { $timing };\nu { $timing };\n/delete-node/ &old;\n/delete-node/ gone;"
	expect_typical_text "&{/soc/lcd} { t { $timing }; };"
	expect_typical_text "if (a) { b; } else { c = 1; }\n$timing"
	expect_typical_text "# hactive = <800>;\n; hactive = <640>;\n$timing # vactive = <600>;"
	expect_typical_text "t {\nlabel = \"a # b\"; $timing\n};\nThanks"
	expect_typical_text "1 | t {\n2 | ${timing//$'\n'/ }\n3\n4 | };"
	expect_typical_text "1 t {\n\n2 ${timing//$'\n'/ }\n\n3 };"
	expect_typical_text "--- a/x\n+++ b/x\n@@ -1 +1 @@\n-hactive = <800>;\n+${timing//$'\n'/ }\n--- a/y\n+++ b/y"
	expect_refusal ":3: dtc: syntax error" dlvds check m170e4-l01 - <<<"t {"$'\n'"${timing/;/}"

	printf 'Mine:\npanel { compatible = "innolux,m170e4-l01"; };\n' >named.dtsi
	expect_status 0 dlvds show named.dtsi
	expect_text "Chi Mei M170E4-L01"
	printf 'off { status = "disabled"; };\n%s' "$(sed 1,3d "$FULL_HD")" >panel.dtsi
	expect_shown "signal to backlight" "at least 500 ms"
}

test_what_an_include_or_a_label_lacks_is_named() {
	echo 'power-off-ms = <OFF>;' >waits.h
	example_with 's/\tpower-off-ms.*/#include "waits.h"/'
	expect_refusal "waits.h:1: power-off-ms: OFF is no cell" dlvds show panel.dtsi
	echo 'power-off-ms = <5> <;' >waits.h
	expect_refusal "waits.h:1: dtc: syntax error" dlvds show panel.dtsi
	example_with '' '#include "absent.h"\n#if WIDE\n#endif'
	expect_refusal "panel.dtsi:2: an include is missing" dlvds show panel.dtsi
	example_with '' '#include "../../../../a.h"'
	expect_status 0 dlvds show panel.dtsi
	example_with '' '#include "../../../../../a.h"'
	expect_refusal "No such file" dlvds show panel.dtsi
	whole_example '&lcd { backlight = <&far>; };' >panel.dtsi
	expect_status 0 dlvds show panel.dtsi
	expect_text "read without far, a node that it names and lacks" stderr
}

test_damaged_tree_is_named_so() {
	local change offset byte cause

	dtc -o good.dtb <<<"/dts-v1/; / { t { $LOOSE_TIMING }; };"
	# The version, the offset of the structure, its first tag, and a property's length.
	for change in '23 \x0f BADVERSION' '11 \x39 damaged' '59 \x03 BADSTRUCTURE' '76 \x7f BADSTRUCTURE'; do
		read -r offset byte cause <<<"$change"
		cp good.dtb bad.dtb
		printf '%b' "$byte" | dd of=bad.dtb bs=1 seek="$offset" conv=notrunc status=none
		expect_refusal "$cause" dlvds check m170e4-l01 bad.dtb
	done
}

test_node_of_a_catalogue_panel_is_read_as_the_driver_reads_it() {
	local timing=${LOOSE_TIMING/108000000/100000000} node='p { compatible = "innolux,m170e4-l01";'

	timing=${timing/<48>/<50>} timing=${timing/<112>/<110>} timing=${timing/<248>/<240>}
	timing=${timing/<1>/<2>} timing=${timing/<3>/<4>} timing=${timing/<38>/<30>}
	expect_status 0 dlvds show - <<<"$node data-mapping = \"jeida-24\"; panel-timing { $timing }; };"
	expect_text "100.000 1280 1330 1440 1680 1024 1026 1030 1060"
	expect_text jeida-24
	expect_status 0 dlvds show - <<<"$node htotal = <1 2>; panel-timing { ${timing/100/200} }; };"
	expect_text "108.000 1280"
	expect_text "its panel-timing is ignored" stderr
	expect_text "htotal, which is ignored: the catalogue" stderr
	expect_refusal "data-mapping must be" dlvds show - <<<"$node data-mapping = \"x\"; };"
	expect_refusal "describes two panels" dlvds show - <<<"$node }; q${node#p} };"
	expect_status 0 dlvds check m170e4-l01 - <<<"/dts-v1/; / { $node }; };"
	expect_text 'catalogue "innolux,m170e4-l01" is legal'
}

test_bare_timing_as_a_panel_names_what_it_leaves() {
	printf 'Modeline a 108 %s\nModeline b 135 %s\n# Modeline c 90 %s\n' "$FIGURES" "$FIGURES" "$FIGURES" >'a*b'
	expect_status 0 dlvds show 'a*b'
	expect_text "panel of a?b"
	expect_text "the first of its 2 timings" stderr
	expect_text "a*b:3: passed over" stderr
	expect_status 1 dlvds check 'a*b' 'a*b' --lamp 50
	expect_text "has no lamp that is known"
}

test_rarer_faults_of_a_board_are_found() {
	local ours='s/panel-lvds/panel-dual-lvds/; s/de-active = <0>;//'

	expect_tree 1 "say vesa-24, but the panel takes jeida-18" imx6 \
		"$ours; s/channel {/& fsl,data-mapping = \"spwg\"; fsl,data-width = <24>;/"
	expect_tree 0 "ok   mapping" imx6 "$ours; s/channel {/& fsl,data-mapping = \"spwg\"; fsl,data-width = <18>;/"
	expect_tree 1 "sends 18 bits unless" rockchip \
		's/panel-lvds/innolux,m170e4-l01/; s/data-mapping = "jeida-18";//; s/panel-timing {/unused {/'
	expect_tree 1 "must leave tx at port@1 and port@2" ldb 's/fsl,imx8mp-ldb/lvds-dual-encoder/; s/reg = <2>/reg = <3>/'
	expect_tree 0 "ok   supply" ldb "$ours; s/regulator-fixed/acme,pmic/; s/width-mm/power-supply-microvolt = <4500000 5500000>; &/"
	expect_no_text "always on"
	example_with 's/panel-timing/power-supply = <\&vcc>; port { endpoint { remote-endpoint = <\&far>; }; }; &/'
	expect_status 0 dlvds check panel.dtsi
	expect_text "the regulator is outside this overlay"
	expect_text "they end outside this overlay"

	echo "ldb { compatible = \"fsl,imx6q-ldb\"; lvds-channel@0 { display-timings { t { $FULL_HD_TIMING }; };
		port@4 { reg = <4>; endpoint { }; }; }; };" >bridge.dtsi
	expect_refusal "no enabled panel" dlvds check bridge.dtsi
	sed -i 's/reg = <4>/reg = <3>/' bridge.dtsi
	expect_status 1 dlvds check bridge.dtsi

	vendor_tree nxp 's/<148500000>/<140000000>/'
	expect_status 0 dlvds check board.dts
	expect_text "runs at 148.5 MHz in place of 140"
	vendor_tree nxp 's/<148500000>/<100000000>/'
	expect_status 0 dlvds check board.dts
	expect_text "runs at 74.25 MHz in place of 100"
	vendor_tree rockchip 's/enable-delay-ms/prepare-delay-ms = <1>; reset-delay-ms = <20>; init-delay-ms = <300>; &/'
	expect_status 0 dlvds show board.dts
	expect_text "at least 321 ms"
	vendor_tree allwinner 's/lcd_used/lcd_lvds_colordepth = <1>; &/'
	expect_status 0 dlvds show board.dts
	expect_text jeida-18
}

test_rarer_spellings_of_a_recording_give_the_same_table() {
	record "${CYCLE[@]}" >cycle.vcd
	dlvds sequence m170e4-l01 cycle.vcd >wanted
	# shellcheck disable=SC2016 # VCD's keywords
	sed '/^#/s/\([01]\)a/b\1 a/; /^#/s/\([01]\)b$/r\1.0 b $comment 1a $end/' cycle.vcd |
		dlvds sequence m170e4-l01 - | diff wanted -
	expect_refusal "has no \$timescale" dlvds sequence m170e4-l01 - < <(sed 1d cycle.vcd)
	expect_refusal "is no time" dlvds sequence m170e4-l01 - < <(sed 's/#115000/#11x/' cycle.vcd)
	expect_refusal "is no part of a VCD" dlvds sequence m170e4-l01 - < <(sed 's/#115000/& ?/' cycle.vcd)
	expect_refusal "is empty" dlvds sequence m170e4-l01 - </dev/null

	printf '%s\n' Time,vcc,signal,backlight 2026-01-01T00:59:59.900+01:00,0,0,0 2026-01-01T00:00:00Z,1,0,0 \
		"2026-01-01 00:00:00.015,1,1,0" >dates.csv
	expect_status 0 dlvds sequence m170e4-l01 dates.csv
	expect_text "115  Vcc on to signal                     15  ok"
	{ printf '; Channels (3/3): vcc, signal, backlight\n; Samplerate: 1 kHz\nlogic,logic,logic\n0,0,0\n'
		seq 15 | sed 's/.*/1,0,0/'; echo 1,1,0; } >rate.csv
	expect_status 0 dlvds sequence m170e4-l01 rate.csv
	expect_text " 15  ok"
	expect_refusal "not in V or mV" dlvds sequence m170e4-l01 - <<<$'t/ms,vcc (A),signal\n0,0,0\n1,1,0'
	expect_refusal "no time between them" dlvds sequence m170e4-l01 - <<<$'Sample,vcc,signal\n0,0,0\n1,1,0'
	expect_refusal "no line above" dlvds sequence m170e4-l01 - <<<$'0,0,0\n1,1,0'
}

test_vcc_without_a_signal_is_bounded_however_it_began() {
	expect_status 0 dlvds sequence m170e4-l01 - < <(record "0 1a 0b 0c" "50 0a" 60)
	expect_status 1 dlvds sequence m170e4-l01 - < <(record "0 1a 0b 0c" "50.001 0a" 60)
	expect_status 0 dlvds sequence m170e4-l01 - < <(record "0 0a 0b 0c" "10 1a" "30 0a" 60)
	expect_status 1 dlvds sequence m170e4-l01 - < <(record "0 0a 0b 0c" "10 1a" "30.001 0a" 60)
	expect_status 0 dlvds sequence m170e4-l01 - < <(record "0 0a 0b 0c" "10 1a" "25 1b" "100 0b" "150 1b" 160)
	expect_status 1 dlvds sequence m170e4-l01 - < <(record "0 0a 0b 0c" "10 1a" "25 1b" "100 0b" "150.001 1b" 160)
	expect_status 0 dlvds sequence m170e4-l01 - < <(record "${CYCLE[@]:0:5}" 800)
	expect_text "800  backlight off to signal off           -  unknown"
}

# rise_of MS: Vcc passes 10% in one gap of 1 us between samples, and 90% in another, MS later.
rise_of() {
	awk -v ms="$1" 'BEGIN { print "Time/us,vcc,signal"
		for (t = 0; t < 40000; t++) print t "," (t < 10000 ? 0 : t < 10000 + ms * 1000 ? 1 + 3 * (t - 10000) / (ms * 1000) : 5) ",0" }' |
		sed '25000,$s/,0$/,1/' | dlvds sequence m170e4-l01 -
}

test_rise_fails_only_if_no_reading_of_the_samples_saves_it() {
	expect_each rise_of "9.999 0 9.999  ok" "10.001 0 10.001  unknown" "10.002 1 10.002  FAIL" \
		"0.501 0 0.501  ok" "0.499 0 0.499  unknown" "0.498 1 0.498  FAIL"
}
