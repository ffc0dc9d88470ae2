// SPDX-License-Identifier: GPL-2.0
/*
 * Checks a timing. Datasheets count per link, so with two links Fc and Th are half of a
 * mode's clock and total. No product here overflows, whatever 32-bit values come in.
 */

#include "rules.h"

/**
 * dlvds_limits_from_ranges() - bound size, clock and totals by a panel's ranges
 * @limits: the result, with no other limit set
 * @ranges: the sums of its minima and of its maxima bound the totals
 *
 * A single clock is a nominal value. It gets VESA's tolerance, which is marked as assumed.
 */
void dlvds_limits_from_ranges(struct dlvds_limits *limits, const struct display_timing *ranges)
{
	const struct display_timing *r = ranges;

	*limits = (struct dlvds_limits) {
		.width = r->hactive.typ,
		.height = r->vactive.typ,
		/* A mode's clock is truncated to kHz too. */
		.clock_khz = { r->pixelclock.min / 1000, r->pixelclock.max / 1000 },
		.htotal.min = dlvds_axis_from_porches(r->hactive.min, r->hfront_porch.min,
						      r->hsync_len.min, r->hback_porch.min).total,
		.htotal.max = dlvds_axis_from_porches(r->hactive.max, r->hfront_porch.max,
						      r->hsync_len.max, r->hback_porch.max).total,
		.vtotal.min = dlvds_axis_from_porches(r->vactive.min, r->vfront_porch.min,
						      r->vsync_len.min, r->vback_porch.min).total,
		.vtotal.max = dlvds_axis_from_porches(r->vactive.max, r->vfront_porch.max,
						      r->vsync_len.max, r->vback_porch.max).total,
	};

	if (r->pixelclock.min == r->pixelclock.max) {
		u32 tolerance_khz = dlvds_clock_tolerance_khz(limits->clock_khz.min);

		limits->clock_khz.min -= tolerance_khz;
		limits->clock_khz.max += tolerance_khz;
		limits->assumed_min = BIT(DLVDS_RULE_FC);
		limits->assumed_max = BIT(DLVDS_RULE_FC);
	}
}
EXPORT_SYMBOL_GPL(dlvds_limits_from_ranges);

static struct dlvds_finding *record(struct dlvds_verdict *verdict, enum dlvds_rule rule,
				    s64 value, bool ok)
{
	struct dlvds_finding *finding = &verdict->findings[verdict->count++];

	*finding = (struct dlvds_finding) {
		.rule = rule,
		.ok = ok,
		.value = value,
		.max = DLVDS_UNBOUNDED,
	};

	return finding;
}

/* Checks @dividend / @divisor. One step of @range is @scale millionths of the rule's unit. */
static void check_ratio(struct dlvds_verdict *verdict, enum dlvds_rule rule, u64 dividend,
			u32 divisor, struct dlvds_range range, s64 scale)
{
	struct dlvds_finding *finding;
	bool ok;

	if (!range.min && !range.max)
		return;

	ok = divisor && dividend >= (u64)range.min * divisor &&
	     (!range.max || dividend <= (u64)range.max * divisor);
	finding = record(verdict, rule, divisor ? div_u64(dividend * scale, divisor) : 0, ok);
	finding->min = range.min * scale;
	if (range.max)
		finding->max = range.max * scale;
}

static void check_range(struct dlvds_verdict *verdict, enum dlvds_rule rule, u64 value,
			struct dlvds_range range, s64 scale)
{
	check_ratio(verdict, rule, value, 1, range, scale);
}

static bool in_order(const struct dlvds_axis *axis)
{
	return axis->active <= axis->sync_start && axis->sync_start <= axis->sync_end &&
	       axis->sync_end <= axis->total;
}

/* Rounded as drm_mode_vrefresh() rounds: the standard 75.025 Hz mode counts as 75. */
static u64 frame_rate_hz(const struct dlvds_timing *timing)
{
	u64 pixels = (u64)timing->h.total * timing->v.total;

	return pixels ? div64_u64(timing->clock_khz * 1000ULL + pixels / 2, pixels) : 0;
}

static void check_formula(struct dlvds_verdict *verdict, const struct dlvds_line_formula *formula,
			  u32 links, const struct dlvds_timing *timing)
{
	s64 pixels = (s64)timing->h.total - (s64)formula->link_clocks * links;
	s64 ps = 0;
	bool ok = false;

	if (!formula->exceed_ns)
		return;

	if (timing->clock_khz) {
		ps = div64_s64(pixels * 1000 * DLVDS_MICRO, timing->clock_khz);
		ok = pixels * DLVDS_MICRO > (s64)formula->exceed_ns * timing->clock_khz;
	}
	record(verdict, DLVDS_RULE_FORMULA, ps, ok)->min = formula->exceed_ns * 1000LL;
}

/**
 * dlvds_check() - check a timing against every rule
 * @limits: the panel's and the transmitter's limits
 * @timing: any values
 * @verdict: receives a finding for each rule that applies
 *
 * Return: the first broken rule's finding in @verdict, or NULL if @timing is legal.
 */
const struct dlvds_finding *dlvds_check(const struct dlvds_limits *limits,
					const struct dlvds_timing *timing,
					struct dlvds_verdict *verdict)
{
	const struct dlvds_range width = { limits->width, limits->width };
	const struct dlvds_range height = { limits->height, limits->height };
	const struct dlvds_range transmitter = { 0, limits->transmitter_khz };
	u32 scan = timing->flags & (DLVDS_INTERLACE | DLVDS_DOUBLE_SCAN);
	u32 links = dlvds_link_count(limits->one_link);

	verdict->count = 0;
	record(verdict, DLVDS_RULE_SCAN, scan, !scan);
	check_range(verdict, DLVDS_RULE_WIDTH, timing->h.active, width, DLVDS_MICRO);
	check_range(verdict, DLVDS_RULE_HEIGHT, timing->v.active, height, DLVDS_MICRO);
	record(verdict, DLVDS_RULE_SYNC_ORDER, 0, in_order(&timing->h) && in_order(&timing->v));
	if (links > 1)
		record(verdict, DLVDS_RULE_EVEN_TOTAL, timing->h.total * DLVDS_MICRO,
		       timing->h.total % links == 0);
	check_range(verdict, DLVDS_RULE_FC, timing->clock_khz, limits->clock_khz, 1000 / links);
	check_range(verdict, DLVDS_RULE_TH, timing->h.total, limits->htotal,
		    (u32)DLVDS_MICRO / links);
	check_range(verdict, DLVDS_RULE_TV, timing->v.total, limits->vtotal, DLVDS_MICRO);
	check_range(verdict, DLVDS_RULE_FRAME_RATE, frame_rate_hz(timing), limits->frame_hz,
		    DLVDS_MICRO);
	check_ratio(verdict, DLVDS_RULE_LINE_RATE, timing->clock_khz * 1000ULL, timing->h.total,
		    limits->line_hz, 1000);
	check_formula(verdict, &limits->formula, links, timing);
	check_range(verdict, DLVDS_RULE_TRANSMITTER, timing->clock_khz, transmitter, 1000);

	for (u32 i = 0; i < verdict->count; i++)
		if (!verdict->findings[i].ok)
			return &verdict->findings[i];

	return NULL;
}
EXPORT_SYMBOL_GPL(dlvds_check);
