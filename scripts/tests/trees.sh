# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tool on all of Debian's device trees, and the overlay that needs its newest.

. "$TOP/scripts/lib/debian.sh"
. "$TOP/scripts/tests/overlay-checks.sh"

# judge_all FOLDER: no crash and no fault. If one appears, hold it against the source.
judge_all() {
	local tree status

	while read -r tree; do
		status=0
		"$DLVDS" check "$tree" >stdout 2>stderr || status=$?
		echo $status >>statuses
		[ $status != 2 ] || expect_text "not judged" stderr
		[ $status = 2 ] || echo "$tree" >>judged
		sed -n "s|^  FAIL|${tree##*/}|p" stdout
	done < <(find "$1/" -name '*.dtb' | sort) >faults

	sort statuses | uniq -c
	expect_equal "$(grep -vx '[012]' statuses)" ""
	[ "$(grep -cx 0 statuses)" -ge 5 ]
	expect_equal "$(<faults)" ""
}

# The source of each tree that has a panel gives what the kernel's build has made of it.
sources_agree() {
	local kernel tree source count=0

	kernel=$("$TOP/scripts/qemu/kernel-source.sh")
	while read -r tree; do
		source=$(find "$kernel/arch/$1/boot/dts" -name "$(basename "$tree" .dtb).dts")
		# The kernel's build makes some trees by applying an overlay.
		[ -n "$source" ] || continue
		"$DLVDS" check --json "$tree" | jq 'del(.file, .timings[].line)' >compiled
		"$DLVDS" check --json -I "$kernel/scripts/dtc/include-prefixes" -I "$kernel/include" "$source" |
			jq 'del(.file, .timings[].line)' | diff compiled -
		count=$((count + 1))
	done <judged
	echo "$count sources agree"
	[ $count -ge 5 ]
}

test_clocks_in_the_boards_files_have_the_kernels_numbers() {
	local name number headers

	headers=$("$TOP/scripts/qemu/kernel-source.sh")/include/dt-bindings/clock
	grep -hE '^#define IMX(8MP|6QDL)_' "$TOP"/{dts/imx8mp-evk.dtso,scripts/dlvds/overlay/soc-clocks.c} >names
	while read -r _ name number; do
		expect_equal "$(awk -v name="$name" '$2 == name { print $3 }' "$headers"/imx{8mp,6qdl}-clock.h)" "$number"
	done <names
}

test_arm64_trees() {
	judge_all "$BOARD_TREES"
	sources_agree arm64
}

test_newest_arm64_trees() {
	judge_all "$(kernel_folder latest)/dtbs"
}

test_armhf_trees() {
	judge_all "$(kernel_folder armhf)/dtbs"
	sources_agree arm
}

test_beagleplay() {
	applies_cleanly beagleplay "$(kernel_folder latest)/dtbs/ti/k3-am625-beagleplay.dtb"
}

test_panel_of_a_real_board_is_replaced() {
	local trees

	trees=$(kernel_folder latest)/dtbs/ti/k3-am625-beagleplay
	fdtoverlay -i "$trees.dtb" -o board.dtb "$trees-lincolntech-lcd185-panel.dtbo"
	expect_status 1 "$DLVDS" overlay board.dtb "$FULL_HD" --vcc 3.3V
	"$DLVDS" overlay board.dtb "$FULL_HD" --vcc 5V -o new.dtbo
	fdtoverlay -i board.dtb -o new.dtb new.dtbo
	expect_status 0 "$DLVDS" check new.dtb
	expect_text "odd pixels from oldi@0"
	validate_our_nodes new.dtb
}

test_real_boards_whose_panel_is_not_in_the_graph_are_served() {
	local tree

	for tree in "$(kernel_folder armhf)"/dtbs/imx6q-{novena,gw560x}.dtb; do
		"$DLVDS" overlay "$tree" m170e4-l01 -o new.dtbo
		fdtoverlay -i "$tree" -o new.dtb new.dtbo
		expect_status 0 "$DLVDS" check new.dtb
		expect_text "legal on the Chi Mei M170E4-L01"
		expect_text "two, by fsl,dual-channel"
	done
}

# Prints our entries as panel-simple.awk prints mainline's, and each note as a property too.
our_named_panels() {
	local compatible property value cells

	dtc -q -O dts "$TOP/scripts/dlvds/board/mainline-panels.dts" | tr -d '<>";' |
		while read -r property _ value; do
			if [ "$property" = compatible ]; then
				compatible=${value%%[\\ ]*} compatible=${compatible%,}
			elif [[ $value == 0x* ]]; then
				read -ra cells <<<"$value"
				[ "${cells[0]}" != "${cells[-1]}" ] || cells=("${cells[0]}")
				echo "$compatible $property$(printf ' %d' "${cells[@]}")"
			elif [ -n "$value" ]; then
				echo "$compatible $property $value"
			fi
		done | grep -v signal-off-to-power-off-ms
}

