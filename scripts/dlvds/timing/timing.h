/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TOOL_TIMING_H
#define DLVDS_TOOL_TIMING_H

#include "base/datasheet.h"
#include "base/remarks.h"
#include "readers/timings.h"

/* print-timing.c. None of these ends its last line. */
double refresh_hz(const struct dlvds_timing *timing);
const char *summary_of(const struct dlvds_timing *timing);
const char *modeline_of(const struct dlvds_timing *timing);
const char *dt_axis_of(const char *indent, char name, const struct dlvds_axis *axis);
const char *dt_node_of(const struct dlvds_timing *timing);
const char *dpi_timings_of(const struct dlvds_timing *timing);

/* Refresh rates this close to the best count as equal, so that margin can decide. */
#define REFRESH_TOLERANCE_HZ	0.05

/* The pixel clocks that a board can make. All zeros allow any. */
struct clock_source {
	u32 fixed_khz;
	/* This is divided by any whole number, and rounded up to a kHz. */
	u64 parent_hz;
	/* It is rounded down instead, for a board that takes the next clock above. */
	bool round_down;
	u32 max_khz;
};

/* solver.c, conflict.c */
bool solve_timing(const struct dlvds_panel_desc *desc, const struct clock_source *source,
		  double wanted_hz, struct dlvds_timing *timing);
bool nearest_legal(const struct dlvds_panel_desc *desc, const struct dlvds_timing *given,
		   struct dlvds_timing *nearest);
s64 divided_khz(const struct clock_source *source, u64 divider);
u32 conflicting_rules(const struct dlvds_panel_desc *desc, const struct clock_source *source);
struct dlvds_range clocks_around(const struct clock_source *source, u32 khz);
void print_conflict(FILE *out, const struct dlvds_panel_desc *desc,
		    const struct clock_source *source);

/* per-link.c */
bool undo_per_link(const struct dlvds_limits *limits, const struct dlvds_timing *given,
		   struct dlvds_timing *doubled);
bool looks_per_link(const struct dlvds_timing *given, struct dlvds_timing *doubled);
bool has_half_width(const struct dlvds_timing *given);

/* assess.c says all that there is to say about one timing on one panel. */
struct assessment {
	const struct found_timing *found;
	struct dlvds_limits limits;
	struct dlvds_verdict verdict;
	bool legal;
	/* The timing holds a link's figures, which @doubled puts right. */
	bool per_link;
	struct dlvds_timing doubled;
	/* This is the nearest legal timing to an illegal one, or to @doubled; or NULL. */
	const struct dlvds_timing *nearest;
	/* These warn of what is legal, yet may disturb the picture. */
	struct remarks remarks;
};

void prefer_own_mode(const struct dlvds_panel_desc *desc, struct found_timing *found);
struct assessment assess(const struct dlvds_panel_desc *desc, const struct found_timing *found,
			 double lamp_hz);

#endif
