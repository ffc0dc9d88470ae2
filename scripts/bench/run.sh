#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Measures the drivers beside mainline's, and the packer beside its yardsticks.
# Documentation/benchmarks.md has the method.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/tests/expect.sh"

PANEL=m170e4-l01
MINIMA=(10 500 200 0 1000)
TRANSMITTERS=(fsl-ldb sn65dsi84)

# run_contender FOLDER TRANSMITTER [MAINLINE_PANEL]
run_contender() {
	say "running $1 under QEMU"
	new_run "$1" "$PANEL"
	use_transmitter "$1" "$2"
	[ -z "${3:-}" ] || use_mainline "$1" "$3"
	boot "$1" <<-'EOF'
		load_drivers
		sleep 2
		kms-client on flips 50 flips 1000 off run "sleep 2" on off on off run "sleep 2" >/out/flips
		kms-client sweep test 2000 >/out/sweep
	EOF
	judge_pins "$1" "$PANEL" >"$1/steps" || true
}

# run_cold_boot FOLDER [PANEL_PROPERTY]: the drivers load 2 s after boot, and a client at once.
run_cold_boot() {
	new_run "$1" "$PANEL"
	[ -z "${2:-}" ] || fdtput "$1/board.dtb" /panel "$2"
	boot "$1" <<<'sleep 2; load_drivers; kms-client on off'
}

# run_loaded FOLDER TRANSMITTER [CLIENT_PREFIX]: 20 starts, against six busy loops.
run_loaded() {
	say "running $1 under load"
	new_run "$1" "$PANEL"
	use_transmitter "$1" "$2"
	use_quick_panel "$1"
	put_cells "$1" /panel power-to-signal-ms=0,20
	ICOUNT_SHIFT=2 boot "$1" <<-EOF
		load_drivers
		for _ in 1 2 3 4 5 6; do yes >/dev/null & done
		kms-client ${3:-} $(printf 'on off %.0s' {1..20})
		killall yes
	EOF
	{ judge_pins "$1" || true; } | awk -v name="$1" 'NR == 2 { printf "%-24s %s ms\n", name, $7 }'
}

# The first commit, and the backlight's line going high.
commit_to_light_ms() {
	tr -d '[]' <"$1/console.log" | awk '$2 == "commit" && !start { start = $1 }
		start && $2 == "gpio_value:" && $3 % 8 == 2 && $4 $5 == "set1" {
			printf "%.3f", ($1 - start) * 1000; exit }'
}

# Of a step's repeats, the one furthest from the datasheet's minimum. For the off
# time it is the shortest, since the job pauses once.
worst_ms() {
	sed -n "$2p" "$1/steps" | cut -c36- | awk -v least="$3" -v off=$(($2 == 6)) \
		'{ printf "%s%s", (off || least - $1 > $2 - least) ? $1 : $2, $3 == "FAIL" ? "!" : "" }'
}

row() {
	printf '%-28s %8s' "$1" "$2"
	printf ' %22s' "${@:3}"
	echo
}

# report_sequence FOLDER...: MINIMA has the least time of each step, in ms.
report_sequence() {
	local line=2 least cells name

	printf '\nPower sequence of the %s, in ms; ! marks a violation\n' "$PANEL"
	row step minimum "$@"
	for least in "${MINIMA[@]}"; do
		cells=()
		for name; do
			cells+=("$(worst_ms "$name" $line "$least")")
		done
		row "$(sed -n ${line}p dlvds/steps | cut -c1-28)" "$least" "${cells[@]}"
		line=$((line + 1))
	done
	cells=()
	for name; do
		cells+=("$(commit_to_light_ms "$name")")
	done
	row "commit to light" $((MINIMA[0] + MINIMA[1])) "${cells[@]}"
}

report_first_light() {
	local name

	printf '\nCommit to light, over the minimum of 510 ms\n'
	for name in dlvds cold-boot unpowered-at-boot; do
		commit_to_light_ms $name | awk -v name=$name '{ printf "%-24s %.4f\n", name, $1 / 510 }'
	done
	echo "Vcc to video behind the SN65DSI84: $(first_rise_ms sn65dsi84+dlvds 7) ms"
}

report_sweep() {
	local name

	printf '\nSweep of 2000 modes\n'
	for name; do
		printf '%-24s %s\n' "$name" "$(judge_sweep "$name/out/sweep" "$PANEL")"
	done
}

# report_flip FOLDER YARDSTICK
report_flip() {
	tail -qn 1 {"$1","$2"}/out/flips | xargs | awk -v names="$1 / $2" '{
		printf "%-42s %6.2f / %6.2f us = %.3f\n", names, $2, $5, $2 / $5 }'
}

# cost COMMAND...: the least seconds of five runs, and the peak memory in kB.
cost() {
	local start

	for _ in 1 2 3 4 5; do
		start=$(date +%s%N)
		command time -o memory -f %M "$@" >/dev/null || die "this failed: $*"
		echo "$(($(date +%s%N) - start)) $(<memory)"
	done | sort -n | sed -n 1p
}

