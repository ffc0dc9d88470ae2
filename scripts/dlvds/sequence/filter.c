// SPDX-License-Identifier: GPL-2.0
/*
 * A channel may bounce, the signal may be a clock, and the backlight a PWM. So a burst
 * of edges means "on" from its first, and "off" from its last if it ends low or was a clock.
 * That is known only after a pause, so changes wait a moment to reach the monitor in order.
 */

#include "sequence.h"

/* Assumed: a supply bounces for under 1 ms, a sampled clock toggles every 2, and a PWM every 25. */
#define VCC_PAUSE_US		1000
#define CLOCK_PAUSE_US		2000
#define PWM_PAUSE_US		25000
#define CLOCK_EDGES		8
#define PWM_EDGES		16

static void preset(struct filter *filter, struct channel *channel, bool on)
{
	channel->on = on;
	filter->trace.monitor.high[channel->pin] = on;
	filter->trace.started_high[channel->pin] = on;
}

static void pass_on(struct filter *filter, const struct change *change)
{
	struct monitor *monitor = &filter->trace.monitor;
	bool with_signal = filter->lacks_signal && change->pin == PIN_VCC;
	s64 at_us = max(change->at_us, filter->released_us);

	filter->released_us = at_us;
	if (change->of_rail && change->on) {
		monitor->vcc_down_us = change->ramp.down_us;
		monitor->vcc_rise_us = at_us - change->ramp.from_us;
	}
	if (with_signal && !change->on)
		monitor_level(monitor, at_us, PIN_SIGNAL, false);
	trace_level(&filter->trace, at_us, change->pin, change->on);
	if (with_signal && change->on)
		monitor_level(monitor, at_us, PIN_SIGNAL, true);
	if (change->ramp.seen && filter->on_ramp)
		filter->on_ramp(monitor, change);
}

static void release(struct filter *filter, s64 before_us)
{
	size_t count = 0;

	while (count < filter->waiting_count && filter->waiting[count].at_us < before_us)
		pass_on(filter, &filter->waiting[count++]);

	filter->waiting_count -= count;
	memmove(filter->waiting, filter->waiting + count,
		filter->waiting_count * sizeof(*filter->waiting));
}

/* Within one sample, the order is taken to be the right one. */
static bool precedes(const struct change *first, const struct change *second)
{
	if (first->at_us != second->at_us)
		return first->at_us < second->at_us;

	return second->on ? first->pin <= second->pin : first->pin >= second->pin;
}

static void enqueue(struct filter *filter, struct change change)
{
	size_t i;

	if (filter->waiting_count == ARRAY_SIZE(filter->waiting))
		release(filter, filter->waiting[0].at_us + 1);

	for (i = filter->waiting_count++; i && !precedes(&filter->waiting[i - 1], &change); i--)
		filter->waiting[i] = filter->waiting[i - 1];
	filter->waiting[i] = change;
}

static void change(struct filter *filter, struct channel *channel, s64 at_us, bool on)
{
	enqueue(filter, (struct change){ at_us, channel->pin, on });
	channel->on = on;
}

/* Vcc's own level has no bounce to remove. */
void filter_rail(struct filter *filter, s64 at_us, bool on, struct ramp ramp)
{
	enqueue(filter, (struct change){ at_us, PIN_VCC, on, true, ramp });
}

static bool is_clock(const struct channel *channel)
{
	return channel->pin == PIN_SIGNAL && channel->edges >= CLOCK_EDGES;
}

/* What was high from the start and then toggles is a clock, which was not running. */
static void settle_start(struct filter *filter, struct channel *channel)
{
	bool *started_high = filter->trace.started_high;

	channel->untouched = false;
	if (is_clock(channel) && channel->burst_us > channel->pause_us) {
		preset(filter, channel, false);
		change(filter, channel, channel->burst_us, true);
	} else {
		monitor_require(&filter->trace.monitor, 0, started_high[PIN_VCC],
				"a signal without Vcc");
	}
}

static void note_pwm(struct filter *filter, const struct channel *channel)
{
	s64 took_us = channel->period_end_us - channel->burst_us;
	u32 hz;

	if (channel->pin != PIN_BACKLIGHT || channel->edges < PWM_EDGES || took_us <= 0)
		return;

	hz = clamp((channel->edges - 1) / 2 * 1e6 / took_us + 0.5, 1.0, 1e9);
	filter->pwm_hz.min = min(filter->pwm_hz.min ?: hz, hz);
	filter->pwm_hz.max = max(filter->pwm_hz.max, hz);
}

