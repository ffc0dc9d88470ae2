# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# dt-schema, on our bindings and those of the kernel that they and the overlays use.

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

process_schemas() {
	local source

	need dt-schema:dt-validate
	source=$("$TOP/scripts/qemu/kernel-source.sh")
	rm -rf "$SCHEMAS"
	mkdir -p "$SCHEMAS"
	cp -r "$BINDINGS/." "$SCHEMAS/"
	(cd "$source/Documentation/devicetree/bindings" &&
		cp --parents -t "$SCHEMAS" "${KERNEL_BINDINGS[@]}")
	dt-mk-schema -j -o "$SCHEMAS.json" "$SCHEMAS"
}

# validate_our_nodes DTB...: dt-validate itself succeeds whatever it finds.
validate_our_nodes() {
	local findings

	findings=$(dt-validate -m -s "$SCHEMAS.json" "$@" 2>&1) || die "$findings"
	! grep -E -A2 "[ /]($OUR_NODES): " <<<"$findings" || return 1
}
