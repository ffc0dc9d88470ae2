#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernel-stock.sh 6.1|6.12|latest: unpacks Debian's own arm64 kernel
# into the cache, once, and prints its folder:
#
#   build/             the headers, for KDIR
#   make-flags         what "make" needs besides, one argument a line
#   Image
#   root/lib/modules/
#   dtbs/              the boards' device trees
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

triplet=aarch64-linux-gnu
series=
case $1-$HOST_SUITE in
6.1-*) suite=bookworm ;;
6.12-bookworm) suite=bookworm series=6.12- ;;
6.12-*) suite=trixie ;;
latest-*) suite=trixie-backports ;;
*) die "KERNEL=$1 is none of 6.1, 6.12 and latest" ;;
esac
kernel=$CACHE/kernels/debian-$1-arm64
root=$kernel/root

unpack_headers() {
	local headers common kbuild tools=

	headers=$(dependencies "$suite" arm64 "linux-headers-${series}arm64" '^linux-headers-[0-9]')
	common=$(dependencies "$suite" arm64 "$headers" -common$)
	kbuild=$(dependencies "$suite" arm64 "$headers" ^linux-kbuild-)
	unpack "$suite" arm64 "$root" "$headers" "$common"
	ln -s "root/usr/src/$headers" "$kernel/build"
	sed -i "s|/usr/src/|$root&|" "$kernel/build/Makefile"
	# With vmlinux in place, Kbuild would want pahole for the modules' BTF.
	rm -f "$kernel/build/vmlinux"

	if [ "${suite%-backports}" = "$HOST_SUITE" ]; then
		unpack "$suite" "$(dpkg --print-architecture)" "$root" "$kbuild"
	else
		"$TOP/scripts/qemu/toolchain.sh" "$suite" "$root" "$kbuild" "gcc-$triplet"
		tools=$root/usr/bin/
	fi
	printf '%s\n' ARCH=arm64 "CROSS_COMPILE=$tools$triplet-" "CC=$tools$triplet-gcc" \
		CONFIG_PAHOLE_VERSION=0 CONFIG_DEBUG_INFO_BTF_MODULES= >"$kernel/make-flags.new"
}

unpack_image() {
	local image parts

	image=$(dependencies "$suite" arm64 "linux-image-${series}arm64" '^linux-image-[0-9]')
	# Newer releases split the image's package.
	mapfile -t parts < <(dependencies "$suite" arm64 "$image" '^linux-(base|binary|modules)-' 2>/dev/null)
	unpack "$suite" arm64 "$root" "$image" "${parts[@]}"
	ln -sr "$(find "$root" -name 'vmlinuz*' -type f -print -quit)" "$kernel/Image"
	ln -sr "$(dirname "$(find "$root" -name bcm2711-rpi-4-b.dtb -print -quit)")/.." "$kernel/dtbs"
	depmod -b "$root" "${image#linux-image-}"
}

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need gcc kmod:depmod
	say "fetching Debian's arm64 kernel $1"
	rm -rf "$kernel"
	mkdir -p "$kernel"
	unpack_headers
	unpack_image
	mv "$kernel/make-flags.new" "$kernel/make-flags"
fi
echo "$kernel"