static void end_bursts(struct filter *filter, s64 now_us)
{
	for_each_channel(i) {
		struct channel *channel = &filter->channels[i];

		if (!channel->edges || now_us - channel->edge_us <= channel->pause_us)
			continue;
		if (channel->untouched)
			settle_start(filter, channel);
		note_pwm(filter, channel);
		if (!channel->level || is_clock(channel)) {
			change(filter, channel, channel->edge_us, false);
		} else if (channel->pin == PIN_VCC && channel->was_on) {
			/* A switch bounces only when it is thrown. This is a dropout. */
			change(filter, channel, channel->burst_us, false);
			change(filter, channel, channel->edge_us, true);
		}
		channel->edges = 0;
	}
}

/* A channel that toggles from the very start was already on. */
static void notice_running_start(struct filter *filter, struct channel *channel)
{
	u32 enough = channel->pin == PIN_SIGNAL ? CLOCK_EDGES : 3;

	if (channel->edges != enough || channel->burst_us > channel->pause_us ||
	    channel->pin == PIN_VCC)
		return;

	for (size_t i = 0; i < filter->waiting_count; i++)
		if (filter->waiting[i].pin == channel->pin)
			preset(filter, channel, true);
}

static void judge_start(struct filter *filter)
{
	const bool *high = filter->trace.started_high;

	if (!filter->start_judged)
		monitor_require(&filter->trace.monitor, 0, !high[PIN_BACKLIGHT] || high[PIN_SIGNAL],
				"a light without a signal");
	filter->start_judged = true;
}

void filter_start(struct filter *filter, const bool *recorded, const bool *levels)
{
	struct channel *channels = filter->channels;

	channels[RECORDED_VCC] = (struct channel){ PIN_VCC, VCC_PAUSE_US };
	channels[RECORDED_SIGNAL] = (struct channel){ PIN_SIGNAL, CLOCK_PAUSE_US };
	channels[RECORDED_BACKLIGHT] = (struct channel){ PIN_BACKLIGHT, PWM_PAUSE_US };
	filter->lacks_signal = !recorded[RECORDED_SIGNAL];
	filter->undecided_us = NEVER;
	filter->trace.monitor.watched_from_us = 0;

	for_each_channel(i) {
		channels[i].level = levels[i];
		preset(filter, &channels[i], levels[i]);
		filter->trace.not_recorded[channels[i].pin] = !recorded[i];
	}
	channels[RECORDED_SIGNAL].untouched = levels[RECORDED_SIGNAL];
	if (!recorded[RECORDED_VCC])
		preset(filter, &channels[RECORDED_VCC], true);
	if (filter->lacks_signal)
		preset(filter, &channels[RECORDED_SIGNAL], levels[RECORDED_VCC]);
}

void filter_edge(struct filter *filter, s64 now_us, enum recorded_channel index, bool high)
{
	struct channel *channel = &filter->channels[index];

	end_bursts(filter, now_us);
	if (now_us > 3 * PWM_PAUSE_US && filter->undecided_us == NEVER) {
		judge_start(filter);
		release(filter, now_us - 2 * PWM_PAUSE_US);
	}

	channel->level = high;
	if (!channel->edges) {
		channel->burst_us = now_us;
		channel->was_on = channel->on;
	}
	channel->edges += channel->edges < U32_MAX;
	channel->edge_us = now_us;
	if (channel->edges % 2)
		channel->period_end_us = now_us;
	if (!channel->on)
		change(filter, channel, now_us, true);
	if (channel->untouched && is_clock(channel))
		settle_start(filter, channel);
	notice_running_start(filter, channel);
}

void filter_finish(struct filter *filter, s64 end_us)
{
	struct channel *channels = filter->channels;

	/* A plain edge is final. A clock or a PWM that toggles to the end is still on. */
	for_each_channel(i)
		if (channels[i].edges == 1 || i == RECORDED_VCC)
			channels[i].pause_us = -1;
	end_bursts(filter, end_us);
	note_pwm(filter, &channels[RECORDED_BACKLIGHT]);
	if (channels[RECORDED_SIGNAL].untouched)
		settle_start(filter, &channels[RECORDED_SIGNAL]);
	judge_start(filter);
	release(filter, S64_MAX);
}
