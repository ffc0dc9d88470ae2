# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Runs a job on the drivers, in QEMU.

. "$TOP/scripts/lib/boards.sh"
. "$TOP/scripts/lib/initramfs.sh"

# The tool is for this machine, whatever the caller's shell is set up to build for.
unset CROSS_COMPILE

DLVDS=$BUILD/dlvds
export DLVDS
# Further modules of the kernel's own that use_kernel gives the guest.
GUEST_MODULES=()
KERNEL_TROUBLE='WARNING:|BUG:|UBSAN:|Oops|Call trace:|Kernel panic|suspected memory leak|Resources present'

# use_architecture arm64|armhf
use_architecture() {
	GUEST_ARCH=$1
	if [ "$1" = arm64 ]; then
		GUEST_TRIPLET=aarch64-linux-gnu
		GUEST_MACHINE=(qemu-system-aarch64 -cpu cortex-a57)
	else
		GUEST_TRIPLET=arm-linux-gnueabihf
		GUEST_MACHINE=(qemu-system-arm -cpu cortex-a15 -M highmem=off)
	fi
}
use_architecture arm64

qemu() {
	timeout --verbose --foreground "${BOOT_TIMEOUT:-300}" "${GUEST_MACHINE[@]}" \
		-m 384 -nic none -display none -monitor none "$@"
}

build_guest_helpers() {
	need "${GUEST_PACKAGES[@]}"
	"$TOP/scripts/build-programs.sh" build/dlvds build/bin/{power-sequence,raw-frame,kms-client-arm64}
	"$TOP/scripts/build-overlays.sh"
}

# kernel_folder 6.1|6.12|latest|armhf|demo|test
kernel_folder() {
	case $1 in
	demo | test) "$TOP/scripts/qemu/kernel-build.sh" "$1" ;;
	*) "$TOP/scripts/qemu/kernel-stock.sh" "$1" ;;
	esac
}

# build_for KERNEL_FOLDER OUT [MAKE ARGUMENT...]
build_for() {
	local flags

	mapfile -t flags <"$1/make-flags"
	"$TOP/scripts/build-modules.sh" "$2" "$1/build" "${flags[@]}" "${@:3}"
}

# use_kernel NAME [MODULES]: later boots use this kernel, with the modules built
# for it here or else those in the folder MODULES.
use_kernel() {
	local modules=${2:-} programs program root

	GUEST_KERNEL=$(kernel_folder "$1")
	programs=$(GUEST_ARCH=$GUEST_ARCH "$TOP/scripts/qemu/guest-root.sh" base busybox-static kmod libdrm-tests)
	if [ -z "$modules" ]; then
		modules=$BUILD/modules/$(basename "$GUEST_KERNEL")
		say "building the modules for $(basename "$GUEST_KERNEL")"
		build_for "$GUEST_KERNEL" "$modules"
	fi

	# Tests that bring their own modules run side by side, each in its own folder.
	root=${2:+$PWD/initramfs}
	root=${root:-$BUILD/guest/$1}
	GUEST_INITRAMFS=$root.cpio
	rm -rf "$root"
	for program in busybox kmod modetest; do
		add_program "$root" "$programs" $program
	done
	ln -s kmod "$root/bin/modprobe"
	ln -s busybox "$root/bin/sh"
	install "$BUILD/bin/kms-client-$GUEST_ARCH" "$root/bin/kms-client"
	install "$TOP"/scripts/qemu/guest/{init,functions} "$root/"
	add_modules "$root" "$GUEST_KERNEL" "$modules" virtio_mmio virtio_blk gpio-pl061 fixed \
		gpio_backlight lvds-codec panel-lvds panel-simple "${GUEST_MODULES[@]}"
	archive "$root" >"$GUEST_INITRAMFS"
}

# As use_kernel, with mainline's fsl-ldb and ti-sn65dsi83 and the hardware that they need.
use_kernel_with_transmitters() {
	"$TOP/scripts/qemu/hardware/build.sh" "$1" \
		"${2:-$BUILD/modules/$(basename "$(kernel_folder "$1")")}/hardware"
	use_kernel "$@"
}

# new_run FOLDER [PANEL]: makes FOLDER/in for the job's files, and FOLDER/board.dtb.
new_run() {
	rm -rf "$1"
	mkdir -p "$1/in" "$1/out"
	(cd "$1" && quietly "$PWD/qemu.log" qemu -M virt,dumpdtb=board.dtb)
	# The dump is padded; once QEMU has added its own padding, Linux would refuse it.
	dtc -q -I dtb -O dtb -o "$1/board.dtb" "$1/board.dtb"
	[ -n "${2:-}" ] || return 0

	write_overlay "$1" qemu-virt "$2"
	apply_overlay "$1" "$1/panel.dtbo"
}

# write_overlay FOLDER BOARD PANEL [OPTION]...: leaves FOLDER/panel.dtbo.
write_overlay() {
	local options=(--nearest "${@:4}")

	# No real panel is there to harm, so what its description does not say may be made up.
	[ -n "$(panel_fact "$3" Vcc)" ] || options+=(--vcc 3.3V)
	[ -n "$(panel_fact "$3" mapping)" ] || options+=(--mapping vesa-24)
	"$DLVDS" overlay "$2" "$3" "${options[@]}" -o "$1/panel.dtbo" 2>"$1/overlay.log" ||
		die "$(<"$1/overlay.log")"
	grep "off the panel's" "$1/overlay.log" >&2 || true
}

# panel_fact PANEL NAME: a line of "dlvds show", or nothing if that is not known.
panel_fact() {
	"$DLVDS" show "$1" 2>/dev/null | sed -n "/not known/d; s/^  $2   *//p"
}

