# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the lists are for the scripts
# What this machine must have. An entry is PACKAGE[:PROOF], where PACKAGE is Debian's name.
# The proof is a program, a header, a path or a VARIABLE=, and by default the package's name.

TOOL_PACKAGES=(gcc cpp libc6-dev:stdio.h pkg-config libpng-dev:png.h libfdt-dev:libfdt.h
	libjson-c-dev:json-c/json.h libdrm-dev:libdrm/drm_mode.h device-tree-compiler:dtc)
GUEST_PACKAGES=("${TOOL_PACKAGES[@]}" qemu-system-arm:qemu-system-aarch64
	{gcc-aarch64-linux-gnu,libc6-dev-arm64-cross}:aarch64-linux-gnu-gcc
	cpio kmod:depmod xz-utils:xz)
KERNEL_PACKAGES=(gcc libc6-dev:stdio.h flex bison bc perl kmod:depmod)
TOOL_TEST_PACKAGES=(jq netpbm:pnmtopng gtkwave:vcd2fst bsdextrautils:hexdump xxd sigrok-cli
	edid-decode time bsdutils:script git)
SETUP_TEST_PACKAGES=(apt:apt-get apt-utils:apt-ftparchive gpg gpg-agent bsdutils:script
	debootstrap)
# What apt would fetch for the guest.
WITHOUT_APT=("a Linux 6.12 source tree:KERNEL_SRC="
	"an arm64 root with a static busybox, kmod and modetest:GUEST_ROOT=")

host_has() {
	case $1 in
	*=) [ -n "$(printenv "${1%=}")" ] ;;
	/*) [ -e "$1" ] ;;
	*.h) cc -E -include "$1" -x c /dev/null ;;
	*) type -P "$1" ;;
	esac >/dev/null 2>&1
}

# A package that was renamed, as libelf1 was, provides its old name.
installed_packages() {
	dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | grep '^installed ' | tr ' ,' '\n'
}

install_packages() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)

	say "installing $*"
	# apt refuses to work until dpkg has finished a run that was cut off.
	[ -z "$(dpkg --audit)$(ls /var/lib/dpkg/updates)" ] ||
		as_root env DEBIAN_FRONTEND=noninteractive dpkg --configure --pending >&2 ||
		as_root "${apt[@]}" install -y --fix-broken --no-remove >&2
	as_root "${apt[@]}" update >&2 || say "some package lists could not be updated"
	as_root "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null ||
		die "apt could not install $*"
}

# need ENTRY...: installs what is missing. Without apt, and in a cross or staged build,
# it names all of that in one message instead.
need() {
	local entry installed missing=()

	if [ -z "${DLVDS_HANDS_OFF:-}" ] && has_apt; then
		installed=$'\n'$(installed_packages)$'\n'
		for entry; do
			[[ $entry == *= || $installed == *$'\n'${entry%%:*}$'\n'* ]] || missing+=("${entry%%:*}")
		done
		[ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
		return
	fi

	for entry; do
		host_has "${entry#*:}" || missing+=("${entry#*:}"$'\t'"${entry%%:*}")
	done
	[ ${#missing[@]} = 0 ] ||
		die "these are missing; beside each is Debian's package, or what to name (see README.md):" \
			"$(printf '%s\n' "${missing[@]}" | sort -us -k1,1 |
				awk -F'\t' '{ printf "\n  %-24s %s", $1, $2 }')"
}
