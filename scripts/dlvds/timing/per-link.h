/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PER_LINK_H
#define DLVDS_PER_LINK_H

#include "core/rules.h"

bool undo_per_link(const struct dlvds_limits *limits, const struct dlvds_timing *given,
		   struct dlvds_timing *doubled);
bool looks_per_link(const struct dlvds_timing *given, struct dlvds_timing *doubled);

#endif
