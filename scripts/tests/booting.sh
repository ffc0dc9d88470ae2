# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual's ways to boot, from the real U-Boot and from Debian's own initramfs to a lit panel.

. "$TOP/scripts/lib/debian.sh"
. "$TOP/scripts/lib/models.sh"
. "$TOP/scripts/tests/scenarios.sh"

U_BOOT_ROOT=$CACHE/u-boot-for-the-pi
# Debian's kernel is too large for the addresses that this U-Boot starts with.
U_BOOT_ADDRESSES=("setenv fdt_addr_r 0x7000000" "setenv fdtoverlay_addr_r 0x8000000"
	"setenv ramdisk_addr_r 0x9000000")
INITRAMFS_PACKAGES=(initramfs-tools-core udev bash dash coreutils cpio debianutils dpkg findutils grep
	gzip kmod libc-bin mawk sed util-linux)

set_up() {
	need fdisk:sfdisk e2fsprogs:mke2fs
	build_guest_helpers
	"$MODELS/qemu.sh" >/dev/null
	# Debian's build for QEMU cannot apply overlays.
	make_once "$U_BOOT_ROOT" unpack_newest trixie arm64 u-boot-rpi >/dev/null
}

# The folder "card" gets the Pi's tree without a panel, the overlay, the kernel and its job.
fill_card() {
	use_model rpi4-dpi
	new_model_run guest
	# QEMU takes what it lacks out of the tree that it loads, but it does not load this one.
	disable_nodes guest pcie0 genet thermal /soc/rng@7e104000
	pack_model_job guest <<-'EOF'
		load_board_drivers || true
		kms-client on run "$REPORT" || sh -c "$REPORT"
	EOF
	mkdir -p card/extlinux
	cp "$GUEST_KERNEL/Image" guest/{board.dtb,initramfs.cpio} card/
	"$DLVDS" overlay rpi4-dpi m170e4-l01 -o card/panel.dtbo
}

# await_text TEXT: passes U-Boot's output on, up to that text.
await_text() {
	local piece=

	until [[ $piece${1: -1} = *"$1" ]]; do
		IFS= read -rd "${1: -1}" -u "${COPROC[0]}" piece
		printf %s "$piece${1: -1}"
	done
}

# boot_from_u_boot <COMMANDS: types them at the prompt. The last one starts Linux.
boot_from_u_boot() {
	local command qemu

	truncate -s 128M card.img
	echo 2048 | sfdisk -q card.img
	mke2fs -q -t ext4 -d card -E offset=1048576 card.img 127M
	coproc exec_model guest -kernel "$U_BOOT_ROOT/usr/lib/u-boot/rpi_4/u-boot.bin" \
		-drive file=card.img,format=raw,if=sd -serial stdio
	qemu=$COPROC_PID

	await_text autoboot:
	echo >&"${COPROC[1]}"
	# A busy U-Boot drops what is typed, so each command waits for the prompt.
	while read -r command; do
		await_text 'U-Boot>'
		echo "$command" >&"${COPROC[1]}"
	done < <(printf '%s\n' "${U_BOOT_ADDRESSES[@]}" && cat)
	await_text 'Starting kernel'
	await_model guest "$qemu"
	rm -r card card.img
	doctors_report guest | tee report
}

test_u_boot_applies_the_overlay_of_extlinux_conf() {
	fill_card
	{
		manual_block bootloader.md extlinux
		printf '\t%s\n' "initrd /initramfs.cpio" "append $(model_kernel_arguments)"
	} >card/extlinux/extlinux.conf
	boot_from_u_boot <<-'EOF'
		setenv boot_targets mmc
		bootflow scan
	EOF
	expect_text "No cause" report
	expect_the_whole_sequence
}

test_u_boot_applies_the_overlay_in_a_script() {
	fill_card
	boot_from_u_boot <<-EOF
		setenv bootargs $(model_kernel_arguments)
		$(manual_block bootloader.md u-boot)
		load mmc 0:1 \${kernel_addr_r} Image
		load mmc 0:1 \${ramdisk_addr_r} initramfs.cpio
		booti \${kernel_addr_r} \${ramdisk_addr_r}:\${filesize} \${fdt_addr_r}
	EOF
	expect_text "No cause" report
	expect_the_whole_sequence
}

# make_debians_initramfs: leaves guest/out/initrd. A guest makes it, so that its programs are arm64's.
make_debians_initramfs() {
	local root=guest/root/debian

	new_run guest
	mkdir -p $root
	cp -a "$("$TOP/scripts/qemu/guest-root.sh" initramfs "${INITRAMFS_PACKAGES[@]}")/." $root
	mkdir -p $root/{boot,dev,proc,sys,tmp,var/tmp}
	rm -r $root/usr/share/{doc,locale,man}
	# The packages are only unpacked, so nothing has made this link.
	ln -s mawk $root/usr/bin/awk
	cp "$GUEST_KERNEL/build/.config" "$root/boot/config-$(kernel_release "$GUEST_KERNEL")"
	sed -i 's/^MODULES=.*/MODULES=list/' $root/etc/initramfs-tools/initramfs.conf
	{
		manual_block features.md modules
		printf '%s\n' dlvds-sim gpio-pl061 fixed gpio_backlight
	} >$root/etc/initramfs-tools/modules

	MACHINE="-m 1G" boot guest <<-'EOF'
		cp -a /lib/modules /debian/lib/
		for folder in dev proc sys; do mount --bind /$folder /debian/$folder; done
		PATH=/usr/sbin:/usr/bin:/sbin:/bin /busybox/chroot /debian mkinitramfs -c gzip -o /tmp/initrd
		mv /debian/tmp/initrd /out/
	EOF
	rm -r guest/root
}

test_debians_initramfs_lights_the_panel_before_any_root() {
	use_kernel 6.12
	make_debians_initramfs
	mv guest/out/initrd .

	new_run guest m170e4-l01
	# The kernel looks for the job's archive, which follows, at a multiple of four bytes.
	truncate -s %4 initrd
	# The console lights the panel. No root ever comes, so the initramfs restarts the machine.
	GUEST_INITRAMFS=initrd EXPECT_STATUS='' boot guest root=/dev/absent rootdelay=1 panic=1 \
		drm_kms_helper.fbdev_emulation=1 </dev/null
	expect_text "Gave up waiting for root" guest/console.log
	expect_steps 1 1 1 1 1
}
