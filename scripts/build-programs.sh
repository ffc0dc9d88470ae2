#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# build-programs.sh [--sysroot ROOT] TARGET...: builds programs of programs.mk, with what they need.
. "$(dirname "$0")/lib/common.sh"

# The libraries are the target's, so only its compiler can tell whether they are there.
# shellcheck disable=SC2086 # each variable is a list of words
check_target_libraries() {
	local library flags missing=()

	for library in libpng json-c libdrm libfdt; do
		flags=-lfdt
		[ $library = libfdt ] || flags=$(${PKG_CONFIG:-pkg-config} --libs $library 2>/dev/null) ||
			flags=-l$library
		echo 'int main(void) { return 0; }' |
			${CC:-cc} ${CFLAGS:-} ${LDFLAGS:-} -x c -o /dev/null - $flags 2>/dev/null ||
			missing+=("$library")
	done
	[ ${#missing[@]} = 0 ] ||
		die "the tool needs ${missing[*]} for ${CC:-cc}: name a root that has them with SYSROOT=," \
			"or run \"make install-drivers\", which installs all but the tool"
}

if [ "$1" = --sysroot ]; then
	[ -d "$2/usr" ] || die "SYSROOT=$2 has no folder usr"
	root=$(realpath "$2")
	libraries=$root/usr/lib/$($CC -print-multiarch)
	CC="$CC --sysroot=$root -Wl,-rpath-link,$libraries"
	export PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_LIBDIR=$libraries/pkgconfig:$root/usr/lib/pkgconfig
	set -- "CC=$CC" "${@:3}"
fi

if [ -n "${DLVDS_HANDS_OFF:-}" ]; then
	check_target_libraries
else
	need "${TOOL_PACKAGES[@]}"
fi
make -s -C "$TOP" -j"$JOBS" "$@"
