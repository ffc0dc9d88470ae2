/* SPDX-License-Identifier: GPL-2.0 */
/* Nine figures make a timing, in whichever way a format counts them. */
#ifndef DLVDS_FIGURES_H
#define DLVDS_FIGURES_H

#include "reading.h"

/* Each axis has its active size and then three figures, as enum layout says. */
enum figure { CLOCK, H, H1, H2, H3, V, V1, V2, V3, FIGURE_COUNT };

enum layout {
	/* Front porch, sync, back porch. */
	PORCHES,
	/* Sync start, sync end, total. */
	POSITIONS,
	/* Sync, back porch with the sync, total; the lines' total may be doubled. */
	ALLWINNER,
};

enum clock_unit { IN_HZ, IN_KHZ, IN_MHZ, IN_PICOSECONDS };

void timing_from_figures(struct dlvds_timing *timing, const u32 figures[FIGURE_COUNT],
			 enum layout layout, enum clock_unit unit);
u32 flags_in_span(const char *from, const char *to);

#endif
