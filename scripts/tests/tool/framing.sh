# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Device tree source among other text: what counts as source, as a directive and as a remark.

# A line of this makes cpp and dtc refuse a file, which is then read as a paste.
PROSE="Here is the panel, as promised."
PLAIN_WAIT="signal-to-backlight-ms = <500>;"

# expect_wait MS: panel.dtsi has that wait for the backlight, and there is no warning.
expect_wait() {
	expect_shown "signal to backlight" "at least $1 ms"
	expect_equal "$(<stderr)" ""
}

# paste_with LINES [FIRST LINES]: the example after prose, with LINES in place of its wait for the backlight.
paste_with() {
	local example

	example=$(sed 1,3d "$FULL_HD")
	printf '%s\n%b\n%b\n' "$PROSE" "${2:-}" "${example/"$PLAIN_WAIT"/"$1"}" >panel.dtsi
}

# pasted_wait_is MS LINES [FIRST LINES]
pasted_wait_is() {
	paste_with "${@:2}"
	expect_wait "$1"
}

test_pasted_value_may_be_any_expression_of_dtc() {
	local value

	for value in '<600U>' '<600ULL>' '[00 00 02 58]' '[000002 58]' '/bits/ 32 <600>' '<(1 == 1 ? 600 : 0)>' \
		'<(2 >= 1 ? 600 : 0)>' '<(2 != 1 ? 600 : 0)>' '<600 /**/>' '<600 /* six hundred */>' \
		'<600 // or 700;\n>' '/bits/ 16 <0 600>'; do
		pasted_wait_is 600 "signal-to-backlight-ms = $value;"
	done
	# cpp leaves a line mark in place of so many lines.
	pasted_wait_is 600 "signal-to-backlight-ms = <\n#if 0$(printf '\\n%.0s' {1..12})#endif\n600>;"
	pasted_wait_is 500 "label = [ab cd]; $PLAIN_WAIT"
	paste_with "signal-to-backlight-ms = 600;"
	expect_refusal "600 is no cell" dlvds show panel.dtsi
}

test_value_without_its_semicolon_never_swallows_the_next() {
	local lines

	for lines in "label = NAME\n$PLAIN_WAIT" "label = NAME\nx== <1>;" "label = (NAME\n$PLAIN_WAIT" "label = NAME\nchild { };"; do
		paste_with "$lines"
		expect_refusal "syntax error" dlvds show panel.dtsi
	done
}

test_hash_in_a_paste_is_a_directive_a_property_or_a_remark() {
	local first use="signal-to-backlight-ms = <wait>;"

	for first in '#define wait 600' '# define wait 600' '# define wait  (600)' '#define wait other\n#define other 600' \
		'/* a */ #define wait 600' '/**/#define wait 600' '/* a *//* b */  #define wait 600' \
		'#define wait 600\n#define TEXT(x) #x' '#define wait 600\n# the next lines are mine' \
		'#if 1\n#define wait 600\n#else\n#error no\n#endif' '#define wait 600\n# error in the datasheet'; do
		pasted_wait_is 600 "$use" "$first"
	done
	pasted_wait_is 500 "# define hactive  below\n#note: 3\n$PLAIN_WAIT # define A 1" '#if 1\n#endif'
	pasted_wait_is 500 "$PLAIN_WAIT # was; power-off-ms = <7>;"
	pasted_wait_is 500 "$PLAIN_WAIT # if power-off-ms = <7>;" '#if 1\n#endif'
	pasted_wait_is 500 "#address-cells = <1>; $PLAIN_WAIT"
	pasted_wait_is 500 "#-cells = <1>; signal-to-backlight-ms = <7>;\n$PLAIN_WAIT"
	paste_with "$PLAIN_WAIT" '#if 1\n#error wrong board\n#endif'
	expect_refusal "wrong board" dlvds show panel.dtsi
}

