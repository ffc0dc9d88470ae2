# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Nothing is mended or dropped unseen.
# shellcheck disable=SC2016 # $ is the last line in sed's scripts

LOOSE_TIMING='clock-frequency = <108000000>;
hactive = <1280>; hfront-porch = <48>; hsync-len = <112>; hback-porch = <248>;
vactive = <1024>; vfront-porch = <1>; vsync-len = <3>; vback-porch = <38>;'

# whole_example [LAST LINES]: the manual's example as a whole tree, in which its label is lcd.
whole_example() {
	printf '/dts-v1/;\n/ {\nlcd: %s\n};\n%b\n' "$(sed 1,3d "$FULL_HD")" "${1:-}"
}

# c_mode HTOTAL
c_mode() {
	printf 'struct drm_display_mode m = {\n.clock = 108000, .hdisplay = 1280, .hsync_start = 1328,
		.hsync_end = 1440, .htotal = %b,\n.vdisplay = 1024, .vsync_start = 1025, .vsync_end = 1028,
		.vtotal = 1066,\n};\n' "$1"
}

test_directive_may_have_blanks_in_a_file_and_in_a_paste() {
	local quote

	for quote in '' '> '; do
		whole_example '# if defined(EARLY)\n&lcd { signal-to-backlight-ms = <20>; };\n# endif' |
			sed "s/^/$quote/" >panel.dtsi
		expect_shown "signal to backlight" "at least 500 ms"
		expect_shown "signal to backlight" "at least 20 ms" -D EARLY
	done
}

test_remark_that_starts_like_a_directive_is_none() {
	example_with '' '# if in doubt, ask\n# define the panel here\n# include this'
	expect_shown "signal to backlight" "at least 500 ms"
	example_with 's/<500>/<wait>/' 'Mine:\n# define wait 333\n# define LONG wait\n# undef LONG'
	expect_shown "signal to backlight" "at least 333 ms"
	example_with '' 'Mine:\n# if 1\n# error "no panel"\n# endif'
	expect_refusal 'panel.dtsi:3: cpp: error: #error "no panel"' dlvds show panel.dtsi
}

test_no_character_ends_a_comment_or_a_string() {
	local prose character

	for prose in '' 'My file:'; do
		for character in '\xf0\x9f\x93\x85' '\xc2\x85' '\xe2\x80\xa8' '\xe2\x80\xb3'; do
			example_with "s|\tpower-off-ms.*|label = \"a${character}b\"; // $character &|" "$prose"
			expect_shown "Vcc off time" "at least 1150 ms (assumed)"
		done
	done
}

test_every_included_file_is_an_input() {
	local include

	mkdir 'my parts'
	whole_example | sed 1d >'my parts/base one.dtsi'
	cp 'my parts/base one.dtsi' before
	for include in '#include' /include/; do
		printf '/dts-v1/;\n%s "base one.dtsi"\n' "$include" >'my parts/product.dts'
		expect_refusal "is also the input" \
			dlvds overlay qemu-virt 'my parts/product.dts' --vcc 5 -o 'my parts/base one.dtsi'
		cmp before 'my parts/base one.dtsi'
	done
}

test_tree_may_come_from_an_include_of_any_name() {
	whole_example >board.h
	echo '#include "board.h"' >only.txt
	expect_status 1 dlvds check m170e4-l01 only.txt
	expect_text 1920x1080
	mkdir far
	mv board.h far/
	echo '/include/ "board.h"' >only.txt
	expect_status 1 dlvds check m170e4-l01 only.txt -I far
}

test_two_whole_files_are_two_trees() {
	printf '/dts-v1/;\n/ { timing {\n%s\n}; };\n' "${LOOSE_TIMING/108/160}" "$LOOSE_TIMING" >two.dts
	expect_status 1 dlvds check m170e4-l01 two.dts --json
	expect_json '[.timings[] | [.line, .legal]]' '[[2,false],[8,true]]'
	expect_refusal "two.dts:7: a second whole tree" dlvds show two.dts
}

test_line_of_a_timing_is_that_of_its_last_width() {
	local change

	for change in '&t' '&{/a/t}' '/ { a { t'; do
		printf '/dts-v1/;\n/ { a { t: t {\n%s\n}; }; };\n\n%s { hactive = <800>; }%s;\n' \
			"$LOOSE_TIMING" "$change" "$([[ $change != /* ]] || echo '; }; }')" >late.dts
		expect_status 1 dlvds check m170e4-l01 late.dts --json
		expect_json '[.timings[].line, .passed_over[].line]' '[8,4]'
	done
}

