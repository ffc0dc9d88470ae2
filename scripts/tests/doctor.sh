# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tool on the board: doctor on a healthy system and on broken ones, and pattern.

. "$TOP/scripts/tests/scenarios.sh"

set_up() {
	need jq netpbm:pnmtopng
	build_guest_helpers
	use_kernel_with_transmitters 6.12
	build_guest_tool
}

# new_board [TRANSMITTER]
new_board() {
	new_run guest m170e4-l01
	use_transmitter guest "${1:-encoder}"
	cp -r "$GUEST_TOOL" guest/root
}

# expect_cause ID TEXT [KERNEL ARGUMENT...] <JOB: the job calls "see", or has a client run $SEE.
expect_cause() {
	boot guest "${@:3}" <<-EOF
		SEE='dlvds doctor --json >/out/json; dlvds doctor >/out/text; echo \$? >/out/exit'
		see() { sh -c "\$SEE"; }
		load() { load_drivers >/dev/null 2>&1 || true; }
		forget() { sed -i "/ \$1\$/d" /lib/modules/*/modules.alias; rm /lib/modules/*/\$2.ko; }
		$(cat)
	EOF
	cat guest/out/text
	expect_equal "$(jq -r .cause.id guest/out/json)" "$1"
	expect_text "$2" guest/out/text
	expect_equal "$(<guest/out/exit)" "$([ "$1" = null ] && echo 0 || echo 1)"
}

# shellcheck disable=SC2016 # the guest expands it
LIT='load; kms-client on run "$SEE"'

test_healthy_system_has_no_cause() {
	new_board fsl-ldb
	expect_cause null "108000 kHz, as the mode asks" <<<"$LIT"
	expect_equal "$(jq -r '[.steps[].outcome] | unique | join(" ")' guest/out/json)" ok
	expect_equal "$(jq -r '.steps[].step' guest/out/json | uniq | xargs)" \
		"tree links mapping gate supply driver probe connector mode clock sequence supply backlight"
}

test_without_root_it_says_what_it_could_not_see() {
	new_board
	expect_cause null "only root can see this" <<-'EOF'
		load
		mkdir -p /etc
		echo user:x:1000:1000::/:/bin/sh >/etc/passwd
		chmod 777 /out
		export SEE
		kms-client on run 'su user -c "PATH=/bin; $SEE"'
	EOF
}

test_overlay_not_applied() {
	new_board
	fdtput -r guest/board.dtb /panel
	expect_cause overlay-not-applied "dlvds overlay" <<<see
}

test_wrong_device_tree() {
	new_board
	fdtput -d guest/board.dtb /panel/ports/port@1 dual-lvds-even-pixels
	expect_cause wrong-device-tree "1 odd and 0 even" <<<'load; see'
}

test_wrong_supply() {
	new_board
	put_cells guest /regulator-panel-vcc regulator-m{in,ax}-microvolt=3300000
	expect_cause wrong-supply "may give 3.3 V" <<<'load; see'
	expect_text "power-supply gives 3.3 V, but the panel takes 4.5 to 5.5 V" guest/console.log
	expect_equal "$(edge_ms guest 0 1)" ""
}

test_our_modules_not_installed() {
	new_board
	expect_cause dlvds-not-installed "for the panel" <<<'forget panel_dual_lvds panel-dual-lvds; load; see'
}

test_kernel_lacks_the_transmitter() {
	new_board fsl-ldb
	expect_cause kernel-option-missing CONFIG_DRM_FSL_LDB <<<'forget fsl_ldb fsl-ldb; load; see'
}

test_module_not_loaded() {
	new_board
	expect_cause module-not-loaded "modprobe dlvds_sim" <<<'load; rmmod dlvds-sim; see'
}

test_backlight_disabled() {
	new_board
	fdtput -ts guest/board.dtb /backlight status disabled
	expect_cause node-disabled "backlight is disabled" <<<'load; see'
}

test_probe_deferred() {
	new_board fsl-ldb
	expect_cause probe-deferred "ldb is waiting: for ldb-clock" <<<'forget dlvds_test_ldb_clock dlvds-test-ldb-clock; load; see'
}

test_probe_failed() {
	new_board
	put_cells guest /panel rotation=45
	expect_cause probe-failed "rotation must be" <<<'load; see'
}

test_no_client() {
	new_board
	expect_cause no-mode "dlvds pattern" <<<'load; see'
}

test_mode_refused() {
	new_board sn65dsi84
	expect_cause mode-refused "must exceed 9.3" <<<'load; kms-client refuse 108000 1406 1066; see'
}

