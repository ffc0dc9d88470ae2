# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The same source on every kernel and architecture.

. "$TOP/scripts/tests/scenarios.sh"

STRICT=(W=1 KCFLAGS=-Werror)

set_up() {
	need netpbm:pnmtopng patchelf flex bison bc libelf-dev:libelf.h \
		gcc-arm-linux-gnueabihf:arm-linux-gnueabihf-gcc libc6-dev-armhf-cross:arm-linux-gnueabihf-gcc
	build_guest_helpers
	# Before the tests run side by side, since this fetches the package lists.
	kernel_folder 6.12 >/dev/null
}

# builds_cleanly_and_runs KERNEL RELEASE_PATTERN [WAYS_OF_SETTING_A_MODE]
builds_cleanly_and_runs() {
	local name

	build_for "$(kernel_folder "$1")" modules "${STRICT[@]}" >build.log 2>&1 || {
		cat build.log
		return 1
	}
	expect_equal "$(<build.log)" ""
	use_kernel_with_transmitters "$1" modules

	demo_returns_a_picture m170e4-l01
	expect_equal "$(grep -c "^$2" guest/out/release)" 1
	ends_while_lit reboot careless
	ends_while_lit poweroff
	survives_unloading
	soak guest encoder no-console 400 4
	soak guest fsl-ldb console 400 4

	for name in fsl-ldb lvds-codec sn65dsi84; do
		survives_unloading_behind $name
		ends_while_lit reboot careless $name
		# shellcheck disable=SC2086 # a list of ways
		sweeps_right $name 2000 ${3:-test}
	done
	echo "SN65DSI84: clock after $(first_rise_ms guest 1) ms, video after $(first_rise_ms guest 7) ms"
	expect_text "for its signal; the LVDS clock came within 1" guest/console.log
}

test_linux_6.1() {
	builds_cleanly_and_runs 6.1 '6\.1\.'
}

test_linux_6.12() {
	builds_cleanly_and_runs 6.12 '6\.12\.' "test commit legacy"
}

test_newest_linux() {
	builds_cleanly_and_runs latest '\([7-9]\|6\.1[3-9]\)'
}

test_32_bit_arm_boots() {
	use_architecture armhf
	"$TOP/scripts/build-programs.sh" build/bin/kms-client-armhf
	expect_status 0 build_for "$(kernel_folder armhf)" modules "${STRICT[@]}"
	use_kernel_with_transmitters armhf modules

	demo_returns_a_picture m170e4-l01
	survives_unloading
	sweeps_right fsl-ldb 2000 test
	soak guest encoder no-console 400 4
}

# With no vmlinux to link against, modpost lists every symbol that the modules need.
test_x86_64_compiles() {
	build_for "$("$TOP/scripts/qemu/kernel-headers.sh")" modules "${STRICT[@]}" \
		KBUILD_MODPOST_WARN=1 2>&1 | { grep -viE 'modpost|symvers|undefined|symbol' || true; }
	expect_equal "$(find modules -name '*.ko' -exec readelf -h {} + | grep -c X86-64)" 4
}

# copy_headers KERNEL: makes the folder "kernel" for build_for. The files are hard links
# where that is possible, so change them only with "sed -i".
copy_headers() {
	local from part

	from=$(kernel_folder "$1")
	mkdir -p kernel/root/usr/{src,lib}
	for part in "$from"/root/usr/src/linux-headers-*; do
		cp -al "$part" kernel/root/usr/src/ 2>/dev/null || cp -af "$part" kernel/root/usr/src/
	done
	ln -s "$from"/root/usr/lib/linux-kbuild-* kernel/root/usr/lib/
	ln -s usr/lib kernel/root/lib
	cp -P "$from"/{build,make-flags} kernel/
	sed -i "s|$from/|$PWD/kernel/|" kernel/build/Makefile
}

# As upstream's patches for Linux 7.4 and after leave struct drm_panel and its functions.
test_headers_of_the_next_linux_compile() {
	local header

	copy_headers latest
	header=$(echo kernel/root/usr/src/*-common/include/drm/drm_panel.h)
	sed -i -e '/(\*get_timings)/,/;$/d' -e '/struct kref refcount;/d; /void \*container;/d' \
		-e 's/^\tint connector_type;/struct drm_bridge bridge; struct drm_connector connector;/' \
		-e '/^#include <linux.mutex.h>/a #include <drm/drm_bridge.h>' "$header"
	expect_text "struct drm_bridge bridge;" "$header"
	expect_no_text "(*get_timings)" "$header"
	expect_no_text "kref refcount;" "$header"

	expect_status 0 build_for "$PWD/kernel" modules "${STRICT[@]}" CONFIG_DRM_PANEL=m \
		CONFIG_DRM_PANEL_BRIDGE=
	expect_text "$PWD/kernel/" modules/drivers/proxy/.panel-proxy.o.cmd
	expect_equal "$(find modules -name '*.ko' | wc -l)" 4
}

# The kernel that runs them has the option, but the modules cannot know that.
test_backlight_is_not_ignored_without_its_class() {
	copy_headers 6.12
	sed -i /CONFIG_BACKLIGHT_CLASS_DEVICE/d kernel/build/include/generated/autoconf.h
	build_for "$PWD/kernel" modules
	use_kernel 6.12 modules
	new_run guest m170e4-l01
	boot guest <<<'modprobe -a gpio-pl061 fixed gpio_backlight panel-dual-lvds; sleep 1'
	expect_text "backlight needs a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE" guest/console.log
}

test_power_down_line_is_not_ignored_without_gpiolib() {
	copy_headers 6.12
	sed -i '/CONFIG_GPIOLIB /d' kernel/build/include/generated/autoconf.h
	build_for "$PWD/kernel" modules
	use_kernel 6.12 modules
	new_run guest m170e4-l01
	boot guest <<<'modprobe -a gpio-pl061 fixed gpio_backlight panel-dual-lvds lvds-dual-encoder; sleep 1'
	expect_text "powerdown-gpios needs a kernel with CONFIG_GPIOLIB" guest/console.log
}

test_missing_option_is_named_in_a_line() {
	expect_status 2 build_for "$(kernel_folder 6.12)" modules CONFIG_OF=
	expect_equal "$(grep -v '^make' stderr | sed 's/.*\*\*\* //')" \
		"dlvds needs a kernel built with CONFIG_OF.  Stop."
}

test_old_kernel_is_named_in_a_line() {
	expect_status 2 build_for "$(kernel_folder 6.12)" modules VERSION=5 PATCHLEVEL=10
	expect_equal "$(grep -v '^make' stderr | sed 's/.*\*\*\* //')" \
		"dlvds needs Linux 6.1 or later, but this kernel is 5.10.  Stop."
}

test_plain_kbuild_needs_nothing_prepared() {
	local kernel flags

	kernel=$(kernel_folder 6.12)
	mapfile -t flags <"$kernel/make-flags"
	cp -r "$TOP"/{Kbuild,Makefile,drivers,kunit,scripts} .
	make -C "$kernel/build" M="$PWD" "${flags[@]}" modules
	expect_equal "$(find . -name '*.ko' -printf '%f\n' | sort | xargs)" \
		"dlvds-core.ko dlvds-sim.ko lvds-dual-encoder.ko panel-dual-lvds.ko"
}
