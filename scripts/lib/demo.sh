# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The demo's steps, which the tests take too.

# choose_illegal_mode PANEL: the first of a few lines that it cannot take.
choose_illegal_mode() {
	local mhz width height vtotal htotal

	read -r _ _ mhz width _ _ _ height _ _ vtotal _ <<<"$(panel_fact "$1" typical)"
	for htotal in $((width + 126)) $((width + 20)) $((width + 21)) $((width + 5)) $((width * 4)); do
		"$DLVDS" check "$1" - >/dev/null 2>&1 <<<"Modeline $mhz $width $((width + 2)) \
			$((width + 4)) $htotal $height $height $((height + 1)) $vtotal" || break
	done
	echo "${mhz/./} $htotal $vtotal"
}

# run_demo FOLDER PANEL [PICTURE [TRANSMITTER]]
run_demo() {
	local run=$1 panel=$2 image=${3:-} transmitter=${4:-encoder} width height mapping

	read -r _ _ _ width _ _ _ height _ <<<"$(panel_fact "$panel" typical)"
	new_run "$run" "$panel"
	[ "$transmitter" != encoder ] || ! has_one_link "$run" || transmitter=lvds-codec
	use_transmitter "$run" "$transmitter"
	[ -z "$image" ] || "$BUILD/bin/raw-frame" "$image" "$width" "$height" >"$run/in/frame.raw"
	choose_illegal_mode "$panel" >"$run/in/illegal-mode"

	say "booting QEMU with $panel; its console goes to $run/console.log"
	boot "$run" <"$TOP/scripts/qemu/guest/demo.job"
	echo "Linux $(<"$run/out/release") loaded:" \
		"$(grep -E 'dlvds|dual|ldb|sn65|codec' "$run/out/modules" | sort | xargs)"

	if [ "$transmitter" = encoder ]; then
		say "decoding the bridge's capture to $run/frame.png"
		mv "$run/out/frame.dlvds" "$run/"
		mapping=$(fdtget "$run/board.dtb" /panel data-mapping)
		"$DLVDS" decode "$run/frame.dlvds" "$run/frame.png" --mapping "$mapping" \
			${image:+--compare "$image"}
	else
		echo "There is no frame.png: only our own bridge has a capture."
	fi

	say "the driver's status, after it was offered an illegal mode"
	cat "$run/out/refusal"

	say "the power sequence, from the GPIO edges, drawn in $run/power-sequence.png"
	"$BUILD/bin/power-sequence" "$panel" "$run/console.log" "$run/power-sequence.png"
}
