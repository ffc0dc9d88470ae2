// SPDX-License-Identifier: GPL-2.0
/*
 * Finds legal timings. It tries every pair of totals; for each, the rules leave
 * one interval of clocks. The drivers' own check has the last word on the result.
 */

#include "base/datasheet.h"
#include "timing.h"

/* Margins over ENOUGH_MARGIN all score the same, since typical timings have about that. */
#define ENOUGH_MARGIN		0.015
#define ROUND_CLOCK_KHZ		250

struct point {
	s64 khz;
	u32 htotal, vtotal;
};

struct interval {
	s64 low, high;
};

static struct dlvds_range worth_searching(struct dlvds_range total, u32 active, u32 typical)
{
	total.min = min(max(total.min, active + 1), typical);
	total.max = min(total.max, max(2 * active, typical));

	return total;
}

/* A described panel may allow totals of 65535, which no one wants and no search can try. */
static void search_limits(const struct dlvds_panel_desc *desc, struct dlvds_limits *limits)
{
	struct dlvds_timing typical;

	dlvds_desc_limits(desc, limits);
	dlvds_desc_typical(desc, &typical);
	if (is_in_catalogue(desc))
		return;

	limits->htotal = worth_searching(limits->htotal, limits->width, typical.h.total);
	limits->vtotal = worth_searching(limits->vtotal, limits->height, typical.v.total);
}

/* Steps through every legal pair of totals, from a zeroed @p. */
static bool next_totals(const struct dlvds_limits *limits, struct point *p)
{
	u32 links = dlvds_link_count(limits->one_link);

	if (p->htotal && p->vtotal < limits->vtotal.max) {
		p->vtotal++;
	} else {
		p->htotal = p->htotal ? p->htotal + links : roundup(limits->htotal.min, links);
		p->vtotal = limits->vtotal.min;
	}

	return p->htotal <= limits->htotal.max;
}

static void narrow(struct interval *khz, s64 low, s64 high)
{
	khz->low = max(khz->low, low);
	khz->high = min(khz->high, high);
}

static s64 formula_pixels(const struct dlvds_limits *limits, const struct point *p)
{
	return (s64)p->htotal - limits->formula.link_clocks * dlvds_link_count(limits->one_link);
}

static struct interval legal_clocks(const struct dlvds_limits *limits, const struct point *p)
{
	struct interval khz = { limits->clock_khz.min, limits->clock_khz.max };
	s64 line = p->htotal, frame = line * p->vtotal;

	/* The frame rate is rounded: half a frame's pixels more or fewer still count. */
	if (limits->frame_hz.max)
		narrow(&khz, DIV_ROUND_UP(limits->frame_hz.min * frame - frame / 2, 1000),
		       (limits->frame_hz.max * frame + frame / 2 - 1) / 1000);
	if (limits->line_hz.max)
		narrow(&khz, DIV_ROUND_UP(limits->line_hz.min * line, 1000),
		       limits->line_hz.max * line / 1000);
	if (limits->formula.exceed_ns)
		narrow(&khz, 0,
		       (formula_pixels(limits, p) * DLVDS_MICRO - 1) / limits->formula.exceed_ns);

	return khz;
}

static double refresh_error(const struct point *p, double wanted_hz)
{
	return fabs(p->khz * 1e3 / ((double)p->htotal * p->vtotal) - wanted_hz);
}

s64 divided_khz(const struct clock_source *source, u64 divider)
{
	u64 hz = source->parent_hz;

	return source->round_down ? hz / (divider * 1000) : DIV_ROUND_UP(hz, divider * 1000);
}

/* Sets the legal clock that comes nearest to @wanted_hz with these totals, if there is one. */
static bool choose_clock(const struct dlvds_limits *limits, const struct clock_source *source,
			 double wanted_hz, struct point *p)
{
	struct interval khz = legal_clocks(limits, p);
	s64 ideal = wanted_hz * p->htotal * p->vtotal / 1000 + 0.5;

	/* The real clock is then up to a kHz faster than the one asked for. */
	khz.high -= source->round_down;
	if (source->max_khz)
		narrow(&khz, 0, source->max_khz);
	if (khz.low > khz.high)
		return false;

	ideal = clamp(ideal, khz.low, khz.high);
	p->khz = source->fixed_khz ? source->fixed_khz : ideal;
	if (source->parent_hz) {
		u64 divider = DIV_ROUND_UP(source->parent_hz, (u64)ideal * 1000);
		s64 below = divided_khz(source, divider);
		s64 above = divider > 1 ? divided_khz(source, divider - 1) : S64_MAX;

		p->khz = below >= khz.low && (above > khz.high || ideal - below <= above - ideal) ?
			 below : above;
	}

	return p->khz >= khz.low && p->khz <= khz.high;
}

static double range_margin(double value, struct dlvds_range range)
{
	return range.max ? fmin(value - range.min, range.max - value) / value : ENOUGH_MARGIN;
}

