#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest-root.sh NAME PACKAGE...: prints a root for GUEST_ARCH with these packages:
# GUEST_ROOT, or Debian's, unpacked into the cache.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

arch=${GUEST_ARCH:-arm64}

if [ -n "${GUEST_ROOT:-}" ]; then
	realpath -e "$GUEST_ROOT"
	exit
fi

# fetch_root PACKAGES ROOT
fetch_root() {
	need "an $arch root with $1:GUEST_ROOT="
	say "fetching $1 for the guest"
	unpack_with_dependencies "$GUEST_SUITE" "$arch" "$1" "$2"
	# So that a cross compiler can follow them.
	find "$2" -lname '/*' -printf '%l\n%p\n' | while read -r target && read -r link; do
		ln -sfnr "$2$target" "$link"
	done
}

make_once "$CACHE/guest-$1-$arch" fetch_root "${*:2}"