test_timings_of_an_overlay_have_their_lines() {
	local opening count=1

	{
		printf '/dts-v1/;\n/plugin/;\n'
		for opening in 'target = <&one>' 'target = <&oldi0>' 'target-path = "/three"'; do
			printf '/ { fragment@%u { %s; __overlay__ { t {\n%s\n}; }; }; };\n' \
				$((count++)) "$opening" "$LOOSE_TIMING"
		done
		printf '&four { t {\n%s\n}; };\n' "$LOOSE_TIMING"
	} >overlay.dts
	expect_status 0 dlvds check m170e4-l01 overlay.dts --json
	expect_json '[.timings[].line, .passed_over]' '[3,8,13,18,[]]'
	printf '/dts-v1/;\n/ { f { target = <7>; __overlay__ { t {\n%s\n}; }; }; };\n' "$LOOSE_TIMING" >numbered.dts
	expect_status 0 dlvds check m170e4-l01 numbered.dts --json
	expect_json '[.timings[].line]' '[2]'
}

test_flag_counts_for_the_fragment_that_it_stands_in() {
	expect_status 1 dlvds check m170e4-l01 - <<<"interlaced;"$'\n'"$LOOSE_TIMING"
	printf '%s\n\ninterlaced;\n%s\n' "$LOOSE_TIMING" "$LOOSE_TIMING" >two.txt
	expect_status 1 dlvds check m170e4-l01 two.txt --json
	expect_json '[.timings[].legal]' '[true,false]'
	printf '%s\n%s\nand also\ninterlaced;\n' "$LOOSE_TIMING" "$LOOSE_TIMING" >two.txt
	expect_status 1 dlvds check m170e4-l01 two.txt --json
	expect_json '[.timings[].legal]' '[true,false]'
}

test_loose_properties_belong_together_across_a_node_and_in_any_number() {
	{
		sed '1,4d; /power-off-ms/d; $d' "$FULL_HD"
		seq -f 'dlvds,filler%g;' 100
		echo 'power-off-ms = <1234>; signal-off-to-power-off-ms = <0 9>;'
		echo '/delete-property/ signal-off-to-power-off-ms;'
	} >panel.dtsi
	expect_shown "Vcc off time" "at least 1234 ms"
	expect_no_text "0 to 9 ms"
}

test_property_that_a_paste_would_lose_is_named() {
	example_with 's/power-off-ms = <1000>;/power-off-ms: 1000/'
	expect_status 0 dlvds show panel.dtsi
	expect_equal "$(<stderr)" "dlvds: panel.dtsi:13: left out: this is no whole property"
	example_with '1,4d; $d; s/"jeida-24";/"jeida-24"/'
	expect_status 0 dlvds show panel.dtsi
	expect_text "panel.dtsi:4: left out" stderr
	example_with '$a \&other { power-off-ms = <5>; };'
	expect_status 0 dlvds show panel.dtsi
	expect_text "power-off-ms is ignored: it is outside the panel" stderr
	expect_status 0 dlvds check m170e4-l01 - <<<"$LOOSE_TIMING"$'\ninterlaced\n'
	expect_text ":4: left out" stderr
}

test_macro_in_a_paste_is_never_dropped() {
	example_with 's/width-mm/my_waits(1, 2) &/'
	expect_refusal my_waits dlvds show panel.dtsi
	example_with '1,4d; $d; s/<2100 2600>/TOTALS/'
	expect_refusal TOTALS dlvds show panel.dtsi
	example_with '1,4d; $d; s/width-mm/MY_WAITS &/'
	expect_refusal MY_WAITS dlvds show panel.dtsi
}

test_line_numbers_of_a_listing_are_cut() {
	local command

	for command in 'cat -n' 'nl' 'grep -n .' 'nl -s |'; do
		# shellcheck disable=SC2086 # a command and its options
		printf 't {\n\n%s\n};\n' "$LOOSE_TIMING" | $command | expand >listing
		expect_status 0 dlvds check m170e4-l01 listing
		expect_text "total 1688 x 1066"
	done
}

test_expression_of_c_is_read_to_its_end() {
	local value

	for value in '844 << 1' '3376 >> 1' '1000 + 344 * 2' '(1000 - 156) * 2' '5064 / 3' \
		'3688 % 2000' '0x698' '03230UL' '1680 | 8' '1689 & 4094' '1689 ^ 1' '1680\n+ 8' \
		'1690 - 1 - 1' '1 + 421 << 2' '1688 + 0 / 1' '1688 << 0' '(1 << 31 >> 31) * 1688'; do
		c_mode "$value" >mode.c
		expect_status 0 dlvds check m170e4-l01 mode.c
		expect_text "total 1688 x 1066"
	done
	for value in '1688 + MORE' '1688 > 1' '1688 ? 1 : 2' '1688 / 0' '1688 % 0' '1688.5' '1688 - 1689' \
		'1 << 32' '(1688' '1688 MORE' '1688\nMORE' '1688\n? 1 : 2' '1688 && 1' '(0 - 4) / 2 + 1690' \
		'4294967296' '1688\n#if WIDE\n+ 2\n#endif\n'; do
		c_mode "$value" >mode.c
		expect_refusal 'needs "htotal=" with a whole number' dlvds check m170e4-l01 mode.c
	done
	printf 'DRM_MODE("m", 0, 108000, 1280, 1328, 1440,\n#if A\n1688,\n#endif\n0, 1024, 1025, 1028, 1066, 0)' >mode.c
	expect_refusal "has a directive among its figures" dlvds check m170e4-l01 mode.c
}

