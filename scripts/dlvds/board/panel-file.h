/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PANEL_FILE_H
#define DLVDS_PANEL_FILE_H

#include "panel/desc.h"

/*
 * The panel that a file describes, for as long as the program runs. What the file does
 * not say is zero: bus_format, vcc_mv and the size. Bad input ends the program.
 */
const struct dlvds_panel_desc *load_panel(const char *path);

#endif
