# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Panels with one link, and where the number of links comes from.

ONE_LINK=$TOP/Documentation/examples/one-link.dtsi
WXGA='Modeline "m" 71.1 1280 1328 1360 1440 800 803 809 823'

# one_port_tree TRANSMITTER [SED_SCRIPT]: board.dts, whose panel-lvds has one port and 72 MHz.
one_port_tree() {
	write_tree rockchip "s/compatible = \"rockchip,rk3288-lvds\"; rockchip,output = \"duallvds\";/$1/
		s/<148500000>/<72000000>/; s/<1920>/<1280>/; s/<1080>/<800>/; s/<148>/<28>/; s/de-active = <0>;//
		${2:-}"
}

# expect_links WORDS ARGUMENT...: of show.
expect_links() {
	expect_status 0 dlvds show "${@:2}"
	expect_equal "$(sed -n 's/^  links   *//p' stdout)" "$1"
}

test_one_link_has_the_modes_own_figures() {
	expect_links one "$ONE_LINK"
	expect_text "Fc                           26 to 36 MHz"
	expect_text "Th                           933 to 1193 clocks"
	expect_no_text "horizontal total"
	expect_no_text "twice"
	dlvds solve "$ONE_LINK" --refresh 59.825 >mode
	expect_status 0 dlvds check "$ONE_LINK" mode --json
	expect_json '.timings[0] | [.links, .links_assumed, .timing.htotal, .warnings]' '[1,false,993,[]]'
	expect_status 1 dlvds check "$ONE_LINK" - --json <<<'Modeline m 30 800 844 865 932 480 490 493 505'
	expect_json '.timings[0] | [.nearest.htotal, .nearest.hsync_end]' '[933,865]'
	expect_status 1 dlvds check "$ONE_LINK" - --json <<<'Modeline m 15 400 422 432 496 480 490 493 505'
	expect_json '.timings[0].doubled' null
	expect_status 1 dlvds solve "$ONE_LINK" --clock 40
	expect_text "(Fc = 40 MHz)"
}

test_links_come_from_the_compatible_then_the_tree_then_the_flag() {
	expect_links two m170e4-l01 --links 2
	expect_links one g101ice-l01
	expect_refusal "is known to have one link" dlvds show "$ONE_LINK" --links 2
	expect_refusal "is known to have two links" dlvds show m170e4-l01 --links 1
	expect_refusal "neither 1 nor 2" dlvds show m170e4-l01 --links 3

	one_port_tree 'compatible = "fsl,imx6q-ldb";'
	expect_links one board.dts
	expect_refusal "is known to have one link" dlvds show board.dts --links 2
	expect_refusal "a whole tree has to state its own" dlvds check board.dts --links 1
	one_port_tree 'compatible = "fsl,imx6q-ldb"; fsl,dual-channel;'
	expect_links two board.dts
	one_port_tree 'compatible = "acme,lvds"; acme,split;'
	expect_links "two (assumed)" board.dts
	expect_links one board.dts --links 1
	one_port_tree 'compatible = "acme,lvds"; acme,split;' 's/panel-lvds/innolux,g101ice-l01/'
	expect_links one board.dts
	one_port_tree ''
	sed -i 's/<&a>/<\&elsewhere>/' board.dts
	expect_links "two (assumed)" board.dts
}

test_assumed_links_are_marked_and_one_is_offered_where_it_would_do() {
	expect_links "two (assumed)" - <<<"$WXGA"
	expect_text "one could carry 71.1 MHz: give --links 1" stderr
	expect_links "two (assumed)" - <<<"${WXGA/71.1/90}"
	expect_text --links stderr
	expect_links "two (assumed)" - <<<"${WXGA/71.1/90.001}"
	expect_no_text --links stderr
	expect_links two - --links 2 <<<"$WXGA"
	expect_no_text --links stderr

	echo "$WXGA" >mode
	expect_status 0 dlvds check mode mode
	expect_text "two links (assumed)"
	expect_status 0 dlvds check mode mode --json
	expect_json '.timings[0] | [.links, .links_assumed]' '[2,true]'
	expect_status 0 dlvds overlay qemu-virt mode --vcc 3.3 --mapping vesa-24
	expect_text "Links:   two (assumed)"
	expect_refusal "or --links 1" dlvds show - <<<"${WXGA/1440/1441}"
	expect_links one - --links 1 <<<"${WXGA/1440/1441}"
	expect_refusal "or --links 1" dlvds show - < <(sed /compatible/d "$ONE_LINK")
	expect_refusal "no LVDS panel has this timing" dlvds show - <<<"$WXGA interlace"
}

# check_one_port TRANSMITTER PANEL_COMPATIBLE [SED_SCRIPT]
check_one_port() {
	one_port_tree "$1" "s/panel-lvds/$2/; ${3:-}"
	dlvds check board.dts
}

