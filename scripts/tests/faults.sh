# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The whole system in trouble, under KASAN, UBSAN, lockdep and kmemleak.

. "$TOP/scripts/tests/scenarios.sh"
. "$TOP/scripts/tests/kunit-run.sh"

export BOOT_TIMEOUT=1500

set_up() {
	need jq python3
	build_guest_helpers
	use_kernel_with_transmitters test
}

test_kunit_suites_a_to_l_leak_nothing() {
	run_kunit '[a-l]*'
}

test_kunit_suites_m_to_z_leak_nothing() {
	run_kunit '[!a-l]*'
}

test_suspend_and_reboot_while_lit() {
	ends_while_lit reboot
}

test_suspend_and_power_off_while_lit() {
	ends_while_lit poweroff
}

test_suspend_and_reboot_behind_a_careless_controller() {
	ends_while_lit reboot careless
}

test_modules_may_be_unloaded_while_lit() {
	survives_unloading
}

test_modules_load_in_any_order() {
	new_run guest m170e4-l01
	boot guest kmemleak=off <<-'EOF'
		p=panel-dual-lvds e=lvds-dual-encoder s=dlvds-sim
		for order in "$p $e $s" "$p $s $e" "$e $p $s" "$e $s $p" "$s $p $e" "$s $e $p"; do
			for module in $order; do
				modprobe $module
			done
			wait_for_display
			kms-client on run "grep 'state: lit' $PANEL/power_sequence"
			rmmod $order
		done
	EOF
	expect_steps 6 6 6 6 5
}

