# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fetches Debian's packages of any suite and architecture into the cache,
# without root and without touching the system's dpkg.

HOST_SUITE=$(os_release VERSION_CODENAME)

# The main archive that the system itself uses.
debian_mirror() {
	local mirror

	# shellcheck disable=SC2016 # apt expands the field
	mirror=$(private_apt "$HOST_SUITE" arm64 apt-get indextargets \
		--format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
	[ -n "$mirror" ] || die "apt's sources name no mirror of Debian's main archive"
	echo "$mirror"
}

# private_apt SUITE ARCH apt-get|apt-cache ARGUMENTS...
private_apt() {
	local suite=$1 arch=$2 command=$3 state=$CACHE/apt/$1-$2 mirror
	local options=(-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)"
		-o Debug::NoLocking=1 -o Acquire::Languages=none -o Acquire::Retries=3)
	shift 3

	[ "$suite" = "$HOST_SUITE" ] ||
		options+=(-o "Dir::Etc::sourcelist=$state/sources.list"
			-o Dir::Etc::sourceparts=/dev/null)

	# The archive drops superseded kernels, so old lists name missing files.
	if [ -z "$(find "$state/updated" -mmin -600 2>/dev/null)" ]; then
		mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
		touch "$state/status"
		if [ "$suite" != "$HOST_SUITE" ]; then
			mirror=$(debian_mirror)
			printf 'deb [signed-by=%s] %s %s main\n' \
				/usr/share/keyrings/debian-archive-keyring.gpg "$mirror" "${suite%-backports}" \
				/usr/share/keyrings/debian-archive-keyring.gpg "$mirror" "$suite" |
				uniq >"$state/sources.list"
		fi
		apt-get "${options[@]}" -qq update >"$state/update.log" 2>&1 ||
			say "some package lists could not be updated: see $state/update.log"
		touch "$state/updated"
	fi

	[[ $suite != *-backports ]] || options+=(-t "$suite")
	"$command" "${options[@]}" "$@"
}

# dependencies SUITE ARCH PACKAGE PATTERN: its direct ones that match.
dependencies() {
	private_apt "$1" "$2" apt-cache depends "$3" |
		sed -n 's/^ *Depends: <\?\([^<>:]*\).*/\1/p' | grep -E -e "$4" ||
		die "Debian $1 has no $3 for $2 that depends on $4"
}

unpack_debs() {
	local deb

	for deb in "$1"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$2"
	done
	rm -rf "$1"
}

# Older packages still put files in /bin and /lib.
make_root() {
	mkdir -p "$1"/usr/{bin,sbin,lib,lib64} "$1/debs/partial"
	ln -sfn -t "$1" usr/bin usr/sbin usr/lib usr/lib64
}

# unpack SUITE ARCH ROOT PACKAGE...
unpack() {
	local suite=$1 arch=$2 root=$3
	shift 3

	make_root "$root"
	(cd "$root/debs" && private_apt "$suite" "$arch" apt-get -qq download "$@" >&2)
	unpack_debs "$root/debs" "$root"
}

# As unpack, with everything that the packages depend on.
unpack_with_dependencies() {
	local suite=$1 arch=$2 root=$3
	shift 3

	make_root "$root"
	private_apt "$suite" "$arch" apt-get -qq -y -o "Dir::Cache::archives=$root/debs" \
		install --download-only --no-install-recommends "$@" >/dev/null
	unpack_debs "$root/debs" "$root"
}
