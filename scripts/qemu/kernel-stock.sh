#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernel-stock.sh 6.1|6.12|latest|armhf: unpacks Debian's own arm64 kernel, or its 6.12 for
# armhf, into the cache, once, and prints its folder:
#
#   build/             the headers, for KDIR
#   make-flags         what "make" needs besides, one argument a line
#   Image
#   root/lib/modules/
#   dtbs/              the boards' device trees
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

series=$1 arch=arm64 flavour=arm64 triplet=aarch64-linux-gnu
[ "$1" != armhf ] || series=6.12 arch=armhf flavour=armmp triplet=arm-linux-gnueabihf
kernel=$CACHE/kernels/debian-$series-$arch
root=$kernel/root

# Debian's modpost for this machine takes a pointer for 64 bits, whatever the target.
build_modpost() {
	need "${KERNEL_PACKAGES[@]}"
	quietly "$kernel/modpost.log" make -C "$("$TOP/scripts/qemu/kernel-source.sh")" -j"$JOBS" \
		O="$kernel/modpost" ARCH=arm CROSS_COMPILE="$1" allnoconfig prepare
	cp --remove-destination "$kernel/modpost/scripts/mod/modpost" "$kernel/build/scripts/mod/"
}

# The headers' options fit only the compiler of the release that built them.
prepare_headers() {
	local tools=

	ln -s "root/usr/src/linux-headers-$release" "$kernel/build"
	sed -i "s|/usr/src/|$root&|" "$kernel/build/Makefile"
	# With vmlinux in place, Kbuild would want pahole for the modules' BTF.
	rm -f "$kernel/build/vmlinux"

	if [ "${suite%-backports}" = "$HOST_SUITE" ]; then
		need libelf1 "gcc-$triplet"
	else
		"$TOP/scripts/qemu/toolchain.sh" "$suite" "$root" "gcc-$triplet libelf1 libssl3"
		tools=$root/usr/bin/
	fi
	[ $arch = arm64 ] || build_modpost "$tools$triplet-"
	printf '%s\n' "ARCH=${arch%hf}" "CROSS_COMPILE=$tools$triplet-" "CC=$tools$triplet-gcc" \
		CONFIG_PAHOLE_VERSION=0 CONFIG_DEBUG_INFO_BTF_MODULES= | write_whole "$kernel/make-flags"
}

prepare_image() {
	ln -sr "$(find "$root" -name 'vmlinuz*' -type f -print -quit)" "$kernel/Image"
	ln -sr "$(find "$root" -name bcm2711-rpi-4-b.dtb -printf '%h' -quit | sed 's|/broadcom$||')" \
		"$kernel/dtbs"
	depmod -b "$root" "$release"
}

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need gcc kmod:depmod apt:apt-get
	suite=$(kernel_suite "$series")
	say "fetching Debian's $arch kernel $series"
	rm -rf "$kernel"
	unpack_kernel "$suite" $arch $flavour "${series#latest}" kernel "$root"
	release=$(basename "$root"/usr/src/linux-headers-*-$flavour)
	release=${release#linux-headers-}
	prepare_image
	prepare_headers
fi
echo "$kernel"
