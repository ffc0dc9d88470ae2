# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fills a guest's root with programs and modules, and with all that they need.

# add_program ROOT FROM NAME: NAME is a program or library in the root FROM.
add_program() {
	local root=$1 from=$2 name=$3 folder found target needed

	for folder in / /usr/bin /bin /usr/sbin /sbin /{usr/,}lib{/"$GUEST_TRIPLET"{,/weston},64,}; do
		found=$from$folder/$name
		[ ! -f "$found" ] || break
	done
	[ -f "$found" ] || die "$from has no $name"

	case $name in
	/*) target=$root$name ;;
	*.so*) target=$root/lib/$name ;;
	*) target=$root/bin/$name ;;
	esac
	[ ! -e "$target" ] || return 0
	install -D "$found" "$target"

	for needed in $("$GUEST_TRIPLET-readelf" -d "$found" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		add_program "$root" "$from" "$needed"
	done
}

# kernel_release KERNEL: what "uname -r" says on the kernel in that folder.
kernel_release() {
	basename "$(dirname "$1"/root/lib/modules/*/modules.dep)"
}

# add_modules ROOT KERNEL BUILT MAINLINE...: the modules in the folder BUILT, and
# those of KERNEL that they need or that are named and exist.
add_modules() {
	local root=$1 kernel=$2 built=$3 release folder ours needed file
	shift 3

	release=$(kernel_release "$kernel")
	folder=$root/lib/modules/$release
	mkdir -p "$folder"
	mapfile -t ours < <(find "$built" -name '*.ko' -o -name '*.ko.xz')
	mapfile -t needed < <(modinfo -F depends "${ours[@]}" | tr , '\n' | grep .)

	for file in "${ours[@]}" $(modprobe -C /dev/null -d "$kernel/root" -S "$release" -qa \
		--show-depends "${needed[@]}" "$@" | awk '$1 == "insmod" { print $2 }' | sort -u); do
		xz -dcf "$file" >"$folder/$(basename "$file" .xz)"
	done
	"$GUEST_TRIPLET-strip" --strip-debug "$folder"/{dlvds,*dual}*.ko
	cp "$kernel/root/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} "$folder/"
	depmod -b "$root" "$release"
}

archive() {
	(cd "$1" && find "${2:-.}" | cpio -o -H newc -R 0:0 --quiet)
}
