# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2153 # pasted.sh sets GOOD and FAST, and formats.sh FIGURES
# The readers of timings in text: where a comment, a figure and a dump begin and end.

# finds_clocks CLOCKS PASSED_OVER_LINES TEXT: with escapes as for printf.
finds_clocks() {
	printf '%b\n' "$3" >text
	dlvds check m170e4-l01 --json text >stdout || [ $? = 1 ]
	expect_json '[[.timings[].timing.clock_khz / 1000], [.passed_over[].line]]' "[[$1],[$2]]"
}

# refuses_text CAUSE TEXT
refuses_text() {
	printf '%b\n' "$2" >text
	expect_refusal "$1" dlvds check m170e4-l01 text
}

test_hash_before_a_command_is_a_prompt_except_in_a_script() {
	local good="Modeline m $GOOD" command="# xrandr --newmode m $FAST"

	finds_clocks 108,200 "" "$good\n$command"
	finds_clocks 108,200 "" "$good\n    $command"
	finds_clocks 108 3 "#!/bin/sh\n$good\n$command"
	finds_clocks 108 3 "ls\n$good\n$command"
	finds_clocks 108,200 "" "me@pc:~\$ ls\nls\n$good\n$command"
	finds_clocks 108 2 "$good\n  //a/b# Modeline m $FAST"
}

test_slash_and_star_open_a_comment_only_where_no_glob_is_meant() {
	local good="Modeline m $GOOD" fast="Modeline m $FAST"

	finds_clocks 108 2 "$good\n/* $fast */"
	finds_clocks 108 2 "$good\n/**$fast */"
	finds_clocks 108,200 "" "$good\n/*a $fast */"
	finds_clocks 108 3 "a = 1;\n$good\n/*a $fast */"
	finds_clocks 108,200 "" "a = 1\nb;\n$good\n/*a $fast */"
	finds_clocks 108,200 "" "a = 1;\n$good\n/*/ $fast */"
	finds_clocks 108,200 "" "a = 1;\n$good\n/a $fast */"
	finds_clocks 200 "" "ls /* a\n$fast\nls */"
	finds_clocks 200 "" "me@pc:~\$ du /* a\n$fast\n*/"
	finds_clocks 108 "" "a \"#\" $good"
	finds_clocks 108 2 "$good\na \"\\\\\"\" # $fast"
}

# htotal_is EXPRESSION TOTAL
htotal_is() {
	c_mode "$1" >mode.c
	dlvds check m170e4-l01 mode.c --json >stdout || [ $? = 1 ]
	expect_json .timings[0].timing.htotal "$2"
}

test_expression_has_its_limits_on_both_sides() {
	local expression deep

	deep=$(printf '(%.0s' {1..16})1688$(printf ')%.0s' {1..16})
	for expression in "$deep" '1099511627776 - 1099511626088' '0 - 1099511627776 + 1099511627776 + 1688' \
		'(1 << 31 >> 31) + 1687' '1099511627775 + 1 - 1099511626088' '1688\n// a remark\n' '1688 + 0'; do
		htotal_is "$expression" 1688
	done
	for expression in "($deep)" '1099511627777 - 1099511626089' '(0 << 32) + 1688' '(1 >> 32) + 1688' 1688.0 1688x \
		'1688 + MORE' '1688 + (1' '1688 + 1099511627777' '1688 1' '1688\nMORE' '1688\nMORE(1)' '1688 = 1' '0 - 1' 4294967296; do
		c_mode "$expression" >mode.c
		expect_refusal "with a whole number" dlvds check m170e4-l01 mode.c
	done
	for expression in 0 4294967295; do
		c_mode "$expression" >mode.c
		dlvds check m170e4-l01 mode.c >stdout 2>stderr || true
		expect_no_text "with a whole number" stderr
	done
}

