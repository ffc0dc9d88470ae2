#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest-root.sh NAME PACKAGE...: prints a root for GUEST_ARCH with these packages:
# GUEST_ROOT, or Debian's, unpacked into the cache.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/debian.sh"

arch=${GUEST_ARCH:-arm64}
root=$CACHE/guest-$1-$arch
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
	unpack_with_dependencies "$HOST_SUITE" "$arch" "$root.new" "$@"
	# So that a cross compiler can follow them.
	find "$root.new" -lname '/*' -printf '%l\n%p\n' | while read -r target && read -r link; do
		ln -sfnr "$root.new$target" "$link"
	done
	mv "$root.new" "$root"
fi
echo "$root"
