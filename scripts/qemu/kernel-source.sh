#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Prints the path of a Linux 6.12 source tree: KERNEL_SRC, or Debian's, cached.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

if [ -n "${KERNEL_SRC:-}" ]; then
	[ -f "$KERNEL_SRC/Kconfig" ] || die "KERNEL_SRC=$KERNEL_SRC is no kernel source tree"
	realpath "$KERNEL_SRC"
	exit
fi
is_debian || die "this is not Debian: name a Linux 6.12 source tree with KERNEL_SRC="

tree=$CACHE/linux-source-6.12
lock "$tree"
if [ ! -d "$tree" ]; then
	need xz-utils
	say "fetching the source of Linux 6.12"
	rm -rf "$tree.new"
	unpack "$HOST_SUITE" arm64 "$tree.new" linux-source-6.12
	tar -x -I 'xz -T0' -f "$tree.new/usr/src/linux-source-6.12.tar.xz" -C "$tree.new"
	mv "$tree.new/linux-source-6.12" "$tree"
	rm -rf "$tree.new"
fi
echo "$tree"
