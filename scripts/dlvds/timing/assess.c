// SPDX-License-Identifier: GPL-2.0
/* Judges a timing, and works out what its author probably meant. */

#include <math.h>
#include <stdarg.h>

#include "assess.h"
#include "print-timing.h"
#include "solver.h"

/* Assumed: the datasheets ask only for a lamp frequency "as far as possible" from a harmonic. */
#define LAMP_CLEARANCE_PERCENT	5

static __printf(2, 3) void warn(struct assessment *assessment, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(assessment->warnings[assessment->warning_count++],
		  sizeof(assessment->warnings[0]), format, arguments);
	va_end(arguments);
}

static bool is_legal(const struct dlvds_limits *limits, const struct dlvds_timing *timing)
{
	struct dlvds_verdict verdict;

	return !dlvds_check(limits, timing, &verdict);
}

/* Doubles each horizontal position's distance from @origin. */
static struct dlvds_timing stretch(struct dlvds_timing timing, u32 origin)
{
	timing.h.sync_start = timing.h.sync_start * 2 - origin;
	timing.h.sync_end = timing.h.sync_end * 2 - origin;
	timing.h.total = timing.h.total * 2 - origin;

	return timing;
}

static bool undo_per_link(const struct dlvds_limits *limits, const struct dlvds_timing *given,
			  struct dlvds_timing *doubled)
{
	bool half_clock = given->clock_khz < limits->clock_khz.min;
	struct dlvds_timing whole = *given, guesses[3];
	bool found = false;

	if (given->v.active != limits->height)
		return false;
	if (half_clock)
		whole.clock_khz *= 2;

	if (given->h.active * 2 == limits->width) {
		*doubled = stretch(whole, 0);
		doubled->h.active = limits->width;
		return true;
	}

	/* The width is whole: the blanking may be a link's, or the totals, or just the clock. */
	guesses[0] = stretch(whole, given->h.active);
	guesses[1] = stretch(whole, 0);
	guesses[2] = whole;
	for (size_t i = 0; half_clock && i < ARRAY_SIZE(guesses); i++) {
		if (is_legal(limits, &guesses[i]) &&
		    (!found ||
		     fabs(refresh_hz(&guesses[i]) - 60) < fabs(refresh_hz(doubled) - 60))) {
			*doubled = guesses[i];
			found = true;
		}
	}

	return found;
}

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

void assess(const struct dlvds_sheet *sheet, const struct found_timing *found, double lamp_hz,
	    struct assessment *assessment)
{
	const struct dlvds_timing *timing = &found->timing, *meant = timing;
	struct dlvds_limits *limits = &assessment->limits;

	*assessment = (struct assessment){ .found = found };
	dlvds_sheet_limits(sheet, limits);
	assessment->legal = !dlvds_check(limits, timing, &assessment->verdict);

	if (!assessment->legal) {
		assessment->per_link = undo_per_link(limits, timing, &assessment->doubled);
		if (assessment->per_link)
			meant = &assessment->doubled;
		assessment->has_nearest = nearest_legal(sheet, meant, &assessment->nearest);
	}

	if ((meant->h.sync_start | meant->h.sync_end) % DLVDS_LINKS)
		warn(assessment,
		     "an odd horizontal porch or sync: a transmitter that halves them for its links will round");
	if (lamp_hz)
		warn_of_lamp(assessment, &sheet->light, lamp_hz);
}
