// SPDX-License-Identifier: GPL-2.0
/*
 * A channel may bounce, the signal may be a clock, and the backlight a PWM. So a burst
 * of edges means "on" from its first, and "off" from its last if it ends low or was a clock.
 * That is known only after a pause, so changes wait a moment to reach the monitor in order.
 */

#include "filter.h"

/* Assumed: a supply bounces for under 1 ms, a sampled clock toggles every 2, and a PWM every 25. */
#define VCC_PAUSE_US		1000
#define CLOCK_PAUSE_US		2000
#define PWM_PAUSE_US		25000
#define CLOCK_EDGES		8

static void preset(struct filter *filter, struct channel *channel, bool on)
{
	channel->on = on;
	filter->trace.monitor.high[channel->pin] = on;
	filter->trace.started_high[channel->pin] = on;
}

static void release(struct filter *filter, s64 before_us)
{
	size_t count = 0;

	for (; count < filter->waiting_count && filter->waiting[count].at_us < before_us; count++)
		trace_level(&filter->trace, filter->waiting[count].at_us,
			    filter->waiting[count].pin,
			    filter->waiting[count].on);

	filter->waiting_count -= count;
	memmove(filter->waiting, filter->waiting + count,
		filter->waiting_count * sizeof(*filter->waiting));
}

static void change(struct filter *filter, struct channel *channel, s64 at_us, bool on)
{
	size_t i;

	if (filter->waiting_count == MOST_WAITING)
		release(filter, filter->waiting[0].at_us + 1);

	/* Within one sample, the order is taken to be the right one. */
	for (i = filter->waiting_count++; i; i--) {
		if (filter->waiting[i - 1].at_us < at_us ||
		    (filter->waiting[i - 1].at_us == at_us &&
		     (on ? filter->waiting[i - 1].pin < channel->pin :
			   filter->waiting[i - 1].pin > channel->pin)))
			break;
		filter->waiting[i] = filter->waiting[i - 1];
	}
	filter->waiting[i].at_us = at_us;
	filter->waiting[i].pin = channel->pin;
	filter->waiting[i].on = on;
	channel->on = on;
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

static void end_bursts(struct filter *filter, s64 now_us)
{
	for (int i = 0; i < RECORDED_CHANNELS; i++) {
		struct channel *channel = &filter->channels[i];

		if (!channel->edges || now_us - channel->edge_us <= channel->pause_us)
			continue;
		if (channel->untouched)
			settle_start(filter, channel);
		if (!channel->level || is_clock(channel))
			change(filter, channel, channel->edge_us, false);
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

	if (!filter->started)
		monitor_require(&filter->trace.monitor, 0, !high[PIN_BACKLIGHT] || high[PIN_SIGNAL],
				"a light without a signal");
	filter->started = true;
}

static void hear_level(struct recording *recording, s64 now_us, int index, bool high)
{
	struct filter *filter = (struct filter *)recording;
	struct channel *channel = &filter->channels[index];

	end_bursts(filter, now_us);
	if (now_us > 3 * PWM_PAUSE_US) {
		judge_start(filter);
		release(filter, now_us - 2 * PWM_PAUSE_US);
	}

	channel->level = high;
	if (!channel->seen) {
		channel->seen = true;
		channel->untouched = high && channel->pin == PIN_SIGNAL;
		preset(filter, channel, high);
		return;
	}

	if (!channel->edges)
		channel->burst_us = now_us;
	channel->edges += channel->edges < U32_MAX;
	channel->edge_us = now_us;
	if (!channel->on)
		change(filter, channel, now_us, true);
	if (channel->untouched && is_clock(channel))
		settle_start(filter, channel);
	notice_running_start(filter, channel);
}

bool filter_run(struct filter *filter)
{
	struct channel *channels = filter->channels;

	channels[0] = (struct channel){ PIN_VCC, VCC_PAUSE_US };
	channels[1] = (struct channel){ PIN_SIGNAL, CLOCK_PAUSE_US };
	channels[2] = (struct channel){ PIN_BACKLIGHT, PWM_PAUSE_US };
	filter->recording.level = hear_level;
	if (!read_recording(&filter->recording))
		return false;

	/* A plain edge is final. A clock or a PWM that toggles to the end is still on. */
	for (int i = 0; i < RECORDED_CHANNELS; i++)
		if (channels[i].edges == 1)
			channels[i].pause_us = -1;
	end_bursts(filter, filter->recording.end_us);
	if (channels[1].untouched)
		settle_start(filter, &channels[1]);
	judge_start(filter);
	release(filter, S64_MAX);

	return true;
}
