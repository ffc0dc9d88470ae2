#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# demo.sh [FOLDER]: lights PANEL under QEMU on KERNEL, and shows IMAGE if there is one.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"

run=${1:-$BUILD/demo}
shown=${run#"$TOP/"}
image=${IMAGE:-}
image=${image/#\~\//$HOME/}

# The first of these short lines that the panel cannot take.
choose_illegal_mode() {
	local htotal

	for htotal in 1406 1300; do
		"$DLVDS" check "$panel" - >/dev/null \
			<<<"Modeline 108 1280 1282 1284 $htotal 1024 1024 1025 1066" || break
	done
	echo "108000 $htotal 1066"
}

say "building the tool and the overlays"
build_guest_helpers
panel=$("$DLVDS" show "${PANEL:-m170e4-l01}" | sed -n 's/^ *compatible .*,//p')

# Before the last run's results go: the picture may be one of them.
frame=$(mktemp)
original=$(mktemp)
trap 'rm -f "$frame" "$original"' EXIT
if [ -n "$image" ]; then
	"$BUILD/bin/raw-frame" "$image" 1280 1024 >"$frame"
	cp -- "$image" "$original"
fi

if [ -n "${KERNEL_SRC:-}" ]; then
	use_kernel demo
else
	is_debian || die "this is not Debian: name a kernel source tree with KERNEL_SRC="
	use_kernel "${KERNEL:-6.12}"
fi

new_run "$run" "$panel"
[ -z "$image" ] || cp "$frame" "$run/in/frame.raw"
choose_illegal_mode >"$run/in/illegal-mode"

say "booting QEMU with the $panel"
boot "$run" <"$TOP/scripts/qemu/guest/demo.job"
echo "Linux $(<"$run/out/release") loaded:" \
	"$(grep -E 'dlvds|dual' "$run/out/modules" | sort | xargs)"

say "decoding the bridge's capture to $shown/frame.png"
mv "$run/out/frame.dlvds" "$run/"
"$DLVDS" decode "$run/frame.dlvds" "$run/frame.png" ${image:+--compare -} <"$original" |
	sed 's/standard input$/the picture that was shown/'

say "the bridge's status, after it was offered an illegal mode"
cat "$run/out/bridge-status"

say "the power sequence, from the GPIO edges, drawn in $shown/power-sequence.png"
"$BUILD/bin/power-sequence" "$panel" "$run/console.log" "$run/power-sequence.png"
