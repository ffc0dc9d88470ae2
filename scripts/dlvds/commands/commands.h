/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_COMMANDS_H
#define DLVDS_COMMANDS_H

#include "base/options.h"
#include "board/panel.h"

extern const struct command list_command, show_command, check_command, solve_command,
	pack_command, decode_command, symptoms_command, wiring_command, overlay_command,
	doctor_command, pattern_command, sequence_command;

/* panel-argument.c */
const struct panel *parse_panel(const char *name);
u32 choose_mapping(u32 given, const struct dlvds_panel_desc *desc);

#define PANEL_HELP \
	"PANEL is a model or a compatible from dlvds list, in any letter case; or a file with\n" \
	"a panel's device tree node (source or compiled), an EDID, or any timing that check reads.\n"

#endif
