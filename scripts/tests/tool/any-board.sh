# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# overlay on a tree without a panel, and check on a tree in which something cannot probe.

# plain_tree imx8mp|imx6 [SED_SCRIPT]: board.dtb, made up, with no panel and no symbols.
plain_tree() {
	local soc='clk: ccm { compatible = "fsl,imx8mp-ccm"; #clock-cells = <1>; };
		lcdif@1 { compatible = "fsl,imx8mp-lcdif"; status = "disabled";
			port { rgb: endpoint { remote-endpoint = <&in>; }; }; };
		ldb { compatible = "fsl,imx8mp-ldb"; clocks = <&clk 329>; status = "disabled"; ports {
			port@0 { reg = <0>; in: endpoint { remote-endpoint = <&rgb>; }; };
			port@1 { reg = <1>; out: endpoint { }; }; port@2 { reg = <2>; endpoint { }; }; }; };'

	[ "$1" = imx8mp ] || soc='clk: ccm { compatible = "fsl,imx6q-ccm"; #clock-cells = <1>;
			assigned-clocks = <&clk 33>, <&clk 7>; assigned-clock-parents = <&clk 172>; };
		ldb { compatible = "fsl,imx6q-ldb", "fsl,imx53-ldb"; clocks = <&clk 33>; status = "disabled";
			lvds-channel@0 { reg = <0>; status = "disabled"; };
			lvds-channel@1 { reg = <1>; status = "disabled"; }; };'
	sed "${2:-}" <<-EOF | dtc -q -o board.dtb
		/dts-v1/; / { $soc
		pins: gpio@1 { gpio-controller; #gpio-cells = <2>; ngpios = <8>; gpio-ranges = <0>; };
		dim: pwm@2 { #pwm-cells = <3>; status = "disabled"; };
		rail: rail { compatible = "regulator-fixed"; regulator-name = "lcd-5v"; gpio = <&pins 7 0>;
			regulator-min-microvolt = <5000000>; regulator-max-microvolt = <5000000>; };
		lamp { compatible = "gpio-backlight"; gpios = <&pins 6 0>; status = "disabled"; }; };
	EOF
}

# expect_added PANEL OPTION...: leaves new.dtb, and the overlay's warnings in "warnings".
expect_added() {
	expect_status 0 dlvds overlay board.dtb "$@" --vcc 5 -o new.dtbo
	mv stderr warnings
	fdtoverlay -i board.dtb -o new.dtb new.dtbo
	expect_status 0 dlvds check new.dtb
}

# expect_new NODE PROPERTY VALUE
expect_new() {
	expect_equal "$(fdtget new.dtb "$1" "$2")" "$3"
}

test_panel_is_added_to_an_imx8mp() {
	local clk pins

	plain_tree imx8mp
	clk=$(fdtget board.dtb /ccm phandle) pins=$(fdtget board.dtb /gpio@1 phandle)
	expect_added m170e4-l01 --vcc-gpio gpio@1:3:low --backlight-pwm /pwm@2:1 --backlight-gpio gpio@1:4
	expect_text "odd pixels from port@1 of ldb, even from port@2"
	expect_new /lcdif@1 status okay
	expect_new /pwm@2 status okay
	expect_new /ldb assigned-clocks "$clk 174 $clk 20"
	expect_new /ldb assigned-clock-rates "0 756000000"
	expect_new /regulator-dlvds-vcc gpio "$pins 3 1"
	expect_status 1 fdtget new.dtb /regulator-dlvds-vcc enable-active-high
	expect_new /backlight-dlvds enable-gpios "$pins 4 0"
	expect_new /backlight-dlvds pwms "$(fdtget new.dtb /pwm@2 phandle) 1 5000000 0"
	expect_text "does not multiplex the pad of line 3" warnings
	expect_text "gives pwm@2 no pad" warnings
	expect_text "fits only this very DTB" warnings
	expect_no_text "same PLL" warnings

	plain_tree imx8mp 's/ldb {/lcdif@9 { compatible = "fsl,imx8mp-lcdif"; }; &/'
	expect_added "$ONE_LINK" --vcc-supply lcd-5v --backlight lamp --channel 1
	expect_text "5 V: hold that"
	expect_new /lamp status okay
	fdtget new.dtb /ldb/ports/port@2/endpoint remote-endpoint
	expect_status 1 fdtget new.dtb /ldb/ports/port@1/endpoint remote-endpoint
	expect_text "lcdif@9 is enabled, and uses the same PLL" warnings
}

test_panel_is_added_to_an_imx6() {
	local clk

	plain_tree imx6
	clk=$(fdtget board.dtb /ccm phandle)
	expect_added m170e4-l01 --vcc-gpio gpio@1:3 --backlight none
	expect_text "two, by fsl,dual-channel"
	fdtget new.dtb /regulator-dlvds-vcc enable-active-high
	expect_new /ccm assigned-clocks "$clk 33 $clk 7 $clk 33 $clk 34"
	expect_new /ccm assigned-clock-parents "$clk 195 0 $clk 195 $clk 195"
	mv new.dtb board.dtb
	expect_refusal "(i.MX6 LDB) cannot be given: an overlay cannot delete its fsl,dual-channel" \
		dlvds overlay board.dtb "$ONE_LINK" --vcc 5

	plain_tree imx6
	expect_added "$ONE_LINK" --vcc-supply rail --backlight-gpio gpio@1:0 --channel 1
	expect_new /ldb/lvds-channel@1 status okay
	expect_new /ldb/lvds-channel@0 status disabled
	expect_new /backlight-dlvds compatible gpio-backlight
}

test_no_pin_is_guessed_and_the_candidates_are_listed() {
	local overlay=(dlvds overlay board.dtb m170e4-l01) vcc=(--vcc-gpio gpio@1:3)

	plain_tree imx8mp
	expect_refusal "give --vcc-supply (rail) or --vcc-gpio with a line of gpio@1" "${overlay[@]}"
	expect_refusal "--backlight (lamp), --backlight-pwm (pwm@2)" "${overlay[@]}" "${vcc[@]}"
	expect_refusal "is not NODE:LINE[:low]" "${overlay[@]}" --vcc-gpio gpio@1
	expect_refusal "is not NODE:LINE[:low]" "${overlay[@]}" --vcc-gpio gpio@1:3:high
	expect_refusal "has only 8 lines" "${overlay[@]}" --vcc-gpio gpio@1:8
	expect_refusal 'no node with the label, path or name "gpio9"' "${overlay[@]}" --vcc-gpio gpio9:1
	expect_refusal "/rail is no device of that kind; the tree has gpio@1" "${overlay[@]}" --vcc-gpio rail:1
	expect_refusal "give the path" "${overlay[@]}" --vcc-supply endpoint
	expect_refusal "exclude each other" "${overlay[@]}" "${vcc[@]}" --vcc-supply rail
	expect_refusal "excludes the options" "${overlay[@]}" "${vcc[@]}" --backlight lamp --backlight-pwm pwm@2
	expect_refusal "is for a panel with one link" "${overlay[@]}" --channel 1
	expect_refusal "are for a tree" dlvds overlay imx8mp-evk m170e4-l01 "${vcc[@]}"
	expect_status 1 "${overlay[@]}" --vcc-gpio gpio@1:6 --backlight lamp
	expect_text "both ask for line 6 of gpio@1" stderr

	plain_tree imx8mp 's/out: endpoint { }/out: endpoint { remote-endpoint = <\&far>; }/
		s/lamp {/hdmi { compatible = "ite,it6263"; reg = <1>; port { far: endpoint { }; }; }; &/'
	expect_refusal "output 0 of its i.MX8MP LDB feeds hdmi (ite,it6263)" "${overlay[@]}"
	expect_added "$ONE_LINK" "${vcc[@]}" --backlight none --channel 1
	plain_tree imx8mp 's/fsl,imx8mp-ldb/fsl,imx93-ldb/'
	expect_refusal "copy a board's file from dts" "${overlay[@]}"
}

test_number_of_links_changes_where_the_transmitter_has_both() {
	local kind

	for kind in ldb sn65; do
		write_tree $kind 's/backlight = <&light>;/& enable-gpios = <\&pins 2 1>;/
			s/light: light {/pins: pins { gpio-controller; #gpio-cells = <2>; }; &/'
		expect_added "$ONE_LINK"
		expect_text "one, from tx"
		expect_new /lcd status disabled
		expect_new /panel-dlvds enable-gpios "$(fdtget board.dtb /lcd enable-gpios)"
		expect_new /panel-dlvds backlight "$(fdtget board.dtb /lcd backlight)"
		expect_new /panel-dlvds power-supply "$(fdtget board.dtb /lcd power-supply)"
	done
	expect_new /tx/ports/port@3/endpoint status disabled
	expect_refusal "only at its first output" dlvds overlay board.dtb "$ONE_LINK" --vcc 5 --channel 1

	one_port_tree 'compatible = "rockchip,rk3288-lvds"; rockchip,output = "lvds";'
	expect_added m170e4-l01
	expect_text "two, by rockchip,output"
	expect_text "loses the panel" warnings
	write_tree renesas
	expect_refusal "cannot wire this transmitter anew" dlvds overlay board.dtb "$ONE_LINK" --vcc 5
}

test_options_replace_a_supply_of_the_wrong_voltage() {
	write_tree ldb 's/<5000000>/<3300000>/; s/light: light {/pins { gpio-controller; #gpio-cells = <2>; }; &/'
	expect_status 1 dlvds overlay board.dtb m170e4-l01
	expect_added m170e4-l01 --vcc-gpio pins:1 --backlight-gpio pins:2
	expect_text "5 V from regulator-dlvds-vcc"
	expect_new /light status disabled
	expect_refusal "cannot delete the old panel's backlight" \
		dlvds overlay board.dtb m170e4-l01 --vcc-gpio pins:1 --backlight none
}

evk_clock_for() {
	echo "Modeline m $1 1920 2008 2052 2200 1080 1084 1089 1125" |
		dlvds overlay imx8mp-evk - --vcc 5 --mapping vesa-24 | grep -E 'clock-(frequency|rates)' | xargs
}

test_imx8mp_gets_a_clock_that_its_pll_makes() {
	expect_each evk_clock_for "155.127 0 <1085875000>; clock-frequency = <155125000>" \
		"142.464 0 <142475000>" "147.837 0 <147825000>" "147.9 0 <147825000>" "148 0 <148125000>" \
		"148.5 0 <148500000>" "148.72 0 <148750000>" "160 0 <160000000>"
}

test_supplies_of_a_panel_that_is_lit_at_boot_stay_on() {
	plain_tree imx8mp
	expect_added "$ONE_LINK" --vcc-supply rail --backlight lamp
	expect_status 1 fdtget new.dtb /rail regulator-boot-on

	sed 's/width-mm/keep-boot-picture; &/' "$ONE_LINK" >lit.dtsi
	expect_added lit.dtsi --vcc-gpio gpio@1:3 --backlight lamp
	fdtget new.dtb /regulator-dlvds-vcc regulator-boot-on
	expect_added lit.dtsi --vcc-supply rail --backlight lamp
	fdtget new.dtb /rail regulator-boot-on
}

test_what_the_panels_file_says_reaches_the_overlay() {
	example_with 's/width-mm/rotation = <90>; keep-boot-picture; unpowered-at-boot; enable-gpios = <\&g 1 0>; &/
		s/hactive/pixelclk-active = <1>; &/'
	expect_status 0 dlvds overlay imx8mp-evk panel.dtsi --vcc 3.3V
	expect_equal "$(grep -E 'rotation|boot|pixelclk|enable-gpios' stdout | xargs)" \
		"rotation = <90>; keep-boot-picture; unpowered-at-boot; pixelclk-active = <1>; regulator-boot-on; regulator-boot-on;"
	expect_text "says of another board: enable-gpios" stderr
}

test_solved_porches_stay_in_their_ranges() {
	local row

	dlvds overlay cm4-sn65dsi84 g185han01 --vcc 5 | dtc -q -@ -o new.dtbo
	for row in hfront-porch:36:148 hsync-len:20:64 hback-porch:24:108 vfront-porch:6:40 vsync-len:2:20 \
		vback-porch:2:20; do
		fdtget new.dtbo "$(fdtget new.dtbo /__symbols__ dlvds_panel)/panel-timing" "${row%%:*}" |
			awk -F: -v row="$row" 'BEGIN { split(row, r) } { print row, $1; exit $1 < r[2] || $1 > r[3] }'
	done
}

# dsi_tree [SED_SCRIPT]: the ports of the chip come in reverse, and its links state lanes too.
dsi_tree() {
	write_tree sn65 "s/a: endpoint {/& data-lanes = <1 2 3 4>;/
		s/b: endpoint [^}]*}; };/& port@0 { reg = <0>; dsi_in: endpoint { data-lanes = <1 2 3>; remote-endpoint = <\&dsi_out>; }; };/
		s/^tx {/dsi { assigned-clock-rates = <24000000>; samsung,burst-clock-frequency = <1200000000>; \
			port { dsi_out: endpoint { remote-endpoint = <\&dsi_in>; }; }; }; &/; ${1:-}"
}

test_burst_clock_changes_only_with_the_pixel_clock() {
	dsi_tree
	expect_added "$FULL_HD"
	expect_new /dsi samsung,burst-clock-frequency 1200000000
	expect_added m170e4-l01
	expect_new /dsi samsung,burst-clock-frequency 864000000
	expect_no_text "make it" warnings
	write_tree ldb 's/"fsl,imx8mp-ldb";/& assigned-clock-rates = <24000000>;/'
	expect_added m170e4-l01
	expect_text "make it 756000000" warnings
}

test_what_a_device_waits_for_is_followed() {
	local add='s/^tx {/off: off { status = "disabled"; #pwm-cells = <2>; #phy-cells = <0>; #clock-cells = <0>; in: chip { #gpio-cells = <2>; }; }; &/'
	local row

	for row in "tx {/phys = <\&off>;/tx waits for it" "tx {/clocks = <0>, <\&off>;/tx waits for it" \
		"light {/pwms = <\&off 0 1>;/light waits for it" "vcc {/vin-supply = <\&off>;/vcc waits for it" \
		"vcc {/gpio = <\&in 1 0>;/vcc waits for chip in it"; do
		expect_tree 1 "off is disabled, and ${row##*/}" ldb "$add; s/ ${row%%/*}/& $(cut -d/ -f2 <<<"$row")/"
	done
	expect_tree 0 links ldb "$add"
	expect_tree 1 "phys of tx names a node that is missing" ldb 's/^tx {/& phys = <77>;/'
	dsi_tree 's/^dsi {/& status = "disabled";/'
	expect_status 1 dlvds check board.dtb
	expect_text "dsi is disabled, and tx waits for it"
}

test_line_that_is_asked_for_twice_is_a_fault() {
	local pins='s/^tx {/pins: pins { gpio-controller; #gpio-cells = <2>; HOG }; OTHER &/; s/ vcc {/& gpio = <\&pins 1 0>;/'
	local fault="vcc and other both ask for line 1 of pins"

	expect_tree 1 "$fault" ldb "$pins; s/HOG//; s/OTHER/other { reset-gpios = <0>, <\&pins 1 1>; };/"
	expect_tree 1 "$fault" ldb "$pins; s/HOG/other { gpio-hog; gpios = <4 0>, <1 0>; };/; s/OTHER//"
	expect_tree 0 links ldb "$pins; s/HOG/hog { gpio-hog; gpios = <4 1>; };/; s/OTHER/other { gpios = <\&pins 2 0>; };/"
	expect_tree 0 links ldb "$pins; s/HOG//; s/OTHER/other { gpios = <\&pins 1 0>; status = \"disabled\"; };/"
	expect_tree 0 links ldb "$pins; s/HOG//; s/OTHER/other { compatible = \"regulator-fixed\"; gpio = <\&pins 1 0>; };/"
	expect_tree 1 "light and vcc both" ldb "$pins; s/HOG//; s/OTHER//; s/ light {/& gpios = <\&pins 1 0>;/
		s/power-supply = <&vcc>; \(backlight = <&light>;\)/\1 power-supply = <\&vcc>;/"
	expect_equal "$(grep -c both stdout)" 1
}

test_backlight_that_no_panel_names_gets_a_warning() {
	expect_tree 0 "lcd names no backlight, so light is not switched" ldb 's/backlight = <&light>;//'
	expect_tree 0 links ldb 's/backlight = <&light>;//; s/^tx {/other { backlight = <\&light>; }; &/'
	expect_no_text "no backlight"
}

test_ports_and_order_are_those_of_the_transmitters_driver() {
	expect_tree 1 "must leave tx at port@2 and port@3" ldb 's/fsl,imx8mp-ldb/ti,sn65dsi84/'
	expect_tree 1 "must leave tx at port@1 and port@2" sn65 's/ti,sn65dsi84/fsl,imx8mp-ldb/'
	expect_status 1 check_one_port 'compatible = "ti,sn65dsi84";' panel-lvds 's/port { a:/port@3 { a:/'
	expect_text "at port@2, and not at port@3"
	expect_status 0 check_one_port 'compatible = "fsl,imx8mp-ldb";' panel-lvds 's/port { a:/port@2 { a:/'
	expect_status 1 check_one_port 'compatible = "fsl,imx8mp-ldb";' panel-lvds 's/port { a:/port@3 { a:/'
	expect_tree 1 "i.MX8QXP LDB cannot swap" oldi \
		's/ti,am625-dss/fsl,imx8qxp-ldb/; s/odd-pixels/x/; s/even-pixels/odd-pixels/; s/lvds-x/lvds-even-pixels/'
	expect_tree 0 "starts the signal before Vcc" ldb 's/fsl,imx8mp-ldb/st,stm32mp25-lvds/'
	expect_text "has Vcc switched off before it stops the signal"
	expect_tree 1 "limit of the i.MX6 LDB" imx6 's/"fsl,imx6q-ldb"/&, "fsl,imx53-ldb"/; s/<148500000>/<171000000>/'
}

test_merged_tree_is_what_fdtoverlay_makes() {
	local options=(m170e4-l01 --vcc-gpio gpio@1:3 --backlight none)

	plain_tree imx8mp
	expect_added "${options[@]}"
	expect_status 0 dlvds overlay board.dtb "${options[@]}" --merged -o merged.dtb
	diff <(dtc -q -O dts new.dtb) <(dtc -q -O dts merged.dtb)

	dtc -q -O dts -o whole.dts board.dtb
	expect_refusal "not source or an overlay" dlvds overlay whole.dts "${options[@]}" --merged -o other.dtb
	expect_refusal "ends in .dtb" dlvds overlay board.dtb "${options[@]}" --merged -o other.dtbo
	expect_refusal "use fdtoverlay" dlvds overlay imx8mp-evk m170e4-l01 --merged -o other.dtb
}