apply_overlay() {
	fdtoverlay -i "$1/board.dtb" -o "$1/board.dtb" "$2"
}

# pack_job FOLDER <JOB
pack_job() {
	cat >"$1/in/job"
	{
		cat "$GUEST_INITRAMFS"
		archive "$1" in
		[ ! -d "$1/root" ] || archive "$1/root"
	} >"$1/initramfs.cpio"
}

# boot FOLDER [KERNEL ARGUMENT...] <JOB: leaves FOLDER/out and FOLDER/console.log.
# Fails if the job does, or if the kernel reports trouble.
#
# The guest's clock counts instructions, 2^ICOUNT_SHIFT ns each, and skips idle
# time. So its delays do not depend on the host's load. MACHINE replaces
# those options of QEMU's, and EXPECT_STATUS= allows a job that never ends.
boot() {
	local run=$1 machine
	shift

	read -ra machine <<<"${MACHINE:--icount shift=${ICOUNT_SHIFT:-0},sleep=off -rtc clock=vm}"

	pack_job "$run"
	truncate -s 256M "$run/disk"

	(cd "$run" && quietly "$PWD/qemu.log" qemu \
		-M virt -no-reboot -serial file:console.log -kernel "$GUEST_KERNEL/Image" -dtb board.dtb \
		-initrd initramfs.cpio -drive file=disk,format=raw,if=none,id=out \
		-device virtio-blk-device,drive=out "${machine[@]}" \
		-append "console=ttyAMA0 loglevel=5 \
		oops=panic panic=-1 cryptomgr.notests printk.time=1 trace_event=gpio:gpio_value \
		tp_printk sysctl.kernel.hung_task_timeout_secs=0 drm_kms_helper.fbdev_emulation=0 $*")

	tar -xmf "$run/disk" -C "$run/out" --no-same-owner
	rm "$run/disk" "$run/initramfs.cpio"
	sed -i 's/\r$//' "$run/console.log"

	if grep -aE -m1 -A30 "$KERNEL_TROUBLE" "$run/console.log" >&2; then
		die "the kernel reported trouble: see $run/console.log"
	elif [ -n "${EXPECT_STATUS-yes}" ] && ! grep -qsx 0 "$run/out/status"; then
		grep -av gpio_value "$run/console.log" | tail -n 20 >&2
		die "the guest's job failed: see $run/console.log"
	fi
}

# judge_pins FOLDER [PANEL]: by default, against the panel in the folder's own tree.
judge_pins() {
	"$BUILD/bin/power-sequence" "${2:-$1/board.dtb}" "$1/console.log"
}

# edge_ms FOLDER LINE LEVEL: when a line of the board took that level, once for each time.
edge_ms() {
	tr -d '[]' <"$1/console.log" | awk -v line="$2" -v level="$3" '
		$2 == "gpio_value:" && $3 % 8 == line && $4 == "set" && $5 != last + 0 {
			last = $5
			if (last == level) printf "%.3f\n", $1 * 1000
		}'
}

# first_rise_ms FOLDER LINE: from the first rise of Vcc to that of another line.
first_rise_ms() {
	echo "$(edge_ms "$1" 0 1 | sed -n 1p) $(edge_ms "$1" "$2" 1 | sed -n 1p)" |
		awk '{ printf "%.3f", $2 - $1 }'
}

# judge_sweep FILE [g101ice-l01]: kms-client's verdicts, by default on the M170E4-L01. The rules
# are stated once more, so that the drivers' code is not its own judge.
judge_sweep() {
	awk -v panel="${2:-}" '{
		khz = $2; h = $3; v = $4
		legal = khz >= 80000 && khz <= 135000 && h >= 1308 && h <= 1920 && h % 2 == 0 &&
			v >= 1025 && v <= 1274 && khz * 1000 / (h * v) < 75.5 &&
			(h - 432) * 10000 > 93 * khz
		if (panel == "g101ice-l01")
			legal = khz >= 60400 && khz <= 74700 && h >= 1362 && h <= 1480 && v >= 810 && v <= 840
		all[legal]++; wrong[legal] += legal != ($1 == "accepted")
	} END {
		printf "accepted %d of %d illegal, refused %d of %d legal\n",
			wrong[0], all[0], wrong[1], all[1]
	}' "$1"
}

# Sets TARGET_ROOT, a root for the guest's CPU with the tool's libraries, and TARGET_BUILD,
# which tells make to build against it.
find_target_libraries() {
	TARGET_ROOT=$(GUEST_ARCH=$GUEST_ARCH "$TOP/scripts/qemu/guest-root.sh" tool libpng-dev \
		libjson-c-dev libdrm-dev libfdt-dev)
	TARGET_BUILD=("CROSS_COMPILE=$GUEST_TRIPLET-" "SYSROOT=$TARGET_ROOT")
}

# Leaves a root with the tool and its libraries in GUEST_TOOL.
build_guest_tool() {
	local tree=$BUILD/for-$GUEST_ARCH library

	find_target_libraries
	copy_source "$tree"
	make -s -C "$tree" "${TARGET_BUILD[@]}" tool
	GUEST_TOOL=$tree/root
	install -D "$tree/build/dlvds" "$GUEST_TOOL/bin/dlvds"
	for library in libpng16.so.16 libjson-c.so.5 libdrm.so.2 libfdt.so.1 libm.so.6; do
		add_program "$GUEST_TOOL" "$TARGET_ROOT" $library
	done
}

# An earlier copy goes first, since a file that has left the source would still be compiled.
copy_source() {
	local name

	mkdir -p "$1"
	for name in Documentation Kbuild Makefile drivers dts kunit scripts; do
		rm -rf "${1:?}/$name"
		cp -rp "$TOP/$name" "$1/"
	done
}