test_comment_in_a_paste_ends_where_c_says_and_a_glob_opens_none() {
	local last="/* the end */"

	pasted_wait_is 500 "/* a *//* see #a */ $PLAIN_WAIT"
	pasted_wait_is 500 "signal-to-backlight-ms/* not = <7>; */ = <500>;"
	pasted_wait_is 500 "label = \"# /* a\"; $PLAIN_WAIT $last"
	pasted_wait_is 500 "label = \"a\\\\\"# b\"; $PLAIN_WAIT"
	pasted_wait_is 500 "$PLAIN_WAIT $last" "It is in /sys/class/drm/* too."
	pasted_wait_is 500 "$PLAIN_WAIT $last" "ls *.dts /*"
	pasted_wait_is 500 "$PLAIN_WAIT" "/{/* panel { power-off-ms = <7>; }; */};"
}

# runs_cpp yes|no TEXT
runs_cpp() {
	mkdir -p watched
	printf '#!/bin/sh\necho yes >%q/ran\nexec %q "$@"\n' "$PWD" "$(command -v cpp)" >watched/cpp
	chmod +x watched/cpp
	echo no >ran
	printf '%b' "$2" >source.dts
	PATH=$PWD/watched:$PATH expect_status 0 dlvds check m170e4-l01 source.dts
	expect_equal "$2: $(<ran)" "$2: $1"
}

test_cpp_is_run_only_for_source_that_it_could_change() {
	local text tree="/dts-v1/; / { t { $LOOSE_TIMING }; };\n"

	for text in "" '/ {\r\n#address-cells = <1>;\r\n};' '/* see #1 */' '/ { a = "b\\\\c"; __overlay__ { }; a_BC { }; };' \
		'/* 5% */' "$PROSE"; do
		runs_cpp no "$tree$text"
	done
	for text in '#define A\n' '  #define A\n' '/* a */#define A\n' '%:define A\n' '/* _Pragma */' '/* __LINE__ */' \
		'// a\r' '// a\\\n\n' '\xef\xbb\xbf'; do
		runs_cpp yes "$text$tree"
	done
	runs_cpp yes "$tree\0"
}

test_pasted_remark_needs_no_cpp() {
	mkdir only-dtc
	ln -s "$(command -v dtc)" only-dtc/
	paste_with "# a remark\n$PLAIN_WAIT"
	PATH=$PWD/only-dtc dlvds show panel.dtsi >stdout
	expect_text "at least 500 ms"
}

# with_missing COUNT NAME: the example, after so many includes that are not there.
with_missing() {
	example_with "" "$(seq "$1" | sed "s|.*|#include \"$2&.h\"|")"
	# The plain build starts cpp so many times far sooner.
	"$BUILD/dlvds" show panel.dtsi
}

test_missing_includes_have_their_limits() {
	mkdir scratch
	export TMPDIR=$PWD/scratch
	expect_status 0 with_missing 64 gone
	expect_text "read without gone1.h and other includes" stderr
	expect_refusal "panel.dtsi:65: cpp: fatal error: gone65.h: No such file or directory" with_missing 65 gone
	expect_equal "$(sed 's/.*: //' stderr)" "No such file or directory"
	expect_status 0 with_missing 1 ../../../../gone/far
	expect_refusal "gone1.h: No such file" with_missing 1 ../../../../../gone
	expect_refusal "gone1.h: No such file" with_missing 1 "$PWD/gone"
	expect_no_text "read without" stderr
	# No stand-in was written outside the tool's own folder.
	rmdir scratch
}

test_line_after_a_missing_include_keeps_its_number() {
	example_with 's/<500>/<WAIT>/' '#include "gone.h"\n#if 0\n\n\n\n\n\n\n\n\n\n\n#endif'
	expect_refusal "panel.dtsi:$(grep -n WAIT panel.dtsi | cut -d: -f1): " dlvds show panel.dtsi
}

test_fragments_may_share_a_label_and_name_those_of_other_files() {
	pasted_wait_is 500 "$PLAIN_WAIT backlight = <&light>;" "a: first { x = <1>; };\na: second { x = <2>; };"
	whole_example '&light { status = "okay"; };' >panel.dtsi
	expect_status 0 dlvds show panel.dtsi
	expect_text "read without light, a node that it names and lacks" stderr
}

