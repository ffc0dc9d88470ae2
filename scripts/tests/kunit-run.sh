# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash

# run_kunit GLOB [KERNEL ARGUMENT...]: runs the suites dlvds_GLOB, and reports each case.
run_kunit() {
	local verdict name

	new_run guest
	# Without fw_devlink, the drivers themselves have to wait for their providers.
	boot guest fw_devlink=off drm.vblankoffdelay=1 log_buf_len=2M kunit.enable=1 \
		"kunit.filter_glob=dlvds_$1" "${@:2}" <<-'EOF'
		echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
		echo 0 >/sys/kernel/debug/failslab/verbose
		modprobe -a lvds-codec panel-lvds panel-simple dlvds-test
		dmesg | cut -d']' -f2- | cut -c2- >/out/results
		expect_no_leak
	EOF

	# A case with parameters counts once for each.
	while read -r verdict name; do
		report "$verdict" "kunit: $name" >&3
	done < <(awk '/^    # Subtest:/ { suite = $3 }
		/^        # Subtest:/ { parent = $3 }
		/^ +(not )?ok [0-9]/ {
			verdict = $1 == "ok" && !/# SKIP/ ? "ok" : "FAIL"; nested = /^        /
			sub(/.*ok [0-9]+ /, "")
			if (nested || !parent) print verdict, suite "." parent (nested ? ": " : "") $0
			if (!nested) parent = ""
		}' guest/out/results)

	expect_text "ok 1 dlvds_" guest/out/results
	! grep -E -A3 'FAILED|not ok' guest/out/results || return 1
	# The device tree's code reports a node that someone still holds.
	expect_no_text "OF: ERROR" guest/console.log
}
