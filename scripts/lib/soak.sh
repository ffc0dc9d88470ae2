# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Random operations on the quick panel. They need a kernel from use_kernel_with_transmitters.

export SOAK_TRANSMITTERS=(encoder lvds-codec fsl-ldb sn65dsi84 direct)

relax_deadlines() {
	put_cells "$1" /panel power-to-signal-ms=0,20 signal-off-to-power-off-ms=0,20
}

# new_soak_run FOLDER TRANSMITTER
new_soak_run() {
	new_run "$1" m170e4-l01
	use_quick_panel "$1"
	use_transmitter "$1" "$2"
	use_failing_switches "$1" "$2"
	# The chip takes no clock under 25 MHz, and its driver sleeps in both deadlines.
	if [ "$2" = sn65dsi84 ]; then
		put_cells "$1" /panel/panel-timing clock-frequency=50000000,50000000,65000000 \
			hback-porch=240 vback-porch=460
		relax_deadlines "$1"
	fi
	# Under KASAN, another driver's commit can wait for the CPU as long as the quick panel allows.
	if [ "$2" != encoder ] && grep -qsx CONFIG_KASAN=y "$GUEST_KERNEL/build/.config"; then
		relax_deadlines "$1"
	fi
}

# soak FOLDER TRANSMITTER console|no-console|busy COUNT SEED
# "busy" adds two busy loops, under which only our bridge can keep a deadline.
soak() {
	local run=$1 console=0 loops=0 without=${WITHOUT:-}

	[ "$3" != console ] || console=1
	[ "$3" != busy ] || loops=2
	# Without this option, the console has no file through which to blank it.
	! grep -qs "^# CONFIG_FB_DEVICE is not set" "$GUEST_KERNEL/build/.config" ||
		without+=,blank-console,unblank-console
	new_soak_run "$run" "$2"
	ICOUNT_SHIFT=${ICOUNT_SHIFT:-$loops} boot "$run" drm_kms_helper.fbdev_emulation=$console \
		printk.devkmsg=on <<-EOF
		load_drivers
		make_suspend_return
		for _ in \$(seq $loops); do
			yes >/dev/null &
		done
		WITHOUT=$without kms-client soak $2 $4 $5 >/out/effects
		killall -q yes || true
		expect_no_leak
	EOF
	cat "$run/out/effects"
	judge_pins "$run"
}
