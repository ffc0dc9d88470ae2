# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Building on a PC for a board: plainly, and with the command lines of Yocto and Buildroot.

OUR_MODULES="dlvds-core.ko dlvds-sim.ko lvds-dual-encoder.ko panel-dual-lvds.ko"

set_up() {
	need "${GUEST_PACKAGES[@]}"
	STOCK=$(kernel_folder 6.12)
	BUILT=$(kernel_folder test)
	find_target_libraries
}

# A copy of the source, on a machine where apt and sudo would be noticed.
begin() {
	local program

	copy_source source
	mkdir traps root
	for program in apt apt-get sudo dpkg-query; do
		printf '#!/bin/sh\ntouch %s/called; exit 1\n' "$PWD" >"traps/$program"
	done
	chmod +x traps/*
	PATH=$PWD/traps:$PATH
}

expect_installed_for_arm64() {
	expect_equal "$(find root -name '*.ko' ! -name '*test*' -printf '%f\n' | sort | xargs)" "$OUR_MODULES"
	expect_equal "$(find root -type f \( -name '*.ko' -o -name dlvds \) -exec readelf -h {} + |
		sed -n 's/ *Machine: *//p' | sort -u)" AArch64
	[ ! -e called ]
}

# as_typed GOAL: the manual's command for that goal, with real paths.
as_typed() {
	local command

	command=$(sed ':a; /\\$/ { N; s/\\\n//; ba }' "$TOP/Documentation/install.md" |
		grep "^make .*CROSS_COMPILE.*[[:space:]]$1\$")
	command=${command//\/path\/to\/kernel/$STOCK/build}
	command=${command//\/path\/to\/sysroot/$TARGET_ROOT}
	(cd source && eval "${command//\/path\/to\/root/$OLDPWD/root}")
}

test_manuals_cross_build_is_all_for_the_target() {
	begin
	# Its objects must not end up in the cross build.
	make -C source install-tool DESTDIR="$PWD/native" KDIR=/nowhere
	native/usr/local/bin/dlvds list
	[ -f native/usr/local/share/bash-completion/completions/dlvds ]

	as_typed install-drivers
	[ -f root/usr/local/share/dlvds/overlays/beagleplay-m170e4-l01.dtbo ]
	as_typed install-tool
	[ -x root/usr/local/bin/dlvds ]
	expect_installed_for_arm64
}

test_tool_that_cannot_be_for_the_target_is_named() {
	local settings=(-C source ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "KDIR=$STOCK/build"
		"DESTDIR=$PWD/root")

	begin
	expect_status 2 make "${settings[@]}" install
	expect_text "the tool needs libpng json-c libdrm libfdt for aarch64-linux-gnu-gcc" stderr
	expect_text "make install-drivers" stderr
	expect_status 0 make "${settings[@]}" CC=cc install
	grep "warning: the tool is for .*, but the modules are for AArch64" stderr || [ "$(uname -m)" = aarch64 ]
}

# Both systems have a compiler and a pkg-config that look in the target's root by themselves.
use_targets_toolchain() {
	local libraries=$TARGET_ROOT/usr/lib/aarch64-linux-gnu

	TARGET_CC="aarch64-linux-gnu-gcc --sysroot=$TARGET_ROOT -Wl,-rpath-link,$libraries"
	export PKG_CONFIG_SYSROOT_DIR=$TARGET_ROOT PKG_CONFIG_LIBDIR=$libraries/pkgconfig:$TARGET_ROOT/usr/lib/pkgconfig
}

expect_tool_and_overlays() {
	[ -x root/usr/bin/dlvds ]
	[ -f root/usr/share/dlvds/overlays/imx8mp-evk-m170e4-l01.dtbo ]
}

# As module.bbclass calls make: the kernel's source and its build are apart.
test_yocto() {
	local cc="aarch64-linux-gnu-gcc -fuse-ld=bfd -frecord-gcc-switches" tools

	begin
	export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
	tools=(-C source -j2 "KERNEL_SRC=$BUILT/source" "CC=$cc" LD=aarch64-linux-gnu-ld.bfd
		OBJCOPY=aarch64-linux-gnu-objcopy STRIP=aarch64-linux-gnu-strip "O=$BUILT/build"
		KBUILD_EXTRA_SYMBOLS=)
	make "${tools[@]}" KERNEL_PATH="$BUILT/source" KERNEL_VERSION=6.12 AR=aarch64-linux-gnu-ar
	make "${tools[@]}" DEPMOD=echo MODLIB="$PWD/root/lib/modules/6.12" \
		INSTALL_FW_PATH="$PWD/root/lib/firmware" modules_install

	use_targets_toolchain
	grep -P '^\toe_runmake' "$TOP/Documentation/install.md" | sed 's/oe_runmake/make -j2 -C source/' |
		CC=$TARGET_CC CFLAGS=-O0 BUILD_CC=gcc D=$PWD/root prefix=/usr sh -e
	expect_tool_and_overlays

	expect_text dlvds_check source/Module.symvers
	expect_text GCC.command.line "$(find root/lib/modules/6.12 -name dlvds-core.ko)"
	expect_installed_for_arm64
}

# As pkg-kernel-module.mk does.
test_buildroot() {
	local goal

	begin
	for goal in modules modules_install; do
		make -C "$BUILT/build" -j2 HOSTCC=gcc ARCH=arm64 INSTALL_MOD_PATH="$PWD/root" \
			CROSS_COMPILE=aarch64-linux-gnu- WERROR=0 DEPMOD=depmod INSTALL_MOD_STRIP=1 \
			PWD="$PWD/source/." M="$PWD/source/." $goal
	done

	use_targets_toolchain
	# shellcheck disable=SC2016 # make expands these
	{
		sed -n '/^define DLVDS_/,/^endef/p' "$TOP/Documentation/install.md"
		printf 'source/.done:\n\t$(DLVDS_BUILD_CMDS)\n\t$(DLVDS_INSTALL_TARGET_CMDS)\n'
	} >package.mk
	TARGET_DIR=$PWD/root TARGET_CONFIGURE_OPTS="CC='$TARGET_CC' HOSTCC=gcc CFLAGS=-O0 PKG_CONFIG=pkg-config" \
		make -j2 -f package.mk
	expect_tool_and_overlays
	expect_installed_for_arm64
}

test_install_mod_path() {
	begin
	make -C source ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- KERNEL_SRC="$BUILT/build" \
		INSTALL_MOD_PATH="$PWD/root" modules_install
	expect_installed_for_arm64
}
