#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build-modules.sh OUT KDIR [MAKE ARGUMENT...]: builds the modules in OUT.
# Before 6.13 Kbuild writes beside the source, so OUT is a tree of links to it.
. "$(dirname "$0")/lib/common.sh"

out=$(realpath -m "$1") kdir=$2
shift 2

[ -f "$kdir/Makefile" ] ||
	die "no kernel headers in $kdir: install those of your kernel, or name them with KDIR="

mkdir -p "$out"
find "$out" -xtype l -delete
cp -rsf "$TOP"/{Kbuild,drivers,kunit} "$out/"
make -s -C "$kdir" -j"$JOBS" M="$out" "$@" "${GOAL:-modules}"
