#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Runs every linter, and fails if any has something to say.
. "$(dirname "$0")/lib/common.sh"
. "$TOP/scripts/lib/guest.sh"
. "$TOP/scripts/lib/schema.sh"

sources() {
	find "$@" -type f \( -name '*.[ch]' -o -name '*.dts[io]' \) ! -name '*.mod.c' | sort
}

lint_checkpatch() {
	# Seeing a repository, it would run a licence check that works only in the kernel's own.
	local checkpatch=(env GIT_DIR=none "$KERNEL_SOURCE/scripts/checkpatch.pl" --root "$KERNEL_SOURCE"
		--strict --terse --no-summary --show-types -f)

	# An iterator names its variable more than once, and a panel's entry its compatible.
	local reusers=(scripts/dlvds/{base/{base,memory,remarks},board/{board,checks},doctor/doctor,overlay/overlay}.h
		scripts/dlvds/readers/{recording,timings,tree,tree-timings}.h drivers/panel/catalogue.c
		scripts/tests/spell-source.c)

	sources drivers dts kunit scripts |
		grep -vxFf <(printf '%s\n' "${reusers[@]}" scripts/dlvds/doctor/screen.c) |
		xargs -P "$JOBS" -n 20 "${checkpatch[@]}"
	"${checkpatch[@]}" --ignore MACRO_ARG_REUSE "${reusers[@]}"
	# libdrm's names are in mixed case.
	"${checkpatch[@]}" --ignore CAMELCASE scripts/dlvds/doctor/screen.c
}

lint_sparse() {
	build_for "$(kernel_folder 6.12)" "$BUILD/modules/lint" W=1 C=2 CF=-Wsparse-error
}

lint_tool() {
	make -s -j"$JOBS" strict-objects
}

lint_kernel_doc() {
	sources drivers kunit scripts | xargs "$KERNEL_SOURCE/scripts/kernel-doc" -none -Wall
}

lint_shell() {
	{
		find scripts -name '*.sh'
		printf '%s\n' scripts/qemu/guest/* .ci/run
	} | xargs shellcheck
}

lint_bindings() {
	local binding suite example=$BUILD/example

	for binding in "$BINDINGS"/display/{,*/}*.yaml; do
		yamllint -c "$KERNEL_SOURCE/Documentation/devicetree/bindings/.yamllint" "$binding"
		for suite in "${SCHEMA_SUITES[@]}"; do
			dt_schema "$suite" dt-doc-validate -u "$SCHEMAS" "$SCHEMAS/${binding#"$BINDINGS/"}"
			dt_schema "$suite" dt-extract-example "$binding" |
				compile_overlay - "$example.dtb" 2>/dev/null
			schema_findings "$suite" "$example.dtb"
		done
	done
}

# KUnit must run the tool's own monitor and decoder. An edit in place turns a link into a copy.
lint_links() {
	find kunit/judges -name '*.[ch]' ! -type l -printf '%p is a copy, not a link\n'
}

lint_licences() {
	git ls-files 2>/dev/null | grep -vE '\.(md|png)$|^LICENSE$|debian/(control|copyright|source)' |
		xargs -r grep -L SPDX-License-Identifier || true
}

need perl sparse shellcheck yamllint git
need "${GUEST_PACKAGES[@]}"
KERNEL_SOURCE=$("$TOP/scripts/qemu/kernel-source.sh")
kernel_folder 6.12 >/dev/null
process_schemas
cd "$TOP"

failed=0
for linter in checkpatch sparse tool kernel_doc shell bindings links licences; do
	say "$linter"
	"lint_$linter" >"$BUILD/lint.log" 2>&1 &
	wait $! && [ ! -s "$BUILD/lint.log" ] || failed=1
	cat "$BUILD/lint.log"
done
[ $failed = 0 ]
