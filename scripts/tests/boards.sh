# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Real boards' own trees and mainline's drivers for them, on QEMU's models of those boards.

. "$TOP/scripts/lib/models.sh"
. "$TOP/scripts/tests/scenarios.sh"

# Line 0 is Vcc, 1 is the signal, and 2 is the backlight.
CYCLE="0+ 1+ 2+ 2- 1- 0-"
# imx-ldb tries its clock as a parent just before it starts the signal.
IMX6_CYCLE=${CYCLE/1+/1+ 1- 1+}

set_up() {
	build_guest_helpers
	"$MODELS/qemu.sh" >/dev/null
}

# Each switch of the run, in its order, as a line's number and its new level.
switches() {
	awk '$(NF - 1) == "set" && $NF != level[$(NF - 2)] + 0 {
		level[$(NF - 2)] = $NF
		if ($(NF - 2) != 4) print $(NF - 2) ($NF ? "+" : "-")
	}' guest/pins.log | xargs
}

# The switch is made up, and the backlight is the board's.
SABRE_LITE_PINS=(--vcc-gpio gpio@209c000:0)
EVK_PINS=(--vcc-gpio pca6416:8 --backlight backlight_lvds)

# lights BOARD [PANEL [OPTION]...]: leaves doctor's report on the lit panel in the file "report".
lights() {
	use_model "$1"
	new_model_run guest "${2:-m170e4-l01}" "${@:3}"
	boot_model guest <<-'EOF'
		load_board_drivers
		kms-client on run "$REPORT"
	EOF
	doctors_report guest | tee report
	expect_equal "$(switches)" "$CYCLE"
}

expect_no_doubt() {
	expect_equal "$(grep '^  [^o]' report)" ""
	expect_text "No cause" report
}

test_imx8mp_evk_lights() {
	lights imx8mp-evk
	expect_the_whole_sequence
	expect_no_doubt
	expect_text "bridge@5c runs at 108000 kHz, as the mode asks" report
	expect_text "display-controller@32e90000 runs at 108000 kHz" report
}

test_raspberry_pi_4_lights() {
	lights rpi4-dpi
	expect_the_whole_sequence
	expect_no_doubt
	expect_text "1280x1024, 107142 kHz" report
	expect_text "dpi@7e208000 runs at 107143 kHz, as the mode asks" report
}

# This model's timers run long, so only the order of its steps counts. It is also an i.MX6Q of
# revision 1.0, on which the clock driver refuses the LDB the video PLL that the overlay asks for.
test_sabre_lite_lights_two_links_with_a_clock_that_doctor_refuses() {
	CYCLE=$IMX6_CYCLE lights sabrelite m170e4-l01 "${SABRE_LITE_PINS[@]}"
	expect_text "invalid ldb_di0 parent clock: 195" guest/console.log
	expect_text "two, by fsl,dual-channel" report
	grep "Cause: ldb runs at .* in place of the mode's 108000" report
	expect_equal "$(grep -c FAIL report)" 1
	expect_text "the controller ipu@2400000 has imx-ipuv3" report
	expect_no_text hdmi report
}

test_sabre_lite_lights_one_link() {
	use_model sabrelite
	new_model_run guest g101ice-l01 "${SABRE_LITE_PINS[@]}"
	boot_model guest <<-'EOF'
		load_board_drivers
		kms-client on run "$REPORT"
	EOF
	doctors_report guest | tee report
	expect_text "one, from ldb" report
	expect_text "1280x800, 71100 kHz" report
	# On one link, the controller starts the LDB's clock, which then is no sign of the signal.
	expect_equal "$(switches | sed 's/1[+-]//g' | xargs)" "0+ 2+ 2- 0-"
}

test_plain_tree_of_the_evk_lights_two_links() {
	lights imx8mp-evk lcd185-101ct "${EVK_PINS[@]}"
	expect_equal "$(grep -c 'runs at 155125 kHz, as the mode asks' report)" 2
	expect_text "No cause" report
}

test_plain_tree_of_the_evk_lights_one_link_on_its_second_channel() {
	lights imx8mp-evk g101ice-l01 "${EVK_PINS[@]}" --channel 1
	expect_equal "$(grep -c 'runs at 71100 kHz, as the mode asks' report)" 2
	expect_text "No cause" report
}

