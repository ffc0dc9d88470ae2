#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Prints C that holds the boards, after cpp; their includes, as they are; and the compiled
# table of mainline's panels. So the tool needs neither cpp nor dtc for any of them.
. "$(dirname "$0")/lib/common.sh"

# embed NAME [FILE]: or else standard input.
embed() {
	printf '\t{ "%s",\n' "$1"
	sed 's/\r$//; s/[\\"?]/\\&/g; s/.*/\t  "&\\n"/' "${@:2}"
	printf '\n\t},\n'
}

# embed_boards LIST [CPP OPTION]
embed_boards() {
	local file

	printf 'const struct built_in_file %s[] = {\n' "$1"
	for file in *.dtso; do
		! grep -q '"panel.dtsi"' "$file" || { cat "$file"; echo; cat facts.dtsi; } |
			preprocess_source - -I. -P -C -DDLVDS_TOOL "${@:2}" | embed "${file%.dtso}"
	done
	printf '\t{ }\n};\n\n'
}

cd "$TOP/dts"
printf '#include "base/built-in.h"\n\n'
embed_boards built_in_boards
embed_boards built_in_one_link_boards -DONE_LINK

printf 'const struct built_in_file built_in_includes[] = {\n'
for file in *.dtsi *.h; do
	embed "$file" "$file"
done

printf '\t{ }\n};\n\nconst u8 mainline_panels_dtb[] = {\n'
dtc -q -I dts -O dtb "$TOP/scripts/dlvds/board/mainline-panels.dts" | od -An -v -tu1 |
	sed 's/[0-9]\+/&,/g'
printf '};\n\nconst size_t mainline_panels_size = sizeof(mainline_panels_dtb);\n'
