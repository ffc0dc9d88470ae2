// SPDX-License-Identifier: GPL-2.0
/*
 * Finds Vcc's worst excursions from its range. Each rise and each fall passes under the
 * minimum too, so a low level counts only if Vcc recovers from it, or the panel is in use.
 */

#include <float.h>

#include "sequence.h"

/* Five times the mean step between samples is 5.6 standard deviations of Gaussian noise. */
#define NOISE_PER_STEP	5
/* Assumed: noise stays under this share of Vcc. */
#define MOST_NOISE	0.1f
/* Assumed: a low level that lasts this long at the recording's end is no start of a fall. */
#define LAST_SAG_US	10000

static const struct extreme no_extreme = { .at_us = NEVER };

/* swing->noise takes a long excursion for noise, which the steps between samples do not. */
static float measure_noise(struct samples *samples, const struct swing *swing)
{
	struct sample before = { };
	double sum = 0, count = 1;

	for_each_sample(sample, samples) {
		float volts = sample->levels[RECORDED_VCC], earlier = before.levels[RECORDED_VCC];

		if (min(volts, earlier) > swing->top / 2) {
			/* The samples between the two were all equal, and so were not kept. */
			count += (sample->at_us - before.at_us) / max(sample->gap_us, FLT_MIN);
			if (fabsf(volts - earlier) < MOST_NOISE * swing->top)
				sum += fabsf(volts - earlier);
		}
		before = *sample;
	}

	return fmin(fmin(NOISE_PER_STEP * sum / count, swing->noise), MOST_NOISE * swing->top);
}

void watch_start(struct level_watch *watch, const struct dlvds_panel_desc *desc,
		 struct samples *samples, const struct swing *swing)
{
	*watch = (struct level_watch){
		/* Half a millivolt keeps a level that is exactly on a limit inside it. */
		.desc = desc, .noise = measure_noise(samples, swing) + 0.0005f, .sag_us = NEVER,
		.highest = no_extreme, .lowest = no_extreme, .sag = no_extreme,
		.under_load = no_extreme,
	};
}

bool is_allowed_dip(const struct level_watch *watch, float volts, s64 took_us)
{
	return watch->desc->dip_us && took_us <= watch->desc->dip_us &&
	       volts + watch->noise >= watch->desc->dip_mv / 1e3;
}

static void keep_lower(struct extreme *lowest, struct extreme other)
{
	if (other.at_us != NEVER && (lowest->at_us == NEVER || other.volts < lowest->volts))
		*lowest = other;
}

static void end_sag(struct level_watch *watch, struct extreme worst, s64 now_us)
{
	if (!is_allowed_dip(watch, worst.volts, now_us - watch->sag_us))
		keep_lower(&watch->lowest, worst);
	watch->sag_us = NEVER;
	watch->sag = no_extreme;
	watch->under_load = no_extreme;
}

void watch_level(struct level_watch *watch, struct extreme now, enum rail_state state,
		 bool has_other_edge)
{
	struct dlvds_range mv = watch->desc->vcc_mv;

	/* No measurement hits one exact voltage, so that is no range to judge by. */
	if (mv.min == mv.max)
		return;

	if (now.volts - watch->noise > mv.max / 1e3 && now.volts > watch->highest.volts)
		watch->highest = now;

	if (state == RAIL_OFF) {
		end_sag(watch, watch->under_load, now.at_us);
		watch->settled = false;
	} else if (now.volts + watch->noise < mv.min / 1e3) {
		if (watch->sag_us == NEVER)
			watch->sag_us = now.at_us;
		keep_lower(&watch->sag, now);
		if (has_other_edge && state == RAIL_ON)
			watch->under_load = watch->sag;
	} else if (state == RAIL_ON && now.volts - watch->noise >= mv.min / 1e3) {
		/* The noise is a hysteresis here, so that a ramp cannot seem to recover. */
		end_sag(watch, watch->settled ? watch->sag : watch->under_load, now.at_us);
		watch->settled = true;
	}
}

void watch_finish(struct level_watch *watch, s64 end_us)
{
	bool has_lasted = watch->settled && end_us - watch->sag.at_us > LAST_SAG_US;

	end_sag(watch, has_lasted ? watch->sag : watch->under_load, end_us);
}