# Every frame that a reader gets must be whole, whatever goes on meanwhile.
test_two_readers_capture_through_modesets_flips_and_unbinding() {
	local frame

	new_soak_run guest encoder
	boot guest printk.devkmsg=on <<-'EOF'
		load_drivers
		make_suspend_return
		for reader in a b; do
			n=0
			until [ -e /tmp/done ]; do
				n=$((n + 1))
				cat $ENCODER/capture >/tmp/$reader 2>/dev/null && mv /tmp/$reader /out/$reader$n.dlvds
				usleep 5000
			done &
		done
		# An open capture pins the modules.
		pinned=unload-transmitter,load-transmitter,unload-controller,load-controller,unload-all
		WITHOUT=$pinned,fail-switches \
			kms-client on flips 200 off soak encoder 200 2
		touch /tmp/done
		wait
		expect_no_leak
	EOF
	[ "$(find guest/out -name 'a*.dlvds' | wc -l)" -gt 5 ]
	for frame in guest/out/*.dlvds; do
		expect_status 0 "$DLVDS" decode "$frame"
		expect_text "64x32"
	done
	expect_status 0 judge_pins guest
}

# A reader that stops half-way holds one frame, and neither flips nor an unbind wait for it.
test_stalled_reader_holds_up_nothing() {
	local grown_kb

	new_run guest m170e4-l01
	boot guest kmemleak=off <<-'EOF'
		load_drivers
		kms-client on
		grep VmallocUsed /proc/meminfo >/out/memory
		exec 4<$ENCODER/capture 5<$ENCODER/capture
		head -c 3000000 <&4 >/dev/null
		grep VmallocUsed /proc/meminfo >>/out/memory
		kms-client on flips 5
		echo encoder >/sys/bus/platform/drivers/lvds-dual-encoder/unbind
		! head -c 1 <&4 || exit 1
	EOF
	# Two frames of 1280x1024 pixels are 10240 kB, or 12288 in huge pages.
	grown_kb=$(awk '{ grown = $2 - grown } END { print grown }' guest/out/memory)
	echo "two readers took $grown_kb kB"
	((grown_kb >= 10240 && grown_kb < 12500))
	expect_steps 1 1 1 1 0
}

test_random_operations_behind_our_bridge_harm_no_memory() {
	soak guest encoder no-console 300 3
}

test_random_operations_behind_lvds_codec_harm_no_memory() {
	soak guest lvds-codec no-console 300 3
}

test_off_time_holds_across_a_reload_with_unpowered_at_boot() {
	new_run guest m170e4-l01
	fdtput guest/board.dtb /panel unpowered-at-boot
	boot guest kmemleak=off <<-'EOF'
		load_drivers
		make_suspend_return
		kms-client on
		rmmod dlvds-sim lvds-dual-encoder panel-dual-lvds
		wait_for rmmod dlvds-core
		modprobe -a panel-dual-lvds lvds-dual-encoder dlvds-sim
		kms-client on run "echo freeze >/sys/power/state" off
	EOF
	expect_steps 3 3 3 3 2
}

# The kernel's own clock stands still from the snapshot to the restore, where the
# loading kernel switches the panel off. So the whole off time must show on it.
test_off_time_holds_across_a_resume_from_disk() {
	local disk="-drive file=swap,format=raw,if=none,id=swap -device virtio-blk-device,drive=swap"
	local clock="-icount shift=0,sleep=off -rtc clock=vm,base" off_ms

	new_run guest m170e4-l01
	truncate -s 200M guest/swap
	EXPECT_STATUS='' MACHINE="$clock=2030-01-01 $disk" \
		boot guest nokaslr no_console_suspend kmemleak=off <<-'EOF'
		swap=/dev/$(awk '$3 == 204800 { print $4 }' /proc/partitions)
		mkswap $swap
		swapon $swap
		load_drivers
		echo shutdown >/sys/power/disk
		kms-client on run "echo disk >/sys/power/state && grep 'state: lit' $PANEL/power_sequence"
	EOF
	off_ms=$(edge_ms guest 0 0 | sed -n 1p)

	MACHINE="$clock=2030-01-02 $disk" boot guest nokaslr no_console_suspend kmemleak=off <<-'EOF'
		load_drivers
		kms-client on run "awk '\$3 == 204800 { print \$1 \":\" \$2 }' /proc/partitions >/sys/power/resume"
		exit 1
	EOF
	expect_equal "$(edge_ms guest 0 1 | wc -l)" 2
	edge_ms guest 0 1 | awk -v off="$off_ms" 'END { print $1 - off, "ms"; exit $1 - off < 1000 }'
}

# races_do_no_harm TRANSMITTER DRIVER:DEVICE...: on two CPUs and in real time, where no delay
# can be asserted. The kernel judges, and each of the devices must really have come back.
races_do_no_harm() {
	local part

	new_run guest m170e4-l01
	use_quick_panel guest
	use_transmitter guest "$1"
	echo "${*:2}" >guest/in/parts
	BOOT_TIMEOUT=600 MACHINE="-smp 2" boot guest kmemleak=off loglevel=7 <<-'EOF'
		load_drivers
		make_suspend_return
		again() {
			until [ -e /tmp/done ]; do
				"$@" >/dev/null 2>&1 && echo "$1" >>/out/done
				usleep $((RANDOM * 4))
			done &
		}
		# A bind fails during a suspend, and while an old DRM device holds another driver's bridge.
		bind() {
			[ -e "$1/$2" ] || echo "$2" >"$1/bind"
		}
		again kms-client on flips 3 off on
		again cat $PANEL/status
		again cat $ENCODER/capture
		for _ in $(seq 12); do
			sh -c 'usleep $((RANDOM * 30)); echo freeze >/sys/power/state && echo suspend >>/out/done' &
			sleeper=$!
			for part in $(cat /in/parts); do
				usleep 600000
				driver=/sys/bus/platform/drivers/${part%:*}
				wait_for bind $driver ${part#*:}
				echo ${part#*:} >$driver/unbind
				wait_for bind $driver ${part#*:}
				echo $part >>/out/done
			done
			wait $sleeper || true
		done
		touch /tmp/done
		wait
		kms-client on run "grep 'state: lit' $PANEL/power_sequence"
	EOF
	for part in "${@:2}"; do
		expect_equal "$(grep -cx "$part" guest/out/done)" 12
	done
	expect_text kms-client guest/out/done
	expect_text suspend guest/out/done
}

test_races_behind_our_bridge() {
	races_do_no_harm encoder panel-dual-lvds:panel lvds-dual-encoder:encoder dlvds-sim:display
}

test_races_behind_lvds_codec() {
	races_do_no_harm lvds-codec panel-dual-lvds:panel dlvds-sim:display
}

test_kunit_py_runs_the_suites_in_a_kernel_tree() {
	expect_status 0 "$TOP/scripts/qemu/kunit.sh" dlvds_connector_wrapper
	expect_text "[PASSED] dlvds_connector_wrapper"
}