test_mode_in_a_macro_is_judged_or_listed() {
	{ echo '#define MODE'; c_mode 1688; } | sed '$!s/$/ \\/' >whole.h
	expect_status 0 dlvds check m170e4-l01 whole.h
	sed 's/1688/_total/' whole.h | cat - whole.h >both.h
	expect_status 0 dlvds check m170e4-l01 both.h --json
	expect_json '[.timings[].line, .passed_over[].line]' '[10,4]'
	c_mode _total | cat whole.h - >after.h
	expect_refusal after.h:10: dlvds check m170e4-l01 after.h
}

test_continued_line_may_be_quoted_or_patched() {
	printf '@@ -1,3 +1,3 @@\n #define WAIT \\\n-\t20 \\\n+\t300 \\\n \t+ 33\n' >panel.dtsi
	sed '1,3d; s/<500>/<(WAIT)>/; s/^/ /' "$FULL_HD" >>panel.dtsi
	sed -i 's/^/> /' panel.dtsi
	expect_shown "signal to backlight" "at least 333 ms"
}

test_zeros_of_a_frame_buffer_are_no_timing() {
	local text timings

	for text in 'mode "m"\ngeometry 1280 1024 1280 1024 32\ntimings 0 0 0 0 0 0 0\nendmode' \
		'fbset -g 1280 1024 1280 1024 32 -t 0 0 0 0 0 0 0'; do
		echo -e "$text" >zeros.txt
		expect_refusal "ask modetest" dlvds check m170e4-l01 zeros.txt
		for timings in '1 0 0 0 0 0 0' '0 1 0 0 0 0 0' '0 0 0 1 0 0 0'; do
			sed "s/0 0 0 0 0 0 0/$timings/" zeros.txt >one.txt
			expect_status 1 dlvds check m170e4-l01 one.txt
		done
	done
}

test_long_line_takes_no_square_of_its_length() {
	local word

	# The square of 600 kB would be hours, so this limit measures no speed.
	for word in 'a b' / 'a=(' '/*' 'a{'; do
		{ echo "$LOOSE_TIMING"; seq 200000 | sed "s|.*|$word|" | tr '\n' ' '; } >long.txt
		expect_status 0 timeout 120 "$BUILD/checked/dlvds" check m170e4-l01 long.txt
	done
}

test_surroundings_of_the_call_change_nothing() {
	example_with '' '#include "absent.h"'
	TMPDIR=. expect_status 0 dlvds solve panel.dtsi
	(trap '' CHLD && expect_status 0 dlvds solve panel.dtsi)
	expect_status 0 dlvds solve panel.dtsi <&-
	expect_equal "$(echo *)" "panel.dtsi stderr stdout"
}

test_missing_include_is_understood_in_clangs_words_too() {
	mkdir bin
	cat >bin/cpp <<-EOF
		#!/bin/bash
		set -o pipefail
		{ $(command -v cpp) "\$@" 2>&1 >&4 |
			sed -E "s/fatal error: (.*): No such file.*/fatal error: '\\\\1' file not found/" >&2; } 4>&1
	EOF
	chmod +x bin/cpp
	example_with '' '#include <a.h>\n#include "../b/c.h"'
	PATH=$PWD/bin:$PATH expect_status 0 dlvds solve panel.dtsi
	expect_text "read without a.h and other includes" stderr
}

test_json_takes_a_huge_string_and_little_memory() {
	write_tree ldb
	head -c 9000000 /dev/zero | tr '\0' x >name
	printf '\0' >>name
	sed -i 's|"panel-lvds"|/incbin/("name")|' board.dts
	expect_status 0 dlvds check board.dts --json
	expect_json '.board[0].text | length > 9000000' true

	# ASan keeps what is freed, so this takes the plain build.
	seq 20000 | sed "s/.*/Modeline \"m\" 108 $FIGURES/" >many
	command time -o text.kb -f %M "$BUILD/dlvds" check m170e4-l01 many >/dev/null
	command time -o json.kb -f %M "$BUILD/dlvds" check m170e4-l01 many --json >/dev/null
	(($(<json.kb) < $(<text.kb) + 2000))
}
