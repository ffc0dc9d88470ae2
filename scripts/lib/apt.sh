# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# An apt of our own for each of Debian's suites and architectures. It keeps its lists in
# the cache, needs no root, and trusts nothing but Debian's keys.

KEYRING=${DEBIAN_KEYRING:-/usr/share/keyrings/debian-archive-keyring.gpg}
NEWER_KEYRING=$CACHE/apt/keyring/usr/share/keyrings/debian-archive-keyring.gpg
# The keyring of Ubuntu 22.04 ends at this release, whose own keyring has the later keys.
KEYRING_SUITE=bullseye

# apt_in FOLDER apt-get|apt-cache ARGUMENT...: the system's proxies apply, its hooks do not.
apt_in() {
	"$2" -c "$TOP/scripts/lib/apt.conf" -o "Dir::State=$1" -o "Dir::State::status=/dev/null" \
		-o "Dir::Cache=$1/cache" -o "APT::Sandbox::User=$(id -un)" "${@:3}"
}

# private_apt SUITE ARCH apt-get|apt-cache ARGUMENT...
private_apt() {
	local state=$CACHE/apt/$1-$2

	apt_in "$state" "$3" -o "APT::Architecture=$2" -o "APT::Architectures=$2" \
		-o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=/dev/null "${@:4}"
}

# system_archive LABEL: the address of that archive in the system's sources, or nothing.
system_archive() (
	local state=$CACHE/apt/system
	# shellcheck disable=SC2016 # apt expands the field
	local query=(indextargets --format '$(REPO_URI)')

	if [ -n "$(apt-get -qq "${query[@]}")" ]; then
		apt-get -qq "${query[@]}" "Label: $1" | sed -n 1p
		return
	fi

	# Container images come without lists, and only the lists tell what a source is.
	lock "$state"
	mkdir -p "$state/lists/partial" "$state/cache"
	apt_in "$state" apt-get -qq update >"$state/update.log" 2>&1 || true
	apt_in "$state" apt-get "${query[@]}" "Label: $1" | sed -n 1p
)

debian_mirror() {
	local mirror=${DEBIAN_MIRROR:-$(system_archive Debian)}

	if [ -z "$mirror" ]; then
		need debootstrap
		mirror=$(sed -n 's/^DEF_MIRROR="\(.*\)"$/\1/p' "$(command -v debootstrap)")
	fi
	[ -n "$mirror" ] || die "no mirror of Debian's archive is known: name one with DEBIAN_MIRROR="
	echo "${mirror%/}"
}

# list_sources SUITE MIRROR
list_sources() {
	local release=${1%-backports} keys=$KEYRING security=

	[ ! -f "$NEWER_KEYRING" ] || keys+=,$NEWER_KEYRING
	[ -n "${DEBIAN_MIRROR:-}" ] || security=$(system_archive Debian-Security)

	echo "deb [signed-by=$keys] $2 $release main"
	echo "deb [signed-by=$keys] ${security:-$2-security} $release-security main"
	[ "$1" = "$release" ] || echo "deb [signed-by=$keys] $2 $1 main"
}

has_lists() {
	# shellcheck disable=SC2016 # apt expands the field
	[ -n "$(private_apt "$1" "$2" apt-get indextargets --format '$(URI)' "Codename: $1")" ]
}

# update_lists SUITE ARCH [MINUTES]: unless they are younger. A mirror may lack the security suite.
update_lists() (
	local state=$CACHE/apt/$1-$2 mirror

	lock "$state"
	[ -z "${3:-}" ] || [ -z "$(find "$state/updated" -mmin "-$3" 2>/dev/null)" ] || return 0
	[ -n "${DEBIAN_KEYRING:-}" ] || need "debian-archive-keyring:$KEYRING"
	[ -r "$KEYRING" ] || die "cannot read the keyring $KEYRING"
	mirror=$(debian_mirror) || exit

	rm -f "$state/updated"
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	list_sources "$1" "$mirror" >"$state/sources.list"
	private_apt "$1" "$2" apt-get -qq update >"$state/update.log" 2>&1 || true

	if ! has_lists "$1" "$2" && [ "$1" != "$KEYRING_SUITE" ] && [ ! -f "$NEWER_KEYRING" ] &&
		grep -qE 'NO_PUBKEY|Missing key' "$state/update.log" &&
		(make_once "$CACHE/apt/keyring" unpack_newest "$KEYRING_SUITE" "$2" debian-archive-keyring) \
			>/dev/null 2>&1; then
		list_sources "$1" "$mirror" >"$state/sources.list"
		private_apt "$1" "$2" apt-get -qq update >"$state/update.log" 2>&1 || true
	fi

	if ! has_lists "$1" "$2"; then
		tail -n 5 "$state/update.log" >&2
		die "$mirror gave no signed list of Debian $1 for $2:" \
			"DEBIAN_MIRROR= names another mirror, and DEBIAN_KEYRING= newer keys"
	fi
	touch "$state/updated"
)
