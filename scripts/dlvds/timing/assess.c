// SPDX-License-Identifier: GPL-2.0
/* Judges a timing, and works out what its author probably meant. */

#include "timing.h"

/* Assumed: the datasheets ask only for a lamp frequency "as far as possible" from a harmonic. */
#define LAMP_CLEARANCE_PERCENT	5
#define MOST_SUGGESTIONS	64

#define warn(assessment, ...)	remark(assessment, "timing", OUTCOME_WARNING, __VA_ARGS__)

static void warn_of_lamp(struct assessment *assessment, const struct dlvds_light *light,
			 double lamp_hz)
{
	const struct dlvds_timing *timing = &assessment->found->timing;
	double line_hz = refresh_hz(timing) * timing->v.total;
	double harmonic = line_hz ? fmax(round(lamp_hz / line_hz), 1) : 0;

	if (!light->lamps) {
		warn(assessment, "this panel has no lamp that is known: --lamp does not apply");
		return;
	}

	if (lamp_hz < light->lamp_khz.min * 1e3 || lamp_hz > light->lamp_khz.max * 1e3)
		warn(assessment, "the lamp at %g kHz is outside the panel's %u to %u kHz",
		     lamp_hz / 1e3, light->lamp_khz.min, light->lamp_khz.max);
	if (fabs(lamp_hz - harmonic * line_hz) < line_hz * LAMP_CLEARANCE_PERCENT / 100)
		warn(assessment,
		     "the lamp at %g kHz is within %d%% (an assumed clearance) of harmonic %.0f of the line rate, %.3f kHz: bands may drift over the picture",
		     lamp_hz / 1e3, LAMP_CLEARANCE_PERCENT, harmonic, line_hz / 1e3);
}

/* A suggestion takes milliseconds, so a log pays for its first few different timings only. */
static const struct dlvds_timing *suggest(const struct dlvds_panel_desc *desc,
					  const struct dlvds_timing *given)
{
	static struct {
		const struct dlvds_panel_desc *desc;
		struct dlvds_timing given, nearest;
		bool found;
	} known[MOST_SUGGESTIONS];
	static size_t count;
	size_t i = 0;

	while (i < count && (known[i].desc != desc ||
			     memcmp(&known[i].given, given, sizeof(*given))))
		i++;
	if (i == MOST_SUGGESTIONS)
		return NULL;

	if (i == count) {
		known[count++].desc = desc;
		known[i].given = *given;
		known[i].found = nearest_legal(desc, given, &known[i].nearest);
	}

	return known[i].found ? &known[i].nearest : NULL;
}

/* A video= without M asks for a size and a rate, and the panel's own list comes first. */
void prefer_own_mode(const struct dlvds_panel_desc *desc, struct found_timing *found)
{
	struct dlvds_timing own;

	dlvds_desc_typical(desc, &own);
	if (!found->asked_hz || own.h.active != found->timing.h.active ||
	    own.v.active != found->timing.v.active)
		return;

	for (int i = 0; (u32)lround(refresh_hz(&own)) != found->asked_hz; i++) {
		if (i == DLVDS_OTHER_CLOCKS)
			return;
		own.clock_khz = desc->other_clocks_khz[i];
	}
	found->timing = own;
}

/* @lamp_hz is the inverter's frequency, or 0. */
struct assessment assess(const struct dlvds_panel_desc *desc, const struct found_timing *found,
			 double lamp_hz)
{
	const struct dlvds_timing *meant = &found->timing;
	struct assessment result = { found };

	dlvds_desc_limits(desc, &result.limits);
	result.legal = !dlvds_check(&result.limits, meant, &result.verdict);
	if (!result.legal && !desc->one_link)
		result.per_link = undo_per_link(&result.limits, meant, &result.doubled);
	if (result.per_link)
		meant = &result.doubled;
	if (!result.legal)
		result.nearest = suggest(desc, meant);

	if ((meant->h.sync_start | meant->h.sync_end) % dlvds_link_count(desc->one_link))
		warn(&result,
		     "an odd horizontal porch or sync: a transmitter that halves them for its links will round");
	if (lamp_hz)
		warn_of_lamp(&result, &desc->light, lamp_hz);

	return result;
}
