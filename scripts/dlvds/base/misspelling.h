/* SPDX-License-Identifier: GPL-2.0 */
/* How far a typed name is from a known one. */
#ifndef DLVDS_TOOL_MISSPELLING_H
#define DLVDS_TOOL_MISSPELLING_H

#include "base.h"

size_t spelling_distance(const char *typed, const char *known);

#endif