test_panel_and_board_that_disagree_are_both_named() {
	local chip

	expect_status 1 check_one_port 'compatible = "fsl,imx6q-ldb"; fsl,dual-channel;' panel-single-lvds
	expect_text "lcd (panel-single-lvds) has one link, but tx (i.MX6 LDB) sends two, by fsl,dual-channel"
	expect_refusal "one link by its compatible, but the tree wires two" dlvds show board.dts
	expect_tree 1 "has one link, but tx (i.MX8MP LDB) sends two" ldb 's/panel-lvds/panel-single-lvds/; s/de-active = <0>;//'
	expect_status 1 check_one_port 'compatible = "lvds-dual-encoder";' panel-single-lvds
	expect_text "use lvds-codec"
	expect_status 1 check_one_port 'compatible = "fsl,imx6q-ldb";' auo,g133han01
	expect_text "lcd (auo,g133han01) has two links, but tx sends one link: give it fsl,dual-channel"

	for chip in ti,sn65dsi83 fsl,imx93-ldb fsl,imx6sx-ldb rockchip,px30-lvds renesas,r8a7795-lvds \
		allwinner,sun8i-a33-tcon; do
		expect_status 0 check_one_port "compatible = \"$chip\";" panel-single-lvds
		expect_text "ok   links    one, from tx"
		expect_status 1 check_one_port "compatible = \"$chip\";" panel-dual-lvds
		grep "lcd (panel-dual-lvds) has two links, but tx (.*) has only one" stdout
	done

	one_port_tree 'compatible = "fsl,imx93-ldb";'
	expect_refusal "the Chi Mei M170E4-L01 has two links, which tx (i.MX93 LDB) cannot be given: it has only one" \
		dlvds overlay board.dts m170e4-l01
}

clock_on_one_link() {
	check_one_port "compatible = \"${1%:*}\";" panel-single-lvds "s/<72000000>/<${1#*:}000>/"
}

test_each_transmitter_has_its_limit_for_one_link() {
	local row

	for row in fsl,imx53-ldb:85000 fsl,imx8mp-ldb:80000 fsl,imx93-ldb:80000 fsl,imx8qm-ldb:150000 \
		fsl,imx8qxp-ldb:150000 renesas,r8a77965-lvds:148500 ti,sn65dsi83:154000; do
		expect_each clock_on_one_link "$row 0 links" "${row%:*}:$((${row#*:} + 1)) 1 on one link"
	done
	expect_each clock_on_one_link "renesas,r8a7795-lvds:31000 0 links" \
		"renesas,r8a7795-lvds:30999 0 raises the clock to its least, 31 MHz"
}

test_signal_before_vcc_gets_a_warning() {
	expect_status 0 check_one_port 'compatible = "allwinner,sun7i-a20-tcon0";' panel-single-lvds
	expect_text "warn gate     the driver of the Allwinner A20 TCON starts the signal before Vcc"
	expect_status 0 check_one_port 'compatible = "fsl,imx93-ldb";' panel-single-lvds
	expect_text "ok   gate"
}

test_parallel_panel_on_a_port_that_can_send_both_is_no_lvds_panel() {
	expect_refusal "no enabled panel" \
		check_one_port 'compatible = "allwinner,sun7i-a20-tcon0";' acme,rgb 's/data-mapping = "jeida-18";//'
	expect_status 0 check_one_port 'compatible = "allwinner,sun7i-a20-tcon0";' acme,lvds
}

test_property_of_an_endpoint_can_ask_for_two_links() {
	local tcon='compatible = "allwinner,sun7i-a20-tcon0";' end

	for end in a odd; do
		expect_status 0 check_one_port "$tcon" panel-lvds "s/$end: endpoint {/& allwinner,lvds-dual-link;/"
		expect_text "two, by allwinner,lvds-dual-link"
		expect_refusal "not judged" check_one_port "$tcon" panel-lvds "s/$end: endpoint {/& acme,dual;/"
		expect_status 0 check_one_port "$tcon" panel-single-lvds "s/$end: endpoint {/& acme,dual;/"
		expect_text "may ask for two links"
	done
}

test_fragment_of_an_ldb_is_judged_in_either_kernels_words() {
	local channel="lvds-channel@0 { display-timings { t { $FULL_HD_TIMING }; }; };" ldb

	expect_status 0 dlvds check - <<<"Ours is black: &ldb { $channel };"
	expect_text "one, from ldb"
	for ldb in '&ldb {' 'ldb { compatible = "fsl,imx6dl-ldb", "fsl,imx53-ldb";'; do
		echo "$ldb split-mode; $channel };" >ldb.dtsi
		expect_status 0 dlvds check ldb.dtsi
		expect_text "two, by split-mode of ldb"
		expect_links two ldb.dtsi
	done
	expect_refusal "takes no panel driver" dlvds overlay ldb.dtsi m170e4-l01
}

# rk628 OUTPUT_NODE
rk628() {
	echo "chip { compatible = \"rockchip,rk628\"; $1 display-timings {
		src-timing { ${FULL_HD_TIMING/1920/1280} }; dst-timing { $FULL_HD_TIMING }; }; };" >chip.dtsi
}