/* The frame rate is left out: it is the user's choice. */
static double margin_of(const struct dlvds_limits *limits, const struct point *p)
{
	double margin = ENOUGH_MARGIN;

	margin = fmin(margin, range_margin(p->htotal, limits->htotal));
	margin = fmin(margin, range_margin(p->vtotal, limits->vtotal));
	margin = fmin(margin, range_margin(p->khz * 1e3 / p->htotal, limits->line_hz));
	if (limits->formula.exceed_ns)
		margin = fmin(margin, formula_pixels(limits, p) * 1e6 / p->khz /
				      limits->formula.exceed_ns - 1);

	return margin;
}

static double totals_distance(const struct point *p, const struct dlvds_timing *from)
{
	return fabs((double)p->htotal / from->h.total - 1) +
	       fabs((double)p->vtotal / from->v.total - 1);
}

/* Porches in the proportions of @model, as multiples of @step where there is room. */
static struct dlvds_axis scale_axis(const struct dlvds_axis *model, u32 total, u32 step)
{
	u32 blanking = total - model->active;
	double scale = (double)blanking / max(model->total - model->active, 1U);
	u32 front = lround((model->sync_start - model->active) * scale);
	u32 sync = lround((model->sync_end - model->sync_start) * scale);

	if (total == model->total)
		return *model;

	sync = min(max(sync - sync % step, step), blanking);
	front = min(max(front - front % step, step), blanking - sync);

	return dlvds_axis_from_porches(model->active, front, sync, blanking - front - sync);
}

/* Moves the blanking between the porches and the sync, to keep each in its range if it can. */
static void fit_ranges(struct dlvds_axis *axis, const struct timing_entry ranges[3], u32 step)
{
	u32 parts[] = {
		axis->sync_start - axis->active, axis->sync_end - axis->sync_start,
		axis->total - axis->sync_end,
	};
	s64 spare = axis->total - axis->active;

	for (int i = 0; i < 3; i++) {
		parts[i] = clamp(parts[i], ranges[i].min, ranges[i].max);
		spare -= parts[i];
	}

	/* Whole steps come first, so that a porch that is even stays so. */
	for (s64 unit = step; unit; unit--) {
		for (int i = 2; i >= 0; i--) {
			s64 moved = clamp(spare, (s64)ranges[i].min - parts[i],
					  (s64)ranges[i].max - parts[i]) / unit * unit;

			parts[i] += moved;
			spare -= moved;
		}
	}
	if (!spare)
		*axis = dlvds_axis_from_porches(axis->active, parts[0], parts[1], parts[2]);
}

static void fit_porches(const struct dlvds_panel_desc *desc, struct dlvds_timing *timing)
{
	const struct display_timing *t = &desc->timing;
	const struct timing_entry h[] = { t->hfront_porch, t->hsync_len, t->hback_porch };
	const struct timing_entry v[] = { t->vfront_porch, t->vsync_len, t->vback_porch };

	fit_ranges(&timing->h, h, dlvds_link_count(desc->one_link));
	fit_ranges(&timing->v, v, 1);
}

static bool make_timing(const struct dlvds_panel_desc *desc, const struct point *p,
			struct dlvds_timing *timing)
{
	struct dlvds_verdict verdict;
	struct dlvds_limits limits;

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, timing);
	timing->clock_khz = p->khz;
	timing->h = scale_axis(&timing->h, p->htotal, dlvds_link_count(desc->one_link));
	timing->v = scale_axis(&timing->v, p->vtotal, 1);
	/* The catalogue's datasheets bound only the totals. */
	if (!is_in_catalogue(desc))
		fit_porches(desc, timing);

	return !dlvds_check(&limits, timing, &verdict);
}

static double least_error(const struct dlvds_limits *limits, const struct clock_source *source,
			  double wanted_hz)
{
	double least = INFINITY;
	struct point p = {};

	while (next_totals(limits, &p))
		if (choose_clock(limits, source, wanted_hz, &p))
			least = fmin(least, refresh_error(&p, wanted_hz));

	return least;
}

static void round_clock(const struct dlvds_limits *limits, double wanted_hz, double tolerance,
			struct point *p)
{
	struct interval khz = legal_clocks(limits, p);
	struct point rounded = *p;

	rounded.khz = (p->khz + ROUND_CLOCK_KHZ / 2) / ROUND_CLOCK_KHZ * ROUND_CLOCK_KHZ;
	if (rounded.khz > khz.low && rounded.khz < khz.high &&
	    refresh_error(&rounded, wanted_hz) <= tolerance)
		*p = rounded;
}