test_included_file_is_an_input_whatever_blanks_its_name_has() {
	local name="a b c d e f g h i j k l m n o p q.dtso"

	echo "/ { };" >"$name"
	whole_example "/include/ \"$name\"" >panel.dtsi
	expect_refusal "input" dlvds overlay qemu-virt panel.dtsi --vcc 5 -o "$name"
}

test_pasted_source_may_have_each_of_dtcs_directives() {
	echo "$PLAIN_WAIT" >wait.dtsi
	echo "/ { $(sed 1,3d "$FULL_HD") };" >whole.dtsi
	pasted_wait_is 500 '/include/ "wait.dtsi"'
	pasted_wait_is 500 '/include/"wait.dtsi" label = "a";'
	printf '%s\nstray = <1>;\n/include/ "whole.dtsi"\n' "$PROSE" >panel.dtsi
	expect_wait 500
	printf '%s\n/dts-v1/;\n/include/ "whole.dtsi"\n' "$PROSE" >panel.dtsi
	expect_wait 500

	paste_with "$PLAIN_WAIT" '/dts-v1/;\n/dts-v1/;\n/plugin/;\n/memreserve/ 0 1;\n&{/} { /omit-if-no-ref/'
	echo 'other { x = <&light>; }; };' >>panel.dtsi
	expect_status 0 dlvds show panel.dtsi
	expect_no_text "read without light" stderr
}

# loose_example [SED_SCRIPT]: the example's properties without any braces, after prose.
loose_example() {
	{
		echo "$PROSE"
		sed '1,3d; /[{}]/d; /^$/d' "$FULL_HD"
	} | sed "${1:-}" >panel.dtsi
}

test_deletion_applies_to_the_loose_properties_before_it() {
	loose_example '$ a /delete-property/ signal-to-backlight-ms;'
	expect_shown "signal to backlight" "at least 500 ms (assumed)"
	expect_equal "$(<stderr)" ""
}

test_loose_flag_starts_its_line_or_follows_a_property() {
	loose_example 's/<476>;/& de-only;/'
	expect_status 0 dlvds show panel.dtsi
	expect_text "HS and VS"
	loose_example '1a \  de-only;'
	expect_status 0 dlvds show panel.dtsi
	expect_text "HS and VS"
	loose_example '1a I think that it is de-only;'
	expect_status 0 dlvds show panel.dtsi
	expect_no_text "HS and VS"
	loose_example 's/<476>;/& Thanks;/'
	dlvds show panel.dtsi 2>stderr >stdout || true
	expect_no_text "has Thanks" stderr
}

test_macro_is_known_by_its_capitals_or_its_brackets() {
	local macro

	for macro in ABC 'wait(500)' 'WAIT((1), 2);'; do
		paste_with "$macro\n"
		expect_refusal "${macro%%[(;]*} is no cell, and no macro" dlvds show panel.dtsi
	done
	pasted_wait_is 500 "OK\n$PLAIN_WAIT"
	pasted_wait_is 500 "2(b)\nvcc-on(c)\n$PLAIN_WAIT"
	loose_example 's/<476>;/& PANEL_WAITS/'
	expect_refusal "PANEL_WAITS is no cell" dlvds show panel.dtsi
	loose_example 's/<500>/WAIT/'
	expect_refusal "WAIT is no cell" dlvds show panel.dtsi
	loose_example '$ a NOTE\nSee PANEL_WAITS\nname = other;'
	expect_wait 500
	loose_example '$ a name = other;'
	expect_status 0 dlvds show panel.dtsi
	expect_no_text "has name" stderr

	paste_with "$PLAIN_WAIT"
	sed -i '$s/^/MORE_NODES(1);next { };/' panel.dtsi
	expect_wait 500
}

# warns_of LINE SED_SCRIPT: of loose_example, that is a line which looks like a property and is none.
warns_of() {
	loose_example "$2"
	expect_status 0 dlvds show panel.dtsi
	expect_equal "$(grep -o '^dlvds: panel.dtsi:[0-9]*' stderr | cut -d: -f3 | xargs)" "$1"
}