report_scaling() {
	local command

	printf '\nThe tool at 4048x3238, ten times the pixels of 1280x1024\n'
	# Noise, because it costs PNG's compression the same for a pixel at either size.
	make_noise 1280 1024 | pnmtopng -force >small.png
	make_noise 4048 3238 | pnmtopng -force >large.png
	"$DLVDS" pack small.png small.dlvds
	"$DLVDS" pack large.png large.dlvds

	for command in pack:png decode:dlvds; do
		echo "$(cost "$DLVDS" "${command%:*}" "small.${command#*:}" /dev/null)" \
			"$(cost "$DLVDS" "${command%:*}" "large.${command#*:}" /dev/null)" |
			awk -v name="${command%:*}" \
				'{ printf "%-7s time %5.2f, memory %5.2f\n", name, $3 / $1, $4 / $2 }'
	done
}

# report_ratio NAME OURS YARDSTICK: two results of "cost".
report_ratio() {
	awk -v name="$1" '{ printf "%-34s %7.3f / %7.3f s = %.2f, in %d kB\n",
		name, $1 / 1e9, $3 / 1e9, $1 / $3, $2 }' <<<"$2 $3"
}

# On a panel that panel-simple knows too.
report_one_link() {
	local PANEL=g101ice-l01 MINIMA=(10 200 200 0 1150) name runs=()

	for name in lvds-codec fsl-ldb; do
		run_contender "1-$name+dlvds" $name
		run_contender "1-$name+simple" $name panel-simple
		runs+=("1-$name+"{dlvds,simple})
	done
	report_sequence "${runs[@]}"
	report_sweep "${runs[@]}"
}

report_large_inputs() {
	local ours yardstick count

	printf '\nLarge inputs\n'
	{
		dtc -q -I dtb -O dts dlvds/board.dtb
		awk 'BEGIN { print "/ {"
			for (i = 0; i < 6000; i++)
				printf "%sdevice%d { compatible = \"made,up\"; cells = <%d 1 2 3>; };\n%s",
					i % 100 ? "" : "bus" i " {\n", i, i, i % 100 == 99 ? "};\n" : ""
			print "};" }'
	} >large.dts
	yardstick=$(cost dtc -q -o large.dtb large.dts)
	report_ratio "check on the source / dtc" "$(cost "$DLVDS" check large.dts)" "$yardstick"
	report_ratio "check PANEL on the source / dtc" "$(cost "$DLVDS" check "$PANEL" large.dts)" "$yardstick"
	report_ratio "check on the DTB / dtc" "$(cost "$DLVDS" check large.dtb)" "$yardstick"

	for count in 20000 200000; do
		seq $count | sed 's/.*/Modeline "m" 108 1280 1328 1440 1688 1024 1025 1028 1066/' >$count.txt
	done
	report_ratio "check --json on 10 times the modes" "$(cost "$DLVDS" check "$PANEL" 200000.txt --json)" \
		"$(cost "$DLVDS" check "$PANEL" 20000.txt --json)"

	awk 'BEGIN { print "Time (ms),vcc,signal,backlight"
		for (i = 0; i < 1e7; i++)
			printf "%.4f,%.2f,%.2f,%.2f\n", i / 1e4,
				(i < 1e6 ? 0 : i < 105e4 ? i / 1e4 - 100 : 5) + rand() / 10,
				1.2 * (i > 115e4) + rand() / 10, 3.3 * (i > 7e6) + rand() / 10 }' >large.csv
	# shellcheck disable=SC2016 # it is awk's
	yardstick=$(cost awk -F, '{ sum += $2 } END { print sum }' large.csv)
	ours=$(cost "$DLVDS" sequence "$PANEL" large.csv)
	report_ratio "sequence on 10M points / awk" "$ours" "$yardstick"
	rm large.csv
}

need netpbm:pnmtopng time
build_guest_helpers
"$TOP/scripts/build-programs.sh" build/bin/bench-pack
use_kernel_with_transmitters 6.12
mkdir -p "$BUILD/bench"
cd "$BUILD/bench"

run_contender dlvds encoder
run_contender lvds-codec lvds-codec
for name in panel-simple panel-lvds; do
	run_contender $name lvds-codec $name
done
for name in "${TRANSMITTERS[@]}"; do
	run_contender "$name+dlvds" "$name"
	run_contender "$name+panel-simple" "$name" panel-simple
done
run_cold_boot cold-boot
run_cold_boot unpowered-at-boot unpowered-at-boot

report_sequence dlvds panel-simple panel-lvds
report_sequence {fsl-ldb,sn65dsi84}+{dlvds,panel-simple}
report_first_light
printf '\nThe latest signal of 20 starts against six busy loops; 10 to 20 ms is in time\n'
run_loaded bridge+load encoder
run_loaded fsl-ldb+load fsl-ldb
run_loaded fsl-ldb+load+realtime fsl-ldb realtime
report_sweep dlvds panel-simple panel-lvds {fsl-ldb,sn65dsi84}+{dlvds,panel-simple}
report_one_link
printf '\nCPU time of a page flip\n'
report_flip dlvds lvds-codec
for name in "${TRANSMITTERS[@]}"; do
	report_flip "$name"+{dlvds,panel-simple}
done
printf '\nPacking a 1280x1024 frame\n'
"$BUILD/bin/bench-pack"
report_scaling
report_large_inputs
