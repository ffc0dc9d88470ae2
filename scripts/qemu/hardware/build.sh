#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build.sh KERNEL OUT: builds the virtual hardware in OUT, and beside it mainline's
# fsl-ldb and ti-sn65dsi83, unchanged from that kernel's own source.
. "$(dirname "$0")/../../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"
. "$TOP/scripts/lib/guest.sh"

FOLDER=drivers/gpu/drm/bridge
FILES=(fsl-ldb.c ti-sn65dsi83.c)

# fetch_files SUITE: prints the folder that has them.
fetch_files() {
	local kept=$CACHE/transmitters-$1

	lock "$kept"
	if [ ! -d "$kept" ]; then
		say "fetching the transmitters' drivers of Debian $1"
		rm -rf "$kept.new"
		unpack "$1" arm64 "$kept.new" "$(dependencies "$1" arm64 linux-source ^linux-source-)"
		tar -x -I 'xz -T0' -f "$kept.new"/usr/src/linux-source-*.tar.xz -C "$kept.new" \
			--strip-components=1 --wildcards "${FILES[@]/#/*/$FOLDER/}"
		mv "$kept.new/$FOLDER" "$kept"
		rm -rf "$kept.new"
	fi
	echo "$kept"
}

case $1 in
6.1) source=$(fetch_files bookworm) ;;
latest) source=$(fetch_files trixie-backports) ;;
*) source=$("$TOP/scripts/qemu/kernel-source.sh")/$FOLDER ;;
esac

kernel=$(kernel_folder "$1")
out=$(realpath -m "$2")
mapfile -t flags <"$kernel/make-flags"
mkdir -p "$out"
ln -sf -t "$out" "$TOP"/scripts/qemu/hardware/{Kbuild,*.c} "${FILES[@]/#/$source/}"
make -s -C "$kernel/build" -j"$JOBS" M="$out" "${flags[@]}" modules