# The entries are from Linux 7.3. Once Debian has moved on, 6.12 shows those that it had.
test_each_lvds_panel_of_panel_simple_has_its_figures_or_a_note() {
	local file=drivers/gpu/drm/panel/panel-simple.c source compatible

	source=$("$TOP/scripts/qemu/kernel-source.sh")
	if [[ $(kernel_release "$(kernel_folder latest)") == 7.3* ]]; then
		source=$(make_once "$CACHE/panel-simple-7.3" unpack_source "$(kernel_suite latest)" 7.3 "*/$file")
	fi
	awk -f "$TOP/scripts/tests/panel-simple.awk" "$source/$file" | sort >theirs
	our_named_panels | sort >ours
	cut -d' ' -f1 theirs | uniq >compatibles
	[ "$(wc -l <compatibles)" -ge 67 ]

	while read -r compatible; do
		grep -q "^$compatible note" ours ||
			diff <(grep "^$compatible " theirs) <(grep "^$compatible " ours)
	done <compatibles
	echo "$(wc -l <compatibles) panels, of which $(grep -c '^[^ ]* note ' ours) have a note"
}

# try_overlays FOLDER GLOB: each panel's overlay applies and passes, or is refused. It leaves a line
# for each tree that took both panels in "both", and the reasons in "refusals".
try_overlays() {
	local tree panel taken options

	for tree in $(find "$1/" -name "$2.dtb" | sort); do
		taken=0
		# These are made up: a regulator of the tree would do only at the panel's voltage.
		dtc -q -o spare.dtbo <<<'/dts-v1/; /plugin/; &{/} { spare { gpio-controller; #gpio-cells = <2>; }; };'
		fdtoverlay -i "$tree" -o board.dtb spare.dtbo
		options=(--vcc 5 --vcc-gpio spare:0 --backlight-gpio spare:1)
		for panel in m170e4-l01 g101ice-l01; do
			if "$DLVDS" overlay board.dtb $panel "${options[@]}" -o new.dtbo 2>stderr; then
				fdtoverlay -i board.dtb -o new.dtb new.dtbo
				expect_status 0 "$DLVDS" check new.dtb
				expect_text "is legal on"
				taken=$((taken + 1))
			else
				echo "${tree##*/} $(tail -n 1 stderr)" >>refusals
			fi
		done
		echo "${tree##*/}" >>all
		[ $taken != 2 ] || echo "${tree##*/}" >>both
	done
	echo "$(wc -l <both) of $(wc -l <all) trees take both panels"
}

expect_known_refusals() {
	touch refusals
	cat refusals
	expect_equal "$(grep -vE 'disable that first|cannot be given|can add one only to|comes over [0-9]+ ms' refusals)" ""
}

test_most_imx8mp_trees_take_both_kinds_of_panel() {
	try_overlays "$BOARD_TREES" 'imx8mp-*'
	try_overlays "$(kernel_folder latest)/dtbs" 'imx8mp-*'
	expect_known_refusals
	[ $((5 * $(wc -l <both))) -ge $((4 * $(wc -l <all))) ]
}

test_imx6_trees_take_a_panel_or_say_why_not() {
	try_overlays "$(kernel_folder armhf)/dtbs" 'imx6[qd]*'
	expect_known_refusals
	[ $((5 * $(wc -l <both))) -ge $((4 * $(wc -l <all))) ]
}

# Its list of the files that it has read is spelled differently from that of Debian 12's dtc.
test_file_that_debian_13s_dtc_includes_is_an_input() {
	"$TOP/scripts/qemu/toolchain.sh" trixie "$PWD/debian-13" device-tree-compiler
	mkdir bin
	ln -s "$PWD/debian-13/usr/bin/dtc" bin/
	echo '/ { };' >'my own part.dtsi'
	printf '/dts-v1/;\n/include/ "my own part.dtsi"\n/ {\n%s\n};\n' \
		"$(<"$TOP/Documentation/examples/full-hd.dtsi")" >board.dts
	PATH=$PWD/bin:$PATH expect_refusal "is also the input" \
		"$DLVDS" overlay qemu-virt board.dts --vcc 5 -o 'my own part.dtsi'
}
