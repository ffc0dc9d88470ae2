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
	soak guest 500 4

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
	soak guest 200 4
}

# With no vmlinux to link against, modpost lists every symbol that the modules need.
test_x86_64_compiles() {
	build_for "$("$TOP/scripts/qemu/kernel-headers.sh")" modules "${STRICT[@]}" \
		KBUILD_MODPOST_WARN=1 2>&1 | { grep -viE 'modpost|symvers|undefined|symbol' || true; }
	expect_equal "$(find modules -name '*.ko' -exec readelf -h {} + | grep -c X86-64)" 4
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
