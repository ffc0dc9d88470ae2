# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Text as people paste it, in which no timing may be dropped in silence.

FAST="200 1280 1328 1440 1688 1024 1025 1028 1066"
GOOD="108 1280 1328 1440 1688 1024 1025 1028 1066"

# expect_pasted STATUS CLOCKS PASSED_OVER_LINES <TEXT
expect_pasted() {
	cat >text
	expect_status "$1" dlvds check m170e4-l01 --json text
	expect_json '[[.timings[].timing.clock_khz / 1000], [.passed_over[].line]]' "[[$2],[$3]]"
}

test_prompts_and_globs_are_no_comments() {
	local prompt

	for prompt in 'root@imx8:/home# ' '[root@pi ~]# ' 'sh-5.2# ' '/ # ' '# ' '$ ' 'me@pc:~$ '; do
		expect_pasted 1 200,108 "" <<-EOF
			${prompt}ls /sys/class/drm/*-1 /*
			${prompt}xrandr --newmode a $FAST
			${prompt}cat /sys/class/drm/*/modes; xrandr --newmode b $GOOD
		EOF
	done
	expect_pasted 1 108,200 "" <<<"xrandr --newmode a $GOOD && xrandr --newmode b $FAST"
}

test_what_is_not_judged_is_listed() {
	expect_pasted 0 108 2,4,5,6,7,8,9 <<-EOF
		#!/bin/sh
		# xrandr --newmode old $FAST
		xrandr --newmode new $GOOD
		/* Modeline "c" $FAST */
		figures: ${FAST// /, }
		DMT 0x23:  1280x1024   60.019740 Hz   5:4   63.981 kHz  108.000000 MHz
		video=HDMI-A-1:1920x1080M@60
		(II) h_active: 1280  h_sync: 1328  h_sync_end 1440 h_blank_end 1688
		[lcd1_para] lcd_dclk_freq=0 lcd_x=0 lcd_y=0 lcd_ht=0 lcd_vt=0 lcd_hbp=0 lcd_vbp=0
	EOF
	expect_status 0 dlvds check m170e4-l01 text
	expect_text "text:2: passed over: it is a comment"
}

test_c_that_only_shares_a_name_with_a_format_stops_nothing() {
	expect_pasted 0 108.003 3 <<-EOF
		struct eeprom { u32 hactive; u32 vactive; };
		struct tcon tcon = { .vbp = 7, .vfp = 50 };
		struct private p = { .hactive = 1280, .hfp = 48, .hbp = 248 };
		struct fb_videomode v = { NULL, 60, 1280, 1024, 9259, 248, 48, 38, 1, 112, 3, 0, FB_VMODE_NONINTERLACED };
	EOF
}

test_lines_wrapped_anywhere_read_the_same() {
	local width

	for width in 20 24 30 44 52 60; do
		printf '%s\n' "Modeline \"1280x1024_60\" $GOOD +hsync Interlace" "" \
			"Probed mode: \"m\": 60 108000 ${GOOD#* } 0x48 0x5" "" \
			"#0 1280x1024 60.02 ${GOOD#* } 135000 flags: phsync; type: driver" |
			fold -s -w $width | sed 's/^/> /' | expect_pasted 1 108,108,135 ""
		expect_json '[.timings[].legal]' '[false,true,true]'
	done
}

test_only_the_result_of_a_patch_counts() {
	dlvds solve m170e4-l01 --format dt >new
	sed 's/108000000/54000000/; s/<1280>/<640>/' new >old
	{ diff -U9 old new || true; } | tee patch | expect_pasted 0 108 6
	sed 1,3d patch | expect_pasted 0 108 3
	{ diff -U9 new old || true; } | expect_pasted 1 54 6
}

test_later_changes_to_a_node_count() {
	dlvds solve m170e4-l01 --format dt | xargs >node
	expect_pasted 1 200 "" <<-EOF
		/ { lcd: panel { t: $(<node) }; other { $(<node) }; };
		&t { clock-frequency = <135000000>; interlaced; };
		&{/panel/panel-timing} { /delete-property/ interlaced; };
		&lcd { panel-timing { clock-frequency = <200000000>; }; };
		/ { /delete-node/ other; };
	EOF
}

test_two_fragments_of_one_name_are_two_timings() {
	dlvds solve m170e4-l01 --format dt >node
	{ sed s/108000/200000/ node; echo or; cat node; } | expect_pasted 1 200,108 ""
}

test_real_edid_decode_is_read_once_with_or_without_its_hex() {
	write_edid edid.bin
	{ edid-decode edid.bin || true; } | expect_pasted 0 108 ""
	{ edid-decode -s edid.bin || true; } | expect_pasted 0 108 ""
	expect_json '.timings[0].format' '"edid-decode"'
}

test_long_log_gets_few_suggestions_and_every_verdict() {
	for ((i = 0; i < 600; i++)); do
		echo "Modeline m $((200 + i % 300)) ${FAST#* }"
	done >log
	expect_status 1 dlvds check m170e4-l01 --json log
	expect_json '[(.timings | length), ([.timings[].nearest // empty] | length)]' '[600,128]'
}
