/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TEST_SHEETS_H
#define DLVDS_TEST_SHEETS_H

#include <kunit/test.h>

#include "panel/desc.h"

/* A panel's figures, per link. They are typed a second time, never read from the catalogue. */
struct expected_sheet {
	const char *compatible;
	struct dlvds_range fc_khz, th, tv, frame_hz, line_hz;
	u32 width_mm, height_mm;
	bool de_only, has_formula;
	/* From the edges of the switches, so the first step includes the rise. */
	struct dlvds_range step_ms[DLVDS_STEP_COUNT];
};

extern const struct expected_sheet expected_sheets[5];

#define M170E4	(&expected_sheets[0])

const void *each_panel(const void *previous, char *description);

#endif
