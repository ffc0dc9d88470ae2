# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Real boards' own trees and mainline's drivers for them, on QEMU's models of those boards.

. "$TOP/scripts/lib/models.sh"

# Line 0 is Vcc, 1 is the signal, and 2 is the backlight.
CYCLE="0+ 1+ 2+ 2- 1- 0-"
# imx-ldb tries its clock as a parent just before it starts the signal.
IMX6_CYCLE=${CYCLE/1+/1+ 1- 1+}

set_up() {
	build_guest_helpers
	"$MODELS/qemu.sh" >/dev/null
}

# No step is out of time, and each was seen.
expect_the_whole_sequence() {
	expect_status 0 "$BUILD/bin/power-sequence" m170e4-l01 guest/pins.log
	expect_equal "$(sed -n 2,6p stdout | cut -c29-35 | xargs)" "1 1 1 1 1"
}

# Each switch of the run, in its order, as a line's number and its new level.
switches() {
	awk '$(NF - 1) == "set" && $NF != level[$(NF - 2)] + 0 {
		level[$(NF - 2)] = $NF
		if ($(NF - 2) != 4) print $(NF - 2) ($NF ? "+" : "-")
	}' guest/pins.log | xargs
}

# lights BOARD: leaves doctor's report on the lit panel in the file "report".
lights() {
	use_model "$1"
	new_model_run guest m170e4-l01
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

# This model's timers run long, so only the order of its steps counts.
test_sabre_lite_lights_with_a_clock_that_doctor_refuses() {
	CYCLE=$IMX6_CYCLE lights sabrelite
	expect_text "Cause: ldb runs at 68571 kHz in place of the mode's 108000: Fc = 34.286 MHz" report
	expect_equal "$(grep -c FAIL report)" 1
	expect_text "the controller ipu@2400000 has imx-ipuv3" report
	expect_no_text hdmi report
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
	use_model "$1"
	new_model_run guest m170e4-l01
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
	survives_unbinding sabrelite panel-dual-lvds:panel-lvds0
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
