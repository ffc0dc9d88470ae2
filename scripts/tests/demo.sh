# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The demo's path, end to end, on Debian's own kernel.

. "$TOP/scripts/tests/scenarios.sh"

set_up() {
	need netpbm:pnmtopng
	build_guest_helpers
	use_kernel 6.12
}

for panel in $(panels); do
	eval "test_demo_returns_a_picture_on_$panel() { demo_returns_a_picture $panel; }"
done

test_demo_shows_the_bars_of_modetest() {
	run_demo guest m170e4-l01 >stdout
	expect_text "reason: (Th - 216) / Fc = 9.019, must exceed 9.3"
	expect_equal "$(two_bars guest/frame.png)" "c0c000 c00000"
	expect_equal "$(pngtopnm guest/power-sequence.png | pamfile -size)" "1400 630"
}
