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
kernel=$CACHE/kernels/debian-$1-arm64
root=$kernel/root

# The headers' options fit only the compiler of the release that built them.
prepare_headers() {
	local tools=

	ln -s "root/usr/src/linux-headers-$release" "$kernel/build"
	sed -i "s|/usr/src/|$root&|" "$kernel/build/Makefile"
	# With vmlinux in place, Kbuild would want pahole for the modules' BTF.
	rm -f "$kernel/build/vmlinux"

	if [ "${suite%-backports}" = "$HOST_SUITE" ]; then
		need libelf1
	else
		"$TOP/scripts/qemu/toolchain.sh" "$suite" "$root" "gcc-$triplet libelf1 libssl3"
		tools=$root/usr/bin/
	fi
	printf '%s\n' ARCH=arm64 "CROSS_COMPILE=$tools$triplet-" "CC=$tools$triplet-gcc" \
		CONFIG_PAHOLE_VERSION=0 CONFIG_DEBUG_INFO_BTF_MODULES= | write_whole "$kernel/make-flags"
}

prepare_image() {
	ln -sr "$(find "$root" -name 'vmlinuz*' -type f -print -quit)" "$kernel/Image"
	ln -sr "$(dirname "$(find "$root" -name bcm2711-rpi-4-b.dtb -print -quit)")/.." "$kernel/dtbs"
	depmod -b "$root" "$release"
}

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need gcc kmod:depmod apt:apt-get
	suite=$(kernel_suite "$1")
	say "fetching Debian's arm64 kernel $1"
	rm -rf "$kernel"
	unpack_kernel "$suite" arm64 arm64 "${1#latest}" kernel "$root"
	release=$(basename "$root"/usr/src/linux-headers-*-arm64)
	release=${release#linux-headers-}
	prepare_image
	prepare_headers
fi
echo "$kernel"
