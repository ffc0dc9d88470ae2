/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_ASSESS_H
#define DLVDS_ASSESS_H

#include "core/rules.h"
#include "panel/desc.h"
#include "readers/readers.h"

#define MOST_WARNINGS	3

/**
 * struct assessment - all that there is to say about one timing on one panel
 * @found: the timing
 * @limits: the panel's
 * @verdict: each rule's finding
 * @legal: it keeps them all
 * @per_link: it holds a link's figures, which @doubled puts right
 * @doubled: see @per_link
 * @has_nearest: @nearest is set
 * @nearest: the nearest legal timing to an illegal one, or to @doubled
 * @warning_count: how many @warnings there are
 * @warnings: what is legal, yet may disturb the picture
 */
struct assessment {
	const struct found_timing *found;
	struct dlvds_limits limits;
	struct dlvds_verdict verdict;
	bool legal;
	bool per_link;
	struct dlvds_timing doubled;
	bool has_nearest;
	struct dlvds_timing nearest;
	size_t warning_count;
	char warnings[MOST_WARNINGS][200];
};

void prefer_own_mode(const struct dlvds_panel_desc *desc, struct found_timing *found);

/* @lamp_hz is the inverter's frequency, or 0. */
void assess(const struct dlvds_panel_desc *desc, const struct found_timing *found, double lamp_hz,
	    struct assessment *assessment);

#endif
