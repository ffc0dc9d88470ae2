# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The KUnit suites, under KASAN, UBSAN, lockdep and kmemleak.

set_up() {
	build_guest_helpers
	use_kernel test
}

# run_kunit FILTER: counts each case as a test of its own.
run_kunit() {
	local verdict name

	new_run guest
	# Without fw_devlink, the drivers themselves have to wait for their providers.
	boot guest kmemleak=off fw_devlink=off log_buf_len=2M kunit.enable=1 "kunit.filter_glob=$1" <<-'EOF'
		echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
		echo 0 >/sys/kernel/debug/failslab/verbose
		modprobe dlvds-test
		dmesg | cut -c16- >/out/results
	EOF

	while read -r verdict name; do
		report "$verdict" "kunit: $name" >>cases
	done < <(awk '/^    # Subtest:/ { suite = $3 }
		/^    ok / && !/# SKIP/ { print "ok", suite "." $3 }
		/^    not ok / { print "FAIL", suite "." $4 }' guest/out/results)
	cat cases >&3

	! grep -E -A3 'FAILED|not ok|# SKIP' guest/out/results || return 1
	# The device tree's code reports a node that someone still holds.
	expect_no_text "OF: ERROR" guest/console.log
}

test_every_suite_runs_clean() {
	run_kunit "${KUNIT_FILTER:-dlvds*}"
}