/* Nearest in refresh rate; then furthest from the limits; then nearest to the typical totals. */
bool solve_timing(const struct dlvds_panel_desc *desc, const struct clock_source *source,
		  double wanted_hz, struct dlvds_timing *timing)
{
	bool any_clock = !source->fixed_khz && !source->parent_hz;
	double tolerance, best_margin = -1, best_distance = 0;
	struct point p = {}, best = {};
	struct dlvds_timing typical;
	struct dlvds_limits limits;

	search_limits(desc, &limits);
	dlvds_desc_typical(desc, &typical);
	if (limits.frame_hz.max)
		wanted_hz = clamp(wanted_hz, limits.frame_hz.min, limits.frame_hz.max);
	tolerance = least_error(&limits, source, wanted_hz) + REFRESH_TOLERANCE_HZ;

	while (next_totals(&limits, &p)) {
		double margin, distance;

		if (!choose_clock(&limits, source, wanted_hz, &p) ||
		    refresh_error(&p, wanted_hz) > tolerance)
			continue;

		margin = margin_of(&limits, &p);
		if (!source->fixed_khz)
			margin = fmin(margin, range_margin(p.khz, limits.clock_khz));
		distance = totals_distance(&p, &typical);
		if (margin > best_margin || (margin == best_margin && distance < best_distance)) {
			best = p;
			best_margin = margin;
			best_distance = distance;
		}
	}

	if (source->max_khz)
		limits.clock_khz.max = min(limits.clock_khz.max, source->max_khz);
	if (best.khz && any_clock)
		round_clock(&limits, wanted_hz, tolerance, &best);

	return best.khz && make_timing(desc, &best, timing);
}

static bool is_solvable(const struct dlvds_limits *limits, const struct clock_source *source)
{
	struct point p = {};

	while (next_totals(limits, &p))
		if (choose_clock(limits, source, 60, &p))
			return true;

	return false;
}

static void drop_rule(struct dlvds_limits *limits, enum dlvds_rule rule)
{
	/* The search tries every total, so their ranges get wider, but stay finite. */
	if (rule == DLVDS_RULE_TH)
		limits->htotal = (struct dlvds_range){ limits->width, limits->htotal.max * 3 / 2 };
	else if (rule == DLVDS_RULE_TV)
		limits->vtotal = (struct dlvds_range){ limits->height, limits->vtotal.max * 3 / 2 };
	else if (rule == DLVDS_RULE_FC)
		limits->clock_khz = (struct dlvds_range){ 1, U32_MAX };
	else if (rule == DLVDS_RULE_FRAME_RATE)
		limits->frame_hz.max = 0;
	else if (rule == DLVDS_RULE_LINE_RATE)
		limits->line_hz.max = 0;
	else
		limits->formula.exceed_ns = 0;
}

/*
 * For a @source with no solution. Returns BIT(rule) for each rule that is to blame: the rules
 * are dropped one by one, and one is kept if dropping it would allow a solution.
 */
u32 conflicting_rules(const struct dlvds_panel_desc *desc, const struct clock_source *source)
{
	struct dlvds_limits limits, fewer;
	u32 rules = 0;

	search_limits(desc, &limits);
	for (enum dlvds_rule rule = DLVDS_RULE_FORMULA; rule >= DLVDS_RULE_FC; rule--) {
		fewer = limits;
		drop_rule(&fewer, rule);
		if (is_solvable(&fewer, source))
			rules |= BIT(rule);
		else
			limits = fewer;
	}

	return rules;
}

/* Changes only the back porch, if that is enough. */
static void keep_porches(struct dlvds_axis *axis, const struct dlvds_axis *given, u32 step)
{
	if (given->active > given->sync_start || given->sync_start > given->sync_end ||
	    given->sync_end > axis->total)
		return;

	axis->sync_start = given->sync_start - given->sync_start % step;
	axis->sync_end = given->sync_end - given->sync_end % step;
}

/* The least sum of relative changes to the clock and the two totals. */
bool nearest_legal(const struct dlvds_panel_desc *desc, const struct dlvds_timing *given,
		   struct dlvds_timing *nearest)
{
	const struct clock_source any = {};
	double best_distance = INFINITY;
	struct dlvds_limits limits;
	struct point p = {}, best = {};

	search_limits(desc, &limits);
	if (!refresh_hz(given) || given->h.active != limits.width ||
	    given->v.active != limits.height)
		return solve_timing(desc, &any, refresh_hz(given) ? refresh_hz(given) : 60,
				    nearest);

	while (next_totals(&limits, &p)) {
		double distance = totals_distance(&p, given);
		struct interval khz;

		if (distance >= best_distance)
			continue;

		khz = legal_clocks(&limits, &p);
		p.khz = clamp((s64)given->clock_khz, khz.low, khz.high);
		distance += fabs((double)p.khz / given->clock_khz - 1);
		if (khz.low <= khz.high && distance < best_distance) {
			best = p;
			best_distance = distance;
		}
	}
	if (!best.khz || !make_timing(desc, &best, nearest))
		return false;

	keep_porches(&nearest->h, &given->h, dlvds_link_count(desc->one_link));
	keep_porches(&nearest->v, &given->v, 1);
	if (!desc->de_only && (given->flags & DLVDS_SYNC_FLAGS))
		nearest->flags = given->flags & DLVDS_SYNC_FLAGS;

	return true;
}
