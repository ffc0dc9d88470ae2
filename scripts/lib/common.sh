# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths, messages and host packages for every script.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=$TOP/build
CACHE=${DLVDS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/dlvds}
JOBS=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
# depmod and debootstrap are not on an ordinary user's path.
PATH=$PATH:/usr/sbin:/sbin
export TOP BUILD CACHE JOBS
# Variables given to our make must not reach the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 2
}

os_release() {
	sed -n "s/^$1=//p" /etc/os-release 2>/dev/null | tr -d '"'
}

is_debian() {
	[ "$(os_release ID)" = debian ]
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "not root, and no sudo to run: $*"
		say "through sudo: $*"
		sudo "$@"
	fi
}

# quietly LOG COMMAND...: the output goes to LOG, and is shown only on failure.
quietly() {
	local log=$1
	shift
	mkdir -p "$(dirname "$log")"
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "$1 failed; its whole output is in $log"
}

# Holds a lock on a cache folder until the calling shell ends.
lock() {
	mkdir -p "$(dirname "$1")"
	exec {lock_fd}>"$1.lock"
	flock "$lock_fd"
}

host_has() {
	case $1 in
	*.h) cc -E -include "$1" -x c /dev/null ;;
	*) command -v "$1" ;;
	esac >/dev/null 2>&1
}

may_install() {
	is_debian && [ -z "${DLVDS_HANDS_OFF:-}" ]
}

# need PACKAGE[:PROOF]...: installs Debian's packages. Elsewhere, and in a cross
# or staged build, lists those whose proof, a command or a header, is absent.
need() {
	local item missing=()

	for item; do
		if may_install; then
			dpkg-query -W -f '${db:Status-Status}\n' "${item%%:*}" 2>/dev/null |
				grep -qx installed || missing+=("${item%%:*}")
		elif ! host_has "${item#*:}"; then
			missing+=("${item#*:}")
		fi
	done
	[ ${#missing[@]} -gt 0 ] || return 0
	may_install || die "please install what provides: ${missing[*]}"

	say "installing ${missing[*]}"
	as_root apt-get -qq update >&2 || say "some package lists could not be updated"
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y \
		--no-install-recommends "${missing[@]}" >/dev/null
}

TOOL_PACKAGES=(gcc libc6-dev:stdio.h pkg-config libpng-dev:png.h libfdt-dev:libfdt.h
	libjson-c-dev:json-c/json.h libdrm-dev:libdrm/drm_mode.h device-tree-compiler:dtc)

need_guest_packages() {
	need "${TOOL_PACKAGES[@]}" qemu-system-arm:qemu-system-aarch64 \
		gcc-aarch64-linux-gnu:aarch64-linux-gnu-gcc libc6-dev-arm64-cross:aarch64-linux-gnu-gcc \
		libelf1:libelf.h cpio kmod:depmod xz-utils:xz
}

# The catalogue's compatibles, one a line.
compatibles() {
	sed -n 's/^\tPANEL("\(.*\)",$/\1/p' "$TOP/drivers/panel/catalogue.c"
}

# Whether a file in dts is a board for "dlvds overlay", and not source for the C preprocessor.
is_board_template() {
	grep -q '^#include "panel.dtsi"' "$1" && ! grep -q '^#include "common.h"' "$1"
}

# compile_overlay SOURCE OUTPUT [PREPROCESSOR OPTION]...
compile_overlay() {
	# The graph checks cannot see the base tree's half of a link.
	cc -E -nostdinc -undef -x assembler-with-cpp "${@:3}" "$1" |
		dtc -@ -W no-graph_port -W no-graph_endpoint -I dts -O dtb -o "$2" -
}
