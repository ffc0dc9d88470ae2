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

write_newer_texts() {
	printf '[drm:probe] Probed mode: "m": 60 108000 %s 0x48 0x5\n mode: "": 0 0 0 0 0 0 0 0 0 0 0x0 0x0\n' \
		"$FIGURES" >state.txt
	cat >verbose.txt <<-'EOF'
		  1280x1024 (0x4a) 108.000MHz +HSync +VSync *current
		        h: width  1280 start 1328 end 1440 total 1688 skew    0 clock  63.98KHz
		        v: height 1024 start 1025 end 1028 total 1066           clock  60.02Hz
	EOF
	cat >decoded.txt <<-'EOF'
		    DTD 1:  1280x1024   60.019740 Hz   5:4     63.981 kHz    108.000000 MHz (338 mm x 270 mm)
		                 Hfront   48 Hsync 112 Hback  248 Hpol P
		                 Vfront    1 Vsync   3 Vback   38 Vpol N
	EOF
	echo ' Crtc 0 (9) 1280x1024@60.02 108.000 1280/48/112/248/+ 1024/1/3/38/- 60 (60.02) P|D' >kms.txt
	echo 'fbset -fb /dev/fb1 -t 9259 248 48 38 1 112 3 -g 1280 1024 1280 2048 16' >set-fb.txt
	echo 'fbset -xres 1280 -yres 1024 -pixclock 9259 -left 248 -right 48 -upper 38 -lower 1 -hslen 112 -vslen 3' \
		>named-fb.txt
	printf '[lcd0_para]\n; lcd_x = 800\nlcd_x=1280\nlcd_y=1024\nlcd_dclk_freq=108\nlcd_hbp=360\nlcd_ht=1688
		lcd_vbp=41\nlcd_vt=2132\nlcd_hv_hspw=112\nlcd_hv_vspw=3\n' >fex.txt
	echo '&lcd0 { lcd_x = <1280>; lcd_y = <1024>; lcd_dclk_freq = <108>; lcd_hbp = <360>;
		lcd_ht = <1688>; lcd_hspw = <112>; lcd_vbp = <41>; lcd_vt = <1066>; lcd_vspw = <3>; };' >sunxi.txt
	printf 'dtoverlay=vc4-kms-dpi-generic,hactive=1280,hfp=4\ndtparam=hfp=48,hsync=112,hbp=248,vactive=1024
		dtparam=vfp=1,vsync=3,vbp=38,clock-frequency=0x66ff300,hsync-invert\n' >generic.txt
	echo 'struct drm_display_mode m = { .clock = 108000, .hdisplay = 1280, /* one */
		.hsync_start = 1280 + 48, .hsync_end = 1280 + 48 + 112, .htotal = 2 * (640 + 204),
		.vdisplay = 1024, .vsync_start = 1025, .vsync_end = 1028, .vtotal = 1066, .flags = 0 };' >c-mode.txt
	echo '{ DRM_MODE("m", DRM_MODE_TYPE_DRIVER, 108000, 1280, 1328, 1440, 1688, 0,
		1024, 1025, 1028, 1066, 0, DRM_MODE_FLAG_PHSYNC) },' >c-macro.txt
	echo 'struct display_timing t = { .pixelclock = { 9000000, 108000000, 135000000 },
		.hactive = { 1280, 1280, 1280 }, .hfront_porch = { 2, 48, 48 }, .hsync_len = { 2, 112, 112 },
		.hback_porch = { 2, 248, 300 }, .vactive = { 1024, 1024, 1024 }, .vfront_porch = { 1, 1, 1 },
		.vsync_len = { 3, 3, 3 }, .vback_porch = { 1, 38, 99 }, .flags = 0 };' >c-ranges.txt
	echo 'struct fb_videomode v = { .xres = 1280, .yres = 1024, .pixclock = KHZ2PICOS(108000),
		.left_margin = 248, .right_margin = 48, .upper_margin = 38, .lower_margin = 1,
		.hsync_len = 112, .vsync_len = 3, .vmode = FB_VMODE_NONINTERLACED };' >c-fb.txt
	echo '{ NULL, 60, 1280, 1024, 9259, 248, 48, 38, 1, 112, 3, 0, FB_VMODE_NONINTERLACED },' \
		>c-row-fb.txt
	echo 'append root=/dev/sda1 video=LVDS-1:1280x1024-24@60 quiet' >video.txt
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
		hactive = <(0x280 * 2)>; hfront-porch = <2>, <48>, <48>; // was 24
		hsync-len = <(112)>; hback-porch =
		<248>; vactive = <1024>; vfront-porch = <1>; vsync-len = <3>; vback-porch = <38>;
		vsync-active = <3>;
		}; };
	EOF
	write_newer_texts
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
	# A backslash at a line's end would join two prefixes.
	sed -i -z 's/\\\n//' xrandr.txt
	for file in *.txt; do
		sed 's/$/\r/; s/ /\t/g; 1s/^/\xef\xbb\xbf/' "$file" >"saved/windows-$file"
		tr '\n[:lower:]' '\r[:upper:]' <"$file" >"saved/capitals-$file"
		sed 's/$/\r/' "$file" | iconv -t UTF-16 >"saved/utf16-$file"
		iconv -t UTF-16BE "$file" >"saved/utf16be-$file"
		sed 's/ /\xc2\xa0/g; s/"\([^"]*\)"/\xe2\x80\x9c\1\xe2\x80\x9d/' "$file" |
			head -c -1 >"saved/web-$file"
		{ printf 'Gr\xfc\xdfe! This modeline and these timings fail:\n'; cat "$file"; } \
			>"saved/mail-$file"
		sed 's/^/> > /' "$file" >"saved/quoted-$file"
		sed 's/^/Mar  4 09:12:41 board sh[41]: /' "$file" >"saved/journal-$file"
		{ echo '@@ -0,0 +1,9 @@'; sed 's/^/+/' "$file"; } >"saved/patch-$file"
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
		s/60 0 108/60 1 108/; s/sync:3/&,vmode:1/; s/^}; };/interlaced; &/
		s/1280x1024\( *60.019\|@\)/1280x1024i\1/; s/^fbset.*/& -laced true/; s/24@60/&i/
		s/flags = 0/flags = DRM_MODE_FLAG_INTERLACE/; s/_PHSYNC/_INTERLACE/; s/_NONINTER/_INTER/' ./*.txt
	# These cannot say it.
	rm edid.txt fex.txt sunxi.txt generic.txt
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
		2: a modeline needs|Modeline "m" 108.5, $FIGURES
		2: a modeline needs|Modeline "m" -108 $FIGURES
		2: modeline: a figure exceeds|Modeline "m" 108 1280 1328 1440 4294968984 1024 1025 1028 1066
		2: modeline: the clock|Modeline "m" 99999999999999999999 $FIGURES
		2: a mode of modetest|#0 1280x1024 60.02 $FIGURES flags: phsync; type: driver
		2: dpi_timings needs 17|dpi_timings=1280 0 48 112 248
		2: U-Boot's mode needs "hs:"|x:1280,y:1024,pclk_khz:108000,le:248,ri:48,up:38,lo:1,vs:3
		2: the mode has no "geometry"|mode "m"\ntimings 9259 248 48 38 1 112 3\nendmode
		3: "timings" needs 7|mode "m"\ntimings 9259 248\nendmode
		2: t: clock-frequency is missing|t { hactive = <1280>; };
		3: hactive: WIDTH is no cell|t { clock-frequency = <108000000>;\nhactive = <(WIDTH * 2)>; };
		2: drm_display_mode's mode needs "htotal="|{ .clock = 1, .hdisplay = 2, .hsync_start = 3, .hsync_end = 4, .htotal = WIDE }
		2: vc4-kms-dpi-generic's mode needs "clock-frequency="|dtparam=hactive=1280,hfp=48,hbp=248
		2: video=9x9M is no mode|video=9x9M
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
	expect_refusal "comment:1: no timing found" dlvds check m170e4-l01 comment
	expect_refusal "short.dtbo: the device tree is damaged" dlvds check m170e4-l01 short.dtbo
	expect_refusal "huge: larger than 16 MiB" dlvds check m170e4-l01 huge
	expect_refusal "input: larger than 16 MiB" dlvds check m170e4-l01 - < <(yes)
	expect_refusal "absent: No such file" dlvds check m170e4-l01 absent
	expect_refusal ".: Is a directory" dlvds check m170e4-l01 .
}

test_polarity_of_fbset_is_the_word_after_its_option() {
	echo 'fbset -g 1280 1024 1280 1024 32 -t 9259 248 48 38 1 112 3 -hsync high -vsync low' >panel
	expect_status 0 dlvds show panel
	expect_text "1028 1066 +hsync -vsync"
}
