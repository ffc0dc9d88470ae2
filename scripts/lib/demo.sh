# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The demo's steps, which the tests take too.

# The first of these short lines that the panel cannot take.
choose_illegal_mode() {
	local htotal

	for htotal in 1406 1300; do
		"$DLVDS" check "$1" - >/dev/null \
			<<<"Modeline 108 1280 1282 1284 $htotal 1024 1024 1025 1066" || break
	done
	echo "108000 $htotal 1066"
}

# run_demo FOLDER PANEL [PICTURE [TRANSMITTER]]
run_demo() {
	local run=$1 panel=$2 image=${3:-} transmitter=${4:-encoder}

	new_run "$run" "$panel"
	use_transmitter "$run" "$transmitter"
	[ -z "$image" ] || "$BUILD/bin/raw-frame" "$image" 1280 1024 >"$run/in/frame.raw"
	choose_illegal_mode "$panel" >"$run/in/illegal-mode"

	say "booting QEMU with the $panel; its console goes to $run/console.log"
	boot "$run" <"$TOP/scripts/qemu/guest/demo.job"
	echo "Linux $(<"$run/out/release") loaded:" \
		"$(grep -E 'dlvds|dual|ldb|sn65|codec' "$run/out/modules" | sort | xargs)"

	if [ "$transmitter" = encoder ]; then
		say "decoding the bridge's capture to $run/frame.png"
		mv "$run/out/frame.dlvds" "$run/"
		"$DLVDS" decode "$run/frame.dlvds" "$run/frame.png" ${image:+--compare "$image"}
	else
		echo "There is no frame.png: only our own bridge has a capture."
	fi

	say "the driver's status, after it was offered an illegal mode"
	cat "$run/out/refusal"

	say "the power sequence, from the GPIO edges, drawn in $run/power-sequence.png"
	"$BUILD/bin/power-sequence" "$panel" "$run/console.log" "$run/power-sequence.png"
}