test_figure_of_a_configuration_file_ends_with_its_line() {
	local fex="lcd_x = 1280\nlcd_y = 1024\nlcd_dclk_freq = 108\nlcd_hbp = 360\nlcd_ht = 1688\nlcd_hspw = 112\nlcd_vbp = 41\nlcd_vspw = 3"

	finds_clocks 108 "" "$fex\nlcd_vt = 1066\nThat is all."
	finds_clocks 108 "" "$fex\nlcd_vt = 1066\nregards, me"
}

test_eight_bit_text_may_have_some_zero_bytes() {
	local zeros

	for zeros in '\0   ' ' \0  ' ' \0\0 '; do
		# An eighth of its bytes are zero, in each place that counts.
		printf '%-63s\n' "Modeline m $GOOD" >text
		printf "$zeros%.0s" {1..16} >>text
		expect_status 0 dlvds check m170e4-l01 text
	done
}

test_last_character_counts_in_every_encoding() {
	local encoding

	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		printf 'Modeline\xc2\xa0m %s' "$GOOD" | iconv -f UTF-8 -t $encoding >text
		expect_status 0 dlvds check m170e4-l01 text --json
		expect_json .timings[0].timing.vtotal 1066
	done
	printf 'Modeline m %s \x80\033' "$GOOD" >text
	expect_status 0 dlvds check m170e4-l01 text
}

test_unicodes_line_ends_count_only_without_others() {
	local end

	for end in '\xe2\x80\xa8' '\xc2\x85'; do
		printf "# a remark${end}Modeline m %s" "$GOOD" >text
		expect_status 0 dlvds check m170e4-l01 text
	done
	for end in '\n' '\r'; do
		printf "Modeline m %s$end# a remark\xe2\x80\xa8Modeline m %s" "$GOOD" "$FAST" >text
		expect_status 0 dlvds check m170e4-l01 text
	done
}

test_word_of_a_format_in_a_sentence_is_no_error() {
	local good="Modeline m $GOOD"

	finds_clocks 108 "" "$good\nThe dpi_timings are fine.\nA modeline for 2 links, or modeline x 1 2.\ngeometry lesson"
	finds_clocks 108 2 "$good\ndpi_timings 1280"
	refuses_text "needs 17 whole numbers" "dpi_timings 1280 0"
	refuses_text "needs 17 whole numbers" "dpi_timings="
	refuses_text "a modeline needs a name" "Modeline m 108 1280 1328"
	finds_clocks 108 "" "$good\nModeline m 108 1280"
	finds_clocks 108 "" "$good\ngeometry 1"
	refuses_text '"geometry" needs 5 numbers' "geometry 1280 1024"
	refuses_text 'has no "htimings" line' "DotClock 108"
	refuses_text "a modeline needs a name" "Modeline \"m\": 60 108000 $FIGURES"
}

test_flags_count_only_within_their_mode() {
	local block="DotClock 108\nHTimings 1280 1328 1440 1688\nVTimings 1024 1025 1028 1066"

	printf '%b\n' "Flags \"Interlace\"\nMode \"m\"\n$block\nIt is not interlaced.\nEndMode" >text
	expect_status 0 dlvds check m170e4-l01 text
	{
		c_mode 1688 | sed '$d'
		printf '%2100s.flags = DRM_MODE_FLAG_NHSYNC };\nint a = DRM_MODE_FLAG_INTERLACE;\n' ""
		c_mode 1688
		echo "int b = DRM_MODE_FLAG_INTERLACE;"
	} >mode.c
	expect_status 0 dlvds check m170e4-l01 mode.c
}

test_mode_of_drm_or_modetest_needs_its_marks() {
	local good="Modeline m $GOOD" row="60.02 $FIGURES 200000"

	finds_clocks 108,0 "" "$good\nmode: \"m\": 60 0 $FIGURES 0x40 0x5"
	finds_clocks 108,200 "" "$good\n#0 1280x1024 $row"
	finds_clocks 108 2 "$good\n#0 other $row"
	finds_clocks 108 2 "$good\n#0 1280x1024 $row and so on"
	refuses_text "a mode of modetest needs" "#0 12345x1024 60.02 flags: phsync; type: driver"
	finds_clocks 108 "" "$good\n#0 123456x1 60 flags: a; type: b\n#0 x1 60 flags: a; type: b\n#0 12 60 flags: a; type: b"
}

