# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The demo's path and real clients, on Debian's own kernel.

. "$TOP/scripts/tests/scenarios.sh"

set_up() {
	need netpbm:pnmtopng
	build_guest_helpers
	use_kernel 6.12
}

for panel in $(panels); do
	eval "test_demo_returns_a_picture_on_$panel() { demo_returns_a_picture $panel; }"
done

# Where SMPTE's bars are yellow and red.
two_bars() {
	echo "$(pixel "$1" 1280 1024 270 9) $(pixel "$1" 1280 1024 1000 9)"
}

test_demo_shows_the_bars_of_modetest() {
	run_demo guest m170e4-l01 >stdout
	expect_text "reason: (Th - 216) / Fc = 9.019, must exceed 9.3"
	expect_equal "$(two_bars guest/frame.png)" "c0c000 c00000"
	expect_equal "$(pngtopnm guest/power-sequence.png | pamfile -size)" "1400 630"
}

test_modetest_flips_at_50_60_and_75_hz() {
	local rate

	new_run guest claa170ea10
	boot guest <<-'EOF'
		load_drivers
		for rate in 50.02 60.02 75.02; do
			{ sleep 4; cat $ENCODER/capture >/out/$rate.dlvds; } |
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
	use_mainline guest "$1"
	boot guest <<<'load_drivers; kms-client on off on off run "sleep 2"'
	expect_status 1 judge_pins guest m170e4-l01
}

test_suspend_and_reboot_while_lit() {
	ends_while_lit reboot
}

test_suspend_and_power_off_behind_a_careless_controller() {
	ends_while_lit poweroff dlvds,no-shutdown
}

test_modules_may_be_unloaded_while_lit() {
	survives_unloading
}

test_random_operations_keep_the_sequence() {
	soak guest 100 1
}
