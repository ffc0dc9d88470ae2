# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Each board's overlays, applied to that board's own tree from Debian's kernel package.

. "$TOP/scripts/tests/overlay-checks.sh"

timing_of() {
	"$DLVDS" check --json "$1" | jq -r ".timings[0].timing.$2"
}

# expect_divided_clock DIVISOR: at both of PLLD's rates, rounding each panel's clock up
# to a whole divider, as vc4_dsi does, leaves the line as it is.
expect_divided_clock() {
	local tree pll_hz khz htotal real_khz

	for tree in ./*.dtb; do
		khz=$(timing_of "$tree" clock_khz) htotal=$(timing_of "$tree" htotal)
		for pll_hz in 2999999988 3000000091; do
			real_khz=$((pll_hz / (pll_hz / ($1 * khz * 1000)) / $1 / 1000))
			expect_equal "$((real_khz * htotal / khz)) $((real_khz - khz <= 1))" "$htotal 1"
		done
	done
}

node_status() {
	fdtget m170e4-l01.dtb "$(fdtget m170e4-l01.dtb /__symbols__ "$1")" status
}

# expect_parameter BOARD NAME NODE PROPERTY OFFSET VALUE: what dtoverlay would replace.
expect_parameter() {
	local overlay=$BUILD/dts/$1-m170e4-l01.dtbo bytes target

	read -ra bytes < <(fdtget -tbu "$overlay" /__overrides__ "$2")
	target=$(fdtget "$overlay" /__symbols__ "$3")
	expect_equal "${bytes[3]}" "$(fdtget "$overlay" "$target" phandle)"
	expect_equal "$(printf '%02x' "${bytes[@]:4}" | xxd -r -p | tr -d '\0')" "$4:$5"
	expect_equal "$(fdtget "$overlay" "$target" "$4" | cut -d' ' -f$(($5 / 4 + 1)))" "$6"
}

test_qemu_virt() {
	new_run guest
	applies_cleanly qemu-virt guest/board.dtb
}

test_rpi4_dpi() {
	applies_cleanly rpi4-dpi "$BOARD_TREES/broadcom/bcm2711-rpi-4-b.dtb"
	expect_divided_clock 4
	expect_equal "$(node_status i2c0mux) $(node_status i2c1) $(node_status uart1)" \
		"disabled disabled disabled"
	expect_parameter rpi4-dpi vcc_pin dlvds_vcc gpio 4 26
	expect_parameter rpi4-dpi light_pin dlvds_light_supply gpio 4 19
	expect_parameter rpi4-dpi powerdown_pin dlvds_encoder powerdown-gpios 4 27
}

test_cm4_sn65dsi84() {
	applies_cleanly cm4-sn65dsi84 "$BOARD_TREES/broadcom/bcm2711-rpi-cm4-io.dtb"
	expect_divided_clock 6
	expect_parameter cm4-sn65dsi84 enable_pin dlvds_dsi84 enable-gpios 4 27
	expect_parameter cm4-sn65dsi84 addr dlvds_dsi84 reg 0 44
}

test_imx8mp_evk() {
	local ldb tree

	applies_cleanly imx8mp-evk "$BOARD_TREES/freescale/imx8mp-evk.dtb"
	ldb=$(fdtget m170e4-l01.dtb /__symbols__ lvds_bridge)
	for tree in ./*.dtb; do
		expect_equal "$(fdtget "$tree" "$ldb" assigned-clock-rates)" \
			"0 $((7000 * $(timing_of "$tree" clock_khz)))"
	done
	expect_equal "$(node_status lcdif1) $(node_status mipi_dsi)" "disabled disabled"
}

# Debian has no tree with the RP1's DPI, so this one has only the labels of Raspberry Pi's.
test_rpi5_dpi() {
	dtc -q -@ -o base.dtbo <<<'/dts-v1/; / { dpi: dpi { }; rp1_pwm0: pwm { #pwm-cells = <3>; };
		gpio: gpio { gpio-controller; #gpio-cells = <2>; dpi_18bit_cpadhi_gpio0: pins { }; }; };'
	applies_cleanly rpi5-dpi base.dtbo
	expect_equal "$(timing_of m170e4-l01.dtb clock_khz)" 108000
	expect_parameter rpi5-dpi powerdown_pin dlvds_encoder powerdown-gpios 4 27
}

test_board_that_a_user_of_the_first_release_added() {
	copy_source .
	cp scripts/tests/release/own-board.dtso dts/
	make -s overlays
	fdtoverlay -i "$BOARD_TREES/broadcom/bcm2711-rpi-4-b.dtb" -o own.dtb \
		build/dts/own-board-m170e4-l01.dtbo
	"$DLVDS" check own.dtb
	expect_equal "$(timing_of own.dtb clock_khz)" 93750
	cmp {build,"$BUILD"}/dts/rpi4-dpi-m170e4-l01.dtbo
}

test_schema_takes_one_port_and_a_step_without_a_deadline() {
	new_run guest "$FULL_HD"
	fdtput -r guest/board.dtb /panel/ports
	put_cells guest /panel power-to-signal-ms=5
	expect_status 1 validate_our_nodes guest/board.dtb
	fdtput -p guest/board.dtb /panel/port/endpoint remote-endpoint 1
	validate_our_nodes guest/board.dtb
}

test_schema_refuses_two_ports_for_one_link() {
	new_run guest "$FULL_HD"
	validate_our_nodes guest/board.dtb
	fdtput -ts guest/board.dtb /panel compatible panel-single-lvds
	expect_status 1 validate_our_nodes guest/board.dtb
}

test_range_of_clocks_is_all_that_the_schemas_refuse() {
	local suite

	new_run ranged "$FULL_HD"
	new_run single "$FULL_HD"
	put_cells single /panel/panel-timing clock-frequency=148500000
	for suite in "${SCHEMA_SUITES[@]}"; do
		expect_status 0 schema_findings "$suite" ranged/board.dtb
		expect_text "$CLOCK_RANGE_FINDING"
		expect_equal "$(grep -vF "$CLOCK_RANGE_FINDING" stdout)" ""
		expect_equal "$(schema_findings "$suite" single/board.dtb)" ""
	done

	put_cells ranged /panel/panel-timing hsync-len=40,44
	expect_status 1 validate_our_nodes ranged/board.dtb
}

test_schema_refuses_a_bad_node() {
	new_run guest m170e4-l01
	fdtput guest/board.dtb /encoder lock-time-us 2000000
	fdtput -d guest/board.dtb /panel power-supply
	expect_status 1 validate_our_nodes guest/board.dtb
	expect_text "'power-supply' is a required property"
	expect_text "lock-time-us"
}

test_binding_lists_the_catalogue() {
	expect_equal "$(grep -oE '[a-z]+,[a-z0-9-]+$' "$BINDINGS/display/panel/panel-dual-lvds.yaml")" \
		"$(compatibles)"
}
