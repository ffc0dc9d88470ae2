#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Prints a QEMU that has the boards' models: this machine's, or else Debian 13's, cached.
. "$(dirname "$0")/../../lib/common.sh"

if [[ $(qemu-system-aarch64 -M help) == *imx8mp-evk* ]]; then
	command -v qemu-system-aarch64
	exit
fi

# Its programs name the folder that they are in, so that cannot be renamed afterwards.
root=$CACHE/qemu-10
lock "$root"
if [ ! -f "$root/whole" ]; then
	has_apt || die "the boards' models need QEMU 10 or later"
	say "fetching QEMU 10 for its models of the boards"
	rm -rf "$root"
	"$TOP/scripts/qemu/toolchain.sh" trixie "$root" qemu-system-arm >&2
	touch "$root/whole"
fi
echo "$root/usr/bin/qemu-system-aarch64"