test_old_refusal_is_no_cause() {
	new_board
	expect_cause no-mode "no client" <<<'load; kms-client refuse 108000 1406 1066 on off; see'
}

test_connector_forced_off() {
	new_board
	expect_cause connector-forced-off "Remove video=LVDS-1:d" video=LVDS-1:d <<<'load; see'
	new_board
	expect_cause connector-forced-off "echo detect" <<<'load; echo off >/sys/class/drm/card0-LVDS-1/status; see'
}

test_nomodeset() {
	new_board
	expect_cause nomodeset "Remove nomodeset" nomodeset <<<'load; see'
}

test_mistyped_compatible() {
	new_board
	fdtput -ts guest/board.dtb /panel compatible innolux,m170e4-l1
	expect_cause compatible-mistyped "meant innolux,m170e4-l01" <<<'load; see'
}

test_other_panel_on_another_card_is_left_alone() {
	new_board
	add_hardware guest second-card
	expect_cause no-mode "card1-LVDS-2" <<-'EOF'
		modprobe -a dlvds-sim panel-simple
		wait_for_display
		load
		wait_for test -e /sys/class/drm/card1-LVDS-2
		kms-client on run "$SEE; dlvds pattern --seconds 1 >/out/pattern"
	EOF
	expect_text "1280x1024 on LVDS-2" guest/out/pattern
}

test_other_driver_proves_no_wiring_fault() {
	new_board lvds-codec
	use_mainline guest panel-lvds
	expect_cause null "may still be in the software" <<<"$LIT"
	expect_no_text torch guest/out/text
}

test_clock_that_the_board_cannot_make() {
	new_board fsl-ldb
	put_cells guest /ldb-clock max-rate=259875000
	expect_cause wrong-clock "74250 kHz in place of the mode's 108000" <<<"$LIT"
}

test_controller_that_spoils_the_mode() {
	new_board
	put_cells guest /display dlvds,clock-error-khz=30000
	expect_cause mode-changed "Fc = 69 MHz" <<<"$LIT"
}

test_brightness_zero() {
	new_board
	expect_cause brightness-zero "echo 1 | sudo tee" <<-'EOF'
		load
		kms-client on run "echo 0 >/sys/class/backlight/backlight/brightness; $SEE"
	EOF
}

test_pattern_shows_its_picture_and_puts_the_console_back() {
	new_board
	make_noise 600 400 | pnmtopng -force >guest/in/noise.png
	boot guest drm_kms_helper.fbdev_emulation=1 <<-'EOF'
		load_drivers
		wait_for is_lit
		printf '\033[?25l\033[41m\033[2J' >/dev/tty1
		sleep 1
		cat $ENCODER/capture >/out/before
		{ sleep 2; cat $ENCODER/capture >/out/test; echo; } | dlvds pattern
		dlvds pattern /in/noise.png --seconds 100 &
		sleep 2
		cat $ENCODER/capture >/out/noise
		kill $!
		wait $!
		sleep 1
		cat $ENCODER/capture >/out/after
		kms-client on run '! dlvds pattern 2>/out/busy'
	EOF
	"$DLVDS" symptoms --test-picture test.png
	"$DLVDS" decode guest/out/test --compare test.png
	"$DLVDS" decode guest/out/noise --compare guest/in/noise.png
	cmp guest/out/before guest/out/after
	expect_text "in use by a desktop" guest/out/busy
	expect_steps 1 1 1 1 0
}

# The kernel's own log, state file and video= modes.
test_check_agrees_with_the_running_kernel() {
	local option

	for option in 1920x1080M@60 1280x1024MR@75 1600x900@57 1366x768@57 1400x1050M-24@85; do
		new_run guest m170e4-l01
		use_transmitter guest lvds-codec
		use_mainline guest panel-lvds
		boot guest drm.debug=4 "video=LVDS-1:$option" <<-'EOF'
			load_drivers
			kms-client on run "cat /sys/kernel/debug/dri/0/state >/out/state"
			dmesg | grep 'Probed mode' >/out/log
		EOF
		"$DLVDS" check m170e4-l01 --json - <<<"video=$option" >option.json || true
		"$DLVDS" check m170e4-l01 --json guest/out/log >log.json || true
		jq -c '.timings[].timing' log.json >listed
		expect_text "$(jq -c '.timings[0].timing' option.json)" listed
	done
	expect_status 0 "$DLVDS" check m170e4-l01 guest/out/state
	expect_text "108000 kHz, total 1688 x 1066"
}
