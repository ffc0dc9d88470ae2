// SPDX-License-Identifier: GPL-2.0
/* Says why no timing suits both a panel and a board's clock. */

#include "timing.h"

/* The board's clocks on either side of @khz. Each is 0 if the board has none there. */
struct dlvds_range clocks_around(const struct clock_source *source, u32 khz)
{
	u32 top_khz = source->max_khz ? min(khz, source->max_khz) : khz;
	struct dlvds_range around = { top_khz };
	u64 divider;

	if (!source->parent_hz)
		return around;

	divider = max(source->parent_hz / (top_khz * 1000ULL), 1U);
	divider += divided_khz(source, divider) > top_khz;
	around.min = divided_khz(source, divider);
	around.max = divider > 1 ? divided_khz(source, divider - 1) : 0;
	if (source->max_khz && around.max > source->max_khz)
		around.max = 0;

	return around;
}

void print_conflict(FILE *out, const struct dlvds_panel_desc *desc,
		    const struct clock_source *source)
{
	struct dlvds_range khz = clocks_around(source, desc->timing.pixelclock.typ / 1000);
	u32 rules = conflicting_rules(desc, source);
	double khz_per_fc = 1e3 * dlvds_link_count(desc->one_link);
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;
	struct dlvds_words words;

	fprintf(out, "No timing of the %s is legal at ", desc->name);
	if (source->fixed_khz)
		fprintf(out, "%u kHz (Fc = %g MHz)", source->fixed_khz,
			source->fixed_khz / khz_per_fc);
	else
		fputs("a clock that the board can make", out);
	fputs(". The clock conflicts with:\n", out);

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, &typical);
	dlvds_check(&limits, &typical, &verdict);
	for (u32 i = 0; i < verdict.count; i++) {
		dlvds_describe(&limits, &verdict.findings[i], &words);
		if (rules & BIT(verdict.findings[i].rule))
			fprintf(out, "  %s must be %s\n", words.rule, words.limit);
	}

	if (source->fixed_khz)
		return;
	fprintf(out, "Around the panel's %u kHz, the board makes %u kHz (Fc = %g MHz)",
		typical.clock_khz, khz.min, khz.min / khz_per_fc);
	if (khz.max)
		fprintf(out, " and %u kHz (Fc = %g MHz)", khz.max, khz.max / khz_per_fc);
	else if (source->max_khz)
		fprintf(out, ", and its next clock is beyond the transmitter's %g MHz",
			source->max_khz / 1e3);
	fputs(".\n", out);
}
