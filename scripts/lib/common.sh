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

# Debian, Ubuntu and their derivatives.
has_apt() {
	[[ " $(os_release ID) $(os_release ID_LIKE) " =~ \ (debian|ubuntu)\  ]] &&
		command -v apt-get >/dev/null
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

# make_once FOLDER COMMAND...: prints FOLDER. The first call has COMMAND fill the folder that
# it gets as its last argument, which takes FOLDER's name only when it is whole.
make_once() (
	lock "$1"
	if [ ! -d "$1" ]; then
		rm -rf "$1.new"
		mkdir "$1.new"
		"${@:2}" "$1.new" >&2
		mv "$1.new" "$1"
	fi
	echo "$1"
)

# write_whole FILE: standard input, for a file whose presence says that a job is done.
write_whole() {
	cat >"$1.new"
	mv "$1.new" "$1"
}

. "$TOP/scripts/lib/host-packages.sh"

# The catalogue's compatibles, one a line.
compatibles() {
	sed -n 's/^\tPANEL("\(.*\)",$/\1/p' "$TOP/drivers/panel/catalogue.c"
}

# preprocess_source FILE [OPTION]...: as the kernel's build does.
preprocess_source() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp "${@:2}" "$1"
}

# compile_overlay SOURCE OUTPUT [PREPROCESSOR OPTION]...
compile_overlay() {
	# The graph checks cannot see the base tree's half of a link.
	preprocess_source "$1" "${@:3}" |
		dtc -@ -W no-graph_port -W no-graph_endpoint -W no-graph_child_address -I dts -O dtb -o "$2" -
}
