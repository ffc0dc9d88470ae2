# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# pack, decode and symptoms. Netpbm makes and reads the pictures, as a second opinion.

pack_two_pixels() {
	echo 'P3 2 1 255  18 52 86  128 64 32' | pnmtopng >two.png
	echo 'Modeline m 100 2 2 4 4 1 1 2 2 +hsync -vsync' >timing
	dlvds pack two.png two.dlvds --timing timing "$@"
}

test_capture_has_the_documented_bytes() {
	pack_two_pixels
	expect_equal "$(head -n 1 two.dlvds)" "DLVDS 1 50000 2 2"
	expect_equal "$(tail -c +19 two.dlvds | xxd -p -c8 | xargs)" \
		"125a651000006806 0000300000003000 0000000000000000 0000100000001000"
	pack_two_pixels --mapping jeida-24 --order even-odd
	expect_equal "$(tail -c +19 two.dlvds | xxd -p -l8)" 2008620044266522
}

test_pictures_come_back_in_each_mapping_and_order() {
	local mapping order mask

	make_noise 64 48 >in.ppm
	pnmtopng in.ppm >in.png
	for mapping in vesa-24:ff jeida-24:ff jeida-18:fc; do
		mask=${mapping#*:} mapping=${mapping%:*}
		for order in odd-even even-odd; do
			dlvds pack in.png - --mapping "$mapping" --order $order |
				dlvds decode - out.png --mapping "$mapping" --order $order
			cmp <(pngtopnm out.png) <(pamfunc -andmask "0x$mask" in.ppm)
		done
	done
}

test_compare_notices_a_wrong_mapping() {
	pack_two_pixels
	expect_status 0 dlvds decode two.dlvds --compare two.png
	expect_status 1 dlvds decode two.dlvds --compare two.png --mapping jeida-24
	expect_text "pixel 0, 0 is #48d059, not #123456"
}

test_every_kind_of_png_is_read_as_stored() {
	local kind

	make_noise 16 8 >colour.ppm
	pgmtoppm white noise1.pgm >grey.ppm
	pnmtopng colour.ppm >colour-palette.png
	pnmtopng -force -interlace colour.ppm >colour-interlaced.png
	pnmtopng -force -gamma 1.0 colour.ppm >colour-gamma.png
	pamdepth 65535 colour.ppm | pnmtopng -force >colour-deep.png
	pnmtopng -force -alpha <(pgmmake 1 16 8) colour.ppm >colour-alpha.png
	pnmtopng -force noise1.pgm >grey-plain.png
	ppmmake black 16 8 >black.ppm
	pnmtopng -force -alpha <(pgmmake 0 16 8) colour.ppm >black-transparent.png

	for kind in *-*.png; do
		dlvds pack "$kind" - | dlvds decode - -o - | pngtopnm | cmp - "${kind%-*}.ppm"
	done
}

test_other_sizes_are_centred_on_a_panel() {
	make_noise 1301 3 >wide.ppm
	pnmtopng wide.ppm >wide.png
	dlvds pack wide.png wide.dlvds --panel claa170ea10
	expect_status 0 dlvds decode wide.dlvds out.png
	expect_text "108.000 $FIGURES +hsync +vsync"
	cmp <(pngtopnm out.png) <(pamcut -left 10 -width 1280 wide.ppm | pnmpad -top 510 -bottom 511)

	dlvds pack wide.png wide.dlvds --panel m170e4-l01
	expect_status 0 dlvds decode wide.dlvds
	expect_text "1280x1024, 108000 kHz, total 1688 x 1066"
	expect_text "DE only"
}

# GTKWave's own reader converts the file there and back; this samples a signal mid-slot.
slots_of() {
	awk -v name="$1" '$1 == "$var" && $5 == name { id = $4 }
		/^#/ { for (; (slot + 0.5) * 1e6 / 350 < substr($0, 2) + 0; slot++) printf "%s", level }
		/^[01]/ && substr($0, 2) == id { level = substr($0, 1, 1) }' again.vcd
}

test_gtkwave_reads_the_lanes() {
	pack_two_pixels
	dlvds decode two.dlvds lanes.vcd --lines 0-1
	vcd2fst lanes.vcd lanes.fst
	fst2vcd lanes.fst >again.vcd

	expect_equal "$(grep -c 'var wire' again.vcd)" 9
	expect_equal "$(slots_of clock)" 1100011110001111000111100011
	expect_equal "$(slots_of link1_lane1)" 1011010000000000000000000000
	expect_equal "$(slots_of link2_lane2)" 1101000011000000000000010000
}

test_damaged_captures_are_refused_and_harm_nothing() {
	local cause content on='\0\0\x40\0' off='\0\0\0\0'

	echo precious >out.png
	while IFS='|' read -r cause content; do
		printf '%b' "$content" >bad
		expect_refusal "$cause" dlvds decode bad out.png
		expect_refusal "standard input" dlvds decode - out.png < <(cat bad)
	done <<-EOF
		bad:1: is no capture|hello
		version 2|DLVDS 2 1 1 1\n
		copied as text|DLVDS 1 1 1 1\r\n$on$on
		all above 0|DLVDS 1 0 1 1\n$on$on
		all above 0|DLVDS 1 1 4294967297 1\n$on$on
		all above 0|DLVDS 1 1 0000000001 1\n$on$on
		over 8192 on a side|DLVDS 1 1 1 8193\n
		promises 16 bytes of slots, but 8 follow|DLVDS 1 1 1 2\n$on$on
		promises 8 bytes of slots, but 9 follow|DLVDS 1 1 1 1\n$on$on\n
		bit 7 set|DLVDS 1 1 1 1\n$on\x80\0\x40\0
		the links disagree|DLVDS 1 1 1 1\n$on$off
		the links disagree|DLVDS 1 1 1 1\n$off$on
		DE is low in line 0|DLVDS 1 1 1 1\n$off$off
		DE rises at clock 1|DLVDS 1 1 2 1\n$off$off$on$on
		DE lasts 2 pixels in line 1|DLVDS 1 1 2 2\n$on$on$on$on$on$on$off$off
		DE returns in line 2|DLVDS 1 1 1 3\n$on$on$off$off$on$on
	EOF
	printf 'DLVDS 1 1 1 2\n%b' "$on$on" | expect_refusal "ends in line 1" dlvds decode - out.vcd
	expect_equal "$(echo out*) $(<out.png)" "out.png precious"
}

test_bad_pictures_and_outputs_are_refused() {
	pack_two_pixels
	pbmmake 8194 1 | pnmtopng >huge.png
	pbmmake 3 1 | pnmtopng >odd.png
	head -c -20 two.png >short.png

	expect_refusal "8194x1 is over 8192" dlvds pack huge.png out
	expect_refusal "a width of 3 is odd" dlvds pack odd.png out
	expect_refusal "short.png: the PNG is damaged" dlvds pack short.png out
	expect_refusal "timing: is no PNG" dlvds pack timing out
	expect_refusal "width = 2, must be 1280" dlvds pack two.png out --timing timing --panel m170e4-l01
	expect_refusal "two.png: is also the input" dlvds symptoms --image two.png two.png
	expect_refusal "out.png: that suffix is at odds with the content" dlvds pack two.png out.png
	expect_refusal "out.jpg: that suffix" dlvds decode two.dlvds out.jpg
	expect_refusal "nowhere/out: No such file" dlvds pack two.png nowhere/out
	expect_refusal "No space left" dlvds pack two.png /dev/full
	expect_refusal "has lines 0 to 1" dlvds decode two.dlvds out.vcd --lines 1-2
	(ulimit -f 8 && expect_refusal "out: File too large" dlvds pack two.png out)
	expect_equal "$(echo out*)" "out*"
}

# tile N: the colour of a point in that tile, away from its magnified corner.
tile() {
	pamcut $((16 + $1 % 4 * 336 + 50)) $((64 + ($1 >> 2) * 296 + 200)) 1 1 sheet.ppm |
		tail -c 3 | xxd -p
}

test_symptoms_show_what_each_fault_does() {
	ppmmake '#123456' 1280 1024 | pnmtopng >flat.png
	dlvds symptoms sheet.png --image flat.png
	pngtopnm sheet.png >sheet.ppm

	# Correct, swapped, both wrong mappings, a dead link, red for blue, low inputs, lane 0 dead.
	expect_equal "$(for n in 0 1 2 3 4 6 7 8; do tile $n; done | xargs)" \
		"123456 123456 840d95 48d059 091a2b 563412 040d15 093456"
}

test_every_tile_differs_with_the_test_picture() {
	local n

	dlvds symptoms sheet.png --test-picture picture.png
	expect_equal "$(pngtopnm picture.png | pamfile -size)" "1280 1024"
	pngtopnm sheet.png >sheet.ppm
	for n in {0..23}; do
		pamcut $((16 + n % 4 * 336)) $((64 + (n >> 2) * 296)) 320 256 sheet.ppm | cksum
	done | sort -u >tiles
	expect_equal "$(wc -l <tiles)" 24
}

test_no_call_costs_a_picture() {
	make_noise 8 8 | pnmtopng >photo.png
	cp photo.png original
	expect_status 0 dlvds symptoms photo.png
	expect_text "kept as photo.png~" stderr
	cmp photo.png~ original

	# Its own sheet is simply replaced, and an older copy never is.
	expect_status 0 dlvds symptoms photo.png
	expect_equal "$(<stderr)" ""
	make_noise 4 4 | pnmtojpeg | tee second >photo.png
	dlvds symptoms --test-picture photo.png
	cmp photo.png~ original
	cmp photo.png~~ second
	expect_refusal "is also the input" dlvds symptoms --image original original
}

test_released_capture_still_decodes() {
	grep -v '^#' "$TOP/scripts/tests/release/capture.hex" | xxd -r -p >released.dlvds
	expect_status 0 dlvds decode released.dlvds back.png
	expect_text "1.000 4 6 8 10 2 2 3 4 +hsync -vsync"
	expect_equal "$(pngtopnm back.png | tail -c 24 | xxd -p)" \
		ff000000ff000000ff010203804020ffffff00000055aa0f
	mv stdout timing
	dlvds pack back.png - --timing timing | cmp - released.dlvds
}
