#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# kunit.sh [GLOB]: drops drivers/ and kunit/ into a kernel tree, and runs kunit.py there.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"

need "${GUEST_PACKAGES[@]}"
need python3
kernel=$(kernel_folder test)
drm=$kernel/source/drivers/gpu/drm
build=$kernel/kunit-build
lock "$build"

rm -rf "$drm/dlvds"
mkdir "$drm/dlvds"
cp -rLp "$TOP"/{drivers,kunit} "$drm/dlvds/"
# sed -i makes new files, which matters: these are hard links to the cached source.
grep -q dlvds "$drm/Makefile" || sed -i '$a obj-y += dlvds/drivers/ dlvds/kunit/' "$drm/Makefile"
grep -q dlvds "$drm/Kconfig" || sed -i '$a source "drivers/gpu/drm/dlvds/drivers/Kconfig"\
source "drivers/gpu/drm/dlvds/kunit/Kconfig"' "$drm/Kconfig"

# Starting from the test kernel's objects and options saves building a second kernel.
if [ ! -d "$build" ]; then
	rm -rf "$build.new"
	cp -a "$kernel/build" "$build.new"
	mv "$build.new" "$build"
fi
grep -vwFf <(grep -o '^CONFIG_[A-Z_]*' "$TOP/kunit/.kunitconfig") "$kernel/build/.config" |
	grep -vE '_(PL010|DRM_[A-Z_]*HELPER|DRM_BRIDGE_CONNECTOR)|_DRM_.* is not set' >"$kernel/seed.config"

# The tests time the pins, so the guest's clock has to count instructions.
cd "$kernel/source"
python3 -B tools/testing/kunit/kunit.py run --arch arm64 --cross_compile aarch64-linux-gnu- \
	--build_dir "$build" --timeout 1500 --kunitconfig "$drm/dlvds/kunit" \
	--kunitconfig "$kernel/seed.config" --qemu_args '-icount shift=0,sleep=off -cpu cortex-a57' \
	--kernel_args 'fw_devlink=off drm.vblankoffdelay=1 drm_kms_helper.fbdev_emulation=0' \
	--kernel_args 'kmemleak=off log_buf_len=2M' --filter 'speed>slow' "${1:-dlvds_*}"
