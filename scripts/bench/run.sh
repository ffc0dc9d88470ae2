#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Measures the drivers beside mainline's, and the packer beside its yardsticks.
# Documentation/benchmarks.md has the method.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/tests/expect.sh"

PANEL=m170e4-l01
CONTENDERS=(dlvds panel-simple panel-lvds)

run_contender() {
	new_run "$1" $PANEL
	case $1 in
	panel-*) use_mainline "$1" "$1" ;;
	lvds-codec) use_lvds_codec "$1" ;;
	esac
	boot "$1" <<-'EOF'
		load_drivers
		sleep 2
		kms-client on flips 50 flips 1000 off run "sleep 2" on off on off run "sleep 2" >/out/flips
		kms-client sweep 2000 >/out/sweep
	EOF
	judge_pins "$1" $PANEL >"$1/steps" || true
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
	printf '%-30s %10s %12s %14s %12s\n' "$@"
}

report_sequence() {
	local line=2 least cells name

	printf '\nPower sequence of the %s, in ms; ! marks a violation\n' $PANEL
	row step minimum "${CONTENDERS[@]}"
	for least in 10 500 200 0 1000; do
		cells=()
		for name in "${CONTENDERS[@]}"; do
			cells+=("$(worst_ms "$name" $line $least)")
		done
		row "$(sed -n ${line}p dlvds/steps | cut -c1-28)" $least "${cells[@]}"
		line=$((line + 1))
	done
	row "commit to light" 510 "$(commit_to_light_ms dlvds)" "$(commit_to_light_ms panel-simple)" \
		"$(commit_to_light_ms panel-lvds)"
	awk -v ms="$(commit_to_light_ms dlvds)" \
		'BEGIN { printf "dlvds / minimum, commit to light  %.4f\n", ms / 510 }'
}

# The datasheet's rules once more, so that the drivers' code is not its own judge.
report_sweep() {
	local name

	printf '\nSweep of 2000 modes\n'
	for name in "${CONTENDERS[@]}"; do
		awk -v name="$name" '{
			khz = int($3 * 1000 + 0.5); h = $7; v = $11
			legal = khz >= 80000 && khz <= 135000 && h >= 1308 && h <= 1920 && h % 2 == 0 &&
				v >= 1025 && v <= 1274 && khz * 1000 / (h * v) < 75.5 &&
				(h - 432) * 10000 > 93 * khz
			all[legal]++; wrong[legal] += legal != ($2 ~ /accepted/)
		} END {
			printf "%-13s accepted %4d of %d illegal, refused %d of %d legal\n", name,
				wrong[0], all[0], wrong[1], all[1]
		}' "$name/out/sweep"
	done
}

report_flips() {
	printf '\nCPU time of a page flip\n'
	tail -qn 1 {dlvds,lvds-codec}/out/flips | xargs | awk '{
		printf "dlvds %.2f us, lvds-codec %.2f us\n", $2, $5
		printf "dlvds / lvds-codec   %6.3f   goal: at most 1.02\n", $2 / $5 }'
}

# cost COMMAND...: the least seconds of five runs, and the peak memory in kB.
cost() {
	local start

	for _ in 1 2 3 4 5; do
		start=$(date +%s%N)
		command time -o memory -f %M "$@" >/dev/null
		echo "$(($(date +%s%N) - start)) $(<memory)"
	done | sort -n | sed -n 1p
}

report_scaling() {
	local command

	printf '\nThe tool at 4048x3238, ten times the pixels of 1280x1024; goal: at most 10\n'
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

need netpbm:pnmtopng time
build_guest_helpers
"$TOP/scripts/build-programs.sh" build/bin/bench-pack
use_kernel 6.12
mkdir -p "$BUILD/bench"
cd "$BUILD/bench"

for name in "${CONTENDERS[@]}" lvds-codec; do
	say "running $name under QEMU"
	run_contender "$name"
done

report_sequence
report_sweep
report_flips
printf '\nPacking a 1280x1024 frame\n'
"$BUILD/bin/bench-pack"
report_scaling
