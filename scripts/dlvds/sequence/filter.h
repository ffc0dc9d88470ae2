/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FILTER_H
#define DLVDS_FILTER_H

#include "diagram.h"
#include "readers/recording.h"

#define MOST_WAITING	128

/**
 * struct channel - one of the analyser's channels
 * @pin: what it shows
 * @pause_us: edges closer together than this are one burst
 * @level: as recorded
 * @on: what that means
 * @seen: it has had a level
 * @untouched: it has been high from the start, which may mean a clock that stands still
 * @edges: in the present burst
 * @burst_us: when that began
 * @edge_us: its last edge
 */
struct channel {
	enum pin pin;
	s64 pause_us;
	bool level, on, seen, untouched;
	u32 edges;
	s64 burst_us, edge_us;
};

/**
 * struct filter - turns a recording's edges into the times at which things go on and off
 * @recording: the input
 * @trace: the output
 * @channels: Vcc, signal and backlight
 * @waiting: changes that an earlier one, not yet certain, may still precede; by time
 * @waiting_count: their number
 * @started: the levels at the start have been judged
 */
struct filter {
	struct recording recording;
	struct trace trace;
	struct channel channels[RECORDED_CHANNELS];
	struct {
		s64 at_us;
		enum pin pin;
		bool on;
	} waiting[MOST_WAITING];
	size_t waiting_count;
	bool started;
};

/* With the recording's file and names, and the trace, set up. */
bool filter_run(struct filter *filter);

#endif
