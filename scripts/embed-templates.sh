#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# embed-templates.sh FILE...: prints C that holds each file as a string.
. "$(dirname "$0")/lib/common.sh"

printf '#include "board/overlay.h"\n\nconst struct template templates[] = {\n'
for file; do
	[[ $file != *.dtso ]] || is_board_template "$file" || continue
	printf '\t{ "%s",\n' "${file##*/}"
	sed 's/\r$//; s/[\\"]/\\&/g; s/.*/\t  "&\\n"/' "$file"
	printf '\n\t},\n'
done
printf '\t{ }\n};\n'
