#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Prepares an x86-64 kernel far enough to compile modules for it, once, and prints
# its folder. Debian's headers for amd64 will not do, since they lack the device tree.
. "$(dirname "$0")/../lib/common.sh"

triplet=x86_64-linux-gnu
source=$("$TOP/scripts/qemu/kernel-source.sh")
wanted=$(grep -h ^CONFIG_ "$TOP/scripts/qemu/kernel.config" && echo CONFIG_OF=y)
kernel=$CACHE/kernels/x86_64-$(cksum <<<"$source $wanted" | cut -d' ' -f1)
flags=(ARCH=x86_64 "CROSS_COMPILE=$triplet-")

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need gcc flex bison bc libelf-dev:libelf.h
	command -v "$triplet-gcc" >/dev/null || need "gcc-${triplet/_/-}:$triplet-gcc"
	say "preparing a kernel for x86-64"
	rm -rf "$kernel"
	mkdir -p "$kernel/build"
	echo "$wanted" >"$kernel/wanted.config"
	quietly "$kernel/build.log" make -C "$source" -j"$JOBS" O="$kernel/build" "${flags[@]}" \
		KCONFIG_ALLCONFIG="$kernel/wanted.config" allnoconfig modules_prepare
	printf '%s\n' "${flags[@]}" | write_whole "$kernel/make-flags"
fi
echo "$kernel"