test_tutorials_panel_lights_on_the_plain_tree_of_the_evk() {
	local describe

	read -ra describe < <(manual_block first-panel.md console | sed -n 's/^\$ dlvds //p')
	"$DLVDS" "${describe[@]}"
	expect_text "${EVK_PINS[*]}" "$TOP/Documentation/first-panel.md"
	lights imx8mp-evk my-panel.dtsi "${EVK_PINS[@]}"
	expect_equal "$(grep -c 'runs at 51200 kHz, as the mode asks' report)" 2
	expect_text "ok   supply     3.3 V" report
	expect_text "No cause" report
	"$BUILD/bin/power-sequence" my-panel.dtsi guest/pins.log
}

# Each state of the PWM, as its duty in percent or as "off".
pwm_states() {
	sed -n 's/.*pwm_apply:.* period=\([0-9]*\) duty_cycle=\([0-9]*\) .*enabled=\([01]\).*/\1 \2 \3/p' \
		guest/console.log | awk '{ print $3 && $2 ? int(100 * $2 / $1 + 0.5) : "off" }' | uniq | xargs
}

test_brightness_dims_a_lit_panel_and_waits_for_a_dark_one() {
	use_model rpi4-dpi
	new_model_run guest m170e4-l01
	boot_model guest <<-'EOF'
		load_board_drivers
		cd /sys/class/backlight/*
		echo "most: $(cat max_brightness)"
		echo 51 >brightness
		kms-client on run "echo 204 >brightness" off run "echo 102 >brightness" on off
	EOF
	expect_text "most: 255" guest/console.log
	expect_equal "$(pwm_states | sed 's/^off //')" "20 80 off 40 off"
	expect_equal "$(switches)" "$CYCLE $CYCLE"
}

test_demo_fails_on_a_fault_that_doctor_finds() {
	use_model imx8mp-evk
	# The PLL cannot make seven times this panel's own clock.
	# shellcheck disable=SC2317 # new_model_run calls it
	write_overlay() {
		"$DLVDS" overlay "$2" "$3" --vcc 5 | sed 's/155125000/155127000/; s/1085875000/1085889000/' |
			dtc -q -@ -o "$1/panel.dtbo"
	}
	expect_status 2 bash_subshell run_model_demo guest lcd185-101ct
	expect_text "doctor has found a fault" stderr
	expect_text "FAIL clock"
}

bash_subshell() (
	"$@"
)

# overlay_clocks BOARD: the links and the clock in kHz of each named panel's overlay, and of 200
# seeded clocks for one link and 200 for two. A panel that the board cannot take is left out.
overlay_clocks() {
	local panel links khz

	for panel in $("$DLVDS" list | awk '$2 ~ /,/ { print $1 }'); do
		"$DLVDS" overlay "$1" "$panel" --nearest --vcc 5 2>/dev/null || true
	done
	awk 'BEGIN { srand(1); for (i = 0; i < 200; i++)
		print 1, int(25000 + rand() * 55000) "\n" 2, int(60000 + rand() * 100000) }' |
		while read -r links khz; do
			echo "Modeline m ${khz%???}.${khz: -3} 1280 1328 1440 1688 800 801 804 824" |
				"$DLVDS" overlay "$1" - --nearest --vcc 5 --mapping vesa-24 --links "$links" 2>/dev/null
		done
}

# expect_true_clocks BOARD JOB [FIRST]: FIRST runs once. The job gets $links and $hz, and prints each real pixel clock.
expect_true_clocks() {
	use_model "$1"
	new_model_run guest m170e4-l01
	overlay_clocks "$1" | awk '/Mode:/ { khz = $4 } /Links:/ { print $3 == "one" ? 1 : 2, khz "000" }' \
		>guest/in/clocks
	boot_model guest <<-EOF
		${3:-}
		modprobe clock-probe
		cd /sys/module/clock_probe/parameters
		while read -r links hz; do
			echo "clocks: \$hz \$($2)"
		done </in/clocks
		sleep 2
	EOF
	sed -n 's/^clocks: //p' guest/console.log | awk '
		{ for (i = 2; i <= NF; i++) if ($i < $1 * 0.995 || $i > $1 * 1.005) { print; wrong++ } }
		END { print NR " clocks, " wrong + 0 " wrong"; exit wrong || NF < 2 || NR < 480 }'
}

# In the kernel's order: the SoC's tree, the overlay, the controller's driver, and the LDB's.
# The clocks get their parents only when those drivers are loaded.
# shellcheck disable=SC2016 # the guest expands it
test_evk_makes_the_clock_of_every_overlay() {
	local bus=/soc@0/bus@32c00000
	local pll="$bus/blk-ctrl@32ec0000/bridge@5c assigned-clocks 1" ldb="$bus/blk-ctrl@32ec0000/bridge@5c clocks 0"
	local pixel="$bus/display-controller@32e90000 clocks 0"

	expect_true_clocks imx8mp-evk "echo $pll 1039500000 >ask; echo $pll \$((hz * 7)) >ask
		echo $pixel \$hz >ask; echo $ldb \$((hz * 7 / links)) >ask
		echo $pixel 0 >ask; pixel=\$(cat rate); echo $ldb 0 >ask; echo \$pixel \$((\$(cat rate) * links / 7))" \
		load_board_drivers
}

test_raspberry_pi_4_makes_the_clock_of_every_overlay() {
	expect_true_clocks rpi4-dpi "echo /soc/dpi@7e208000 clocks 1 \$hz >ask; cat rate"
}

test_doctor_names_the_option_that_debian_lacks_for_the_evk() {
	use_model imx8mp-evk
	new_model_run guest m170e4-l01
	boot_model guest <<-'EOF'
		rm /lib/modules/*/imx8mp-interconnect.ko
		load_board_drivers || true
		sh -c "$REPORT"
	EOF
	doctors_report guest | tee report
	expect_text "Fix: Use a kernel that is built with CONFIG_INTERCONNECT_IMX8MP" report
}

