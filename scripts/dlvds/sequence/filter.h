/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FILTER_H
#define DLVDS_FILTER_H

#include "diagram.h"

#define MOST_WAITING	128

/**
 * struct channel - one of the analyser's channels
 * @pin: what it shows
 * @pause_us: edges closer together than this are one burst
 * @level: as recorded
 * @on: what that means
 * @was_on: before the present burst
 * @untouched: it has been high from the start, which may mean a clock that stands still
 * @edges: in the present burst
 * @burst_us: when that began
 * @edge_us: its last edge
 * @period_end_us: its last edge of the same direction as its first
 */
struct channel {
	enum pin pin;
	s64 pause_us;
	bool level, on, was_on, untouched;
	u32 edges;
	s64 burst_us, edge_us, period_end_us;
};

/**
 * struct ramp - a rise or a fall of Vcc, between 10% and 90%
 * @seen: the recording holds all of it
 * @from_us: when it began
 * @down_us: for a rise: when the fall before it ended, or NEVER
 * @shortest_us: the least that it took, by the samples
 * @longest_us: the most
 */
struct ramp {
	bool seen;
	s64 from_us, down_us;
	s64 shortest_us, longest_us;
};

struct change {
	s64 at_us;
	enum pin pin;
	bool on, of_rail;
	struct ramp ramp;
};

/**
 * struct filter - turns a recording's edges into the times at which things go on and off
 * @trace: the output
 * @on_ramp: if set, hears of each ramp that was seen
 * @pwm_hz: the backlight's slowest and fastest dimming, or zeros
 * @undecided_us: a change of Vcc may still be dated back to this time, unless it is NEVER
 * @channels: Vcc, signal and backlight
 * @lacks_signal: the signal was not recorded, so it is taken to follow Vcc
 * @waiting: changes that an earlier one, not yet certain, may still precede; by time
 * @waiting_count: their number
 * @released_us: the time of the last that has left
 * @started: the levels at the start have been judged
 */
struct filter {
	struct trace trace;
	void (*on_ramp)(struct monitor *monitor, const struct change *change);
	struct dlvds_range pwm_hz;
	s64 undecided_us;
	struct channel channels[RECORDED_CHANNELS];
	bool lacks_signal;
	struct change waiting[MOST_WAITING];
	size_t waiting_count;
	s64 released_us;
	bool started;
};

void filter_start(struct filter *filter, const bool *recorded, const bool *levels);
void filter_edge(struct filter *filter, s64 now_us, enum recorded_channel index, bool high);
void filter_rail(struct filter *filter, s64 at_us, bool on, struct ramp ramp);
void filter_finish(struct filter *filter, s64 end_us);

#endif
