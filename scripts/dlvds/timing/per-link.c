// SPDX-License-Identifier: GPL-2.0
/* Recognises a datasheet's figures for one link, typed as if they were the whole mode. */

#include "timing.h"

/* Doubles each horizontal position's distance from @origin. */
static struct dlvds_timing stretch(struct dlvds_timing timing, u32 origin)
{
	timing.h.sync_start = timing.h.sync_start * 2 - origin;
	timing.h.sync_end = timing.h.sync_end * 2 - origin;
	timing.h.total = timing.h.total * 2 - origin;

	return timing;
}

/* For a timing that is illegal under @limits. */
bool undo_per_link(const struct dlvds_limits *limits, const struct dlvds_timing *given,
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

	/* A mode that is whole by itself, and has a usual frame rate, is only too slow. */
	if (given->h.total > given->h.active && refresh_hz(given) >= 40)
		return false;

	/* The width is whole: the blanking may be a link's, or the totals, or just the clock. */
	guesses[0] = stretch(whole, given->h.active);
	guesses[1] = stretch(whole, 0);
	guesses[2] = whole;
	for (size_t i = 0; half_clock && i < ARRAY_SIZE(guesses); i++) {
		if (!dlvds_check(limits, &guesses[i], &(struct dlvds_verdict){ }) &&
		    (!found ||
		     fabs(refresh_hz(&guesses[i]) - 60) < fabs(refresh_hz(doubled) - 60))) {
			*doubled = guesses[i];
			found = true;
		}
	}

	return found;
}

/* With no datasheet to go by: the width is half of a usual panel's, or the frame rate is. */
bool looks_per_link(const struct dlvds_timing *given, struct dlvds_timing *doubled)
{
	static const u32 usual_sizes[][2] = {
		{ 1280, 1024 }, { 1400, 1050 }, { 1440, 900 }, { 1600, 900 }, { 1600, 1200 },
		{ 1680, 1050 }, { 1920, 720 }, { 1920, 1080 }, { 1920, 1200 }, { 2048, 1536 },
		{ 2560, 1440 }, { 2560, 1600 },
	};
	struct dlvds_limits plausible = {
		.width = given->h.active, .height = given->v.active, .frame_hz = { 47, 80 },
	};
	double hz = refresh_hz(given);

	for (size_t i = 0; i < ARRAY_SIZE(usual_sizes); i++)
		if (usual_sizes[i][0] == 2 * given->h.active &&
		    usual_sizes[i][1] == given->v.active)
			plausible.width = usual_sizes[i][0];

	/* The clock is a link's too, unless that would make the frame rate absurd. */
	if (plausible.width == given->h.active ? hz < 40 || given->h.total < given->h.active :
						 hz < 90)
		plausible.clock_khz.min = given->clock_khz + 1;

	return undo_per_link(&plausible, given, doubled);
}

/* A stated frame rate explains a slow clock, but not this. */
bool has_half_width(const struct dlvds_timing *given)
{
	struct dlvds_timing doubled;

	return looks_per_link(given, &doubled) && doubled.h.active != given->h.active;
}