# survives_unbinding BOARD DRIVER:DEVICE...: each goes under a client, and the picture
# comes back with it.
survives_unbinding() {
	local options=()

	[ "$1" != sabrelite ] || options=("${SABRE_LITE_PINS[@]}")
	use_model "$1"
	new_model_run guest m170e4-l01 "${options[@]}"
	boot_model guest <<-EOF
		load_board_drivers
		for part in ${*:2}; do
			cd /sys/bus/platform/drivers/\${part%:*}
			kms-client on run "echo \${part#*:} >unbind && echo \${part#*:} >bind && sleep 3" off
		done
	EOF
}

test_imx8mp_evk_survives_unbinding() {
	survives_unbinding imx8mp-evk panel-dual-lvds:panel
	expect_equal "$(switches)" "$CYCLE $CYCLE"
}

test_raspberry_pi_4_survives_unbinding() {
	survives_unbinding rpi4-dpi panel-dual-lvds:panel lvds-dual-encoder:encoder
	expect_equal "$(switches)" "$CYCLE $CYCLE $CYCLE $CYCLE"
}

test_sabre_lite_survives_unbinding() {
	survives_unbinding sabrelite panel-dual-lvds:panel-dlvds
	expect_equal "$(switches)" "$IMX6_CYCLE $IMX6_CYCLE"
}

# lights_one_link BOARD [COMMAND]: the command runs while the panel is lit.
lights_one_link() {
	use_model "$1"
	new_model_run guest g101ice-l01
	boot_model guest <<-EOF
		load_board_drivers
		kms-client on run "\$REPORT" run '${2:-true}'
	EOF
	doctors_report guest | tee report
	expect_equal "$(switches)" "$CYCLE"
	"$BUILD/bin/power-sequence" g101ice-l01 guest/pins.log
	expect_text "ok   links      one, from" report
	expect_no_text FAIL report
}

test_imx8mp_evk_lights_one_link() {
	lights_one_link imx8mp-evk
	expect_equal "$(grep -c 'ok   clock .* as the mode asks' report)" 2
}

test_raspberry_pi_4_lights_one_link_in_padded_18_bit() {
	local control

	# shellcheck disable=SC2016 # the guest expands it
	lights_one_link rpi4-dpi 'echo "dpi: $(grep DPI_C /sys/kernel/debug/dri/0/dpi_regs)"'
	control=$(sed -n 's/^dpi: .*= //p' guest/console.log)
	# Bits 11 to 13 of DPI_C are the format, and 5 is DPI_FORMAT_18BIT_666_RGB_2.
	expect_equal $((control >> 11 & 7)) 5
}
