# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Each board's overlays, applied to that board's own tree from Debian's kernel package.

. "$TOP/scripts/lib/schema.sh"

set_up() {
	need jq
	build_guest_helpers
	BOARD_TREES=$(kernel_folder 6.12)/dtbs
	process_schemas
}

# applies_cleanly BOARD BASE_TREE: leaves <panel>.dtb for each panel.
applies_cleanly() {
	local panel

	for panel in $(panels); do
		fdtoverlay -i "$2" -o "$panel.dtb" "$BUILD/dts/$1-$panel.dtbo"
		expect_status 0 "$DLVDS" check --json "$panel.dtb"
		expect_equal "$(jq -c '[.board[].outcome]' stdout)" '["ok","ok","ok","ok"]'
		expect_text ",$panel\""
	done
	validate_our_nodes ./*.dtb
}

# expect_clock TREE PARENT_HZ: the panel's clock is the parent's, divided by a whole number.
expect_clock() {
	expect_equal $(($2 % $(fdtget "$1" /panel/panel-timing clock-frequency))) 0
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
	expect_clock m170e4-l01.dtb 750000000
	expect_parameter rpi4-dpi vcc_pin dlvds_vcc gpio 4 26
	expect_parameter rpi4-dpi light_pin dlvds_light_supply gpio 4 19
	expect_parameter rpi4-dpi powerdown_pin dlvds_encoder powerdown-gpios 4 27
}

test_cm4_sn65dsi84() {
	applies_cleanly cm4-sn65dsi84 "$BOARD_TREES/broadcom/bcm2711-rpi-cm4-io.dtb"
	expect_clock m170e4-l01.dtb 500000000
	expect_parameter cm4-sn65dsi84 enable_pin dlvds_dsi84 enable-gpios 4 27
	expect_parameter cm4-sn65dsi84 addr dlvds_dsi84 reg 0 44
}

test_imx8mp_evk() {
	local ldb pll_hz

	applies_cleanly imx8mp-evk "$BOARD_TREES/freescale/imx8mp-evk.dtb"
	ldb=$(fdtget m170e4-l01.dtb /__symbols__ lvds_bridge)
	pll_hz=$(fdtget m170e4-l01.dtb "$ldb" assigned-clock-rates | cut -d' ' -f2)
	expect_clock m170e4-l01.dtb "$pll_hz"
	# A link's bit clock is 3.5 times the pixel clock.
	expect_clock m170e4-l01.dtb $((pll_hz * 2 / 7))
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
