# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# check on a whole tree: each finding comes when it should, and no other comes with it.

# These change a board of write_tree. The first gives it a catalogue panel, and a switch in Vcc.
TO_OURS='s/panel-lvds/innolux,m170e4-l01/; /panel-timing/,/vsync-len/d; s/data-mapping[^;]*;//
	s/"regulator-fixed";/& gpio = <\&pins 0 0>;/; s/^light:/pins: pins { gpio-controller; #gpio-cells = <2>; }; &/'
TO_NO_DRIVER='s/"panel-lvds"/"acme,lcd"/; /panel-timing/,/vsync-len/d; s/data-mapping[^;]*;//'
NO_MARKS='s/dual-lvds-[a-z]*-pixels;//'
CROSSED='s/odd-pixels/x/; s/even-pixels/odd-pixels/; s/lvds-x/lvds-even-pixels/'
IN_DRIVER="unknown: lcd is a acme,lcd, whose timing is in its driver"

# expect_findings "OUTCOME: START OF TEXT"...: all that check says of board.dts, apart from "ok".
expect_findings() {
	local found wanted i

	dlvds check --json board.dts >stdout || [ $? = 1 ]
	mapfile -t found < <(jq -r '.board[] | select(.outcome != "ok") | .outcome + ": " + .text' stdout)
	for ((i = 0; i < ${#found[@]} && i < $#; i++)); do
		wanted=${*:i+1:1}
		found[i]=${found[i]:0:${#wanted}}
	done
	expect_equal "$(printf '%s\n' "${found[@]}")" "$(printf '%s\n' "$@")"
}

# finds KIND SED_SCRIPT FINDING...: on that board of write_tree.
finds() {
	write_tree "$1" "$2"
	expect_findings "${@:3}"
}

# finds_on_one_port TRANSMITTER SED_SCRIPT FINDING...: on that board of one_port_tree.
finds_on_one_port() {
	one_port_tree "$1" "$2"
	expect_findings "${@:3}"
}

expect_no_panel() {
	expect_refusal "no enabled panel with LVDS" dlvds check board.dts
}

expect_not_judged() {
	expect_refusal "the binding of tx is not known" dlvds check board.dts
}

test_link_that_leads_nowhere_ends_the_checks_of_the_transmitter() {
	local idle='s/odd: endpoint { remote-endpoint = <&a>;/odd: endpoint {/'

	finds ldb "$TO_OURS"
	finds ldb "$TO_OURS; $idle" "fault: the odd port has no remote-endpoint: connect both links"
	expect_no_text '"gate"'
	finds ldb "$idle" "fault: the odd port has no remote-endpoint"
	finds imx6 "$idle" "warning: the only port has no remote-endpoint: connect it"
	finds imx6 "$TO_OURS; $idle" "fault: the only port has no remote-endpoint: connect it"
	expect_no_text '"gate"'
	finds imx6 's/"fsl,imx6q-ldb";/& status = "disabled";/' "warning: tx is disabled"
	finds imx6 's/channel { port/channel { status = "disabled"; port/' "warning: channel is disabled"
}

test_transmitter_is_named_with_its_kind_if_that_is_known() {
	write_tree ldb 's/panel-lvds/panel-single-lvds/; s/de-active = <0>;//'
	expect_status 1 dlvds check board.dts
	expect_text "lcd (panel-single-lvds) has one link, but tx (i.MX8MP LDB) sends two, by the panel's ports"
	sed -i s/fsl,imx8mp-ldb/acme,lvds/ board.dts
	expect_status 1 dlvds check board.dts
	expect_text "has one link, but tx sends two"
}

# one_link_at COMPATIBLE PORT: on a board whose one link leaves at that port.
one_link_at() {
	one_port_tree "compatible = \"$1\";" "s/port { a:/port@$2 { reg = <$2>; a:/; s/<72000000>/<200000000>/"
}

test_one_link_must_leave_at_an_output_that_the_driver_uses() {
	local too_fast="fault: transmitter clock"

	one_link_at fsl,imx8mp-ldb 2
	expect_findings "$too_fast"
	one_link_at fsl,imx8mp-ldb 3
	expect_findings "fault: the link must leave tx at port@1, and not at port@3"
	one_link_at ti,sn65dsi84 3
	expect_findings "fault: the link must leave tx at port@2, and not at port@3"
}

test_unknown_binding_is_judged_only_as_far_as_it_shows() {
	local unknown='s/fsl,imx8mp-ldb/acme,lvds/' one_mark='s/dual-lvds-even-pixels;//'

	finds ldb "$unknown"
	write_tree ldb "$unknown; $NO_MARKS"
	expect_not_judged
	write_tree ldb "$unknown; $one_mark"
	expect_not_judged
	write_tree ldb "$unknown; s/dual-lvds-odd-pixels;//"
	expect_not_judged
	finds ldb "$TO_OURS; $unknown; $one_mark" "fault: 1 odd and 0 even ports"
	finds ldb "$NO_MARKS" "fault: 0 odd and 0 even ports"

	finds_on_one_port 'compatible = "acme,lvds";' ""
	one_port_tree 'compatible = "acme,lvds"; acme,dual;'
	expect_not_judged
	finds_on_one_port 'compatible = "fsl,imx8mp-ldb"; acme,dual;' ""
	one_port_tree 'compatible = "acme,lvds";' 's/port { odd:/port { dual-lvds-odd-pixels; odd:/'
	expect_not_judged
	finds_on_one_port 'compatible = "fsl,imx8mp-ldb";' 's/port { odd:/port { dual-lvds-even-pixels; odd:/' \
		"fault: a link is missing: lcd (panel-lvds) has two, and the i.MX8MP LDB needs a port for each"
	finds_on_one_port 'compatible = "acme,lvds";' "$TO_OURS" "unknown: nothing shows that tx sends two links"
}

test_halves_of_a_line_are_named_on_either_port() {
	finds ldb s/odd-pixels/left-pixels/ "unknown: each carries half of a line"
	finds ldb s/even-pixels/left-pixels/ "unknown: each carries half of a line"
	finds ldb "$TO_OURS; s/even-pixels/left-pixels/" "fault: each carries half of a line"
}

test_two_devices_are_one_transmitter_only_with_a_common_parent_or_a_companion() {
	local alone='s/ti,companion-oldi = <&l1>;//' flat='s/oldis {//; s/<&even>; }; }; }; };/<\&even>; }; }; };/'

	finds oldi "$alone" "fault: the two links come from different devices"
	finds oldi "$alone; $flat"
	finds oldi "$alone; s/oldis {//; s/l1: oldi@1/oldis { &/" "fault: the two links come from different devices"
	finds oldi "$alone; s/l1: oldi@1/}; &/; s/<&even>; }; }; }; };/<\&even>; }; }; };/" \
		"fault: the two links come from different devices"
	# Both have the address 0.
	finds renesas s/renesas,r8a774c0-lvds/fsl,imx8qxp-ldb/g
	finds renesas "" "warning: the driver of the RZ/G2E LVDS has Vcc switched off before"
	finds renesas "$TO_OURS" "unknown: nothing shows that l0 can stop its signal"
}

test_rockchips_two_devices_want_marked_ports() {
	local rk3568='s/renesas,r8a774c0-lvds"/rockchip,rk3568-lvds"; dual-channel/g'

	finds renesas "$rk3568"
	finds renesas "$rk3568; $NO_MARKS" "warning: no port is marked dual-lvds-odd-pixels"
	finds renesas "$rk3568; s/dual-lvds-odd-pixels;//" "fault: 0 odd and 1 even"
	finds renesas "$rk3568; s/dual-lvds-even-pixels;//" "fault: 1 odd and 0 even"
	finds renesas "$TO_OURS; $rk3568; $NO_MARKS" "fault: 0 odd and 0 even"
}

test_vendors_properties_for_two_links() {
	local qxp='s/fsl,imx8mp-ldb"; /fsl,imx8qxp-ldb"; fsl,auxldb = <\&aux>; /; s/lcd {/aux: aux { status = "disabled"; }; &/'
	local slow='s/<148500000>/<160000000>/'

	vendor_tree nxp "$qxp"
	expect_findings
	vendor_tree nxp "$qxp; s/\"disabled\"/\"okay\"/"
	expect_findings "fault: for two links, fsl,auxldb must name the other LDB"
	vendor_tree nxp "$qxp; s/fsl,auxldb = <&aux>;//"
	expect_findings "fault: for two links, fsl,auxldb must name the other LDB"

	vendor_tree sn65dsi84 "$slow"
	expect_findings
	expect_text "two, by ti,lvds-channels"
	vendor_tree sn65dsi84 's/channels = <2>/channels = <1>/'
	expect_findings
	expect_text "one, from bridge"
	vendor_tree sn65dsi84 's/ti,lvds-channels = <2>;//'
	expect_findings "unknown: without ti,lvds-channels, some forks"
}

test_bus_format_is_a_sign_of_rockchips_kernel_alone() {
	vendor_tree rockchip 's/dual-channel;//; s/<148500000>/<72000000>/'
	expect_findings
	finds ldb 's/width-mm/bus-format = <0x1012>; &/'
	expect_text "odd pixels from port@1"
	finds ldb "s/width-mm/bus-format = <0x1012>; &/; $CROSSED" "fault: the i.MX8MP LDB cannot swap"
}

test_channels_mapping_counts_only_as_a_valid_pair() {
	vendor_tree nxp 's/width = <24>/width = <18>/'
	dlvds show board.dts | grep 'mapping  *vesa-24'
	vendor_tree nxp 's/"jeida"/"other"/'
	dlvds show board.dts | grep 'mapping  *vesa-24'
}

test_allwinners_node_is_a_panel_only_if_it_is_used_for_lvds() {
	vendor_tree allwinner 's/lcd_used = <1>/lcd_used = <0>/'
	expect_no_panel
	vendor_tree allwinner 's/lcd_if = <3>/lcd_if = <0>/'
	expect_no_panel
}

test_another_drivers_node_is_a_panel_only_if_it_takes_lvds() {
	local change

	finds ldb "$TO_NO_DRIVER" "$IN_DRIVER"
	for change in 's/acme,lcd/acme,connector/' 's/"acme,lcd"/""/' 's/"acme,lcd";/& reg = <1>;/' \
		's/"acme,lcd";/& clocks = <0>;/' "$NO_MARKS; s/fsl,imx8mp-ldb/acme,rgb/"; do
		write_tree ldb "$TO_NO_DRIVER; $change"
		expect_no_panel
	done
	finds ldb 's/"panel-lvds";/& reg = <1>;/'
	# A mark alone shows LVDS, whatever the transmitter is called.
	finds ldb "$TO_NO_DRIVER; s/fsl,imx8mp-ldb/acme,rgb/" "$IN_DRIVER"
	finds_on_one_port 'compatible = "acme,lvds";' "$TO_NO_DRIVER" "$IN_DRIVER"
	finds_on_one_port 'compatible = "toshiba,tc358775";' "$TO_NO_DRIVER" "$IN_DRIVER"
	finds_on_one_port 'compatible = "acme,lvds"; channel {' "$TO_NO_DRIVER; s/<&odd>; }; };/& };/" "$IN_DRIVER"
	finds_on_one_port 'compatible = "rockchip,rk628"; rk628-lvds { };' "$TO_NO_DRIVER" \
		"unknown: tx is a transmitter" "$IN_DRIVER"

	# This transmitter has a parallel output too.
	one_port_tree 'compatible = "allwinner,sun8i-a33-tcon";' "$TO_NO_DRIVER"
	expect_no_panel
	sed -i 's/"acme,lcd";/& data-mapping = "vesa-24";/' board.dts
	expect_status 0 dlvds check board.dts
}

test_transmitter_is_sought_above_the_port_as_far_as_the_driver_does() {
	local inner='s/tx { compatible = "fsl,imx8mp-ldb";/& a { b {/; s/<&even>; }; }; };/& }; };/' fast=s/148500/160001/

	finds ldb "$inner; $fast" "fault: transmitter clock"
	finds ldb "${inner/a \{/a \{ c \{}; s/<&even>; }; }; };/& };/; $fast"
}

test_timing_must_be_where_the_driver_looks() {
	local listed='s/panel-timing {/display-timings { t {/; s/de-active = <0>;/};/'

	finds ldb "$listed" "fault: the timing is in display-timings/t, but the driver reads only panel-timing"
	finds ldb "$listed; s/panel-lvds/acme,lcd/" "unknown: not judged: it is not known whether the driver of acme,lcd"
	vendor_tree rockchip 's/"simple-panel"/"innolux,m170e4-l01"/'
	expect_status 1 dlvds check board.dts
	expect_text "the driver reads only panel-timing"
	vendor_tree rockchip 's/"simple-panel"/"panel-lvds"/'
	expect_status 1 dlvds check board.dts
	expect_text "the driver reads only panel-timing"
}

test_each_driver_has_its_own_choice_among_timings() {
	local second="s/t: timing0 {/early { ${FULL_HD_TIMING//$'\n'/} }; &/; s/<148500000>/<140000000>/"
	local beside="s/display-timings {/panel-timing { ${FULL_HD_TIMING//$'\n'/} }; &/; s/<148500000>/<140000000>/"

	vendor_tree rockchip "$second"
	dlvds check board.dts | grep "148500 kHz"
	vendor_tree sn65dsi84 "$second"
	dlvds check board.dts | grep "140000 kHz"
	vendor_tree rockchip "$beside"
	dlvds check board.dts | grep "148500 kHz"
	vendor_tree sn65dsi84 "$beside"
	dlvds check board.dts | grep "140000 kHz"
}

test_odd_total_is_pointed_out_for_two_links_alone() {
	finds ldb 's/<88>/<89>/' "warning: the horizontal total is 2201"
	finds_on_one_port 'compatible = "fsl,imx8mp-ldb";' 's/<88>/<89>/'
}

test_clock_is_raised_only_below_the_transmitters_least() {
	finds_on_one_port 'compatible = "renesas,r8a7795-lvds";' s/72000000/31000000/
	finds_on_one_port 'compatible = "renesas,r8a7795-lvds";' s/72000000/30999000/ \
		"warning: the R-Car H3 LVDS raises the clock to its least, 31 MHz"
}

test_node_of_another_file_may_lack_a_property_and_have_no_wrong_one() {
	example_with 's/^panel/\&lcd/; /width-mm/d'
	expect_status 0 dlvds check panel.dtsi
	grep '? .*width-mm' stdout
	example_with 's/^panel/\&lcd/; s/jeida-24/jeida-25/'
	expect_status 1 dlvds check panel.dtsi
	grep 'FAIL .*data-mapping' stdout
}

test_assumed_step_is_listed_with_its_figure() {
	expect_status 0 our_tree ldb
	expect_text "signal-to-backlight-ms is assumed to be at least 500 ms"
}

test_names_for_the_kernel_are_no_misspellings() {
	finds ldb "$TO_OURS; s/width-mm/pinctrl-names = \"default\"; dlvds,mark; &/"
	cp "$BUILD/dts/rpi4-dpi-m170e4-l01.dtbo" board.dts
	fdtput board.dts "$(fdtget board.dts /__symbols__ dlvds_panel)/panel-timing" htotal 1688
	expect_findings
}

# supplied_through COUNT LAST: our panel's Vcc comes through so many regulators without a voltage or a switch.
supplied_through() {
	local i chain=

	for ((i = 1; i <= $1; i++)); do
		chain+="v$i: v$i { compatible = \"regulator-fixed\"; vin-supply = <\\&v$((i + 1))>; }; "
	done
	write_tree ldb "$TO_OURS; s/power-supply = <&vcc>/power-supply = <\&v1>/; s/^vcc: vcc {/$chain v$(($1 + 1)): & ${2:-}/"
}

test_supply_is_followed_through_eight_regulators() {
	supplied_through 7
	expect_findings
	supplied_through 8
	expect_findings "warning: Vcc is always on"
	supplied_through 9
	expect_findings "unknown: the regulator states no voltage" "warning: Vcc is always on"
	supplied_through 1 'status = "disabled";'
	expect_findings "fault: vcc is disabled, and v1 waits for it"
}

test_suppliers_may_form_a_ring_of_any_size() {
	supplied_through 1 'vin-supply = <\&v1>;'
	expect_findings
	supplied_through 300 'vin-supply = <\&v299>;'
	expect_findings "unknown: the regulator states no voltage" "warning: Vcc is always on"
}

test_supplier_is_named_once_and_a_gap_in_a_list_is_none() {
	local off='status = "disabled";'

	finds ldb "$TO_OURS; s/^vcc: vcc {/& $off/" "fault: power-supply is missing or disabled"
	finds ldb "$TO_OURS; s/^tx {/other: other { $off }; &/; s/\"gpio-backlight\";/& power-supply = <\&other>;/" \
		"fault: other is disabled, and light waits for it"
	finds ldb "$TO_OURS; s/\"gpio-backlight\";/& gpios = <0>;/"
	finds ldb "$TO_OURS; s/\"gpio-backlight\";/& a-supply = <77>; b-supply = <78>;/" \
		"fault: a-supply of light names a node that is missing" "fault: b-supply of light names"
}

# fed_through COUNT: so many bridges lie between the transmitter and a disabled controller.
fed_through() {
	local i chain=

	for ((i = 1; i <= $1; i++)); do
		chain+="bridge$i { port@0 { reg = <0>; endpoint { remote-endpoint = <\\&out$((i + 1))>; }; };"
		chain+=" port@1 { reg = <1>; out$i: endpoint { }; }; }; "
	done
	write_tree ldb "s/^tx {/$chain crtc { status = \"disabled\"; port { out$(($1 + 1)): endpoint { }; }; }; &/
		s/ports { port@1/ports { port@0 { reg = <0>; endpoint { remote-endpoint = <\&out1>; }; }; port@1/"
}

test_pipeline_is_followed_through_six_devices() {
	fed_through 4
	expect_findings "fault: crtc is disabled, and bridge4 waits for it"
	fed_through 5
	expect_findings

	# A bridge with one port has only an output.
	fed_through 1
	sed -i 's/port@1 { reg = <1>; out1: endpoint { }; };//; s/endpoint { remote-endpoint = <&out2>/out1: &/' board.dts
	expect_findings
}

test_line_clashes_only_on_the_same_controller() {
	local hog='hog { gpio-hog; gpios = <0 0>; };' narrow='narrow: narrow { gpio-controller; #gpio-cells = <1>; };'

	finds ldb "$TO_OURS; s/#gpio-cells = <2>;/& $hog/" "fault: vcc and hog both ask for line 0 of pins"
	finds ldb "$TO_OURS; s/^tx {/more { gpio-controller; #gpio-cells = <2>; $hog }; &/"
	finds ldb "$TO_OURS; s/^tx {/$narrow &/; s/\"gpio-backlight\";/& gpios = <\&narrow 1>; enable-gpios = <\&narrow 2>;/"
	finds ldb "$TO_OURS; s/\"gpio-backlight\";/& gpios = <\&pins 1 0>; enable-gpios = <\&pins 1 0>;/" \
		"fault: light and light both ask for line 1" "fault: light and light both ask for line 1"
}

test_backlight_needs_an_enabled_panel_that_names_it() {
	local unnamed='s/backlight = <&light>;//' warning="warning: lcd names no backlight, so light is not switched"

	finds ldb "$unnamed" "$warning"
	finds ldb "$unnamed; s/^tx {/other { backlight = <\&light>; }; &/"
	finds ldb "$unnamed; s/^tx {/other { backlight = <\&light>; status = \"disabled\"; }; &/" "$warning"
	finds ldb 's/^tx {/spare { compatible = "pwm-backlight"; }; &/'
}

test_overlay_for_a_known_transmitter_must_wire_both_links() {
	echo '/dts-v1/; /plugin/; &ldb_lvds_ch1 { remote-endpoint = <&in>; };
		&{/} { lcd { compatible = "innolux,m170e4-l01"; port { in: endpoint { remote-endpoint = <&ldb_lvds_ch1>; }; }; }; };' >board.dts
	expect_status 1 dlvds check board.dts
	expect_text "a link is missing"
}

test_first_of_equally_near_names_is_offered() {
	finds ldb "$TO_OURS; s/width-mm/xtotal = <1>; &/" \
		"warning: lcd has xtotal, which is ignored; the nearest that the driver knows is htotal"
	expect_refusal m170e4-l01 dlvds show m180e3-l01
}

test_overlay_speaks_of_the_dimming_only_if_it_cannot_see_it() {
	example_with 's/width-mm/backlight-pwm-hz = <200 250>; &/'
	plain_tree imx8mp
	expect_added panel.dtsi --vcc-supply rail --backlight-pwm pwm@2
	expect_no_text "Hz" warnings
	expect_added panel.dtsi --vcc-supply rail --backlight lamp
	expect_text "no period shows" warnings
}

test_port_that_leads_nowhere_tells_no_number_of_links() {
	example_with 's/panel-dual-lvds/panel-lvds/; s/panel-timing/port { endpoint { }; }; &/'
	expect_shown links "two (assumed)"
}

test_gpio_list_ends_within_its_property() {
	local users="s/^tx {/bare: bare { gpio-controller; }; other { nr-gpios = <\&pins 0 0>; gpios = <\&bare 1 2>; }; &/"

	finds ldb "$TO_OURS; $users"
	finds ldb "$TO_OURS; s/\"gpio-backlight\";/& gpios = <\&pins 0>; x = <0>;/"
	finds ldb "$TO_OURS; s/\"gpio-backlight\";/& gpios = <\&pins 1 0 \&pins 0 0>;/" "fault: vcc and light both ask for line 0"
}

test_later_compatible_counts_and_a_value_of_the_wrong_kind_does_not() {
	finds ldb "$TO_OURS; s/\"innolux/\"acme,lcd\", &/"
	expect_text '"gate"'
	finds ldb "$TO_OURS; s/^vcc: vcc {/& regulator-max-microvolt = [01]; status = [61];/"
}

test_overlay_names_a_node_by_its_label_if_source_can() {
	plain_tree imx8mp 's/lamp {/__symbols__ { 1st = "\/gpio@1"; a-b = "\/gpio@1"; far = "\/rail"; bank = "\/gpio@1"; }; &/'
	expect_status 0 dlvds overlay board.dtb m170e4-l01 --vcc-gpio gpio@1:3 --backlight none
	expect_text "gpio = <&bank 3 0>;"
}
