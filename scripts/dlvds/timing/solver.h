/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SOLVER_H
#define DLVDS_SOLVER_H

#include "base/catalogue.h"

/* Refresh rates this close to the best count as equal, so that margin can decide. */
#define REFRESH_TOLERANCE_HZ	0.05

/**
 * struct clock_source - the pixel clocks that a board can make; all zero for any
 * @fixed_khz: just this one
 * @parent_hz: this one divided by any whole number, and rounded up to a kHz
 * @round_down: round those down instead, for a board that takes the next clock above
 * @max_khz: the fastest that its transmitter takes, or 0
 */
struct clock_source {
	u32 fixed_khz;
	u64 parent_hz;
	bool round_down;
	u32 max_khz;
};

bool solve_timing(const struct dlvds_panel_desc *desc, const struct clock_source *source,
		  double wanted_hz, struct dlvds_timing *timing);
s64 divided_khz(const struct clock_source *source, u64 divider);
struct dlvds_range clocks_around(const struct clock_source *source, u32 khz);
u32 conflicting_rules(const struct dlvds_panel_desc *desc, const struct clock_source *source);
void print_conflict(FILE *out, const struct dlvds_panel_desc *desc,
		    const struct clock_source *source);
bool nearest_legal(const struct dlvds_panel_desc *desc, const struct dlvds_timing *given,
		   struct dlvds_timing *nearest);

#endif
