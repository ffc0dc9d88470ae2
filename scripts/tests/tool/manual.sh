# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual's examples, tables and links, held against the tool and the tree.

pages() {
	find "$TOP/README.md" "$TOP/Documentation" -name '*.md' | sort
}

# blocks LANGUAGE: the lines of the manual's code blocks of that language.
blocks() {
	# shellcheck disable=SC2016 # Markdown's fences
	pages | xargs awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' | join_wrapped
}

# Runs them as a reader would, and writes down what that reader sees.
test_manuals_sessions_show_the_real_output() {
	local line

	cp "$TOP"/Documentation/examples/* .
	blocks console >wanted
	[ "$(grep -c '^\$ ' wanted)" -ge 8 ]
	while IFS= read -r line; do
		echo "$line"
		eval "${line#\$ }" 2>&1 || true
	done < <(grep '^\$ ' wanted) | sed 's/ *$//' >seen

	# A line of three dots stands for the rest of that command's output.
	awk 'NR == FNR { if ($0 == "...") { cut[command] = count } else if (/^\$ /) { command = $0; count = 0 }
		else count++; next }
		/^\$ / { command = $0; count = -1 }
		!(command in cut) || ++count <= cut[command] { print; next }
		count == cut[command] + 1 { print "..." }' wanted seen | diff wanted -
}

test_manuals_commands_run() {
	local line

	cp "$TOP"/Documentation/examples/* .
	make_noise 64 64 | pnmtopng >photo.png
	dlvds pack photo.png frame.dlvds
	cp "$("$TOP/scripts/qemu/kernel-stock.sh" 6.12)/dtbs/freescale/imx8mp-evk.dtb" .
	{
		blocks console | sed -n 's/^\$ \(dlvds describe \)/\1/p'
		# The README's need a terminal and the reader's own board.
		blocks sh | grep '^dlvds ' | grep -vF -e '# asks' -e ' board.dtb '
	} >commands
	[ "$(wc -l <commands)" -ge 8 ]
	while read -r line; do
		eval "expect_status 0 $line"
	done <commands
}

test_manuals_copy_of_the_example_is_the_file() {
	manual_block describe.md dts | diff - <(sed 1,3d "$TOP/Documentation/examples/full-hd.dtsi")
	expect_text "$(md5sum <"$TOP/LICENSE" | cut -c1-32)" "$TOP/Documentation/install.md"
}

test_manuals_wiring_table_agrees_with_the_tool() {
	local gpios signals inputs

	while IFS='|' read -r _ gpios signals inputs _; do
		[[ $gpios != *ground* ]] || gpios=${signals//[[:alnum:] ]/},
		paste -d' ' <(tr , '\n' <<<"${signals// /}") <(tr , '\n' <<<"${inputs// /}") \
			<(tr , '\n' <<<"${gpios// /}")
	done < <(grep -E '\| D[0-9]+[, ]' "$TOP/Documentation/boards/rpi-dpi.md") | grep '^[A-Za-z]' | sort >table
	dlvds wiring rpi4-dpi m170e4-l01 | awk '$2 ~ /^D[0-9]/ { print $1, $2, $6 }' | sort >tool
	expect_equal "$(wc -l <table)" 28
	diff table tool
}

test_manual_lists_every_cause_of_doctor() {
	local cause

	cat "$TOP"/scripts/dlvds/doctor/*.c |
		grep -oP '(add_fix\(checkup|fault\(checkup, [^,]+), "\K[a-z-]+' | sort -u >causes
	[ "$(wc -l <causes)" -ge 20 ]
	while read -r cause; do
		expect_text "\`$cause\`" "$TOP/Documentation/troubleshooting.md"
	done <causes
}

test_manuals_links_lead_somewhere() {
	local page link file

	for page in $(pages); do
		while read -r link; do
			file=$(dirname "$page")/${link%#*}
			[[ $link != \#* ]] || file=$page
			[ -e "$file" ] || { echo "$page: no $link" && return 1; }
			[[ $link == *\#* ]] || continue
			sed -n 's/^#* //p' "$file" | tr 'A-Z ' 'a-z-' | tr -d ",'.?" >headings
			grep -qx -e "${link#*#}" headings || { echo "$page: no $link" && return 1; }
		done < <(grep -oE '\]\([^)]+\)' "$page" | tr -d '])(')
	done
}
