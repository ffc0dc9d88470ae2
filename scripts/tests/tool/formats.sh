# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# check's readers: one timing in every format, saved in every way.

# Clock, then each axis from active to total.
TYPICAL='[108000,1280,1328,1440,1688,1024,1025,1028,1066]'
FIGURES='1280 1328 1440 1688 1024 1025 1028 1066'

write_edid() {
	local hex sum=0 i

	hex=00ffffffffffff00$(printf '%092d' 0)302a009851002a4030701300520e1100001e
	hex+=$(printf '%0108d' 0)${2:-00}
	for ((i = 0; i < 254; i += 2)); do
		sum=$((sum + 0x${hex:i:2}))
	done
	printf '%s%02x' "$hex" $((-sum & 255)) | xxd -r -p >"$1"
}

write_texts() {
	printf 'Section "Monitor"\n  # Modeline "old" 1 2 3\n  ModeLine "a #1" 108.00 %s +HSync\nEndSection\n' \
		"$FIGURES" >modeline.txt
	printf '[ 7.1] (II) Printing probed Modelines:\n[ 7.2] (II) Modeline "m"x60.0  108.00  %s (64.0 kHz eP)\n' \
		"$FIGURES" >log.txt
	printf 'xrandr --newmode m_60 108,00 \\\n  %s -hsync\nxrandr --addmode LVDS-1 m_60\n' \
		"$FIGURES" >xrandr.txt
	printf '[drm] Modeline "m": 60 108000 %s 0x48 0x5\n' "$FIGURES" >drm.txt
	printf '  #0 1280x1024 60.02 %s 108000 flags: phsync; type: driver\n  #0  nan 0 0 0 0 0 0 0 0 0 flags: ; type: \n' \
		"$FIGURES" >modetest.txt
	printf 'mode "m"\n # D: 108 MHz\n geometry 1280 1024 1280 1024 32\n timings 9259 248 48 38 1 112 3\n laced false\nendmode\n' \
		>fb.txt
	printf 'Mode "m"\n DotClock 108.0\n HTimings 1280 1328 1440 1688\n VTimings 1024 1025 1028 1066\nEndMode\n' \
		>block.txt
	printf '[all]\ndpi_timings = 1280 0 48 112 248 1024 0 1 3 38 0 0 0 60 0 108000000 4 # sxga\n' >dpi.txt
	printf 'hdmi_timings:1=1280 1 48 112 248 1024 1 1 3 38 0 0 0 60 0 108000000 4\n' >hdmi.txt
	printf 'setenv mode x:1280,y:1024,depth:24,pclk_khz:108000,le:248,ri:48,up:38,lo:1,hs:112,vs:3,sync:3\n' \
		>uboot.txt
	cat >dts.txt <<-'EOF'
		/dts-v1/;
		/ { #address-cells = <1>; clock { clock-frequency = <24000000>; };
		t: panel-timing { /* hactive = <640>;
		 */ clock-frequency = <80000000 0x66ff300 135000000>;
		hactive = <0x500>; hfront-porch = <2>, <48>, <48>; // was 24
		hsync-len = <(112)>; hback-porch =
		<248>; vactive = <1024>; vfront-porch = <1>; vsync-len = <3>; vback-porch = <38>;
		vsync-active = <3>;
		}; };
	EOF
	write_edid edid.bin
	{ echo "LVDS-1 connected"; echo "	EDID:"; xxd -p -c16 edid.bin; echo "	dpi: 96"; } >edid.txt
}

expect_typical() {
	local wanted=$TYPICAL

	# A period in whole picoseconds cannot say 108 MHz.
	[[ $1 != *fb.txt ]] || wanted=${TYPICAL/108000/108003}
	echo "reading $1"
	expect_status 0 dlvds check m170e4-l01 --json "$1"
	expect_json '[.timings[].timing[]][:-1]' "$wanted"
}

test_every_format_gives_the_same_timing() {
	local file

	write_texts
	dtc -q -O dtb -o tree.dtb dts.txt
	for file in *.txt edid.bin tree.dtb; do
		expect_typical "$file"
	done
	expect_typical - <dts.txt
}

