#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# install.sh modules|tool|overlays|remove...: installs what is built, under DESTDIR.
. "$(dirname "$0")/../lib/common.sh"

root=${DESTDIR:-}
prefix=$root${PREFIX:-/usr/local}
completion=$prefix/share/bash-completion/completions/dlvds
pi_overlays=$root/boot/firmware/overlays

# A staging folder has no kernel to index: its package does that when it is installed.
update_index() {
	[ ! -f "$root/lib/modules/$1/modules.order" ] || depmod -b "${root:-/}" "$1"
}

install_modules() {
	local release built

	built=("$TOP/$MODULES"/drivers/*/*.ko)
	release=$(tr '\0' '\n' <"${built[0]}" | sed -n 's/^vermagic=\([^ ]*\).*/\1/p')
	install -D -m 644 -t "$root/lib/modules/$release/updates/dlvds" "${built[@]}"
	update_index "$release"
	say "installed the modules for Linux $release"
}

install_tool() {
	install -D -t "$prefix/bin" "$BUILD/dlvds"
	install -D -m 644 -t "$prefix/share/man/man1" "$TOP/Documentation/dlvds.1"
	install -D -m 644 "$TOP/scripts/package/completion.sh" "$completion"
}

install_overlays() {
	install -D -m 644 -t "$prefix/share/dlvds/overlays" "$BUILD"/dts/*.dtbo
	# Not with install: that file system has no modes.
	[ ! -d "$pi_overlays" ] || cp "$BUILD"/dts/{rpi4,rpi5,cm4}-*.dtbo "$pi_overlays/"
}

install_remove() {
	local folder overlay

	for folder in "$root"/lib/modules/*/updates/dlvds; do
		[ -d "$folder" ] || continue
		rm -r "$folder"
		update_index "$(basename "${folder%/updates/dlvds}")"
	done
	for overlay in "$prefix"/share/dlvds/overlays/*.dtbo; do
		[ ! -f "$overlay" ] || rm -f "$overlay" "$pi_overlays/$(basename "$overlay")"
	done
	rm -f "$prefix/bin/dlvds" "$prefix/share/man/man1/dlvds.1" "$completion"
	rmdir "$prefix"/share/dlvds{/overlays,} 2>/dev/null || true
}

cpu_of() {
	LC_ALL=C readelf -h "$1" | sed -n 's/ *Machine: *//p'
}

# It is no error, since a 64-bit kernel can run a 32-bit system.
warn_of_two_cpus() {
	local tool drivers

	tool=$(cpu_of "$BUILD/dlvds")
	drivers=$(cpu_of "$TOP/$MODULES/drivers/core/dlvds-core.ko")
	[ "$tool" = "$drivers" ] ||
		echo "warning: the tool is for $tool, but the modules are for $drivers." \
			"Set CROSS_COMPILE and SYSROOT, or run \"make install-drivers\"." >&2
}

[[ $* != "modules tool"* ]] || warn_of_two_cpus
for part; do
	"install_$part"
done