test_line_that_only_looks_like_a_property_gets_a_warning() {
	warns_of 2 '1a data-mapping = "vesa-24"'
	warns_of "" '1a mapping = "vesa-24"'
	warns_of 23 '$ a mapping = "vesa-24"'
	warns_of 23 '$ a power-off-ms: 500'
	warns_of "" '1a power-off-ms: 500'
	warns_of "" '$ a Power-off-ms: 500'
	warns_of "" '1a Try data-mapping = "vesa-24"'
}

test_brace_opens_a_node_only_before_a_sign_of_source() {
	local first

	# Each of these would swallow the panel, if it were taken for a node.
	for first in 'struct a = b {\n};' 'driver {\n.status = "on",\n.compatible = "a,b",\n}' "log {\n$(printf '%4100s' x)"; do
		pasted_wait_is 500 "$PLAIN_WAIT" "$first"
	done
	for first in 'status = "disabled";' 'compatible = "acme,bus"; status="disabled";' 'x=<1>; status="disabled";'; do
		printf '%s\nlcd { %s };\n' "$PROSE" "${first/status/de-only; status}" >panel.dtsi
		sed 1,3d "$FULL_HD" >>panel.dtsi
		expect_wait 500
	done
}

test_node_may_have_eight_labels() {
	pasted_wait_is 500 "$PLAIN_WAIT" "a: b: c: d: e: f: g: h:"
	echo '&a { signal-to-backlight-ms = <600>; };' >>panel.dtsi
	expect_wait 600
}

test_brace_too_many_is_an_error_only_after_a_header() {
	paste_with "$PLAIN_WAIT"
	echo '};' >>panel.dtsi
	expect_wait 500
	whole_example 'Or so: }' >panel.dtsi
	expect_wait 500
	whole_example '};' >panel.dtsi
	expect_refusal "syntax error" dlvds show panel.dtsi
}

test_quotes_of_a_word_processor_pair_up_and_an_inch_sign_stays() {
	local open='\xe2\x80\x9c' close='\xe2\x80\x9d' inch='\xe2\x80\xb3'

	pasted_wait_is 500 "label = ${open}a$close; pinctrl-0 = ${open}b\"; pinctrl-1 = \"21$inch\"; $PLAIN_WAIT"
	pasted_wait_is 500 "label = ${open}a$close; $PLAIN_WAIT" 'It is the 21" one.'
	pasted_wait_is 500 "label = \"7$inch\"; $PLAIN_WAIT"
	pasted_wait_is 500 "label = \"21$inch\"; $PLAIN_WAIT" "It is the 21$inch one."
}

test_boards_file_may_have_a_word_processors_blanks_and_joined_lines() {
	sed 's/^#define VCC_GPIO\t*/#define VCC_GPIO\xc2\xa0\\\n/' "$TOP/dts/qemu-virt.dtso" >own.dtso
	dlvds overlay own.dtso m170e4-l01 -o own.dtbo
	cmp own.dtbo "$BUILD/dts/qemu-virt-m170e4-l01.dtbo"
	sed 's/^\tdisplay {/&\n\t\tlabel = "21\xe2\x80\xb3 \xc2\xb5";/' "$TOP/dts/qemu-virt.dtso" >own.dtso
	expect_status 0 dlvds overlay own.dtso m170e4-l01
	expect_text $'"21\xe2\x80\xb3 \xc2\xb5"'
}

test_line_of_a_timing_is_found_through_each_kind_of_target() {
	local fragment="fragment@%d { %s __overlay__ {\nt { ${LOOSE_TIMING//$'\n'/ } }; }; };\n"

	# shellcheck disable=SC2059 # the format is the fragment
	{
		echo '/dts-v1/; /plugin/; / {'
		printf "$fragment" 0 'target = <&one>; other = <&two>;' 1 'target-path = "/a"; label = "/b";' \
			2 'target = <&two>;' 3 'target-path = "/b";'
		echo '};'
	} >overlay.dtso
	expect_status 0 dlvds check m170e4-l01 --json overlay.dtso
	expect_json '[.timings[].line]' "[3,5,7,9]"
}

