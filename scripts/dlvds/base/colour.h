/* SPDX-License-Identifier: GPL-2.0 */
/* Verdicts in colour. */
#ifndef DLVDS_TOOL_COLOUR_H
#define DLVDS_TOOL_COLOUR_H

#include "base.h"

const char *coloured(const char *verdict, int width);

#endif
