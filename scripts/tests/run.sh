#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# run.sh SUITE[:TEST]...: runs the functions test_* of each scripts/tests/SUITE.sh, after
# its set_up, and counts the results. TEST is a list of patterns, with commas.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/tests/expect.sh"

RESULTS=$(mktemp)
trap 'rm -f "$RESULTS"' EXIT
# Settings for "make demo" or "make install" must not change what is tested.
unset BOARD DESTDIR IMAGE KDIR KERNEL MODULES PANEL PREFIX TRANSMITTER WITHOUT

# report ok|FAIL NAME
report() {
	echo "$1" >>"$RESULTS"
	printf '%-4s %s\n' "$1" "$2"
}

# Each test gets an empty folder to work in, and stops at its first failing command.
run_test() {
	local name=$1 folder=$BUILD/tests/$suite/$1 status

	mkdir -p "$folder"
	set +e
	(
		set -eE
		trap 'echo "line $LINENO: $BASH_COMMAND" >&2' ERR
		cd "$folder"
		"test_$name"
	) >"$folder.log" 2>&1 3>&"$console" </dev/null
	status=$?

	if [ $status = 0 ]; then
		report ok "$suite: ${name//_/ }"
	else
		report FAIL "$suite: ${name//_/ }"$'\n'"$(tail -n 30 "$folder.log" | sed 's/^/     /')"
	fi
}

run_suite() {
	local name names

	# shellcheck source=/dev/null
	. "$TOP/scripts/tests/$suite.sh"
	names=$(compgen -A function test_ | sed 's/^test_//' | grep -E -e "${pattern//,/|}")
	rm -rf "$BUILD/tests/$suite"
	mkdir -p "$BUILD/tests/$suite"
	set_up

	for name in $names; do
		[ "$(jobs -rp | wc -l)" -lt "$JOBS" ] || wait -n
		run_test "$name" &
	done
	wait
}

mkdir -p "$BUILD/tests"
: >"$RESULTS"
exec {console}>&1

for argument; do
	IFS=: read -r suite pattern <<<"$argument"
	[ -f "$TOP/scripts/tests/$suite.sh" ] || die "there is no suite called $suite"
	# Not after "||", which would switch -e off inside.
	run_suite &
	wait $! || report FAIL "$suite: setting up"
done

passed=$(grep -c ok "$RESULTS" || true)
failed=$(grep -c FAIL "$RESULTS" || true)
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" != 0 ]
