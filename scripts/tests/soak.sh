# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A short soak behind each transmitter, on Debian's kernel. faults.sh soaks under KASAN.

. "$TOP/scripts/lib/soak.sh"

set_up() {
	build_guest_helpers
	use_kernel_with_transmitters 6.12
}

for name in "${SOAK_TRANSMITTERS[@]}"; do
	eval "test_${name}_without_the_console() { soak guest $name no-console 600 1; }"
	eval "test_${name}_with_the_console() { soak guest $name console 600 2; }"
done

test_our_bridge_on_a_busy_cpu() {
	soak guest encoder busy 400 3
}

soak_briefly() (
	soak guest direct no-console 5 1
)

test_operation_that_never_took_effect_fails_the_soak() {
	expect_status 2 soak_briefly
	expect_text "never took effect" stderr
}

# judge_edges LINE...: each is a mark, or a line's number and its level.
judge_edges() {
	printf '%s\n' "$@" | awk '{ printf "[%d.000000] ", NR }
		/^[0-9]/ { print "gpio_value: " $1 " set " $2; next } 1' >edges.log
	"$BUILD/bin/power-sequence" m170e4-l01 edges.log
}

test_failing_switch_excuses_all_but_a_signal_without_vcc() {
	local late_cycle=("0 1" "1 1" "2 1" "1 0" "2 0" "0 0")

	expect_status 1 judge_edges "switches fail" "${late_cycle[@]}"
	expect_no_text violations
	expect_status 1 judge_edges "switches fail" "switches work again" "${late_cycle[@]}"
	expect_text violations
	expect_status 1 judge_edges "switches fail" "0 1" "1 1" "0 0"
	expect_text "a signal without Vcc, while a switch fails"
}
