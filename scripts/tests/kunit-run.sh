# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash

# run_kunit GLOB [KERNEL ARGUMENT...]: runs the suites dlvds_GLOB, and reports each case.
run_kunit() {
	local verdict name status

	new_run guest
	# Without fw_devlink, the drivers themselves have to wait for their providers.
	boot guest fw_devlink=off drm.vblankoffdelay=1 log_buf_len=2M kunit.enable=1 \
		"kunit.filter_glob=dlvds_$1" "${@:2}" <<-'EOF'
		echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
		echo 0 >/sys/kernel/debug/failslab/verbose
		dmesg -c >/dev/null
		modprobe -a lvds-codec panel-lvds panel-simple dlvds-test
		dmesg | cut -d']' -f2- | cut -c2- >/out/results
		expect_no_leak
	EOF

	status=0
	python3 -B "$("$TOP/scripts/qemu/kernel-source.sh")/tools/testing/kunit/kunit.py" parse \
		--json="$PWD/results.json" "$PWD/guest/out/results" >parsed || status=$?

	# A case with parameters counts once for each, and a skipped one as a failure.
	while read -r verdict name; do
		report "$verdict" "kunit: $name" >&3
	done < <(jq -r '.sub_groups[] | .name as $suite | (., .sub_groups[]) |
		(if .name == $suite then "" else .name + ": " end) as $case |
		.test_cases[] |
		"\(if .status == "PASS" then "ok" else "FAIL" end) \($suite).\($case)\(.name)"' results.json)

	grep -v PASSED parsed
	expect_equal $status 0
	# The device tree's code reports a node that someone still holds.
	expect_no_text "OF: ERROR" guest/console.log
}