test_row_of_numbers_is_passed_over_only_if_it_has_two_axes() {
	local row good="Modeline m $GOOD"

	for row in "200 200 200 201" "200 210 220 799" "1280 1328 1440 1440"; do
		finds_clocks 108 2 "$good\nI use $row, 1024 1025 1028 1066"
	done
	for row in "199 210 220 240" "200 200 200 200" "200 210 220 800" "1280 1328 1441 1440" "1280 1279 1440 1688"; do
		finds_clocks 108 "" "$good\nI use $row, 1024 1025 1028 1066"
	done
	finds_clocks 108 2 "$good\n1280x1024 at 108 MHz\nIt has 1280x1024.\nIt runs at 108 MHz."
}

# sealed HEX: a block of an EDID that starts so, with its checksum.
sealed() {
	local hex sum=0 i

	hex=$(printf '%-254s' "$1" | tr ' ' 0)
	for ((i = 0; i < 254; i += 2)); do
		sum=$((sum + 0x${hex:i:2}))
	done
	printf '%s%02x' "$hex" $((-sum & 255))
}

# The timings are the typical one, and the same at 135 MHz.
AT_108=302a009851002a4030701300520e1100001e
AT_135=bc34${AT_108:4}

# base_block EXTENSIONS
base_block() {
	sealed "00ffffffffffff00$(printf '%092d' 0)$AT_108$(printf '%0108d%02x' 0 "$1")"
}

# extension TAG OFFSET: with its one timing at that offset.
extension() {
	sealed "$(printf "%s03%02x00%0$((2 * $2 - 7))d" "$1" "$2" 0 | sed 's/.$//')$(cut -c1-$((254 - 2 * $2)) <<<"$AT_135")"
}

# edid_has CLOCKS HEX: as a file of its own, and as dumps with 8 and 16 bytes a line.
edid_has() {
	local dump

	xxd -r -p <<<"$2" >edid
	for dump in cat "xxd -p -c8" xxd "od -Ax -tx1"; do
		$dump edid >text
		expect_status 0 dlvds check m170e4-l01 --json text
		expect_json '[.timings[].timing.clock_khz / 1000]' "[$1]"
	done
}

test_extension_counts_if_it_is_announced_and_is_one_of_cta() {
	edid_has 108,135 "$(base_block 1)$(extension 02 4)"
	edid_has 108,135 "$(base_block 1)$(extension 02 109)"
	edid_has 108 "$(base_block 1)$(extension 02 110)"
	edid_has 108 "$(base_block 1)$(extension 70 4)"
	edid_has 108 "$(base_block 1)$(sealed "02030000$AT_135")"
	edid_has 108 "$(base_block 0)$(extension 02 4)"
	edid_has 108 "$(base_block 1)"
}

test_each_dump_ends_where_the_next_begins() {
	{
		base_block 1 | fold -w32
		echo
		echo "$(base_block 1)$(extension 02 4)" | fold -w32
		base_block 0 | fold -w32
		printf '\ncafe\nModeline m %s\n' "$GOOD"
	} >text
	expect_status 0 dlvds check m170e4-l01 --json text
	expect_json '[.timings[] | .name[-1:] + "@" + (.line | tostring)]' '["1@1","1@9","2@9","1@25","m@34"]'
}

test_dump_ignores_what_stands_beside_its_bytes() {
	base_block 0 | fold -w32 | sed 's/../& /g; s/^/dec: /; 2,$s/$/ beef/' >text
	expect_status 0 dlvds check m170e4-l01 text
	base_block 0 | fold -w32 | sed '2,$s/$/ff/' >text
	expect_status 0 dlvds check m170e4-l01 text
	base_block 0 | fold -w32 | sed 's/^/abc /' >text
	expect_status 0 dlvds check m170e4-l01 text
}