test_rk628_describes_its_panel() {
	local row

	for row in '"jeida_24"/jeida-24' '"vesa_24"/vesa-24' '"jeida_18"/jeida-18' '<0x1012>/jeida-24'; do
		rk628 "rk628-lvds { bus-format = ${row%/*}; link-type = \"dual_link_even_odd_pixels\"; };"
		expect_links two chip.dtsi
		expect_text "mapping                      ${row#*/}"
		expect_text "1920 2008 2052 2200"
	done
	expect_status 0 dlvds check chip.dtsi
	expect_text "two, by link-type"
	rk628 'rk628-lvds-out { link-type = "single_link"; };'
	expect_links one chip.dtsi
	rk628 'rk628-lvds { link-type = "dual_link_left_right_pixels"; };'
	expect_status 0 dlvds check chip.dtsi
	expect_text "half of a line"
}

test_overlay_has_one_link_on_every_board_and_in_a_tree() {
	local board

	for board in beagleplay cm4-sn65dsi84 imx8mp-evk qemu-virt rpi4-dpi rpi5-dpi; do
		expect_status 0 dlvds overlay $board "$ONE_LINK" --vcc 3.3V
		expect_text panel-single-lvds
		expect_no_text _even_
		expect_no_text dual
	done
	expect_status 1 dlvds overlay imx8mp-evk - --vcc 3.3V --mapping vesa-24 --links 1 <<<"${WXGA/71.1/85.5}"
	expect_text "the transmitter's 80 MHz" stderr

	one_port_tree 'compatible = "fsl,imx8mp-ldb"; assigned-clock-rates = <504000000>;'
	dlvds overlay board.dtb "$ONE_LINK" --vcc 5 -o new.dtbo
	fdtoverlay -i board.dtb -o new.dtb new.dtbo
	expect_status 0 dlvds check new.dtb
	expect_text "is legal on the panel-single-lvds"
	expect_equal "$(fdtget new.dtb /tx assigned-clock-rates)" 210000000
}

test_own_board_file_must_know_of_one_link() {
	cp "$TOP/dts/imx8mp-evk.dtso" mine.dtso
	dlvds overlay mine.dtso "$ONE_LINK" --vcc 3.3V | cmp - <(dlvds overlay imx8mp-evk "$ONE_LINK" --vcc 3.3V)
	sed -i 's/#ifndef ONE_LINK/#if 1/' mine.dtso
	expect_refusal "#ifndef ONE_LINK" dlvds overlay mine.dtso "$ONE_LINK" --vcc 3.3V
}

test_list_has_links_and_bits_and_takes_a_word() {
	expect_status 0 dlvds list G101ICE
	expect_equal "$(sed 1d stdout | xargs)" "g101ice-l01 innolux,g101ice-l01 1280x800 1 link 24 bits"
	expect_status 0 dlvds list 1280x1024
	expect_equal "$(grep -c '1280x1024 2 links 24 bits' stdout) $(grep -c bits stdout)" "6 7"
	expect_status 0 dlvds list "chi mei"
	expect_equal "$(wc -l <stdout)" 3
	expect_status 0 dlvds list b101aw03
	expect_text "18 bits"
	expect_refusal 'no panel has "second"' dlvds list second
}

# one_link_tile NUMBER: the checksum of that tile of sheet.png, for a panel of 800x480.
one_link_tile() {
	pngtopnm sheet.png | pamcut $((16 + $1 % 4 * 336)) $((64 + ($1 - $1 % 4) * 50)) 320 160 | cksum
}

test_symptoms_wiring_and_pack_know_of_one_link() {
	local number

	dlvds symptoms sheet.png --panel "$ONE_LINK"
	expect_equal "$(pngtopnm sheet.png | pamfile -size)" "1360 640"
	expect_equal "$(for number in {0..9}; do one_link_tile "$number"; done | sort -u | wc -l)" 10
	dlvds symptoms sheet.png --panel g070y2-l01
	expect_equal "$(pngtopnm sheet.png | pamfile -size)" "1360 840"
	expect_equal "$(for number in {0..12}; do one_link_tile "$number"; done | sort -u | wc -l)" 13

	expect_status 0 dlvds wiring rpi4-dpi "$ONE_LINK"
	expect_equal "$(grep -c '  D[0-9]' stdout)" 21
	expect_no_text "odd link"
	expect_status 0 dlvds wiring --links 1
	expect_no_text "odd link"
	expect_refusal "through lvds-codec" dlvds pack sheet.png out.dlvds --panel "$ONE_LINK"
	expect_refusal "through lvds-codec" dlvds pack sheet.png out.dlvds --links 1

	record "0 0a 0b 0c" "100 1a" "115 1b" "315 1c" "400 0c" "600 0b" "610 0a" 700 >cycle.vcd
	expect_status 0 dlvds sequence "$ONE_LINK" cycle.vcd
}
