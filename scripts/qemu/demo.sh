#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Lights PANEL under QEMU on KERNEL, and shows IMAGE if there is one.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/lib/demo.sh"

image=${IMAGE:-}
image=${image/#\~\//$HOME/}

say "building the tool and the overlays"
build_guest_helpers
panel=$("$DLVDS" show "${PANEL:-m170e4-l01}" | sed -n 's/^ *compatible .*,//p')

if [ -n "$image" ]; then
	# A bad picture is refused before any download, and before the last run's results go.
	"$BUILD/bin/raw-frame" "$image" 1 1 >/dev/null
	cp -- "$image" "$BUILD/demo-picture.new"
	image=$BUILD/demo-picture.png
	mv "$BUILD/demo-picture.new" "$image"
fi

if [ -n "${KERNEL_SRC:-}" ]; then
	use_kernel demo
else
	is_debian || die "this is not Debian: name a kernel source tree with KERNEL_SRC="
	use_kernel "${KERNEL:-6.12}"
fi

cd "$TOP"
run_demo build/demo "$panel" "$image"
