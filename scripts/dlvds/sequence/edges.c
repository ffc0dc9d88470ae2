// SPDX-License-Identifier: GPL-2.0
/* Turns samples into edges: Vcc at 10% and 90% of its level, and the others at half their swing. */

#include "sequence.h"

/* How far past the middle a line must go, as a share of its swing, so that noise makes no edge. */
#define HYSTERESIS	0.2f

/* A channel with two levels. It may be on its way to the other, since @crossed_us. */
struct logic_line {
	bool high, past_middle;
	s64 crossed_us;
};

struct rail {
	/* Vcc has reached 90%; or it has left 90% for good, and not yet reached 10%. */
	bool on, falling;
	/* The first sample after it was last at the level that it is leaving, or NEVER. */
	s64 left_us;
	float left_gap_us;
	/* When it reached 10%, or NEVER. */
	s64 down_us;
};

static float above_middle(const struct swing *swing, float level)
{
	return (swing->differential ? fabsf(level) : level) - (swing->base + swing->top) / 2;
}

static bool follow_line(struct logic_line *line, const struct swing *swing, float level, s64 now_us)
{
	float beyond = above_middle(swing, level) * (line->high ? -1 : 1);

	if (beyond > 0 && !line->past_middle)
		line->crossed_us = now_us;
	line->past_middle = beyond > 0;
	if (beyond <= HYSTERESIS * (swing->top - swing->base))
		return false;

	line->high = !line->high;
	line->past_middle = false;

	return true;
}

/* Each crossing lies somewhere in the gap before the sample that shows it. */
static struct ramp ramp_until(const struct rail *rail, const struct sample *sample, s64 now_us)
{
	return (struct ramp){
		.seen = true,
		.from_us = rail->left_us,
		.down_us = rail->down_us,
		.shortest_us = max(now_us - rail->left_us - sample->gap_us, 0.0f),
		.longest_us = now_us - rail->left_us + rail->left_gap_us,
	};
}

static void follow_rail(struct rail *rail, const struct swing *swing, const struct sample *sample,
			s64 now_us, struct judgement *judgement)
{
	struct filter *filter = &judgement->filter;
	float volts = sample->levels[RECORDED_VCC], share = volts / swing->top;
	float hysteresis = clamp(swing->noise / swing->top, 0.03f, 0.3f);
	bool at_rest = rail->on ? share >= 0.9f : share <= 0.1f && !rail->falling;

	if (at_rest) {
		rail->left_us = NEVER;
	} else if (rail->left_us == NEVER) {
		rail->left_us = now_us;
		rail->left_gap_us = sample->gap_us;
	}
	filter->undecided_us = rail->on ? rail->left_us : NEVER;

	if (rail->on && share < 0.9f - hysteresis &&
	    !is_allowed_dip(&judgement->level, volts, now_us - rail->left_us)) {
		filter_rail(filter, rail->left_us, false, (struct ramp){ });
		rail->on = false;
		rail->falling = true;
	}
	if (rail->falling && share <= 0.1f) {
		filter_rail(filter, now_us, false, ramp_until(rail, sample, now_us));
		*rail = (struct rail){ .left_us = NEVER, .down_us = now_us };
	} else if (!rail->on && share >= 0.9f) {
		struct ramp rise = ramp_until(rail, sample, now_us);

		/* A dip that never reached 10% was off for no time, and has no rise. */
		if (rail->falling)
			rise = (struct ramp){ .from_us = now_us, .down_us = now_us };
		rise.seen &= rail->left_us > 0;
		filter_rail(filter, now_us, true, rise);
		*rail = (struct rail){ .on = true, .left_us = NEVER };
	}
}

static enum rail_state state_of(const struct rail *rail)
{
	if (rail->on)
		return RAIL_ON;

	return rail->falling ? RAIL_FALLING : RAIL_OFF;
}

/* Gives the edges of @recording to the filter of @judgement, whose trace is set up. */
void replay_edges(struct judgement *judgement, struct recording *recording)
{
	const float *first = first_sample(&recording->samples)->levels;
	struct rail rail = { .left_us = NEVER, .down_us = NEVER };
	const bool *inverted = judgement->inverted, has_rail = judgement->has_rail;
	const struct swing *swings = judgement->swings;
	struct filter *filter = &judgement->filter;
	struct logic_line lines[RECORDED_CHANNELS] = { };
	bool levels[RECORDED_CHANNELS];

	for_each_channel(i) {
		lines[i].high = above_middle(&swings[i], first[i]) > 0;
		levels[i] = lines[i].high != inverted[i];
	}
	rail.on = first[RECORDED_VCC] >= 0.9f * swings[RECORDED_VCC].top;
	if (has_rail)
		levels[RECORDED_VCC] = rail.on;
	filter_start(filter, recording->has, levels);
	memcpy(judgement->first_levels, levels, sizeof(levels));
	watch_start(&judgement->level, &judgement->desc, &recording->samples,
		    &swings[RECORDED_VCC]);

	for_each_sample(sample, &recording->samples) {
		struct extreme vcc = { sample->levels[RECORDED_VCC], sample->at_us + 0.5 };
		s64 now_us = vcc.at_us;
		bool has_edge = false;

		for_each_channel(i) {
			if (i == RECORDED_VCC && has_rail) {
				follow_rail(&rail, &swings[i], sample, now_us, judgement);
				judgement->switched[i] |= rail.on != levels[i];
			} else if (follow_line(&lines[i], &swings[i], sample->levels[i], now_us)) {
				filter_edge(filter, lines[i].crossed_us, i,
					    lines[i].high != inverted[i]);
				judgement->switched[i] = true;
				has_edge = true;
			}
		}
		if (has_rail)
			watch_level(&judgement->level, vcc, state_of(&rail), has_edge);
	}
	if (rail.on)
		watch_finish(&judgement->level, recording->end_us + 0.5);
	filter_finish(filter, recording->end_us + 0.5);
}
