// SPDX-License-Identifier: GPL-2.0
/* Says why no timing suits both a panel and a board's clock. */

#include "print-timing.h"
#include "solver.h"

void print_conflict(FILE *out, const struct dlvds_panel_desc *desc,
		    const struct clock_source *source)
{
	u32 rules = conflicting_rules(desc, source);
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;
	struct dlvds_words words;

	fprintf(out, "No timing of the %s is legal at ", desc->name);
	if (source->fixed_khz)
		fprintf(out, "%u kHz (Fc = %g MHz)", source->fixed_khz,
			source->fixed_khz / 1e3 / DLVDS_LINKS);
	else if (source->parent_hz)
		fprintf(out, "%g MHz divided by a whole number", source->parent_hz / 1e6);
	else
		fputs("any clock", out);
	if (source->max_khz)
		fprintf(out, ", up to the transmitter's %g MHz (Fc = %g MHz)",
			source->max_khz / 1e3,
			source->max_khz / 1e3 / DLVDS_LINKS);
	fputs(". The clock conflicts with:\n", out);

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, &typical);
	dlvds_check(&limits, &typical, &verdict);
	for (u32 i = 0; i < verdict.count; i++) {
		dlvds_describe(&limits, &verdict.findings[i], &words);
		if (rules & BIT(verdict.findings[i].rule))
			fprintf(out, "  %s must be %s\n", words.rule, words.limit);
	}
}
