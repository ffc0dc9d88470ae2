// SPDX-License-Identifier: GPL-2.0
/* The table of a recording's steps, ramps and levels, each beside its limits. */

#include "base/colour.h"
#include "base/datasheet.h"
#include "sequence.h"

#define COLUMNS	"%5s %12s  %-28s %10s  %s %s%s\n"

static struct judgement *judgement_of(struct monitor *monitor)
{
	return (struct judgement *)monitor;
}

static const char *verdict_of(bool is_known, bool kept)
{
	if (!is_known)
		return "unknown";

	return kept ? "ok" : "FAIL";
}

/* @at_us is NEVER for a figure of the whole recording. */
static void print_row(struct judgement *judgement, s64 at_us, const char *what, const char *value,
		      const char *verdict, const char *limits, bool assumed)
{
	char number[12] = "";

	if (!judgement->has_rows)
		printf(COLUMNS, "cycle", "at, in ms", "step", "ms", "       ", "limits", "");
	judgement->has_rows = true;
	if (at_us != NEVER && judgement->cycle)
		snprintf(number, sizeof(number), "%u", judgement->cycle);
	printf(COLUMNS, number, at_us == NEVER ? "" : ms_text(at_us), what, value,
	       coloured(verdict, 7), limits, assumed_if(assumed));
}

static void print_step(struct monitor *monitor, enum dlvds_step step, s64 from_us, s64 to_us,
		       bool kept)
{
	struct judgement *judgement = judgement_of(monitor);
	const char *name = judgement->filter.trace.step_names[step];
	bool cut = from_us == NEVER, assumed = dlvds_step_is_assumed(&judgement->steps, step);

	/* Without the signal, two steps are one. */
	if (judgement->filter.lacks_signal && step == DLVDS_SIGNAL_TO_LIGHT)
		assumed |= dlvds_step_is_assumed(&judgement->steps, DLVDS_POWER_TO_SIGNAL);
	if (name)
		print_row(judgement, to_us, name, cut ? "-" : ms_text(to_us - from_us),
			  verdict_of(!cut, kept), window_text(monitor->window_us[step]), assumed);
	if (step == DLVDS_POWER_OFF && monitor->changed_us[PIN_VCC] != NEVER)
		judgement->cycle++;
}

static void print_disorder(struct monitor *monitor, s64 now_us, const char *what)
{
	struct judgement *judgement = judgement_of(monitor);

	print_row(judgement, now_us, judgement->filter.lacks_signal ? "a light without Vcc" : what,
		  "-", "FAIL", "", false);
}

/* A ramp fails only if no reading of the samples keeps it within its limits. */
static void judge_ramp(struct monitor *monitor, const struct change *change)
{
	struct judgement *judgement = judgement_of(monitor);
	const struct dlvds_panel_desc *desc = &judgement->desc;
	struct dlvds_range window = change->on ? desc->rise_us : desc->fall_us;
	const struct ramp *ramp = &change->ramp;
	bool broken = window.max &&
		      (ramp->shortest_us > window.max || ramp->longest_us < window.min);
	bool kept = ramp->shortest_us >= window.min && ramp->longest_us <= window.max;

	if (broken)
		monitor_count(monitor, change->at_us,
			      change->on ? "Vcc rises out of time" : "Vcc falls out of time");
	print_row(judgement, change->at_us, change->on ? "Vcc rise" : "Vcc fall",
		  change->at_us > ramp->from_us ? ms_text(change->at_us - ramp->from_us) : "-",
		  verdict_of(broken || kept, !broken),
		  window.max ? window_text(window) : "not stated",
		  change->on && window.max && desc->assumed & DLVDS_ASSUMED_RISE);
}

/* @scale turns the figures into @unit. */
static void judge_figure(struct judgement *judgement, s64 at_us, const char *what, u32 seen,
			 struct dlvds_range allowed, double scale, const char *unit)
{
	bool kept = seen >= allowed.min && seen <= allowed.max;
	const char *value = text_of("%g %s", seen * scale, unit);
	const char *limits = text_of("%g to %g %s", allowed.min * scale, allowed.max * scale, unit);

	if (allowed.max && !kept)
		monitor_count(&judgement->filter.trace.monitor, max(at_us, 0LL),
			      text_of("%s is %s", what, value));
	print_row(judgement, at_us, what, value, verdict_of(allowed.max, kept),
		  allowed.max ? limits : "not stated", false);
}

static void judge_level(struct judgement *judgement)
{
	const struct level_watch *watch = &judgement->level;
	struct dlvds_range vcc_mv = judgement->desc.vcc_mv;
	float volts = judgement->swings[RECORDED_VCC].top;
	u32 mv = (u32)(volts * 100 + 0.5f) * 10;
	/* Where the usual level is the fault, an extreme must be clearly worse to be another. */
	float apart = watch->noise + 0.01f;

	/* No measurement hits one exact voltage, so that is no range to judge by. */
	if (vcc_mv.min == vcc_mv.max)
		vcc_mv = (struct dlvds_range){ };
	judge_figure(judgement, NEVER, "Vcc level", mv, vcc_mv, 0.001, "V");
	if (watch->highest.at_us != NEVER &&
	    (mv <= vcc_mv.max || watch->highest.volts > volts + apart))
		judge_figure(judgement, watch->highest.at_us, "Vcc at its highest",
			     lroundf(watch->highest.volts * 1000), vcc_mv, 0.001, "V");
	if (watch->lowest.at_us != NEVER &&
	    (mv >= vcc_mv.min || watch->lowest.volts < volts - apart))
		judge_figure(judgement, watch->lowest.at_us, "Vcc at its lowest",
			     lroundf(watch->lowest.volts * 1000), vcc_mv, 0.001, "V");
}

