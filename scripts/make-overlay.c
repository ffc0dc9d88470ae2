// SPDX-License-Identifier: GPL-2.0
/*
 * make-overlay BOARD COMPATIBLE: "dlvds overlay" for the catalogue alone. It needs no
 * library, so that "make overlays" also works where the tool is built for another machine.
 */

#include "base/datasheet.h"
#include "base/messages.h"
#include "overlay/overlay.h"

int main(int argc, char **argv)
{
	struct overlay overlay = { stdout };

	if (argc != 3 || !find_board(argv[1], false) || !find_in_catalogue(argv[2]))
		fail("usage: make-overlay BOARD COMPATIBLE");

	overlay.panel.desc = *find_in_catalogue(argv[2]);
	overlay.vcc_mv = (overlay.panel.desc.vcc_mv.min + overlay.panel.desc.vcc_mv.max) / 2;

	return write_board_overlay(&overlay, find_board(argv[1], false)->text) ? EXIT_YES : EXIT_NO;
}
