# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# dt-schema, on our bindings and those of the kernel that they and the overlays use.

. "$TOP/scripts/lib/debian.sh"

BINDINGS=$TOP/Documentation/devicetree/bindings
SCHEMAS=$BUILD/schemas
KERNEL_BINDINGS=(
	display/lvds-data-mapping.yaml display/panel/panel-common.yaml
	display/panel/panel-timing.yaml "display/bridge/ti,sn65dsi83.yaml"
	media/video-interfaces.yaml regulator/regulator.yaml regulator/fixed-regulator.yaml
	leds/backlight/common.yaml leds/backlight/gpio-backlight.yaml
	leds/backlight/pwm-backlight.yaml
)
OUR_NODES='panel|encoder|display|backlight|regulator-panel-[a-z]+|regulator-dsi84|bridge@2c|lcd'

# dt_schema PROGRAM ARGUMENT...: Debian 12's, on its own Python, since Debian 13 has none.
dt_schema() {
	local root libraries

	root=$(make_once "$CACHE/dt-schema" unpack_with_dependencies bookworm \
		"$(dpkg --print-architecture)" dt-schema)
	libraries=$root/usr/lib/$(cc -dumpmachine)
	"$(echo "$libraries"/ld-linux*.so.?)" --library-path "$libraries" "$root/usr/bin/python3" -I \
		"$root/usr/bin/$1" "${@:2}"
}

process_schemas() {
	local source

	source=$("$TOP/scripts/qemu/kernel-source.sh")
	rm -rf "$SCHEMAS"
	mkdir -p "$SCHEMAS"
	cp -r "$BINDINGS/." "$SCHEMAS/"
	(cd "$source/Documentation/devicetree/bindings" &&
		cp --parents -t "$SCHEMAS" "${KERNEL_BINDINGS[@]}")
	dt_schema dt-mk-schema -j -o "$SCHEMAS.json" "$SCHEMAS"
}

# validate_our_nodes DTB...: dt-validate itself succeeds whatever it finds.
validate_our_nodes() {
	local findings

	findings=$(dt_schema dt-validate -m -s "$SCHEMAS.json" "$@" 2>&1) || die "$findings"
	# An encoder with one link is mainline's, whose bindings for bridges are not loaded.
	! grep -vF "compatible: ['lvds-encoder']" <<<"$findings" | grep -E -A2 "[ /]($OUR_NODES): " || return 1
}
