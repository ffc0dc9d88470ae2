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

# Debian 12's dt-schema, and Debian 13's, which is among its backports.
SCHEMA_SUITES=(bookworm trixie-backports)
# Both hold every clock-frequency to one number, though panel-timing.yaml allows three.
CLOCK_RANGE_FINDING='panel-timing: clock-frequency: '

# dt_schema SUITE PROGRAM ARGUMENT...: that release's program, on its own Python.
dt_schema() {
	local root libraries

	root=$(make_once "$CACHE/dt-schema-$1" unpack_with_dependencies "$1" \
		"$(dpkg --print-architecture)" dt-schema)
	libraries=$root/usr/lib/$(cc -dumpmachine)
	"$(echo "$libraries"/ld-linux*.so.?)" --library-path "$libraries" "$root/usr/bin/python3" -I \
		"$root/usr/bin/$2" "${@:3}"
}

process_schemas() {
	local source suite

	source=$("$TOP/scripts/qemu/kernel-source.sh")
	rm -rf "$SCHEMAS"
	mkdir -p "$SCHEMAS"
	cp -r "$BINDINGS/." "$SCHEMAS/"
	(cd "$source/Documentation/devicetree/bindings" &&
		cp --parents -t "$SCHEMAS" "${KERNEL_BINDINGS[@]}")
	for suite in "${SCHEMA_SUITES[@]}"; do
		dt_schema "$suite" dt-mk-schema -j -o "$SCHEMAS-$suite.json" "$SCHEMAS"
	done
}

# schema_findings SUITE DTB...: prints the first line of each finding on our nodes.
# dt-validate itself succeeds whatever it finds.
schema_findings() {
	local findings

	findings=$(dt_schema "$1" dt-validate -m -s "$SCHEMAS-$1.json" "${@:2}" 2>&1) || die "$findings"
	# An encoder with one link is mainline's, whose bindings for bridges are not loaded.
	grep -vF "compatible: ['lvds-encoder']" <<<"$findings" |
		grep -E "[ /]($OUR_NODES|panel-timing)(: | \()" || true
}

# validate_our_nodes DTB...: fails on any finding of either version, but for a clock's range.
validate_our_nodes() {
	local suite findings

	for suite in "${SCHEMA_SUITES[@]}"; do
		findings=$(schema_findings "$suite" "$@") || exit
		! grep -v -e "$CLOCK_RANGE_FINDING" -e '^$' <<<"$findings" || return 1
	done
}
