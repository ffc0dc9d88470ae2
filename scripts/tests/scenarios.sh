# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What is run on more than one kernel. Each works in the folder "guest".

. "$TOP/scripts/lib/demo.sh"
. "$TOP/scripts/lib/soak.sh"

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

# expect_step_counts COUNT...: the column "times" of the monitor's table, which is in stdout.
expect_step_counts() {
	expect_equal "$(sed -n 2,6p stdout | cut -c29-35 | xargs)" "$*"
}

# expect_steps COUNT...: how often the monitor saw each step, and no violation.
expect_steps() {
	expect_status 0 judge_pins guest
	expect_step_counts "$@"
}

# On a board's model, no step is out of time, and each was seen.
expect_the_whole_sequence() {
	expect_status 0 "$BUILD/bin/power-sequence" m170e4-l01 guest/pins.log
	expect_step_counts 1 1 1 1 1
}

# ends_while_lit poweroff|reboot [careless [TRANSMITTER]]: after a suspend, also while lit.
ends_while_lit() {
	new_run guest m170e4-l01
	use_transmitter guest "${3:-encoder}"
	[ -z "${2:-}" ] || use_careless_controller guest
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
	[ -z "${2:-}" ] || expect_dark_without_clock
}

# Line 5 is the controller's pixel clock.
expect_dark_without_clock() {
	[ -n "$(edge_ms guest 5 0)" ]
	expect_equal "$(tr -d '[]' <guest/console.log | awk '$2 $4 == "gpio_value:set" {
		high[$3 % 8] = $5; if ((high[2] || high[4]) && !high[5]) print "lit at", $1 }')" ""
}

# sweeps_right TRANSMITTER COUNT WAY...: no wrong verdict, and no step out of time.
sweeps_right() {
	local way

	new_run guest m170e4-l01
	use_transmitter guest "$1"
	boot guest kmemleak=off video=LVDS-1:1280x1024@85 <<-EOF
		load_drivers
		kms-client on off
		cat /sys/class/drm/card*-*/modes \$PANEL/status >/out/listed
		for way in ${*:3}; do
			kms-client sweep \$way $2 off >/out/\$way
		done
	EOF
	expect_equal "$(grep -cx 1280x1024 guest/out/listed)" 3
	expect_text "reason: Fc = " guest/out/listed
	for way in "${@:3}"; do
		expect_equal "$(wc -l <"guest/out/$way")" "$2"
		judge_sweep "guest/out/$way" | tee stdout
		grep -qE '^accepted 0 of [1-9].* refused 0 of [1-9]' stdout
	done
	expect_status 0 judge_pins guest
}

# The panel goes under a client, and with it the module; both come back.
survives_unloading_behind() {
	new_run guest m170e4-l01
	use_transmitter guest "$1"
	# kmemleak slows each I2C transfer so much that the chip's clock would be late.
	boot guest "$([ "$1" != sn65dsi84 ] || echo kmemleak=off)" <<-'EOF'
		load_drivers
		kms-client on run "rmmod panel-dual-lvds && ! rmmod dlvds-core && modprobe panel-dual-lvds" \
			run ". /functions && is_lit" refuse 108000 1406 1066
		rmmod dlvds-sim
		# That driver forgets its DSI device with the first controller, and would crash.
		if rmmod ti-sn65dsi83 2>/dev/null; then
			modprobe ti-sn65dsi83
		fi
		modprobe dlvds-sim
		make_suspend_return
		kms-client on refuse 108000 1406 1066 run "echo freeze >/sys/power/state" off
		rmmod panel-dual-lvds dlvds-sim
		for module in fsl-ldb lvds-codec ti-sn65dsi83 lvds-dual-encoder; do
			rmmod $module 2>/dev/null || true
		done
		rmmod dlvds-core
		expect_no_leak
	EOF
	expect_steps 4 4 4 4 3
}

# Each module goes while a client has the panel lit, and comes back.
survives_unloading() {
	new_run guest m170e4-l01
	boot guest <<-'EOF'
		load_drivers
		for module in panel-dual-lvds lvds-dual-encoder; do
			kms-client on run "rmmod $module && modprobe $module && . /functions && wait_for is_lit" flips 2
		done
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
