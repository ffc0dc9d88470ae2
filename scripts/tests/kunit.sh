# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The KUnit suites, under KASAN, UBSAN and lockdep, in two machines side by side.
# faults.sh runs them again with kmemleak, and with the cases that are marked slow.

. "$TOP/scripts/tests/kunit-run.sh"

set_up() {
	need jq python3
	build_guest_helpers
	use_kernel test
}

test_suites_a_to_m_cause_no_warning() {
	run_kunit '[a-m]*' kmemleak=off 'kunit.filter=speed>slow'
}

test_suites_n_to_z_cause_no_warning() {
	run_kunit '[!a-m]*' kmemleak=off 'kunit.filter=speed>slow'
}