test_star_in_a_dump_repeats_the_line_before_it() {
	sealed "00ffffffffffff00$(printf '%016d' 0)$(printf '01%.0s' {1..32})$(printf '%012d' 0)$AT_108" | xxd -r -p | od -Ax -tx1 >text
	expect_text "*" text
	expect_status 0 dlvds check m170e4-l01 text
	base_block 0 | xxd -r -p | xxd | sed 2d >text
	expect_refusal "ends after 112 of its 128 bytes" dlvds check m170e4-l01 text
}

test_set_of_named_figures_ends_with_its_line_unless_that_is_wrapped() {
	local clock=pclk_khz:108000 rest="-right 48 -upper 38 -lower 1 -hslen 112 -vslen 3"

	finds_clocks 108 "" "$U_BOOT,\n$clock"
	refuses_text "needs \"pclk_khz:\"" "$U_BOOT\n$clock"
	finds_clocks 108.003 "" "fbset -xres 1280 -yres 1024 -pixclock 9259 -left 248\n$rest"
	finds_clocks 108 "" "\n$U_BOOT,$clock"
}

test_names_alone_and_cells_make_no_set() {
	local good="Modeline m $GOOD"

	finds_clocks 108 "" "$good\nm.hsync_start = a; m.hsync_end = b;\n{ .vsync_end = 1 }"
	finds_clocks 108 "" "$good\n{ hsync_start 1, hsync_end 2 }\n{ hsync_start = <1>, hsync_end = <2> }"
	finds_clocks 108 "" "$good\n{ hsync_start.min = 1; hsync_end.max = 2; }"
	refuses_text "with a whole number" "#0 $(c_mode TOTAL | tr -d '\n')"
	finds_clocks 0 "" "$(c_mode 1688 | sed s/108000/0/)"
}

test_directive_among_figures_is_found_after_blanks_too() {
	refuses_text "with a whole number" "$(c_mode '1688\n  #if A\n+ 2\n  #endif\n')"
	finds_clocks 108 "" "$(c_mode '1688,\n#if A\n#endif\n.flags = 0')"
}

test_every_figure_must_fit_a_mode() {
	local figures

	for figures in "65536 1 1 1" "1 65536 1 1" "1 1 65536 1" "1 1 1 65536"; do
		refuses_text "a figure exceeds 65535" "Modeline m 108 $figures 1024 1025 1028 1066"
		finds_clocks 108 "" "Modeline m 108 ${figures/65536/65535} 1024 1025 1028 1066"
	done
}

test_allwinners_doubled_total_is_halved_from_twice_the_height() {
	local total

	for total in 2048:1024 2047:2047; do
		printf 'lcd_%s\n' x=1280 y=1024 dclk_freq=108 hbp=360 ht=1688 vbp=0 "vt=${total%:*}" >text
		dlvds check m170e4-l01 --json text >stdout || true
		expect_json .timings[0].timing.vtotal "${total#*:}"
	done
}

test_hunk_of_a_patch_ends_at_a_signature_or_at_other_text() {
	local hunk="@@ -1 +1 @@\n Modeline m $GOOD" dashed="- Modeline m $FAST"

	finds_clocks 108 3 "$hunk\n$dashed"
	finds_clocks 108,200 "" "$hunk\n-- \n$dashed"
	finds_clocks 108,200 "" "$hunk\nAnd:\n$dashed"
	finds_clocks 200 "" "$dashed"
	finds_clocks 108,200 "" "$hunk\n--- Modeline m $FAST"
}

test_prefixes_are_stripped_sixteen_deep() {
	local quotes

	quotes=$(printf '> %.0s' {1..14})
	finds_clocks 108 2 "Modeline m $GOOD\n$quotes> > # Modeline m $FAST"
	finds_clocks 108 "" "${quotes}[ 1.5] > DotClock 108\nHTimings 1280 1328 1440 1688\nVTimings 1024 1025 1028 1066"
	refuses_text "no \"dotclock\"" "$quotes> [ 1.5] > DotClock 108\nHTimings 1280 1328 1440 1688\nVTimings 1024 1025 1028 1066"
	for quotes in "a.conf:7:" "a.conf-7-" "  Jan  1 10:00:00 pc X[1]: "; do
		finds_clocks 108 "" "${quotes}DotClock 108\nHTimings 1280 1328 1440 1688\nVTimings 1024 1025 1028 1066"
	done
	finds_clocks 108 2 "Modeline m $GOOD\n[ 1.5] ; Modeline m $FAST"
}

