# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Variations of the QEMU board. Each takes the folder of a new_run with a panel.

# put_cells FOLDER NODE PROPERTY=CELL[,CELL]...
put_cells() {
	local setting cells

	for setting in "${@:3}"; do
		IFS=, read -ra cells <<<"${setting#*=}"
		fdtput -p "$1/board.dtb" "$2" "${setting%%=*}" "${cells[@]}"
	done
}

# describe_panel FOLDER COMPATIBLE MAPPING TIMING_PROPERTY...
describe_panel() {
	fdtput -ts "$1/board.dtb" /panel compatible "$2"
	fdtput -ts "$1/board.dtb" /panel data-mapping "$3"
	put_cells "$1" /panel width-mm=338 height-mm=270
	put_cells "$1" /panel/panel-timing "${@:4}"
}

# A made-up panel, small and with short waits, for many operations on a busy CPU.
use_quick_panel() {
	describe_panel "$1" panel-dual-lvds vesa-24 clock-frequency=2000000,2000000,2600000 \
		hactive=64 hfront-porch=8 hsync-len=8 hback-porch=40 \
		vactive=32 vfront-porch=2 vsync-len=2 vback-porch=14
	put_cells "$1" /panel power-to-signal-ms=0,8 signal-to-backlight-ms=3 \
		backlight-to-signal-off-ms=2 signal-off-to-power-off-ms=0,4 power-off-ms=12
}

# The phandle of the board's GPIO controller.
board_lines() {
	fdtget "$1/board.dtb" /pl061@9030000 phandle
}

has_one_link() {
	[ "$(fdtget "$1/board.dtb" /panel compatible)" = panel-single-lvds ]
}

add_hardware() {
	local options=()

	! has_one_link "$1" || options=(-DONE_LINK)
	compile_overlay "$TOP/scripts/qemu/hardware/$2.dtso" "$1/hardware.dtbo" "${options[@]}"
	apply_overlay "$1" "$1/hardware.dtbo"
}

# relink FOLDER LABEL LABEL: points the first endpoint at the second.
relink() {
	local tree=$1/board.dtb

	fdtput "$tree" "$(fdtget "$tree" /__symbols__ "$2")" remote-endpoint \
		"$(fdtget "$tree" "$(fdtget "$tree" /__symbols__ "$3")" phandle)"
}

# To a device of its own, as Renesas and TI draw it.
move_even_link() {
	local tree=$1/board.dtb old=/encoder/ports/port@2 new=/companion/ports/port@1 property

	put_cells "$1" $new reg=1
	for property in phandle remote-endpoint; do
		put_cells "$1" $new/endpoint "$property=$(fdtget "$tree" $old/endpoint $property)"
	done
	fdtput -ts "$tree" /companion compatible lvds-encoder
	fdtput -r "$tree" $old
}

# use_transmitter FOLDER encoder|direct|lvds-codec|two-codecs|fsl-ldb|sn65dsi83|sn65dsi84
# The last three need a kernel from use_kernel_with_transmitters.
use_transmitter() {
	case $2 in
	encoder) ;;
	lvds-codec) fdtput -ts "$1/board.dtb" /encoder compatible lvds-encoder ;;
	direct)
		fdtput -r "$1/board.dtb" /encoder /panel/ports/port@1
		relink "$1" dlvds_rgb_out dlvds_odd_in
		relink "$1" dlvds_odd_in dlvds_rgb_out
		fdtput "$1/board.dtb" /display dlvds,calls-panel
		put_cells "$1" /display "signal-gpios=$(board_lines "$1"),1,0"
		;;
	sn65dsi83)
		use_transmitter "$1" sn65dsi84
		fdtput -ts "$1/board.dtb" /dsi84-bus/bridge@2c compatible ti,sn65dsi83
		;;
	two-codecs)
		use_transmitter "$1" lvds-codec
		move_even_link "$1"
		;;
	*)
		fdtput -r "$1/board.dtb" /encoder
		add_hardware "$1" "$2"
		relink "$1" dlvds_rgb_out test_in
		relink "$1" dlvds_odd_in test_odd_out
		has_one_link "$1" || relink "$1" dlvds_even_in test_even_out
		;;
	esac
}

# use_mainline FOLDER panel-simple|panel-lvds: a panel with one link becomes the G101ICE-L01.
use_mainline() {
	if [ "$2" = panel-simple ] && has_one_link "$1"; then
		fdtput -ts "$1/board.dtb" /panel compatible innolux,g101ice-l01
		fdtput -r "$1/board.dtb" /panel/panel-timing
	elif [ "$2" = panel-simple ]; then
		# Its nearest entry: a dual-link 1280x1024 monitor panel, with delays.
		fdtput -ts "$1/board.dtb" /panel compatible auo,g190ean01
	else
		describe_panel "$1" panel-lvds vesa-24 clock-frequency=108000000 \
			hactive=1280 hfront-porch=48 hsync-len=112 hback-porch=248 \
			vactive=1024 vfront-porch=1 vsync-len=3 vback-porch=38
	fi
	# Neither knows a supply for the light.
	fdtput -r "$1/board.dtb" /regulator-panel-light
	fdtput -d "$1/board.dtb" /panel backlight-supply
}

# It stops its clock, which line 5 shows, without switching the pipeline off.
use_careless_controller() {
	fdtput "$1/board.dtb" /display dlvds,no-shutdown
	put_cells "$1" /display "running-gpios=$(board_lines "$1"),5,0"
}

# use_failing_switches FOLDER TRANSMITTER: needs a kernel from use_kernel_with_transmitters.
use_failing_switches() {
	local parts=(/regulator-panel-vcc:0 /backlight:2 /regulator-panel-light:4) part phandle=1000

	if [ "$2" = encoder ]; then
		parts+=(/powerdown:1)
		put_cells "$1" /powerdown "gpios=$(board_lines "$1"),1,0" '#gpio-cells=2' phandle=$phandle
		fdtput "$1/board.dtb" /powerdown gpio-controller
		# The pin monitor passes over line 6 of any bank.
		put_cells "$1" /encoder powerdown-gpios=$phandle,6,1
	fi
	for part in "${parts[@]}"; do
		fdtput -ts "$1/board.dtb" "${part%:*}" compatible dlvds,test-switch
		put_cells "$1" "${part%:*}" "dlvds,switch=${part#*:}"
	done
}
