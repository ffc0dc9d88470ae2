# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The panel behind mainline's real transmitter drivers, under KASAN, UBSAN and lockdep.
# kernels.sh runs the long sweeps, on Debian's kernels.

. "$TOP/scripts/tests/scenarios.sh"

export BOOT_TIMEOUT=1500

set_up() {
	build_guest_helpers
	use_kernel_with_transmitters test
}

# The bootloader left both supplies on.
boot_leftovers_go_off() {
	new_run guest m170e4-l01
	use_transmitter guest "$1"
	fdtput guest/board.dtb /regulator-panel-vcc regulator-boot-on
	fdtput guest/board.dtb /regulator-panel-light regulator-boot-on
	boot guest kmemleak=off <<-'EOF'
		mark the bootloader ends here
		load_drivers
		grep 'state: off' $PANEL/power_sequence
		kms-client on off
	EOF
	expect_equal "$(edge_ms guest 0 1 | wc -l)" 2
	expect_steps 1 1 1 1 1
}

for name in fsl-ldb sn65dsi84 lvds-codec; do
	eval "test_${name}_refuses_in_every_way() { sweeps_right $name 60 test commit legacy; }"
	eval "test_${name}_survives_unloading() { survives_unloading_behind $name; }"
	eval "test_${name}_goes_off_ahead_of_a_careless_controller() { ends_while_lit reboot careless $name; }"
	eval "test_${name}_boot_leftovers_go_off() { boot_leftovers_go_off $name; }"
done

test_links_may_come_from_two_devices() {
	sweeps_right two-codecs 60 test
	survives_unloading_behind two-codecs
}

test_two_panels_on_one_device_keep_their_own_rules() {
	new_run guest m170e4-l01
	use_transmitter guest lvds-codec
	add_hardware guest second-output
	boot guest <<-'EOF'
		load_drivers
		kms-client on refuse 108000 1406 1066
		OUTPUT=1 kms-client on refuse 85000 1688 1066 sweep test 200 >/out/second
		kms-client sweep test 200 >/out/first
		cat $PANEL/../second-panel/status >/out/second-status
		kms-client on run "rmmod panel-dual-lvds"
	EOF
	judge_sweep guest/out/first >stdout
	grep -qE '^accepted 0 .* refused 0 ' stdout
	expect_status 1 cmp guest/out/first guest/out/second
	expect_text "panel: CPT CLAA170EA10" guest/out/second-status
}

# Only a modeset starts this controller's clock again.
lit_by_a_modeset_after_resume() {
	new_run guest m170e4-l01
	use_transmitter guest "$1"
	use_careless_controller guest
	fdtput guest/board.dtb /display dlvds,no-resume
	boot guest kmemleak=off <<-'EOF'
		load_drivers
		make_suspend_return
		kms-client on run "echo freeze >/sys/power/state" flips 2 off
	EOF
	expect_steps 2 2 2 2 1
	expect_dark_without_clock
}

test_controller_without_a_resume_runs_before_our_bridge_is_lit() {
	lit_by_a_modeset_after_resume encoder
}

test_controller_without_a_resume_runs_before_the_ldb_is_lit() {
	lit_by_a_modeset_after_resume fsl-ldb
}

# Without fw_devlink, nothing unbinds the follower before its panel.
test_follower_may_outlast_every_module() {
	new_run guest m170e4-l01
	use_quick_panel guest
	use_transmitter guest lvds-codec
	put_cells guest /touch "panel=$(fdtget guest/board.dtb /panel phandle)"
	fdtput -ts guest/board.dtb /touch compatible dlvds,test-follower
	boot guest fw_devlink=permissive <<-'EOF'
		load_drivers
		wait_for test -e /sys/bus/platform/drivers/dlvds-test-follower/touch
		kms-client on run "rmmod panel-dual-lvds && modprobe panel-dual-lvds" off
		rmmod panel-dual-lvds dlvds-sim lvds-codec dlvds-core
		rmmod dlvds-test-follower
		expect_no_leak
	EOF
	expect_equal "$(grep -ao 'follower st.*' guest/console.log | cut -d' ' -f2 | xargs)" \
		"starts stops starts stops"
	expect_steps 2 2 2 2 1
}

# one_link_behind TRANSMITTER
one_link_behind() {
	new_run guest g101ice-l01
	use_transmitter guest "$1"
	boot guest <<-'EOF'
		load_drivers
		kms-client on run "cat $PANEL/status >/out/status.txt" off on off sweep test 400 >/out/sweep
	EOF
	expect_text "links: 1" guest/out/status.txt
	judge_pins guest
	judge_sweep guest/out/sweep g101ice-l01 | tee verdicts
	grep -E '^accepted 0 of [0-9]{3} illegal, refused 0 of [0-9]{2,} legal' verdicts
}

for name in lvds-codec fsl-ldb sn65dsi83 sn65dsi84; do
	eval "test_one_link_behind_$name() { one_link_behind $name; }"
done
