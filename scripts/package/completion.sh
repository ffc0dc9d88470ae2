# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for dlvds. Commands, options and panels come from the tool's own output.

_dlvds_panels() {
	"$1" list | awk '$2 ~ /,/ { print $1 }'
}

_dlvds_words() {
	local tool=$1 word=$2 before=$3 command=${COMP_WORDS[1]}

	if [ "$COMP_CWORD" = 1 ] || [ "$command" = help ]; then
		"$tool" --help | awk '/^  [a-z]/ { print $1 } END { print "help --help --version" }'
		return
	fi
	case $before:$word in
	--mapping:*) echo vesa-24 jeida-24 jeida-18 ;;
	--links:*) echo 1 2 ;;
	--order:*) echo odd-even even-odd ;;
	--bus-width:*) echo 18 24 ;;
	--format:*) echo modeline dt dpi-timings ;;
	--board:*) echo rpi4-dpi rpi5-dpi ;;
	--panel:*) _dlvds_panels "$tool" ;;
	*:-*) "$tool" help "$command" | grep -oE -e '--[a-z-]+' | sort -u ;;
	-*:*) ;;
	overlay:*) "$tool" help overlay | sed -n 's/^BOARD is //; T; s/,\|;\| or / /gp' ;;
	*) ! "$tool" help "$command" | grep -q '^usage: [^-]*PANEL' || _dlvds_panels "$tool" ;;
	esac
}

_dlvds() {
	mapfile -t COMPREPLY < <(compgen -W "$(_dlvds_words "$@" 2>/dev/null)" -- "$2")
	# A panel and a board can be files too.
	[ "$COMP_CWORD" = 1 ] || mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen -f -- "$2")
}

complete -o filenames -F _dlvds dlvds