test_numbers_that_count_up_are_a_listing_only_beside_words() {
	finds_clocks 108 "" "Modeline m 108 1280 1328 1440 1688\n1024\n1025\n1026 1066"
	finds_clocks 108 "" "1 DotClock 108\n2 HTimings 1280 1328 1440 1688\n3 VTimings 1024 1025 1028 1066\n9 words"
	refuses_text "no timing" "1 DotClock 108\n2 HTimings 1280 1328 1440 1688\n4 VTimings 1024 1025 1028 1066"
}

test_decoded_timing_is_dropped_only_if_the_hex_has_the_same() {
	local decoded change

	decoded=$'DTD 1: 1280x1024 60.02 Hz 108.000 MHz\nHfront 48 Hsync 112 Hback 248\nVfront 1 Vsync 3 Vback 38'
	finds_clocks 108 "" "$(base_block 0)\n$decoded"
	finds_clocks 108,108 "" "Modeline m $GOOD\n$decoded"
	for change in 108.000/110.000 x1024/x1000 248/250; do
		printf '%s\n' "$(base_block 0)" "${decoded/"${change%/*}"/"${change#*/}"}" >text
		dlvds check m170e4-l01 --json text >stdout || true
		expect_json '.timings | length' 2
	done
}

test_pattern_starts_at_a_whole_number_and_has_a_reach() {
	local axes="h: width 1280 start 1328 end 1440 total 1688\nv: height 1024 start 1025 end 1028 total 1066"

	finds_clocks 108 "" "108MHz $(printf 'a %.0s' {1..95})\n$axes"
	refuses_text "no timing" "108MHz $(printf 'a %.0s' {1..96})\n$axes"
	refuses_text "no timing" "x108MHz\n$axes"
	refuses_text "no timing" "x.108MHz\n$axes"
}

# The figures are those of Linux 6.12's drm_cvt_mode() and drm_gtf_mode(). doctor.sh asks a running kernel.
test_video_option_gives_the_kernels_figures() {
	local option figures

	while read -r option figures; do
		dlvds check m170e4-l01 --json - <<<"video=$option" >stdout || [ $? = 1 ]
		expect_json '[.timings[0].timing | del(.refresh_hz)[]]' "$figures"
	done <<-EOF
		1024x768M@60 [63531,1024,1072,1176,1328,768,771,775,798]
		1920x1080M@60 [173106,1920,2048,2248,2576,1080,1083,1088,1120]
		1280x800M@50 [68040,1280,1336,1464,1648,800,803,809,826]
		1280x1024M@75 [138828,1280,1368,1504,1728,1024,1027,1034,1072]
		1280x768M@60 [79605,1280,1344,1472,1664,768,771,781,798]
		1366x769M@85 [125567,1360,1448,1592,1824,769,772,782,810]
		640x480M@24 [9397,640,664,720,800,480,483,487,490]
		1920x1200MR@60 [154017,1920,1968,2000,2080,1200,1203,1209,1235]
		640x480MR@30 [11681,640,688,720,800,480,483,487,493]
		1600x900@57 [111993,1600,1688,1856,2112,900,901,904,930]
		803x600@75 [48907,800,840,920,1040,600,601,604,627]
		1024x600@61 [49791,1024,1064,1168,1312,600,601,604,622]
		1366x768@57 [80740,1366,1431,1575,1784,768,769,772,794]
		1368x768@57 [80740,1368,1432,1576,1784,768,769,772,794]
		1366x800@57 [84099,1368,1432,1576,1784,800,801,804,827]
		1366x768M@57 [79851,1360,1424,1560,1760,768,771,781,796]
	EOF
}

