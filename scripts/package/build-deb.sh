#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Builds Debian's packages in build/deb, from a copy of the source.
. "$(dirname "$0")/../lib/common.sh"

source=$BUILD/deb/dlvds-$VERSION

need build-essential:dpkg-buildpackage debhelper:dh dh-dkms:dh_dkms
need "${TOOL_PACKAGES[@]}"

rm -rf "$BUILD/deb"
mkdir -p "$source"
cp -r "$TOP"/{Documentation,Kbuild,LICENSE,Makefile,README.md,drivers,dts,scripts} "$source/"
cp -r "$TOP/scripts/package/debian" "$source/"
# Whatever a plain Kbuild run left beside the source.
find "$source/drivers" -type f ! -name '*.[ch]' ! -name Kbuild ! -name Kconfig ! -name '*.mk' -delete -o \
	-name '*.mod.c' -delete

cat >"$source/debian/changelog" <<EOF
dlvds ($VERSION) unstable; urgency=medium

  * Version $VERSION.

 -- $(sed -n 's/^Maintainer: //p' "$source/debian/control")  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
EOF

say "building the packages"
(cd "$source" && quietly ../build.log \
	env -u DESTDIR -u PREFIX -u CROSS_COMPILE dpkg-buildpackage -b -uc)
rm -rf "$source"
ls "$BUILD"/deb/*.deb