test_include_alone_makes_a_file_source() {
	sed 1,3d "$FULL_HD" >inner.dtsi
	echo '#include "inner.dtsi"' >panel.dtsi
	expect_wait 500
	whole_example >inner.h
	echo '#include "inner.h"' >panel.dtsi
	expect_wait 500
	printf '%s\n' "$PROSE" 'lcd { compatible = "innolux,m170e4-l01"; };' >panel.dtsi
	expect_shown compatible innolux,m170e4-l01
	printf '%s\n' "$PROSE" "t { ${LOOSE_TIMING// = / =  } };" >text
	expect_status 0 dlvds check m170e4-l01 text
}

test_fragment_without_a_header_keeps_its_bytes() {
	example_with 's/width-mm/label = "21\xe2\x80\x9d \xc2\xb5"; &/'
	expect_wait 500
	example_with 's/<500>/<(700\n> 1 ? 600 : 0)>/'
	expect_wait 600
	example_with 's/<500>/\x1b[1m<600>\x1b[0m/'
	expect_wait 600
	example_with 's/ <500>/\xc2\xa0<600>/'
	expect_wait 600
	example_with 's/^\t\(signal-to-backlight-ms = \)<500>/-\1<500>;\n+\1<600>/'
	expect_wait 600
}

# damage_tree OFFSET HEX: a copy of whole.dtb with those bytes.
damage_tree() {
	cp whole.dtb damaged.dtb
	xxd -r -p <<<"$2" | dd of=damaged.dtb bs=1 seek="$1" conv=notrunc status=none
}

test_damage_in_a_compiled_tree_is_named() {
	local start damage size

	whole_example | dtc -q -o whole.dtb
	start=$((0x$(xxd -p -s8 -l4 whole.dtb)))
	# The header has the offsets of the structure and of the reserved memory, and the version.
	for damage in "8 $(printf %08x $((start + 2)))" "16 0000002c" "$start 00000004" "$start 00000009" \
		"$((start + 8)) 000000ff" "$((start + 24)) fffffff4" "$((start + 24)) 00010000"; do
		damage_tree "${damage% *}" "${damage#* }"
		expect_refusal "is damaged (FDT_ERR_BADSTRUCTURE)" dlvds show damaged.dtb
	done
	damage_tree 20 0000000f
	expect_refusal "is damaged (FDT_ERR_BADVERSION)" dlvds show damaged.dtb
	whole_example | dtc -q -V16 -o old.dtb
	expect_status 0 dlvds show old.dtb
	for size in 4 39 100; do
		expect_refusal "is damaged (FDT_ERR_TRUNCATED)" dlvds show <(head -c $size whole.dtb)
	done
}

test_only_our_own_mark_makes_a_value_unreadable() {
	local status

	# That mark is a byte of 1, before a text with a colon and the property's name.
	for status in '"status: okay"' '"\\001status"' '"\\001:"'; do
		paste_with "$PLAIN_WAIT" "other { x = <MACRO>; status = $status; compatible = \"panel-lvds\"; };"
		expect_wait 500
	done
}

test_blank_line_parts_two_loose_timings() {
	local gap

	for gap in "" "  "; do
		printf '%s\n' "$PROSE" "$LOOSE_TIMING" "$gap" "interlaced;" "$LOOSE_TIMING" >text
		expect_status 1 dlvds check m170e4-l01 --json text
		expect_json '[.timings[].legal]' "[true,false]"
	done
}

test_properties_on_both_sides_of_another_node_are_not_mixed() {
	printf '%s\n' "$PROSE" "interlaced;" '&other { status = "okay"; };' "$LOOSE_TIMING" >text
	expect_status 0 dlvds check m170e4-l01 text
}

test_offset_in_an_overlays_fixups_must_lie_within_its_property() {
	local node=/__local_fixups__/fragment@0/__overlay__/lcd

	echo '/dts-v1/; /plugin/; &{/} { vcc: vcc { compatible = "regulator-fixed"; }; lcd { power-supply = <&vcc>;
		compatible = "innolux,m170e4-l01"; }; };' | dtc -q -@ -o lcd.dtbo
	expect_status 1 dlvds check lcd.dtbo
	expect_text "the regulator states no voltage"
	fdtput lcd.dtbo $node power-supply 0 100000
	expect_status 1 dlvds check lcd.dtbo
}
