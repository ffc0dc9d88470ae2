/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_WIRING_H
#define DLVDS_WIRING_H

#include "panel/sheet.h"

/* With no @sheet, prints what all the catalogue's panels share. */
void print_connector(const struct dlvds_sheet *sheet);

#endif
