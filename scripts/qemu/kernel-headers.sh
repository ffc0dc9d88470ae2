#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernel-headers.sh arm|x86_64: prepares a kernel far enough to compile modules for
# it, once, and prints its folder. Debian's headers will not do: those for amd64 lack
# the device tree, and those for armhf cannot be linked against on a 64-bit host.
. "$(dirname "$0")/../lib/common.sh"

case $1 in
arm) triplet=arm-linux-gnueabihf ;;
x86_64) triplet=x86_64-linux-gnu ;;
*) die "no kernel for the architecture $1" ;;
esac

source=$("$TOP/scripts/qemu/kernel-source.sh")
wanted=$(grep -h ^CONFIG_ "$TOP/scripts/qemu/kernel.config" && printf 'CONFIG_%s=y\n' MMU OF AEABI)
kernel=$CACHE/kernels/$1-$(cksum <<<"$source $wanted" | cut -d' ' -f1)
flags=("ARCH=$1" "CROSS_COMPILE=$triplet-")

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need gcc flex bison bc libelf-dev:libelf.h
	command -v "$triplet-gcc" >/dev/null || need "gcc-${triplet/_/-}:$triplet-gcc"
	say "preparing a kernel for $1"
	mkdir -p "$kernel/build"
	echo "$wanted" >"$kernel/wanted.config"
	quietly "$kernel/build.log" make -C "$source" -j"$JOBS" O="$kernel/build" "${flags[@]}" \
		KCONFIG_ALLCONFIG="$kernel/wanted.config" allnoconfig modules_prepare
	printf '%s\n' "${flags[@]}" >"$kernel/make-flags"
fi
echo "$kernel"
