# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# check and overlay on other people's boards. The trees are made up.

FULL_HD_TIMING='clock-frequency = <148500000>; hactive = <1920>; hfront-porch = <88>;
	hsync-len = <44>; hback-porch = <148>; vactive = <1080>; vfront-porch = <4>;
	vsync-len = <5>; vback-porch = <36>;'

# write_tree ldb|sn65|renesas|oldi|imx6|rockchip [SED_SCRIPT]: board.dts, with a panel-lvds.
write_tree() {
	local odd='a: endpoint { remote-endpoint = <&odd>; };'
	local even='b: endpoint { remote-endpoint = <&even>; };' transmitter
	local ports='ports {
		port@0 { reg = <0>; dual-lvds-odd-pixels; odd: endpoint { remote-endpoint = <&a>; }; };
		port@1 { reg = <1>; dual-lvds-even-pixels; even: endpoint { remote-endpoint = <&b>; }; }; };'

	case $1 in
	ldb | sn65)
		transmitter="compatible = \"fsl,imx8mp-ldb\";
			ports { port@1 { reg = <1>; $odd }; port@2 { reg = <2>; $even }; };"
		[ "$1" = ldb ] || transmitter="compatible = \"ti,sn65dsi84\";
			ports { port@2 { reg = <2>; $odd }; port@3 { reg = <3>; $even }; };"
		;;
	renesas)
		transmitter="l0 { compatible = \"renesas,r8a774c0-lvds\"; renesas,companion = <&l1>;
			port { $odd }; }; l1: l1 { compatible = \"renesas,r8a774c0-lvds\"; port { $even }; };"
		;;
	oldi)
		transmitter="compatible = \"ti,am625-dss\"; oldis { oldi@0 { reg = <0>;
			ti,companion-oldi = <&l1>; port { $odd }; }; l1: oldi@1 { reg = <1>; port { $even }; }; };"
		;;
	imx6) transmitter="compatible = \"fsl,imx6q-ldb\"; fsl,dual-channel; channel { port { $odd }; };" ;;
	*) transmitter="compatible = \"rockchip,rk3288-lvds\"; rockchip,output = \"duallvds\"; port { $odd };" ;;
	esac
	[[ $transmitter == *"b: "* ]] || ports='port { odd: endpoint { remote-endpoint = <&a>; }; };'

	sed "${2:-}" >board.dts <<-EOF
		/dts-v1/;
		/ {
		vcc: vcc { compatible = "regulator-fixed"; regulator-min-microvolt = <5000000>; };
		light: light { compatible = "gpio-backlight"; };
		tx { $transmitter };
		lcd { compatible = "panel-lvds"; power-supply = <&vcc>; backlight = <&light>;
			data-mapping = "jeida-18"; width-mm = <476>; height-mm = <268>;
			panel-timing { $FULL_HD_TIMING de-active = <0>; };
			$ports
		};
		};
	EOF
	dtc -q -o board.dtb board.dts
}

# expect_tree STATUS TEXT KIND [SED_SCRIPT]: the same from source and compiled.
expect_tree() {
	write_tree "${@:3}"
	expect_status "$1" dlvds check board.dts
	mv stdout from-source
	expect_status "$1" dlvds check board.dtb
	diff <(sed 1d stdout) <(sed 1d from-source)
	expect_text "$2"
}

test_each_way_of_drawing_two_links_passes() {
	expect_tree 0 "odd pixels from port@1 of tx" ldb
	expect_tree 0 "odd pixels from l0, even from l1" renesas
	expect_tree 0 "odd pixels from oldi@0" oldi
	expect_tree 0 "two, by fsl,dual-channel" imx6
	expect_tree 0 "two, by rockchip,output" rockchip
}

test_faults_of_other_drivers_panels_are_named() {
	local crossed='s/odd-pixels/x/; s/even-pixels/odd-pixels/; s/lvds-x/lvds-even-pixels/'

	expect_tree 1 "look per-link" ldb 's/148500000/74250000/; s/<1920>/<960>/'
	expect_tree 1 "Doubled: clock-frequency 148500000, hactive 1920, hfront-porch 88" ldb s/148500/74250/
	expect_tree 1 "at most 154 MHz" sn65 s/148500/157000/
	expect_tree 0 "157000 kHz" ldb s/148500/157000/
	expect_tree 1 "at most 85 MHz" imx6 's/fsl,dual-channel;//'
	expect_tree 1 "reads only panel-timing" ldb 's/panel-timing {/display-timings { t {/; s/de-active = <0>;/};/'
	expect_tree 1 "has no data-mapping" ldb 's/data-mapping = "jeida-18";//'
	expect_tree 1 "1 odd and 0 even" ldb 's/dual-lvds-even-pixels;//'
	expect_tree 1 "2 odd and 0 even" sn65 s/even-pixels/odd-pixels/
	expect_tree 1 "cannot swap the links" ldb "$crossed"
	expect_tree 1 "cannot swap the links" oldi "$crossed"
	expect_tree 0 "odd pixels from port@3" sn65 "$crossed"
	expect_tree 1 "no companions" renesas 's/renesas,companion = <&l1>;//'
	expect_tree 1 "sends one link" imx6 's/fsl,dual-channel;//; s/panel-lvds/hl,hg170sx006t01/'
}

