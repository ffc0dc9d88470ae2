#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kernel-build.sh demo|test: builds a kernel from source, once, and prints
# its folder, which is laid out as kernel-stock.sh describes.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/progress.sh"

configs=("$TOP/scripts/qemu/kernel.config")
[ "$1" != test ] || configs+=("$TOP/kunit/kernel.config")
flags=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

source=$("$TOP/scripts/qemu/kernel-source.sh")
wanted=$(grep -h ^CONFIG_ "${configs[@]}")
kernel=$CACHE/kernels/$1-$(cksum <<<"$source $wanted" | cut -d' ' -f1)

kernel_make() {
	make -C "$kernel/source" -j"$JOBS" O="$kernel/build" "${flags[@]}" "$@"
}

build_kernel() {
	kernel_make KCONFIG_ALLCONFIG="$kernel/wanted.config" allnoconfig || return
	if dropped=$(grep -vxFf "$kernel/build/.config" "$kernel/wanted.config"); then
		echo "$source does not offer: ${dropped//$'\n'/ }"
		return 1
	fi
	kernel_make Image modules && kernel_make INSTALL_MOD_PATH="$kernel/root" modules_install
}

# Kbuild goes on after Ctrl-C. A full disk can leave it files that it cannot read.
resume_or_build() {
	[ ! -d "$kernel/build" ] || ! build_kernel || return 0
	rm -rf "$kernel/build"
	build_kernel
}

lock "$kernel"
if [ ! -f "$kernel/make-flags" ]; then
	need "${KERNEL_PACKAGES[@]}" gcc-aarch64-linux-gnu:aarch64-linux-gnu-gcc
	say "building the $1 kernel in $kernel (once; 5 to 12 minutes on 2 cores)"
	# A tree of its own, since "make kunit" adds the drivers to it.
	rm -rf "$kernel/source" "$kernel/root"
	mkdir -p "$kernel"
	cp -al "$source" "$kernel/source" 2>/dev/null || cp -aT --remove-destination "$source" "$kernel/source"
	echo "$wanted" >"$kernel/wanted.config"
	with_progress "building the $1 kernel" "$kernel/build.log" resume_or_build
	ln -sf build/arch/arm64/boot/Image "$kernel/Image"
	printf '%s\n' "${flags[@]}" | write_whole "$kernel/make-flags"
fi
echo "$kernel"
