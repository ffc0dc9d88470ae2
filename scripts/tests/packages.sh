# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Installation, as a user would do it. Needs root, or sudo, for the scratch root.

. "$TOP/scripts/lib/debian.sh"
. "$TOP/scripts/tests/scenarios.sh"

ROOT_PACKAGES=(dkms gcc-aarch64-linux-gnu binutils-multiarch libelf1 libfdt1 libpng16-16
	libjson-c5 libdrm2 device-tree-compiler initramfs-tools-core)
SCRATCH_ROOT=$CACHE/scratch-root-$GUEST_SUITE-$(cksum <<<"${ROOT_PACKAGES[*]}" | cut -d' ' -f1).tar

make_scratch_root() {
	local root

	say "making a scratch root with DKMS and a cross compiler (once)"
	root=$(mktemp -d)
	quietly "$BUILD/tests/debootstrap.log" as_root debootstrap --variant=minbase "$GUEST_SUITE" \
		"$root" "$(debian_mirror)"
	quietly "$BUILD/tests/debootstrap.log" as_root chroot "$root" apt-get install -y \
		--no-install-recommends "${ROOT_PACKAGES[@]}"
	as_root tar -C "$root" --exclude='*.deb' --exclude='./dev/*' -c . >"$SCRATCH_ROOT.new"
	as_root rm -rf --one-file-system "$root"
	mv "$SCRATCH_ROOT.new" "$SCRATCH_ROOT"
}

set_up() {
	need netpbm:pnmtopng debootstrap lintian git build-essential debhelper dh-dkms
	build_guest_helpers
	STOCK=$(kernel_folder 6.12)
	RELEASE=$(kernel_release "$STOCK")
	[ -f "$SCRATCH_ROOT" ] || make_scratch_root
	quietly "$BUILD/tests/deb.log" make -C "$TOP" deb
}

# The root gets the files of Debian's header packages, where they belong.
unpack_scratch_root() {
	as_root tar -C "$1" -xf "$SCRATCH_ROOT"
	as_root cp -a "$STOCK"/root/usr/src/linux-* "$1/usr/src/"
	as_root cp -a "$STOCK"/root/usr/lib/linux-kbuild-* "$1/usr/lib/"
	as_root sed -i "s|$STOCK/root||" "$1/usr/src/linux-headers-$RELEASE/Makefile"
	as_root mkdir -p "$1/lib/modules/$RELEASE"
	as_root ln -s "/usr/src/linux-headers-$RELEASE" "$1/lib/modules/$RELEASE/build"
}

# in_root ROOT COMMAND...: with /proc and /dev, which go away with the command.
in_root() {
	# shellcheck disable=SC2016 # the inner shell expands these
	as_root unshare --mount sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"
		exec chroot "$0" env CROSS_COMPILE=aarch64-linux-gnu- "$@"' "$@"
}

# every_command_works COMMAND...: far from the checkout. This machine has no panel to find.
every_command_works() {
	local at=/tmp

	[ "$1" = in_root ] || at=$PWD
	"$@" list
	"$@" show m170e4-l01
	"$@" solve m170e4-l01
	"$@" wiring
	"$@" overlay rpi5-dpi m170e4-l01 -o "$at/board.dtbo"
	"$@" check "$at/board.dtbo"
	"$@" symptoms --test-picture "$at/test.png"
	"$@" pack "$at/test.png" "$at/test.dlvds"
	"$@" decode "$at/test.dlvds" --compare "$at/test.png"
	printf 'time,vcc,signal,backlight\n0,0,0,0\n1,1,0,0\n1.015,1,1,0\n' | "$@" sequence m170e4-l01 -
	expect_status 1 "$@" doctor
	expect_text "Fix: "
	expect_status 1 "$@" pattern --connector LVDS-99
}

# install_debs SOURCE ROOT: those that "make deb" left in that folder.
install_debs() {
	as_root rm -f "$2"/tmp/*.deb
	as_root cp "$1"/build/deb/dlvds{,-dkms}_*.deb "$2/tmp/"
	in_root "$2" sh -c 'dpkg -i /tmp/*.deb'
	expect_status 0 in_root "$2" dkms status
	expect_text "$RELEASE"
	expect_text installed
	expect_equal "$(cut -d, -f1 stdout)" "dlvds/$(sed -n 's/^VERSION := //p' "$1/Makefile")"
}

purge_leaves_nothing() {
	in_root "$1" dpkg --purge dlvds dlvds-dkms
	expect_equal "$(find "$1"/{usr,var/lib/dkms} -name '*dlvds*' -o -name '*dual-lvds*.ko*')" ""
}

make_scratch_folder() {
	scratch=$(mktemp -d)
	trap 'as_root rm -rf --one-file-system "$scratch"' EXIT
	mkdir "$scratch/root"
}

# initramfs_has_the_drivers ROOT: by the manual's recipe. Leaves its modules in the folder "modules".
initramfs_has_the_drivers() {
	as_root cp "$STOCK/build/.config" "$1/boot/config-$RELEASE"
	as_root cp -a "$STOCK/root/lib/modules/$RELEASE"/{kernel,modules.{order,builtin*}} "$1/lib/modules/$RELEASE/"
	in_root "$1" depmod "$RELEASE"
	{
		manual_block features.md modules
		# It stands for the board's display controller.
		echo dlvds-sim
	} | as_root tee -a "$1/etc/initramfs-tools/modules"
	as_root sed -i 's/^MODULES=.*/MODULES=list/' "$1/etc/initramfs-tools/initramfs.conf"
	in_root "$1" mkinitramfs -c gzip -o /tmp/initrd "$RELEASE"
	in_root "$1" unmkinitramfs /tmp/initrd /tmp/unpacked
	cp -r "$1/tmp/unpacked/usr/lib/modules/$RELEASE/updates" modules
	expect_equal "$(find modules -name '*.ko*' -printf '%f\n' | cut -d. -f1 | sort | xargs)" \
		"dlvds-core dlvds-sim lvds-dual-encoder panel-dual-lvds"
}

