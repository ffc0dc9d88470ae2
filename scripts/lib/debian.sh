# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Chooses among Debian's packages, and unpacks them into the cache.
#
# A meta-package may name a version that has left the archive, and a list may name a file
# that has. So a choice counts only once all its files are here.

. "$TOP/scripts/lib/apt.sh"

# The release whose compiler and libraries this machine has, if it is Debian.
HOST_SUITE=$([ "$(os_release ID)" != debian ] || os_release VERSION_CODENAME)
# The release for all that need not match this machine. Both of these have Linux 6.12.
GUEST_SUITE=$([ "$HOST_SUITE" = bookworm ] && echo bookworm || echo trixie)
DOWNLOADS=$CACHE/downloads
LISTS_LAST_MINUTES=600

# download SUITE ARCH PACKAGE[=VERSION]...: prints their files. They stay, so that a run
# that was cut off can go on. apt replaces one that is not whole.
download() {
	local files

	files=$(cd / && private_apt "$1" "$2" apt-get download --print-uris "${@:3}") || return
	mkdir -p "$DOWNLOADS"
	(lock "$DOWNLOADS" && cd "$DOWNLOADS" &&
		private_apt "$1" "$2" apt-get -qq download "${@:3}" >&2) || return
	awk -v folder="$DOWNLOADS" '{ print folder "/" $2 }' <<<"$files"
}

# download_first WHAT SUITE ARCH LIST FETCH ARGUMENT...: LIST prints choices, the best first.
# Prints what FETCH prints for the first that works. Both get SUITE, ARCH and the arguments,
# and FETCH the choice too. Old lists get one try only, since newer ones may have a better choice.
# Further words in ARCH name other lists that FETCH needs.
download_first() {
	local what=$1 suite=$2 arch=$3 list=$4 fetch=$5 age each choice fetched errors=
	shift 5

	for age in "$LISTS_LAST_MINUTES" ""; do
		for each in $arch; do
			update_lists "$suite" "$each" "$age" || exit
		done
		errors=$CACHE/apt/$suite-${arch%% *}/download.log
		: >"$errors"
		for choice in $("$list" "$suite" "${arch%% *}" "$@"); do
			if fetched=$("$fetch" "$suite" "${arch%% *}" "$@" "$choice" 2>>"$errors"); then
				echo "$fetched"
				return
			fi
			[ -n "$age" ] && break
			say "$what: $choice cannot be fetched whole"
		done
	done
	tail -n 5 "$errors" >&2
	die "Debian $suite has no $what that can be fetched whole"
}

# unpack_files ROOT: the packages whose files are on standard input.
unpack_files() {
	local file

	# Older packages still put files in /bin and /lib.
	mkdir -p "$1"/usr/{bin,sbin,lib,lib64}
	ln -sfn -t "$1" usr/bin usr/sbin usr/lib usr/lib64
	while read -r file; do
		dpkg-deb --fsys-tarfile "$file" | tar -x --keep-directory-symlink -C "$1" ||
			die "cannot unpack $file: is the disk full? If not, delete that file"
	done
}

list_versions() {
	private_apt "$1" "$2" apt-cache show "$3" 2>/dev/null | sed -n 's/^Version: //p' | uniq
}

download_version() {
	download "$1" "$2" "$3=$4"
}

# unpack_newest SUITE ARCH PACKAGE ROOT
unpack_newest() {
	local files

	files=$(download_first "$3" "$1" "$2" list_versions download_version "$3") || exit
	unpack_files "$4" <<<"$files"
}

# The release proper always fits together, while its updates may arrive piecemeal.
list_updates_and_release() {
	echo updates "${1%-backports}"
}

# download_with_dependencies SUITE ARCH PACKAGES updates|RELEASE
download_with_dependencies() {
	local options=() packages plan

	read -ra packages <<<"$3"
	[ "$4" = updates ] || options=(-t "$4")
	plan=$(private_apt "$1" "$2" apt-get "${options[@]}" --simulate --no-install-recommends \
		install "${packages[@]}") || return
	mapfile -t packages < <(sed -n 's/^Inst \([^ ]*\) (\([^ ]*\) .*/\1=\2/p' <<<"$plan")
	download "$1" "$2" "${packages[@]}"
}