test_every_way_of_saving_gives_the_same_timing() {
	local file copy

	write_texts
	mkdir saved
	for file in *.txt; do
		sed 's/$/\r/; s/ /\t/g; 1s/^/\xef\xbb\xbf/' "$file" >"saved/windows-$file"
		tr '\n[:lower:]' '\r[:upper:]' <"$file" >"saved/capitals-$file"
		sed 's/$/\r/' "$file" | iconv -t UTF-16 >"saved/utf16-$file"
		iconv -t UTF-16BE "$file" >"saved/utf16be-$file"
		sed 's/ /\xc2\xa0/g; s/"\([^"]*\)"/\xe2\x80\x9c\1\xe2\x80\x9d/' "$file" |
			head -c -1 >"saved/web-$file"
		{ printf 'Gr\xfc\xdfe! This modeline and these timings fail:\n'; cat "$file"; } \
			>"saved/mail-$file"
	done
	for copy in saved/*; do
		expect_typical "$copy"
	done
}

test_every_kind_of_hex_dump_is_read() {
	local dump

	write_edid edid.bin
	for dump in xxd "xxd -i" "xxd -p -c128" "xxd -u -g1" hexdump "hexdump -C" "od -Ax -tx1z" \
		"od -tx1" "od -An -v -tx1"; do
		$dump <edid.bin >"${dump// /}"
		expect_typical "${dump// /}"
	done
}

test_edid_extensions_are_read() {
	write_edid edid.bin 01
	expect_typical edid.bin
	printf '02030400bc34009851002a4010901300520e1100001e%0210d72' 0 | xxd -r -p >>edid.bin
	expect_status 0 dlvds check m170e4-l01 --json edid.bin
	expect_json '[.timings[].timing.clock_khz]' '[108000,135000]'
}

test_interlace_is_seen_in_every_format() {
	local file

	write_texts
	sed -i 's/+HSync/Interlace/; s/(64.0/interlace &/; s/-hsync/interlace/; s/0x5$/0x15/
		s/phsync/&, interlace/; s/laced false/laced true/; s/^EndMode/Flags "Interlace"\n&/
		s/60 0 108/60 1 108/; s/sync:3/&,vmode:1/; s/^}; };/interlaced; &/' ./*.txt
	rm edid.txt
	for file in *.txt; do
		expect_status 1 dlvds check m170e4-l01 "$file"
		expect_text "scan = interlaced, must be progressive"
	done
}

test_mixed_timings_get_a_verdict_each_in_order() {
	write_texts
	{ cat uboot.txt; echo "Modeline \"fast\" 200 $FIGURES"; cat dpi.txt log.txt; } >mixed
	expect_status 1 dlvds check m170e4-l01 --json mixed
	expect_json '[.ok, (.timings[] | .line, .legal)]' '[false,1,true,2,false,4,true,6,true]'
}

test_broken_timings_are_refused_with_their_line() {
	local cause text

	while IFS='|' read -r cause text; do
		printf 'first line\n%b\n' "$text" >bad
		expect_refusal "bad:$cause" dlvds check m170e4-l01 bad
	done <<-EOF
		2: a modeline needs|Modeline "m" 108 1280 1328 1440 1688 1024 1025 1028
		2: a modeline needs|Modeline "m" 108 $FIGURES 7
		2: a modeline needs|Modeline m 108 1280 1328 1440 1688.5 1024 1025 1028 1066
		2: a modeline needs|Modeline "m" -108 $FIGURES
		2: modeline: a figure exceeds|Modeline "m" 108 1280 1328 1440 4294968984 1024 1025 1028 1066
		2: modeline: the clock|Modeline "m" 99999999999999999999 $FIGURES
		2: a mode of modetest|#0 1280x1024 60.02 $FIGURES flags: phsync; type: driver
		2: dpi_timings needs 17|dpi_timings=1280 0 48 112 248
		2: U-Boot's mode needs "hs:"|x:1280,y:1024,pclk_khz:108000,le:248,ri:48,up:38,lo:1,vs:3
		2: the mode has no "geometry"|mode "m"\ntimings 9259 248 48 38 1 112 3\nendmode
		3: "timings" needs 7|mode "m"\ntimings 9259 248\nendmode
		2: t: clock-frequency is missing|t { hactive = <1280>; };
		3: hactive must be plain|t {\nhactive = <(640 * 2)>; };
		2: the EDID ends after 16|00ffffffffffff000000000000000000
		2: block 0 of the EDID has a wrong checksum|00ffffffffffff00$(printf '%0240d' 0)
	EOF
}

test_files_without_a_timing_are_refused() {
	: >empty
	echo "# Modeline \"m\" 108 $FIGURES" >comment
	head -c 500 "$BUILD/dts/rpi4-dpi-m170e4-l01.dtbo" >short.dtbo
	truncate -s 17M huge

	expect_refusal "empty: is empty" dlvds check m170e4-l01 empty
	expect_refusal "comment: no timing found" dlvds check m170e4-l01 comment
	expect_refusal "short.dtbo: the device tree is damaged" dlvds check m170e4-l01 short.dtbo
	expect_refusal "huge: larger than 16 MiB" dlvds check m170e4-l01 huge
	expect_refusal "input: larger than 16 MiB" dlvds check m170e4-l01 - < <(yes)
	expect_refusal "absent: No such file" dlvds check m170e4-l01 absent
	expect_refusal ".: Is a directory" dlvds check m170e4-l01 .
}
