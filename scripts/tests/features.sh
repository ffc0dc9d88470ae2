# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual's recipes for a running board. Brightness is in boards.sh, and the initramfs in packages.sh.

. "$TOP/scripts/tests/scenarios.sh"

set_up() {
	build_guest_helpers
	# shellcheck disable=SC2034 # for use_kernel
	GUEST_MODULES=(i2c-hid-of hid-generic)
	use_kernel_with_transmitters 6.12
}

# panel_with PROPERTY EXAMPLE: the manual's line with that property, in that panel's file.
panel_with() {
	grep -x "	$1.*;" "$TOP/Documentation/features.md" >line
	sed '/compatible/r line' "$TOP/Documentation/examples/$2.dtsi" >panel.dtsi
}

test_rotation_turns_the_console_and_reaches_a_compositor() {
	panel_with rotation full-hd
	new_run guest panel.dtsi
	boot guest drm_kms_helper.fbdev_emulation=1 <<-'EOF'
		load_drivers
		wait_for is_lit
		printf '\033[?25l\033[41m\033[2J\033[H\033[42m ' >/dev/tty1
		sleep 1
		cat $ENCODER/capture >/out/frame.dlvds
		modetest -M dlvds-sim -c | grep -A3 'panel orientation' >/out/property
	EOF
	expect_text "Left Side Up=2 Right Side Up=3" guest/out/property
	expect_text "value: 3" guest/out/property
	# The console's first cell is green. It lies in the top right corner of the panel's own frame.
	"$DLVDS" decode guest/out/frame.dlvds frame.png --mapping jeida-24
	expect_equal "$(pixel frame.png 1920 1080 1919 0) $(pixel frame.png 1920 1080 0 0)" "00aa00 aa0000"
}

test_blanking_the_console_makes_a_whole_cycle() {
	new_run guest g101ice-l01
	boot guest drm_kms_helper.fbdev_emulation=1 <<-'EOF'
		load_drivers
		wait_for is_lit
		echo 4 >/sys/class/graphics/fb0/blank
		echo 0 >/sys/class/graphics/fb0/blank
		is_lit
	EOF
	expect_steps 2 2 2 2 1
}

# boot_with_a_splash: lines 0, 1, 2 and 4 are high before any driver loads, as after a bootloader.
boot_with_a_splash() {
	fdtput guest/board.dtb /backlight default-on
	boot guest iomem=relaxed <<-'EOF'
		# These are the PL061's registers of direction and of data.
		devmem 0x9030400 32 0x17
		devmem 0x90303fc 32 0x17
		load_drivers
		kms-client on run ". /functions && is_lit && mark the desktop is up" off
	EOF
}

# The lines that went low before the desktop was up, in that order.
lines_that_fell() {
	tr -d '[]' <guest/console.log | awk '/the desktop is up/ { exit }
		$2 $4 $5 == "gpio_value:set0" && !seen[$3 % 8]++ { print $3 % 8 }' | xargs
}

test_splash_stays_on_request() {
	panel_with keep-boot-picture full-hd
	new_run guest panel.dtsi
	boot_with_a_splash
	expect_equal "$(lines_that_fell)" ""
}

test_splash_goes_off_in_order_otherwise() {
	new_run guest
	{
		"$DLVDS" overlay qemu-virt m170e4-l01
		manual_block features.md dts 3
	} | dtc -q -@ -o panel.dtbo
	apply_overlay guest panel.dtbo
	boot_with_a_splash
	expect_equal "$(lines_that_fell)" "2 4 1 0"
}

# Vcc's edges and the touch controller's commands, in their order.
touch_events() {
	tr -d '[]' <guest/console.log | awk '/the touch controller/ { print $NF }
		$2 $4 == "gpio_value:set" && $3 % 8 == 0 && $5 != vcc + 0 { print (vcc = $5) ? "on" : "off" }' |
		uniq | xargs
}

test_touch_controller_wakes_and_sleeps_with_the_panel() {
	new_run guest
	compile_overlay "$TOP/scripts/qemu/hardware/touchscreen.dtso" touchscreen.dtbo
	apply_overlay guest touchscreen.dtbo
	{
		"$DLVDS" overlay qemu-virt g101ice-l01 --vcc 3.3V
		manual_block features.md dts 4
	} | dtc -q -@ -o panel.dtbo
	apply_overlay guest panel.dtbo
	boot guest <<-'EOF'
		load_drivers
		modprobe -a i2c-hid-of hid-generic
		wait_for test -e /sys/bus/i2c/drivers/i2c_hid_of/0-0010
		cat /proc/bus/input/devices >/out/before
		kms-client on run "cat /proc/bus/input/devices >/out/lit" off on off
	EOF
	expect_no_text hid-over-i2c guest/out/before
	expect_text hid-over-i2c guest/out/lit
	expect_equal "$(touch_events)" "on wakes sleeps off on wakes sleeps off"
	expect_steps 2 2 2 2 1
}
