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

fetch_source() {
	local suite

	need xz-utils:xz "${WITHOUT_APT[0]}"
	suite=$(kernel_suite 6.12)
	unpack_source "$suite" 6.12 '*' "$1"
}

make_once "$CACHE/linux-source-6.12" fetch_source