test_packages_install_and_boot_from_an_initramfs() {
	local root

	make_scratch_folder
	root=$scratch/root
	unpack_scratch_root "$root"
	lintian --fail-on error "$BUILD"/deb/*.deb
	install_debs "$TOP" "$root"
	expect_status 0 in_root "$root" dlvds --version
	expect_text "($(git -C "$TOP" rev-parse --short HEAD)"
	expect_status 0 in_root "$root" dlvds check /usr/share/dlvds/overlays/rpi4-dpi-m170e4-l01.dtbo
	every_command_works in_root "$root" dlvds
	[ -f "$root/usr/share/man/man1/dlvds.1.gz" ]
	[ -f "$root/usr/share/bash-completion/completions/dlvds" ]
	diff -r "$TOP/Documentation" "$root/usr/share/doc/dlvds/Documentation"

	initramfs_has_the_drivers "$root"
	use_kernel 6.12 modules
	demo_returns_a_picture claa170ea10
	purge_leaves_nothing "$root"
}

# upgrades_from COMMIT: that release's overlay then lights the panel, and its capture still opens.
upgrades_from() {
	local root

	make_scratch_folder
	root=$scratch/root
	unpack_scratch_root "$root"
	git clone -q "$TOP" "$scratch/old"
	git -C "$scratch/old" checkout -q "$1" ||
		echo "note: this clone lacks $1, so today's source stands in for that release" >&3
	make -C "$scratch/old" deb
	install_debs "$scratch/old" "$root"
	cp "$root/usr/share/dlvds/overlays/qemu-virt-m190e2-l01.dtbo" old.dtbo
	make_noise 1280 1024 | pnmtopng -force -compression 0 | as_root tee "$root/var/tmp/noise.png" >/dev/null
	in_root "$root" dlvds pack /var/tmp/noise.png /var/tmp/old.dlvds

	install_debs "$TOP" "$root"
	in_root "$root" dlvds decode /var/tmp/old.dlvds --compare /var/tmp/noise.png
	cp -r "$root/lib/modules/$RELEASE/updates" modules
	use_kernel 6.12 modules
	new_run guest
	apply_overlay guest old.dtbo
	boot guest <<<'load_drivers; kms-client on off on off'
	expect_steps 2 2 2 2 1
	purge_leaves_nothing "$root"
}

for release in 617bb35 bc1854b f0b3e50; do
	eval "test_packages_upgrade_$release() { upgrades_from $release; }"
done

# A chroot often has none, and then /dev/fd leads nowhere.
test_packages_build_without_proc() {
	make_scratch_folder
	copy_source "$scratch/source"
	cp "$TOP"/{LICENSE,README.md} "$scratch/source/"
	# shellcheck disable=SC2016 # the inner shell expands it
	as_root unshare --mount sh -ec 'mount -t tmpfs none /proc; make -C "$0" deb' "$scratch/source"
	expect_status 0 dpkg-deb -c "$scratch"/source/build/deb/dlvds-dkms_*.deb
	expect_text overlays/rpi4-dpi-m170e4-l01.dtbo
}

test_make_install_and_uninstall_from_a_clone() {
	local settings root

	make_scratch_folder
	root=$scratch/root
	git clone -q "$TOP" "$scratch/clone"
	mkdir -p "$root/boot/firmware/overlays" "$root/lib/modules/$RELEASE"
	touch "$root/boot/firmware/overlays/other.dtbo" \
		"$root/lib/modules/$RELEASE"/modules.{order,builtin,builtin.modinfo}
	settings=(-C "$scratch/clone" "KDIR=$STOCK/build" CROSS_COMPILE=aarch64-linux-gnu- CC=cc)

	make "${settings[@]}"
	make "${settings[@]}" install DESTDIR="$root"
	expect_text "Cinnolux,m170e4-l01 panel_dual_lvds" "$root/lib/modules/$RELEASE/modules.alias"
	expect_status 0 "$root/usr/local/bin/dlvds" check \
		"$root/boot/firmware/overlays/cm4-sn65dsi84-m190e2-l01.dtbo"
	every_command_works "$root/usr/local/bin/dlvds"
	use_kernel 6.12 "$root/lib/modules"
	demo_returns_a_picture m190e2-l01

	make "${settings[@]}" uninstall DESTDIR="$root"
	expect_no_text panel_dual_lvds "$root/lib/modules/$RELEASE/modules.alias"
	expect_equal "$(find "$root" -type f ! -name 'modules.*' -printf %f)" other.dtbo
}
