# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shows that a long, quiet job is alive.

PROGRESS_LOG_SECONDS=60

# report_progress WHAT LOG PID: until that process ends. A terminal gets one line, rewritten.
report_progress() {
	local seconds=0 line

	while sleep 1 && kill -0 "$3" 2>/dev/null; do
		seconds=$((seconds + 1))
		printf -v line '    %s: %d:%02d, %d steps done' "$1" $((seconds / 60)) $((seconds % 60)) \
			"$(wc -l <"$2")"
		if [ -t 2 ]; then
			printf '\r%s' "$line" >&2
		elif ((seconds % PROGRESS_LOG_SECONDS == 0)); then
			echo "$line" >&2
		fi
	done
}

# with_progress WHAT LOG COMMAND...: as quietly.
with_progress() {
	local owner=$BASHPID reporter status=0

	report_progress "$1" "$2" "$owner" >/dev/null &
	reporter=$!
	"${@:3}" >"$2" 2>&1 || status=$?
	kill "$reporter"
	[ ! -t 2 ] || echo >&2

	[ $status != 0 ] || return 0
	tail -n 40 "$2" >&2
	die "$1 failed; the whole output is in $2"
}
