# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tool, built with ASan and UBSan.

for part in "$TOP"/scripts/tests/tool/*.sh; do
	# shellcheck source=/dev/null
	. "$part"
done

set_up() {
	need "${TOOL_TEST_PACKAGES[@]}"
	"$TOP/scripts/build-programs.sh" build/checked/{dlvds,properties} \
		build/dlvds build/bin/{raw-frame,spell-source}
	"$TOP/scripts/build-overlays.sh"
	# Apart from the tool's own exit statuses.
	export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
}

dlvds() {
	"$BUILD/checked/dlvds" "$@"
}

# expect_json FILTER VALUE: of the file stdout.
expect_json() {
	expect_equal "$(jq -c "$1" stdout)" "$2"
}