static void judge_figures(struct judgement *judgement)
{
	struct dlvds_range pwm_hz = judgement->filter.pwm_hz;

	/* These rows belong to no cycle. */
	judgement->cycle = 0;
	if (judgement->has_rail && judgement->swings[RECORDED_VCC].top < MOST_VOLTS)
		judge_level(judgement);
	if (pwm_hz.max && judgement->desc.pwm_hz.max) {
		judge_figure(judgement, NEVER, "backlight PWM", pwm_hz.min, judgement->desc.pwm_hz,
			     1,
			     "Hz");
		if (pwm_hz.max > pwm_hz.min + pwm_hz.min / 100)
			judge_figure(judgement, NEVER, "backlight PWM", pwm_hz.max,
				     judgement->desc.pwm_hz,
				     1, "Hz");
	}
}

/* The step that the recording's end cuts off is unknown, unless it is overdue already. */
static void print_open_step(struct monitor *monitor, s64 end_us)
{
	const s64 *changed_us = monitor->changed_us;
	u32 violations = monitor->violations;
	enum dlvds_step step = DLVDS_POWER_TO_SIGNAL;

	monitor_check_deadlines(monitor, end_us);
	if (monitor->high[PIN_BACKLIGHT] || violations != monitor->violations)
		return;

	if (!monitor->high[PIN_VCC])
		step = DLVDS_POWER_OFF;
	else if (monitor->high[PIN_SIGNAL] && changed_us[PIN_BACKLIGHT] > changed_us[PIN_SIGNAL])
		step = DLVDS_DARK_TO_SIGNAL_OFF;
	else if (monitor->high[PIN_SIGNAL])
		step = DLVDS_SIGNAL_TO_LIGHT;
	else if (changed_us[PIN_SIGNAL] > changed_us[PIN_VCC])
		step = DLVDS_SIGNAL_OFF_TO_POWER_OFF;
	print_step(monitor, step, NEVER, end_us, true);
}

static void drop_step(struct trace *trace, enum dlvds_step step)
{
	trace->step_names[step] = NULL;
	trace->monitor.window_us[step] = (struct dlvds_range){ };
}

/* Only the steps between two recorded channels are judged. */
static void fit_steps(struct trace *trace, const bool *has)
{
	struct dlvds_range *window_us = trace->monitor.window_us;

	if (!has[RECORDED_SIGNAL]) {
		window_us[DLVDS_SIGNAL_TO_LIGHT].min += window_us[DLVDS_POWER_TO_SIGNAL].min;
		window_us[DLVDS_DARK_TO_SIGNAL_OFF].min +=
			window_us[DLVDS_SIGNAL_OFF_TO_POWER_OFF].min;
		window_us[DLVDS_SIGNAL_TO_LIGHT].max = 0;
		window_us[DLVDS_DARK_TO_SIGNAL_OFF].max = 0;
		trace->step_names[DLVDS_SIGNAL_TO_LIGHT] = "Vcc on to backlight";
		trace->step_names[DLVDS_DARK_TO_SIGNAL_OFF] = "backlight off to Vcc off";
	}
	if (!has[RECORDED_SIGNAL] || !has[RECORDED_VCC]) {
		drop_step(trace, DLVDS_POWER_TO_SIGNAL);
		drop_step(trace, DLVDS_SIGNAL_OFF_TO_POWER_OFF);
	}
	if (!has[RECORDED_BACKLIGHT]) {
		drop_step(trace, DLVDS_SIGNAL_TO_LIGHT);
		drop_step(trace, DLVDS_DARK_TO_SIGNAL_OFF);
	}
}

void judge_recording(struct judgement *judgement, struct recording *recording)
{
	struct trace *trace = &judgement->filter.trace;
	struct dlvds_panel_desc *steps = &judgement->steps;
	struct monitor *monitor = &trace->monitor;

	measure_swings(recording, !judgement->inverted[RECORDED_VCC], judgement->swings);
	judgement->has_rail = judgement->swings[RECORDED_VCC].analog &&
			      !judgement->inverted[RECORDED_VCC];

	/* The rail's edge is the end of its rise, so no time is added for that. */
	*steps = judgement->desc;
	if (judgement->has_rail || judgement->measured_rise_us != NEVER) {
		steps->rise_us.max = judgement->has_rail ? 0 : judgement->measured_rise_us;
		steps->assumed &= ~DLVDS_ASSUMED_RISE;
	}
	/* Nor is any added for the fall, since the off time is then taken from its end. */
	if (judgement->has_rail)
		steps->fall_us.max = 0;
	trace_init(trace, steps, "From a recording.");
	trace->samples = &recording->samples;
	trace->swings = judgement->swings;
	fit_steps(trace, recording->has);
	monitor->on_step = print_step;
	monitor->on_disorder = print_disorder;
	judgement->filter.on_ramp = judge_ramp;
	judgement->cycle = 1;

	replay_edges(judgement, recording);
	if (trace->edge_count)
		print_open_step(monitor, recording->end_us + 0.5);
	else
		monitor_check_deadlines(monitor, recording->end_us);
	if (!trace->edge_count && !monitor->violations)
		fail_in(recording->path, 0,
			"nothing goes on or off in it: record a whole power cycle");
	judge_figures(judgement);

	for_each_channel(i) {
		if (!recording->has[i])
			printf("No channel is called %s: its steps are not judged.\n",
			       channel_roles[i]);
		else if (!judgement->switched[i])
			printf("The channel for %s never %s.\n", channel_roles[i],
			       judgement->first_levels[i] ? "goes off" : "comes on");
	}
	printf("%u violation%s on the %s\n", monitor->violations,
	       monitor->violations == 1 ? "" : "s", judgement->desc.name);
}
