#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build.sh KERNEL OUT: builds the virtual hardware in OUT, and beside it mainline's
# fsl-ldb and ti-sn65dsi83, unchanged from that kernel's own source.
. "$(dirname "$0")/../../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"
. "$TOP/scripts/lib/guest.sh"

FOLDER=drivers/gpu/drm/bridge
FILES=(fsl-ldb.c ti-sn65dsi83.c)

kernel=$(kernel_folder "$1")
case $1 in
6.1 | latest)
	series=$(kernel_release "$kernel" | cut -d. -f1,2)
	source=$(make_once "$CACHE/bridges-$series" unpack_source "$(kernel_suite "$1")" "$series" \
		"*/$FOLDER")/$FOLDER
	;;
*) source=$("$TOP/scripts/qemu/kernel-source.sh")/$FOLDER ;;
esac

out=$(realpath -m "$2")
mapfile -t flags <"$kernel/make-flags"
mkdir -p "$out"
ln -sf -t "$out" "$TOP"/scripts/qemu/hardware/{Kbuild,*.[ch]} "${FILES[@]/#/$source/}"
make -s -C "$kernel/build" -j"$JOBS" M="$out" "${flags[@]}" modules
