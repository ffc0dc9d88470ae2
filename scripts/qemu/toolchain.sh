#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# toolchain.sh SUITE ROOT PACKAGES: makes another Debian release's programs
# run on this one, without root. Their programs are pointed at the C library
# that is unpacked beside them.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

suite=$1 root=$2

need patchelf
unpack_with_dependencies "$suite" "$(dpkg --print-architecture)" "$3" "$root"

libraries=$root/usr/lib/$(cc -dumpmachine)
loader=$libraries/$(basename "$(patchelf --print-interpreter /bin/sh)")
shopt -s nullglob
find "$root"/usr/{bin,lib*/gcc*,lib/linux-kbuild-*} -type f \( -perm /100 -o -name 'cc1*' \) |
	while read -r program; do
		patchelf --print-interpreter "$program" >/dev/null 2>&1 || continue
		# In the other order, patchelf 0.18 makes GCC 12's cc1 crash.
		patchelf --force-rpath --set-rpath "$libraries" "$program"
		patchelf --set-interpreter "$loader" "$program"
	done
