/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_COMMANDS_H
#define DLVDS_COMMANDS_H

#include "base/options.h"
#include "panel/desc.h"

extern const struct command list_command, show_command, check_command, solve_command,
	pack_command, decode_command, symptoms_command, wiring_command, overlay_command,
	doctor_command, pattern_command, sequence_command;

/* panel-argument.c */
const struct dlvds_panel_desc *find_panel(const char *name);
const struct dlvds_panel_desc *parse_panel(const char *name);
const char *panel_id(const struct dlvds_panel_desc *desc);
u32 choose_mapping(u32 given, const struct dlvds_panel_desc *desc);

#define PANEL_HELP \
	"PANEL is a model or a compatible of the catalogue, in any letter case; or a file with\n" \
	"a panel's device tree node (source or compiled), an EDID, or any timing that check reads.\n"

#endif
