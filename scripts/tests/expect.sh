# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Assertions. Each says what it saw, and fails.

# expect_status N COMMAND...: leaves the command's output in the files stdout and stderr.
expect_status() {
	local wanted=$1 status=0
	shift

	"$@" >stdout 2>stderr || status=$?
	[ "$status" != "$wanted" ] || return 0
	echo "exit status $status, not $wanted: $*"
	tail -n 20 stdout stderr
	return 1
}

# expect_text TEXT [FILE]
expect_text() {
	grep -aqF -- "$1" "${2:-stdout}" && return
	echo "no \"$1\" in ${2:-stdout}:"
	tail -n 20 "${2:-stdout}"
	return 1
}

expect_no_text() {
	[ -f "${2:-stdout}" ]
	! grep -aF -- "$1" "${2:-stdout}" || return 1
}

expect_equal() {
	[ "$1" != "$2" ] || return 0
	printf 'got:  %s\nwant: %s\n' "$1" "$2"
	return 1
}

# expect_refusal CAUSE COMMAND...: exit status 2, and one line that names the cause.
expect_refusal() {
	expect_status 2 "${@:2}"
	expect_text "$1" stderr
	expect_equal "$(wc -l <stderr)" 1
	expect_equal "$(<stdout)" ""
}

# pixel PNG WIDTH HEIGHT X Y: prints RRGGBB.
pixel() {
	"$BUILD/bin/raw-frame" "$1" "$2" "$3" >pixels.raw
	od -An -tx4 --endian=little -j $((4 * ($5 * $2 + $4))) -N 4 pixels.raw | cut -c4-
}

panels() {
	compatibles | cut -d, -f2
}

# Noise is harder than any photograph: no pixel is like its neighbour.
make_noise() {
	local colour

	for colour in 1 2 3; do
		pgmnoise -randomseed $colour "$1" "$2" >"noise$colour.pgm"
	done
	rgb3toppm noise[123].pgm
}

# A command that the manual wraps with a backslash becomes one line.
join_wrapped() {
	sed -e :more -e '/\\$/ { N; s/ *\\\n */ /; b more }'
}

# manual_block PAGE LANGUAGE [NUMBER]: the lines of that page's first or given block of code.
manual_block() {
	# shellcheck disable=SC2016 # Markdown's fences
	awk -v fence="\`\`\`$2" -v wanted="${3:-1}" '
		/^```/ { inside = $0 == fence && ++count == wanted; next }
		inside { print; found = 1 }
		END { exit !found }' "$TOP/Documentation/$1" | join_wrapped
}