# unpack_with_dependencies SUITE ARCH PACKAGES ROOT
unpack_with_dependencies() {
	local files

	files=$(download_first "set of $3" "$1" "$2" list_updates_and_release \
		download_with_dependencies "$3") || exit
	unpack_files "$4" <<<"$files"
}

# list_kernels SUITE ARCH FLAVOUR SERIES: the releases that have headers, as "uname -r" names them.
list_kernels() {
	private_apt "$1" "$2" apt-cache pkgnames linux-headers- |
		sed -nE "s/^linux-headers-([0-9]+\.[0-9]+\.[0-9][^-]*(-[0-9]+)?-$3)\$/\1/p" |
		grep "^${4:+${4//./\\.}\\.}" | sort -Vr
}

# dependencies SUITE ARCH PACKAGE PATTERN: its direct ones that match.
dependencies() {
	private_apt "$1" "$2" apt-cache depends "$3" |
		sed -n 's/^ *Depends: <\?\([^<>:]*\).*/\1/p' | grep -E -e "$4"
}

# download_image SUITE ARCH FLAVOUR SERIES RELEASE: signed or not. Newer ones come in parts.
download_image() {
	local parts=("linux-base-$5" "linux-modules-$5")

	if [ -n "$(list_versions "$1" "$2" "linux-modules-$5")" ]; then
		download "$1" "$2" "${parts[@]}" "linux-binary-$5" ||
			download "$1" "$2" "${parts[@]}" "linux-binary-unsigned-$5"
	else
		download "$1" "$2" "linux-image-$5" || download "$1" "$2" "linux-image-$5-unsigned"
	fi
}

# As download_image, with the headers, and with Kbuild's programs for this machine.
download_kernel() {
	local headers=linux-headers-$5 parts kbuild

	mapfile -t parts < <(dependencies "$1" "$2" "$headers" '^linux-(headers|base)-[0-9]')
	kbuild=$(dependencies "$1" "$2" "$headers" ^linux-kbuild-) &&
		download "$1" "$2" "$headers" "${parts[@]}" &&
		download "$1" "$(dpkg --print-architecture)" "$kbuild" &&
		download_image "$@"
}

# unpack_kernel SUITE ARCH FLAVOUR SERIES image|kernel ROOT: the newest of SERIES, or of all
# if that is empty. "image" leaves out all that only a build of modules needs.
unpack_kernel() {
	local files arches=$2

	[ "$5" = image ] || arches+=" $(dpkg --print-architecture)"
	files=$(download_first "Linux${4:+ $4} for $2" "$1" "$arches" list_kernels "download_$5" "$3" "$4") ||
		exit
	sort -u <<<"$files" | unpack_files "$6"
}

# kernel_suite SERIES|latest. Bookworm has 6.12 among its security updates, which a mirror may lack.
kernel_suite() {
	case $1 in
	6.1) echo bookworm ;;
	6.12)
		update_lists "$GUEST_SUITE" arm64 "$LISTS_LAST_MINUTES" || exit
		[ -n "$(list_kernels "$GUEST_SUITE" arm64 arm64 6.12)" ] && echo "$GUEST_SUITE" || echo trixie
		;;
	latest) echo trixie-backports ;;
	*) die "KERNEL=$1 is none of 6.1, 6.12 and latest" ;;
	esac
}

# unpack_source SUITE SERIES PATTERN FOLDER: the files of the kernel's source that match.
unpack_source() {
	say "fetching the source of Linux $2"
	unpack_newest "$1" arm64 "linux-source-$2" "$4/package"
	tar -x -I 'xz -T0' -f "$4/package/usr/src/linux-source-$2.tar.xz" -C "$4" \
		--strip-components=1 --wildcards "$3"
	rm -rf "$4/package"
}
