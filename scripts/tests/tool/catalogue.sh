# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# list, show and wiring.

test_list_names_every_panel() {
	expect_status 0 dlvds list
	expect_equal "$(awk '!NF { exit } NR > 1 { print $2 }' stdout)" "$(compatibles)"
	expect_text innolux,m190e2-l01
}

test_show_marks_what_is_assumed() {
	expect_status 0 dlvds show CLAA170EA07Q2
	expect_equal "$(grep assumed stdout | xargs)" \
		"Th 710 to 1030 (assumed) clocks Tv 1046 to 1400 (assumed) lines"
	expect_status 0 dlvds show Chunghwa,CLAA170EA10
	expect_equal "$(grep assumed stdout | xargs)" "signal to backlight at least 200 ms (assumed)"
	expect_text "2 CCFL lamps"
	expect_status 0 dlvds show hg170sx006t01
	expect_equal "$(grep assumed stdout | xargs)" "mapping vesa-24 (assumed) HS and VS low (assumed)"
	expect_status 0 dlvds show m170e4-l01
	expect_equal "$(grep -c assumed stdout)" 6
	expect_status 0 dlvds show "M190E2 L01"
	expect_text "40 (assumed) to 67.5 MHz"
}

# The signals on D0 to D27.
inputs() {
	awk '$2 ~ /^D[0-9]/ { print substr($2, 2), $1 }' stdout | sort -n | cut -d' ' -f2 | xargs
}

test_wiring_follows_the_mapping() {
	expect_status 0 dlvds wiring m170e4-l01
	expect_equal "$(inputs)" \
		"R0 R1 R2 R3 R4 R7 R5 G0 G1 G2 G6 G7 G3 G4 G5 B0 B6 B7 B1 B2 B3 B4 B5 spare HS VS DE R6"
	expect_equal "$(grep -E '^  (lane|clock)' stdout | xargs)" \
		"lane 0 1 2 12 13 lane 1 3 4 15 16 lane 2 5 6 18 19 clock 8 9 20 21 lane 3 10 11 22 23"
	expect_status 0 dlvds wiring --mapping jeida-24
	expect_equal "$(inputs)" \
		"R2 R3 R4 R5 R6 R1 R7 G2 G3 G4 G0 G1 G5 G6 G7 B2 B0 B1 B3 B4 B5 B6 B7 spare HS VS DE R0"
	expect_status 0 dlvds wiring --bus-width 18
	expect_equal "$(grep -E '^  R[127]' stdout | cut -c30- | paste -sd,)" \
		"the source's highest red bit,the source's lowest red bit,ground"
}

test_wiring_of_a_board_names_the_pins_of_its_overlay() {
	local mapping pins

	pins=$(fdtget "$BUILD/dts/rpi4-dpi-m170e4-l01.dtbo" /__symbols__ dlvds_dpi_pins)
	pins=$(fdtget "$BUILD/dts/rpi4-dpi-m170e4-l01.dtbo" "$pins" brcm,pins)
	for mapping in vesa-24 jeida-24 jeida-18; do
		expect_status 0 dlvds wiring rpi4-dpi claa170ea10 --mapping $mapping
		expect_equal "$(grep -oE 'GPIO [0-9]+' stdout | cut -c6- | sort -n | xargs)" "$pins"
		expect_equal "$(awk '$1 ~ /^[RGB][27]$/ { print $1, $6 }' stdout | xargs)" \
			"R7 25 R2 20 G7 17 G2 12 B7 9 B2 4"
	done
	expect_refusal "has no parallel bus" dlvds wiring imx8mp-evk m170e4-l01
}
