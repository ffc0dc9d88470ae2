/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SEQUENCE_H
#define DLVDS_SEQUENCE_H

#include "monitor.h"
#include "readers/recording.h"

/* swing.c finds the two levels of each channel. */
struct swing {
	/* It has other levels than 0 and 1. */
	bool analog;
	/* It rests at 0 V, and a level of either sign means on. */
	bool differential;
	float least, most;
	/* The noise is that of the top level, from peak to peak. */
	float base, top, noise;
};

void measure_swings(struct recording *recording, bool vcc_is_supply, struct swing *swings);

/* diagram.c draws one cycle, and Vcc's return. */
#define DIAGRAM_EDGES	(2 * PIN_COUNT + 1)

/* A monitor, and what a diagram needs beside it. */
struct trace {
	struct monitor monitor;
	/* This sentence says where the edges were seen. */
	const char *origin;
	bool started_high[PIN_COUNT], not_recorded[PIN_COUNT];
	/* A step that is not judged has no name. */
	const char *step_names[DLVDS_STEP_COUNT];
	/* These are NULL unless the edges come from a recording. */
	struct samples *samples;
	const struct swing *swings;
	struct edge {
		s64 at_us;
		enum pin pin;
	} edges[DIAGRAM_EDGES];
	size_t edge_count;
};

void trace_init(struct trace *trace, const struct dlvds_panel_desc *desc, const char *origin);
void trace_level(struct trace *trace, s64 now_us, enum pin pin, bool high);
void save_diagram(const char *path, const struct dlvds_panel_desc *desc, const struct trace *trace);

/* A rise or a fall of Vcc, between 10% and 90%. */
struct ramp {
	/* The recording holds all of it. */
	bool seen;
	/* For a rise, @down_us is when the fall before it ended, or NEVER. */
	s64 from_us, down_us;
	/* The samples allow any duration between these two. */
	s64 shortest_us, longest_us;
};

struct change {
	s64 at_us;
	enum pin pin;
	bool on, of_rail;
	struct ramp ramp;
};

struct channel {
	enum pin pin;
	/* Edges closer together than this are one burst. */
	s64 pause_us;
	/* @level is as recorded, and @on is what that means. @was_on is from before the burst. */
	bool level, on, was_on;
	/* It has been high from the start, which may mean a clock that stands still. */
	bool untouched;
	/* These are the burst's: its first edge, its last, and the end of its last period. */
	s64 burst_us, edge_us, period_end_us;
	u32 edges;
};

/* filter.c turns a recording's edges into the times at which things go on and off. */
struct filter {
	struct trace trace;
	void (*on_ramp)(struct monitor *monitor, const struct change *change);
	/* The backlight's slowest and fastest dimming, or zeros. */
	struct dlvds_range pwm_hz;
	/* A change of Vcc may still be dated back to this time, unless it is NEVER. */
	s64 undecided_us;
	struct channel channels[RECORDED_CHANNELS];
	/* The signal was not recorded, so it is taken to follow Vcc. */
	bool lacks_signal;
	/* An earlier change, which is not yet certain, may still precede these. */
	struct change waiting[128];
	size_t waiting_count;
	s64 released_us;
	bool start_judged;
};

void filter_start(struct filter *filter, const bool *recorded, const bool *levels);
void filter_edge(struct filter *filter, s64 now_us, enum recorded_channel index, bool high);
void filter_rail(struct filter *filter, s64 at_us, bool on, struct ramp ramp);
void filter_finish(struct filter *filter, s64 end_us);

struct extreme {
	float volts;
	s64 at_us;
};

/* vcc-level.c holds each sample of Vcc against the panel's range. */
struct level_watch {
	const struct dlvds_panel_desc *desc;
	/* A sample that is out of range by less than this may be noise. */
	float noise;
	/* These are the worst faults so far. Their times are NEVER if there is none. */
	struct extreme highest, lowest;
	/* Vcc has been in its range since it came on. */
	bool settled;
	/* Vcc is too low since @sag_us. @under_load is the part of @sag before another's edge. */
	s64 sag_us;
	struct extreme sag, under_load;
};

enum rail_state { RAIL_OFF, RAIL_ON, RAIL_FALLING };

void watch_start(struct level_watch *watch, const struct dlvds_panel_desc *desc,
		 struct samples *samples, const struct swing *swing);
void watch_level(struct level_watch *watch, struct extreme now, enum rail_state state,
		 bool has_other_edge);
void watch_finish(struct level_watch *watch, s64 end_us);
bool is_allowed_dip(const struct level_watch *watch, float volts, s64 took_us);

/* A recording held against a datasheet. The caller sets the members from @desc to @inverted. */
struct judgement {
	/* This comes first, so that its monitor leads back here. */
	struct filter filter;
	struct dlvds_panel_desc desc;
	/* The user has measured the rise of Vcc, unless this is NEVER. */
	s64 measured_rise_us;
	bool inverted[RECORDED_CHANNELS];
	/* This is @desc, with the rise that counts towards its first step. */
	struct dlvds_panel_desc steps;
	struct swing swings[RECORDED_CHANNELS];
	/* Vcc is the rail itself: it is analog, and no line that is active low. */
	bool has_rail;
	struct level_watch level;
	/* A channel that has not switched has kept its first level. */
	bool switched[RECORDED_CHANNELS], first_levels[RECORDED_CHANNELS];
	unsigned int cycle;
	bool has_rows;
};

/* edges.c, judge.c */
void replay_edges(struct judgement *judgement, struct recording *recording);
void judge_recording(struct judgement *judgement, struct recording *recording);

#endif