test_name_and_line_of_a_mode_are_its_own() {
	printf '%s\n' "Modeline \"first\" $GOOD; Modeline 'second' $FAST" "Modeline third $GOOD" >text
	expect_status 1 dlvds check m170e4-l01 --json text
	expect_json '[.timings[] | .name, .line]' '["first",1,"second",1,"third",2]'
}

test_number_is_a_word_of_its_own() {
	local figures

	finds_clocks 108 "" "Modeline m 108. $FIGURES"
	finds_clocks 108 "" "Modeline x $GOOD"
	finds_clocks 108 "" "Modeline \"m\"$GOOD"
	for figures in "108.0. $FIGURES" "108x $FIGURES" "MHz $FIGURES" "$GOOD.5" "${GOOD}x"; do
		refuses_text "a modeline needs" "Modeline \"m\" $figures"
	done
	refuses_text "needs 17 whole numbers" "dpi_timings=$(seq -s' ' 40)"
}

test_wrapped_mode_takes_only_the_numbers_that_it_lacks() {
	finds_clocks 108 "" "Modeline m $GOOD\n7 more"
	finds_clocks 108 "" "Modeline\n\"m\" $GOOD"
	finds_clocks 108 "" "mode: \"m\":\n60 108000 $FIGURES\n0x40 0x5"
	finds_clocks 108 "" "mode: \"m\": 60 108000 $FIGURES 0x40\n0x5"
	finds_clocks 108,200 "" "Modeline m $GOOD\nThe modeline is this one\n1280x1024 60.02 $FIGURES 200000"
	finds_clocks 108 "" "Modeline m $GOOD\nIt is not interlaced."
	expect_json .ok true
	refuses_text "a modeline needs" "Modeline m 108 1280 1328 1440 1688\n\n1024 1025 1028 1066"
}

test_sign_at_a_lines_end_is_a_join_only_if_it_is_a_backslash() {
	finds_clocks 108 "" "@@ -1 +1 @@\n Modeline m 108 1280 \\\\\n-  1300 \\\\\n+  1328 1440 1688 1024 1025 1028 1066"
	finds_clocks 108 "" "@@ -1 +1 @@\n xrandr --newmode m \\\\\n-x\n $GOOD"
}

test_timing_node_is_passed_over_only_if_clock_and_width_are_zero() {
	refuses_text "clock-frequency = 0" "t { ${LOOSE_TIMING/108000000/0} };"
}

test_wide_text_may_start_in_another_script() {
	printf '%s\nModeline m %s\n' "$(printf '\xe9\x9b\xbb%.0s' {1..12})" "$GOOD" | iconv -f UTF-8 -t UTF-16LE >text
	expect_status 0 dlvds check m170e4-l01 text
}

test_line_after_a_pattern_is_still_looked_at() {
	finds_clocks 108 4 "108MHz\nh: width 1280 start 1328 end 1440 total 1688\nv: height 1024 start 1025 end 1028 total 1066
		htotal 1700"
}

test_mode_may_be_wrapped_eight_times() {
	finds_clocks 108 "" "Modeline m 108\n${FIGURES// /\\n}"
	refuses_text "a modeline needs" "Modeline m\n108\n${FIGURES// /\\n}"
}

test_line_is_joined_only_to_a_mode_that_is_cut_short() {
	finds_clocks 108 "" "\nModeline m 108 1280 1328 1440 1688\n1024 1025 1028 1066"
	finds_clocks 108 "" "Modeline\n108 1280 1328 1440 1688\n1024 1025 1028 1066"
	finds_clocks 108 "" "Modeline m $GOOD\nThe modeline has 1 fault\n2 3 4 5 6 7 8"
	finds_clocks 108 "" "mode: \"m\": 60 108000 $FIGURES 0x40\n0x5\n1280 more"
	finds_clocks 108 "" "Modeline m $GOOD\nnot interlaced"
	expect_json .ok true
}
