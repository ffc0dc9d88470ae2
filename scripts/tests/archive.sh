# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A small imitation of Debian's archive in a test's folder, made and signed by the real tools.

KEYS=$BUILD/tests/setup/keys

# With a short path, since the agent's socket lies there.
with_gpg() {
	local home

	home=$(mktemp -d)
	GNUPGHOME=$home "$@"
	GNUPGHOME=$home gpgconf --kill all
	rm -rf "$home"
}

make_key() {
	gpg -q --batch --passphrase '' --quick-generate-key "$1" ed25519 sign never
	gpg --export >"$KEYS/$1.gpg"
	gpg --export-secret-keys >"$KEYS/$1.secret"
}

make_keys() {
	mkdir -p "$KEYS"
	with_gpg make_key debian
	with_gpg make_key stranger
}

archive_of() {
	[[ $1 == *-security ]] && echo mirror-security || echo mirror
}

# add_package SUITE NAME VERSION [DEPENDS]: it holds its version in /packages/NAME, and
# whatever is in the folder "contents".
add_package() {
	local pool

	pool=$(archive_of "$1")/pool/$1
	mkdir -p "$pool" contents/{DEBIAN,packages}
	chmod 755 contents/DEBIAN
	echo "$3" >"contents/packages/$2"
	printf '%s\n' "Package: $2" "Version: $3" "Architecture: all" "Maintainer: dlvds" \
		"Description: for a test" ${4:+"Depends: $4"} >contents/DEBIAN/control
	dpkg-deb -Znone --root-owner-group -b contents "$pool" >/dev/null
	rm -r contents
}

# add_kernel SUITE VERSION [-unsigned]
add_kernel() {
	add_package "$1" "linux-headers-$2-arm64" 1 "linux-headers-$2-common, linux-kbuild-$2, gcc-14"
	add_package "$1" "linux-headers-$2-common" 1
	add_package "$1" "linux-kbuild-$2" 1
	add_package "$1" "linux-image-$2-arm64${3:-}" 1
}

remove_files() {
	find mirror* -name "$1_*.deb" -delete
}

sign_with() {
	gpg -q --batch --import "$KEYS/$2.secret"
	gpg -q --batch --yes --clearsign -o "$1/InRelease" "$1/Release"
}

# sign FOLDER KEY
sign() {
	with_gpg sign_with "$@"
}

# publish [KEY]: writes and signs the lists of every suite that has packages.
publish() {
	local pool suite lists arch

	for pool in mirror*/pool/*; do
		suite=${pool##*/} lists=${pool%%/*}/dists/$suite
		rm -rf "$lists"
		for arch in arm64 armhf "$(dpkg --print-architecture)"; do
			mkdir -p "$lists/main/binary-$arch"
			(cd "${pool%%/*}" && apt-ftparchive -qq packages "pool/$suite") \
				>"$lists/main/binary-$arch/Packages"
		done
		apt-ftparchive -o "APT::FTPArchive::Release::Codename=$suite" \
			-o "APT::FTPArchive::Release::Label=${LABEL:-Debian}" release "$lists" >Release
		mv Release "$lists/"
		sign "$lists" "${1:-debian}"
	done
}

# in_script FUNCTION ARGUMENT...: on a system that has no lists, and whose sources and apt
# settings are the folder's sources.list and apt.conf. MIRROR= leaves the mirror to them.
in_script() {
	mkdir -p system/lists
	touch sources.list apt.conf
	printf '%s "%s";\n' Dir::Etc::sourcelist "$PWD/sources.list" Dir::Etc::sourceparts /dev/null \
		Dir::State "$PWD/system" Dir::Cache "$PWD/system" | cat - apt.conf >system/apt.conf
	# shellcheck disable=SC2016 # the inner shell expands these
	APT_CONFIG=$PWD/system/apt.conf DLVDS_CACHE=$PWD/cache DEBIAN_KEYRING=$KEYS/debian.gpg \
		DEBIAN_MIRROR=${MIRROR-file:$PWD/mirror} \
		bash -c '. "$TOP/scripts/lib/common.sh"; . "$TOP/scripts/lib/debian.sh"; "$@"' - "$@"
}

# expect_unpacked PACKAGES: in the folder "root", and no others.
expect_unpacked() {
	expect_equal "$(find root/packages -type f -printf '%f\n' | sort | xargs)" \
		"$(tr ' ' '\n' <<<"$1" | sort | xargs)"
}
