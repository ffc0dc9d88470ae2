# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Real clients on our drivers, and the pin monitor on mainline's.

. "$TOP/scripts/tests/scenarios.sh"

set_up() {
	need netpbm:pnmtopng
	build_guest_helpers
	use_kernel 6.12
}

add_weston() {
	local from file

	from=$("$TOP/scripts/qemu/guest-root.sh" weston weston)
	add_program "$1" "$from" weston
	while read -r file; do
		add_program "$1" "$from" "${file#"$from"}"
	done < <(find "$from/usr" -name drm-backend.so -o -name desktop-shell.so \
		-o -name weston-desktop-shell -o -name 'libexec_weston.so.?')
	mkdir -p "$1/usr/share/X11"
	cp -r "$from/usr/share/X11/xkb" "$1/usr/share/X11/"
	cp -r "$from/usr/share/weston" "$1/usr/share/"
}

test_weston_shows_its_background() {
	new_run guest hg170sx006t01
	add_weston guest/root
	make_noise 1280 1024 | pnmtopng -force -compression 0 >guest/in/background.png
	cat >guest/in/weston.ini <<-EOF
		[core]
		require-input=false
		[shell]
		background-image=/in/background.png
		background-type=tile
		panel-position=none
		startup-animation=none
		[input-method]
		path=
	EOF
	boot guest <<-'EOF'
		mkdir -m 700 /tmp/run
		load_drivers
		# Debian 12's Weston needs this option, and Debian 13's refuses it.
		tty=$(weston --help 2>&1 | sed -n 's/^ *--tty=.*/--tty=2/p')
		XDG_RUNTIME_DIR=/tmp/run weston --config=/in/weston.ini --backend=drm-backend.so \
			--use-pixman $tty --drm-device=card0 >/out/weston.log 2>&1 &
		wait_for is_lit
		sleep 5
		cat $ENCODER/capture >/out/frame.dlvds
		killall weston
		wait
	EOF
	expect_status 0 "$DLVDS" decode guest/out/frame.dlvds --compare guest/in/background.png
	expect_status 0 judge_pins guest
}

test_modetest_flips_at_50_60_and_75_hz() {
	local rate

	new_run guest claa170ea10
	boot guest <<-'EOF'
		load_drivers
		for rate in 50.02 60.02 75.02; do
			{ sleep 4; cat $ENCODER/capture >/out/$rate.dlvds; echo; } |
				modetest -M dlvds-sim -s LVDS-1:1280x1024-$rate -v 2>/out/$rate.log
		done
		kms-client off
	EOF
	for rate in 50.02 60.02 75.02; do
		expect_text "freq: ${rate}Hz" guest/out/$rate.log
		expect_status 0 "$DLVDS" decode guest/out/$rate.dlvds frame.png
		expect_text "$rate Hz"
		# It flips between its bars and plain grey.
		[[ $(two_bars frame.png) =~ ^(c0c000\ c00000|777777\ 777777)$ ]]
	done
	expect_steps 3 3 3 3 2
}

test_console_shows_its_text() {
	new_run guest m190e2-l01
	boot guest drm_kms_helper.fbdev_emulation=1 <<-'EOF'
		load_drivers
		wait_for is_lit
		printf '\033[?25l\033[41m\033[2J\033[H\033[42m dlvds' >/dev/tty1
		sleep 1
		cat $ENCODER/capture >/out/frame.dlvds
		cat /dev/fb0 >/out/fb0
	EOF
	"$DLVDS" decode guest/out/frame.dlvds frame.png
	expect_equal "$(pixel frame.png 1280 1024 0 0) $(pixel frame.png 1280 1024 1279 1023)" \
		"00aa00 aa0000"
	cmp pixels.raw guest/out/fb0
	expect_steps 1 1 1 1 0
}

test_monitor_flags_panel_simple() {
	mainline_is_flagged panel-simple
	expect_equal "$(grep FAIL stdout | cut -c1-28 | xargs)" \
		"Vcc on to signal signal to backlight backlight off to signal off signal off to Vcc off"
}

test_monitor_flags_panel_lvds() {
	mainline_is_flagged panel-lvds
	expect_equal "$(grep FAIL stdout | cut -c1-28 | xargs)" \
		"Vcc on to signal signal to backlight backlight off to signal off Vcc off time"
}

mainline_is_flagged() {
	new_run guest m170e4-l01
	use_transmitter guest lvds-codec
	use_mainline guest "$1"
	boot guest <<<'load_drivers; kms-client on off on off run "sleep 2"'
	expect_status 1 judge_pins guest m170e4-l01
}

test_overlay_plane_is_missed_aloud_and_vblanks_are_exact() {
	new_run guest m170e4-l01
	ICOUNT_SHIFT=3 boot guest <<-'EOF'
		load_drivers
		yes >/dev/null &
		look="head -c 1 $ENCODER/capture >/dev/null; cat $ENCODER/status"
		kms-client on run "$look >/out/plain" overlay run "$look >/out/covered" vblanks 30 >/out/vblanks
		killall yes
	EOF
	expect_no_text "left out" guest/out/plain
	expect_text "capture left out: 1 visible plane" guest/out/covered
	# 1688 x 1066 pixels at 108 MHz take 16661.2 us.
	expect_equal "$(sort -u guest/out/vblanks | xargs)" "16661 16662"
}
