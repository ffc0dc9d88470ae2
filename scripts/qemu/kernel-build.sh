#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernel-build.sh demo|test|arm: builds a kernel from source, once, and prints
# its folder, which is laid out as kernel-stock.sh describes.
. "$(dirname "$0")/../lib/common.sh"

configs=("$TOP/scripts/qemu/kernel.config")
arch=arm64 image=Image triplet=aarch64-linux-gnu
case $1 in
test) configs+=("$TOP/kunit/kernel.config") ;;
arm)
	configs+=("$TOP/scripts/qemu/kernel-arm.config")
	arch=arm image=zImage triplet=arm-linux-gnueabihf
	;;
esac
flags=("ARCH=$arch" "CROSS_COMPILE=$triplet-")

source=$("$TOP/scripts/qemu/kernel-source.sh")
wanted=$(grep -h ^CONFIG_ "${configs[@]}")
kernel=$CACHE/kernels/$1-$(cksum <<<"$source $wanted" | cut -d' ' -f1)

kernel_make() {
	make -C "$kernel/source" -j"$JOBS" O="$kernel/build" "${flags[@]}" "$@"
}

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need gcc libc6-dev:stdio.h "gcc-$triplet:$triplet-gcc" flex bison bc \
		perl kmod:depmod
	say "building the $1 kernel in $kernel (once; 5 to 12 minutes on 2 cores)"
	mkdir -p "$kernel/build"
	# A tree of its own, since "make kunit" adds the drivers to it.
	rm -rf "$kernel/source"
	cp -al "$source" "$kernel/source" 2>/dev/null || cp -aT --remove-destination "$source" "$kernel/source"
	echo "$wanted" >"$kernel/wanted.config"
	quietly "$kernel/build.log" kernel_make KCONFIG_ALLCONFIG="$kernel/wanted.config" allnoconfig
	if dropped=$(grep -vxFf "$kernel/build/.config" "$kernel/wanted.config"); then
		die "$source does not offer: ${dropped//$'\n'/ }"
	fi
	quietly "$kernel/build.log" kernel_make $image modules
	quietly "$kernel/install.log" kernel_make INSTALL_MOD_PATH="$kernel/root" modules_install
	ln -sf "build/arch/$arch/boot/$image" "$kernel/Image"
	printf '%s\n' "${flags[@]}" >"$kernel/make-flags"
fi
echo "$kernel"
