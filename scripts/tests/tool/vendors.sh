# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Trees in the bindings of the SoC makers' own kernels. The trees are made up.

# vendor_tree nxp|rockchip|allwinner|sn65dsi84 [SED_SCRIPT]: board.dts.
vendor_tree() {
	local timings="display-timings { native-mode = <&t>; t: timing0 { $FULL_HD_TIMING }; };" nodes
	local port='port { in: endpoint { remote-endpoint = <&out>; }; };'
	local out='port@1 { reg = <1>; out: endpoint { remote-endpoint = <&in>; }; };'

	case $1 in
	nxp)
		nodes="ldb { compatible = \"fsl,imx8mp-ldb\"; fsl,dual-channel; lvds-channel@0 {
			reg = <0>; fsl,data-mapping = \"jeida\"; fsl,data-width = <24>; $out }; };
			lcd { compatible = \"panel-lvds\"; data-mapping = \"vesa-24\"; width-mm = <476>;
			height-mm = <268>; panel-timing { $FULL_HD_TIMING }; $port };"
		;;
	rockchip)
		nodes="lvds { compatible = \"rockchip,rk3288-lvds\"; dual-channel; ports { $out }; };
			lcd { compatible = \"simple-panel\"; bus-format = <0x1012>; enable-delay-ms = <340>;
			$timings $port };"
		;;
	allwinner)
		nodes='lcd0 { compatible = "allwinner,sunxi-lcd0"; lcd_used = <1>; lcd_if = <3>;
			lcd_lvds_if = <1>; lcd_lvds_mode = <1>; lcd_x = <1920>; lcd_y = <1080>;
			lcd_dclk_freq = <148>; lcd_ht = <2200>; lcd_hbp = <192>; lcd_hspw = <44>;
			lcd_vt = <1125>; lcd_vbp = <41>; lcd_vspw = <5>; };'
		;;
	sn65dsi84)
		nodes="bridge { compatible = \"ti,sn65dsi83\"; ti,dsi-lanes = <4>; ti,lvds-channels = <2>;
			ti,lvds-format = <1>; ti,lvds-bpp = <24>; $timings };"
		;;
	esac
	sed "${2:-}" >board.dts <<<"/dts-v1/; / { $nodes };"
}

test_each_vendors_panel_is_judged_and_carried_over() {
	local vendor

	for vendor in nxp rockchip allwinner sn65dsi84; do
		vendor_tree $vendor
		expect_status 0 dlvds check board.dts
		expect_text "total 2200 x 1125"
		dlvds overlay qemu-virt board.dts --vcc 5V -o ours.dtbo
		expect_status 0 dlvds show ours.dtbo
		expect_text "mapping                      jeida-24"
		expect_text " 1920 2008 2052 2200 1080 1084 1089 1125"
	done
}

test_rockchips_delays_become_minima() {
	vendor_tree rockchip
	expect_status 0 dlvds show board.dts
	expect_equal "$(sed -n 's/^  signal to backlight  *//p' stdout)" "at least 340 ms"
}

test_vendors_limit_of_the_clock_holds() {
	vendor_tree nxp 's/fsl,dual-channel;//'
	expect_status 1 dlvds check board.dts
	expect_text "at most 80 MHz"
}

test_unknown_binding_is_not_judged() {
	echo "/dts-v1/; / { lvds { compatible = \"acme,lvds\"; acme,two-links;
		display-timings { t { $FULL_HD_TIMING }; }; }; };" >board.dts
	expect_refusal "not judged" dlvds check board.dts
}
