#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Lights PANEL under QEMU on KERNEL, behind TRANSMITTER or on BOARD, and shows IMAGE if there is one.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/lib/demo.sh"
. "$TOP/scripts/lib/models.sh"

case ${BOARD:=qemu-virt} in
qemu-virt) ;;
imx8mp-evk | rpi4-dpi)
	[[ -z ${IMAGE:-}${TRANSMITTER:-}${KERNEL_SRC:-} && ${KERNEL:-6.12} = 6.12 ]] ||
		die "BOARD=$BOARD has its own transmitter, runs Debian's 6.12, and shows no IMAGE"
	;;
*) die "BOARD=$BOARD is none of imx8mp-evk, rpi4-dpi and qemu-virt" ;;
esac

transmitter=${TRANSMITTER:-encoder}
case $transmitter in
encoder | lvds-codec) prepare=use_kernel ;;
fsl-ldb | sn65dsi8[34]) prepare=use_kernel_with_transmitters ;;
*) die "TRANSMITTER=$transmitter is none of encoder, fsl-ldb, lvds-codec, sn65dsi83 and sn65dsi84" ;;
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
# A bad panel is refused before any download.
"$DLVDS" show "$panel" >/dev/null
if [ -f "$panel" ]; then
	# It may be among the last run's results, which are about to go.
	mkdir -p "$BUILD/demo-panel"
	[ "$(dirname "$panel")" -ef "$BUILD/demo-panel" ] || cp -- "$panel" "$BUILD/demo-panel/"
	panel=$BUILD/demo-panel/$(basename "$panel")
fi
case $(panel_fact "$panel" links):${TRANSMITTER:-} in
one:encoder) die "our bridge sends two links, and the panel has one: use TRANSMITTER=lvds-codec" ;;
two*:sn65dsi83) die "the SN65DSI83 sends one link, and the panel has two: use TRANSMITTER=sn65dsi84" ;;
esac
[ -n "$(panel_fact "$panel" Vcc)" ] || say "the panel's Vcc is not stated: under QEMU, 3.3 V is assumed"
[ -n "$(panel_fact "$panel" mapping)" ] ||
	say "the panel's mapping is not stated: under QEMU, vesa-24 is assumed"

if [ "$BOARD" != qemu-virt ]; then
	mkdir -p "$BUILD/model"
	pushd "$BUILD/model" >/dev/null
	use_model "$BOARD"
	popd >/dev/null
	run_model_demo build/demo "$panel"
	exit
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
