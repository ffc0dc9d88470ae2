# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What is run on more than one kernel. Each works in the folder "guest".

. "$TOP/scripts/lib/demo.sh"

demo_returns_a_picture() {
	make_noise 1280 1024 >noise.ppm
	pnmtopng -force -compression 0 noise.ppm >noise.png
	run_demo guest "$1" noise.png >stdout
	cmp <(pngtopnm guest/frame.png) noise.ppm
	expect_text "dlvds_core dlvds_sim lvds_dual_encoder panel_dual_lvds"
	expect_text "reason: "
	expect_text "mode: 1280x1024, 108000 kHz, total 1688 x 1066"
	expect_steps 2 2 2 2 1
}

# expect_steps COUNT...: how often the monitor saw each step, and no violation.
expect_steps() {
	expect_status 0 judge_pins guest
	expect_equal "$(sed -n 2,6p stdout | cut -c29-35 | xargs)" "$*"
}

# ends_while_lit poweroff|reboot [DISPLAY_PROPERTY]: after a suspend, also while lit.
ends_while_lit() {
	new_run guest m170e4-l01
	[ -z "${2:-}" ] || fdtput guest/board.dtb /display "$2"
	boot guest kmemleak=off <<-EOF
		load_drivers
		make_suspend_return
		kms-client on
		echo freeze >/sys/power/state
		is_lit
		touch /tmp/$1
	EOF
	if [ "$1" = reboot ]; then
		expect_steps 2 2 2 2 2
	else
		expect_steps 2 2 2 2 1
	fi
}

# Each module goes while a client has the panel lit, and comes back.
survives_unloading() {
	new_run guest m170e4-l01
	boot guest <<-'EOF'
		load_drivers
		for module in panel-dual-lvds lvds-dual-encoder; do
			kms-client on run "rmmod $module && ! test -e /dev/dri/card* && modprobe $module"
			wait_for_display
		done
		kms-client on
		rmmod dlvds-sim
		! is_lit || exit 1
		rmmod lvds-dual-encoder panel-dual-lvds
		wait_for rmmod dlvds-core
		load_drivers
		kms-client on off
		expect_no_leak
	EOF
	expect_steps 4 4 4 4 3
}

# Where SMPTE's bars are yellow and red.
two_bars() {
	echo "$(pixel "$1" 1280 1024 270 9) $(pixel "$1" 1280 1024 1000 9)"
}
