/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_WIRING_H
#define DLVDS_WIRING_H

#include "panel/desc.h"

/* With no @desc, prints what all the catalogue's panels share. */
void print_connector(const struct dlvds_panel_desc *desc);

#endif
