// SPDX-License-Identifier: GPL-2.0
/*
 * Holds the solver against a search that knows only dlvds_check(). The panels
 * are the catalogue's with their ranges cut down at random, so that the search
 * can try every timing, and so that many of them have no solution.
 */

#include "timing/timing.h"

#define TRIALS_A_PANEL	120
/* A clock is a whole number of kHz, which adds a little. */
#define TOLERANCE_HZ	(REFRESH_TOLERANCE_HZ + 0.001)

static u32 between(u32 low, u32 high)
{
	return low + random() % (high - low + 1);
}

/* Leaves the total a range of @width, somewhere in its old one. */
static void cut_down(struct timing_entry *front, struct timing_entry *sync,
		     struct timing_entry *back, u32 width)
{
	u32 spare = front->max - front->min + sync->max - sync->min;

	front->max = front->min;
	sync->max = sync->min;
	back->min = between(back->min, back->max + spare - width);
	back->max = back->min + width;
}

static struct dlvds_panel_desc random_desc(const struct dlvds_panel_desc *model, u32 clock_span_khz)
{
	struct dlvds_panel_desc desc = *model;
	struct display_timing *t = &desc.timing;

	cut_down(&t->hfront_porch, &t->hsync_len, &t->hback_porch, 12);
	cut_down(&t->vfront_porch, &t->vsync_len, &t->vback_porch, 5);
	if (clock_span_khz) {
		t->pixelclock.min = between(t->pixelclock.min, t->pixelclock.max);
		t->pixelclock.max = t->pixelclock.min + clock_span_khz * 1000;
	}

	return desc;
}

static double search_clock(const struct dlvds_limits *limits, u32 clock_khz, double wanted_hz)
{
	struct dlvds_timing t = { clock_khz, { 1280, 1280, 1280 }, { 1024, 1024, 1024 } };
	struct dlvds_verdict verdict;
	double least = INFINITY;

	for (t.h.total = limits->htotal.min; t.h.total <= limits->htotal.max; t.h.total++)
		for (t.v.total = limits->vtotal.min; t.v.total <= limits->vtotal.max; t.v.total++)
			if (!dlvds_check(limits, &t, &verdict))
				least = fmin(least, fabs(refresh_hz(&t) - wanted_hz));

	return least;
}

static bool can_make(const struct clock_source *source, u32 clock_khz)
{
	for (u64 divider = 1; source->parent_hz && divider < 200; divider++)
		if (ceil(source->parent_hz / 1e3 / divider) == clock_khz)
			return true;

	return !source->parent_hz && (!source->fixed_khz || source->fixed_khz == clock_khz);
}

static double search(const struct dlvds_limits *limits, const struct clock_source *source,
		     double wanted_hz)
{
	double least = INFINITY;

	if (source->fixed_khz)
		return search_clock(limits, source->fixed_khz, wanted_hz);

	for (u64 divider = 1; source->parent_hz && divider < 200; divider++)
		least = fmin(least, search_clock(limits, ceil(source->parent_hz / 1e3 / divider),
						 wanted_hz));
	for (u32 khz = limits->clock_khz.min; !source->parent_hz && khz <= limits->clock_khz.max;
	     khz++)
		least = fmin(least, search_clock(limits, khz, wanted_hz));

	return least;
}

/* Returns whether there is a solution, and ends the program if the solver is wrong. */
static bool compare(const struct dlvds_panel_desc *desc, const struct clock_source *source,
		    double wanted_hz)
{
	struct dlvds_verdict verdict;
	struct dlvds_timing timing;
	struct dlvds_limits limits;
	bool solved, right;
	double least;

	dlvds_desc_limits(desc, &limits);
	least = search(&limits, source, wanted_hz);
	solved = solve_timing(desc, source, wanted_hz, &timing);

	if (solved)
		right = !dlvds_check(&limits, &timing, &verdict) &&
			can_make(source, timing.clock_khz) &&
			fabs(refresh_hz(&timing) - wanted_hz) <= least + TOLERANCE_HZ;
	else
		right = isinf(least);
	if (right)
		return solved;

	printf("%s at %g Hz, clock %u kHz, parent %llu Hz\n", desc->name, wanted_hz,
	       source->fixed_khz, source->parent_hz);
	printf("the search came within %g Hz; the solver gave %s\n", least,
	       solved ? summary_of(&timing) : "nothing");
	exit(1);
}

/* The solver works out where each rule ends the clock's range: try both sides of that edge. */
static void compare_at_clock_edges(struct dlvds_panel_desc desc)
{
	struct dlvds_verdict verdict;
	struct dlvds_timing timing;
	struct dlvds_limits limits;
	bool was_legal = false;

	desc.timing.hback_porch.min &= ~1U;
	desc.timing.hback_porch.max = desc.timing.hback_porch.min;
	desc.timing.vback_porch.max = desc.timing.vback_porch.min;
	dlvds_desc_limits(&desc, &limits);
	timing = (struct dlvds_timing){ 0, { 1280, 1280, 1280, limits.htotal.min },
					{ 1024, 1024, 1024, limits.vtotal.min } };

	for (timing.clock_khz = 75000; timing.clock_khz < 141000; timing.clock_khz++) {
		if (was_legal == !dlvds_check(&limits, &timing, &verdict))
			continue;
		was_legal = !was_legal;
		compare(&desc, &(struct clock_source){ timing.clock_khz - 1 }, 60);
		compare(&desc, &(struct clock_source){ timing.clock_khz }, 60);
	}
}

int main(void)
{
	const struct dlvds_panel_desc *model;
	int solved = 0, trials = 0;

	dlvds_for_each_desc(model) {
		for (int i = 0; i < TRIALS_A_PANEL; i++, trials++) {
			struct dlvds_panel_desc desc = random_desc(model, i % 3 ? 0 : 100);
			struct clock_source source = {};

			if (i % 3 == 1)
				source.fixed_khz = between(70000, 145000);
			if (i % 3 == 2)
				source.parent_hz = between(100000000, 2000000000);
			solved += compare(&desc, &source, between(5000, 7500) / 100.0);
			if (i % 30 == 1)
				compare_at_clock_edges(desc);
		}
		compare(model, &(struct clock_source){ between(80000, 135000) }, 60);
	}
	printf("%d of %d trials had a solution\n", solved, trials);

	/* Both outcomes must have been tried. */
	return solved < trials / 10 || solved > trials * 9 / 10;
}