# expect_replaced PANEL [OPTION...]: leaves new.dtb.
expect_replaced() {
	expect_status 0 dlvds overlay board.dtb "$@"
	expect_text "not known which clocks" stderr
	dtc -@ -o new.dtbo stdout 2>warnings
	expect_equal "$(<warnings)" ""
	fdtoverlay -i board.dtb -o new.dtb new.dtbo
	expect_status 0 dlvds check --json new.dtb
}

test_overlay_replaces_the_panel_of_a_tree_without_symbols() {
	local kind

	for kind in ldb renesas oldi imx6 rockchip; do
		write_tree $kind
		expect_replaced claa170ea10
		expect_json '.timings[0] | [.panel, .timing.clock_khz, .timing.htotal]' \
			'["chunghwa,claa170ea10",108000,1688]'
		expect_equal "$(fdtget new.dtb /lcd data-mapping)" vesa-24
		expect_equal "$(fdtget new.dtb /lcd backlight)" "$(fdtget new.dtb /light phandle)"
	done
}

test_overlay_lifts_the_limits_of_the_old_panel() {
	write_tree sn65 's/"panel-lvds";/"panel-dual-lvds"; frame-rate-hz = <59 61>; htotal = <2200 2200>;/
		s/power-supply = <&vcc>;/power-off-ms = <1>;/'
	echo "Modeline m 135 $FIGURES" >timing
	expect_replaced timing --vcc 5V --mapping vesa-24
	expect_json '.timings[0].timing.clock_khz' 135000
	expect_equal "$(fdtget new.dtb /lcd power-off-ms)" 1150
}

test_overlay_refuses_a_tree_that_does_not_fit() {
	write_tree ldb
	expect_status 1 dlvds overlay board.dtb "$FULL_HD" --vcc 3.3V -o out.dtbo
	expect_text "may give 5 V, but the panel takes 3.3 V" stderr
	[ ! -e out.dtbo ]
	write_tree sn65 's/"panel-lvds";/&status = "disabled";/'
	expect_refusal "no enabled LVDS panel" dlvds overlay board.dtb m170e4-l01
}

test_overlay_sets_anew_what_was_set_for_the_old_panel() {
	write_tree ldb 's/"fsl,imx8mp-ldb";/& assigned-clock-rates = <24000000 1039500000>;/'
	expect_replaced m170e4-l01
	expect_equal "$(fdtget new.dtb /tx assigned-clock-rates)" "24000000 756000000"
	expect_status 0 dlvds overlay board.dtb m170e4-l01
	expect_text "set anew" stderr
	fdtput board.dtb /vcc regulator-min-microvolt 12000000
	expect_status 1 dlvds overlay board.dtb m170e4-l01
	expect_no_text "set anew" stderr

	write_tree imx6 's/channel { /& fsl,data-mapping = "spwg"; fsl,data-width = <18>;/'
	expect_replaced m170e4-l01
	expect_equal "$(fdtget new.dtb /tx/channel fsl,data-width)" 24
}

test_overlay_serves_a_panel_that_is_not_in_the_graph() {
	dtc -q -o board.dtb - <<-EOF
		/dts-v1/; / { ldb { compatible = "fsl,imx6q-ldb"; fsl,dual-channel;
		lvds-channel@0 { reg = <0>; display-timings { t { $FULL_HD_TIMING }; }; }; }; };
	EOF
	expect_status 0 dlvds overlay board.dtb m170e4-l01 -o new.dtbo
	fdtoverlay -i board.dtb -o new.dtb new.dtbo
	fdtget new.dtb /ldb/lvds-channel@0/port@4/endpoint remote-endpoint
	expect_status 0 dlvds check new.dtb
	expect_text M170E4-L01
}

test_overlay_says_what_it_cannot_mend() {
	write_tree ldb
	expect_status 0 dlvds overlay board.dtb m170e4-l01
	expect_text "always on" stderr
	write_tree sn65 's/ti,sn65dsi84/lontium,lt9211/'
	dlvds overlay board.dtb m170e4-l01 2>stderr || true
	expect_text "200 ms" stderr
	write_tree ldb 's/odd-pixels/x/; s/even-pixels/odd-pixels/; s/lvds-x/lvds-even-pixels/'
	expect_status 1 dlvds overlay board.dtb m170e4-l01
	expect_text "cannot swap the links" stderr
	expect_refusal "is an overlay" dlvds overlay "$BUILD/dts/rpi4-dpi-m170e4-l01.dtbo" m170e4-l01
}

test_supply_with_a_range_gives_no_voltage() {
	write_tree ldb 's/<5000000>;/<3300000>; regulator-max-microvolt = <5000000>;/; s/de-active = <0>;//'
	expect_refusal "give --vcc" dlvds overlay qemu-virt board.dtb
}
