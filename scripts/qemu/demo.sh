#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Lights PANEL under QEMU on KERNEL, behind TRANSMITTER, and shows IMAGE if there is one.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/lib/demo.sh"

transmitter=${TRANSMITTER:-encoder}
case $transmitter in
encoder | lvds-codec) prepare=use_kernel ;;
fsl-ldb | sn65dsi84) prepare=use_kernel_with_transmitters ;;
*) die "TRANSMITTER=$transmitter is none of encoder, fsl-ldb, lvds-codec and sn65dsi84" ;;
esac

image=${IMAGE:-}
image=${image/#\~\//$HOME/}

if has_apt && [ -z "${KERNEL_SRC:-}" ]; then
	need "${GUEST_PACKAGES[@]}"
else
	need "${GUEST_PACKAGES[@]}" "${KERNEL_PACKAGES[@]}" "${WITHOUT_APT[@]}"
fi

say "building the tool and the overlays"
build_guest_helpers
panel=${PANEL:-m170e4-l01}
panel=${panel/#\~\//$HOME/}
"$DLVDS" show "$panel" >"$BUILD/demo-panel.txt"
if [ -f "$panel" ]; then
	# It may be among the last run's results, which are about to go.
	mkdir -p "$BUILD/demo-panel"
	[ "$(dirname "$panel")" -ef "$BUILD/demo-panel" ] || cp -- "$panel" "$BUILD/demo-panel/"
	panel=$BUILD/demo-panel/$(basename "$panel")
	! grep -q 'Vcc  *not known\|mapping  *not known' "$BUILD/demo-panel.txt" ||
		say "the file lacks Vcc or the mapping: under QEMU, 3.3 V and vesa-24 are assumed"
fi

if [ -n "$image" ]; then
	# A bad picture is refused before any download, and before the last run's results go.
	"$BUILD/bin/raw-frame" "$image" 1 1 >/dev/null
	cp -- "$image" "$BUILD/demo-picture.new"
	image=$BUILD/demo-picture.png
	mv "$BUILD/demo-picture.new" "$image"
fi

if [ -n "${KERNEL_SRC:-}" ]; then
	$prepare demo
else
	$prepare "${KERNEL:-6.12}"
fi

cd "$TOP"
run_demo build/demo "$panel" "$image" "$transmitter"
