#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest-root.sh NAME PACKAGE...: prints an arm64 root that has these packages:
# GUEST_ROOT, or Debian's, unpacked into the cache.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

root=$CACHE/guest-$1
shift

if [ -n "${GUEST_ROOT:-}" ]; then
	realpath -e "$GUEST_ROOT"
	exit
fi
is_debian || die "this is not Debian: name an arm64 root with GUEST_ROOT=; it needs $*"

lock "$root"
if [ ! -d "$root" ]; then
	say "fetching $* for the guest"
	rm -rf "$root.new"
	unpack_with_dependencies "$HOST_SUITE" arm64 "$root.new" "$@"
	mv "$root.new" "$root"
fi
echo "$root"
