// SPDX-License-Identifier: GPL-2.0
/*
 * Sees what a logic analyser on the panel's connector would, and knows nothing
 * of the drivers. The tool, the demo, the system tests and KUnit all compile this file.
 */

#include "monitor.h"

void monitor_init(struct monitor *monitor, const struct dlvds_range window_us[DLVDS_STEP_COUNT],
		  bool has_light_supply)
{
	memset(monitor, 0, sizeof(*monitor));
	memcpy(monitor->window_us, window_us, sizeof(monitor->window_us));
	monitor->has_light_supply = has_light_supply;
	monitor_forget(monitor);
}

/* Keeps the pins' levels, and nothing of how they came about. */
void monitor_forget(struct monitor *monitor)
{
	memset(monitor->steps, 0, sizeof(monitor->steps));
	monitor->violations = 0;
	monitor->watched_from_us = NEVER;
	monitor->vcc_rise_us = NEVER;
	for (int pin = 0; pin < PIN_COUNT; pin++)
		monitor->changed_us[pin] = NEVER;
}

void monitor_count(struct monitor *monitor, s64 now_us, const char *what)
{
	if (!monitor->violations++)
		snprintf(monitor->first_violation, sizeof(monitor->first_violation),
			 "%s, at %lld us", what, now_us);
}

bool monitor_require(struct monitor *monitor, s64 now_us, bool kept, const char *otherwise)
{
	if (!kept)
		monitor_count(monitor, now_us, otherwise);
	if (!kept && monitor->on_disorder)
		monitor->on_disorder(monitor, now_us, otherwise);

	return kept;
}

static void time_step(struct monitor *monitor, enum dlvds_step step, s64 from_us, s64 now_us)
{
	static const char * const complaints[DLVDS_STEP_COUNT] = {
		"the signal starts out of time", "the light comes too early",
		"the signal stops too early", "Vcc goes off out of time", "Vcc returns too early",
	};
	struct interval_record *record = &monitor->steps[step];
	struct dlvds_range window = monitor->window_us[step];
	s64 took_us = now_us - from_us;
	bool kept = took_us >= window.min && (!window.max || took_us <= window.max);

	if (monitor->on_step)
		monitor->on_step(monitor, step, from_us, now_us, kept);
	if (from_us == NEVER)
		return;

	if (!record->count++) {
		record->shortest_us = took_us;
		record->first_from_us = from_us;
		record->first_to_us = now_us;
	}
	record->shortest_us = min(record->shortest_us, took_us);
	record->longest_us = max(record->longest_us, took_us);
	record->violations += !kept;
	if (!kept)
		monitor_count(monitor, now_us, complaints[step]);
}

static bool is_lit(const struct monitor *monitor)
{
	return monitor->high[PIN_LIGHT_SUPPLY] || monitor->high[PIN_BACKLIGHT];
}

static bool signal_ran_since_vcc(const struct monitor *monitor)
{
	return monitor->changed_us[PIN_SIGNAL] != NEVER &&
	       monitor->changed_us[PIN_SIGNAL] >= monitor->changed_us[PIN_VCC];
}

/* Vcc must not stand without a signal for longer than either deadline allows. */
void monitor_check_deadlines(struct monitor *monitor, s64 now_us)
{
	bool ran = signal_ran_since_vcc(monitor);
	s64 since_us = monitor->changed_us[ran ? PIN_SIGNAL : PIN_VCC];
	enum dlvds_step step = ran ? DLVDS_SIGNAL_OFF_TO_POWER_OFF : DLVDS_POWER_TO_SIGNAL;
	u32 limit_us = monitor->window_us[step].max;

	/* Which of the two steps was under way at the start is not known, so the longer counts. */
	if (since_us == NEVER) {
		u32 other_us = monitor->window_us[DLVDS_SIGNAL_OFF_TO_POWER_OFF].max;

		since_us = monitor->watched_from_us;
		limit_us = limit_us && other_us ? max(limit_us, other_us) : 0;
	}

	if (monitor->high[PIN_VCC] && !monitor->high[PIN_SIGNAL] && since_us != NEVER && limit_us)
		monitor_require(monitor, now_us, now_us - since_us <= limit_us,
				"Vcc stays on without a signal");
}

/* For a moment at which someone may switch Vcc on. */
void monitor_check_off_time(struct monitor *monitor, s64 now_us)
{
	if (monitor->high[PIN_VCC])
		return;

	if (monitor->vcc_rise_us == NEVER)
		time_step(monitor, DLVDS_POWER_OFF, monitor->changed_us[PIN_VCC], now_us);
	else
		time_step(monitor, DLVDS_POWER_OFF, monitor->vcc_down_us,
			  now_us - monitor->vcc_rise_us);
}

/* For a step that may have begun before the pins were watched. */
static void end_bare_vcc(struct monitor *monitor, enum dlvds_step step, s64 now_us)
{
	u32 violations = monitor->violations;

	monitor_check_deadlines(monitor, now_us);
	if (violations == monitor->violations)
		time_step(monitor, step, NEVER, now_us);
}

static void vcc_edge(struct monitor *monitor, s64 now_us, bool high)
{
	if (high)
		monitor_check_off_time(monitor, now_us);
	else if (!monitor_require(monitor, now_us, !monitor->high[PIN_SIGNAL],
				  "Vcc goes off under a signal"))
		return;
	else if (signal_ran_since_vcc(monitor))
		time_step(monitor, DLVDS_SIGNAL_OFF_TO_POWER_OFF, monitor->changed_us[PIN_SIGNAL],
			  now_us);
	else if (monitor->changed_us[PIN_VCC] == NEVER)
		end_bare_vcc(monitor, DLVDS_SIGNAL_OFF_TO_POWER_OFF, now_us);
	else
		monitor_check_deadlines(monitor, now_us);
}

static void signal_edge(struct monitor *monitor, s64 now_us, bool high)
{
	s64 dark_us = max(monitor->changed_us[PIN_LIGHT_SUPPLY],
			  monitor->changed_us[PIN_BACKLIGHT]);

	if (!high) {
		if (monitor_require(monitor, now_us, !is_lit(monitor),
				    "the signal stops under a light") &&
		    dark_us >= monitor->changed_us[PIN_SIGNAL])
			time_step(monitor, DLVDS_DARK_TO_SIGNAL_OFF, dark_us, now_us);
	} else if (monitor_require(monitor, now_us, monitor->high[PIN_VCC],
				   "a signal without Vcc")) {
		if (signal_ran_since_vcc(monitor))
			monitor_check_deadlines(monitor, now_us);
		else if (monitor->changed_us[PIN_VCC] == NEVER)
			end_bare_vcc(monitor, DLVDS_POWER_TO_SIGNAL, now_us);
		else
			time_step(monitor, DLVDS_POWER_TO_SIGNAL, monitor->changed_us[PIN_VCC],
				  now_us);
	}
}

static void light_edge(struct monitor *monitor, s64 now_us, enum pin pin, bool high)
{
	if (high &&
	    monitor_require(monitor, now_us, monitor->high[PIN_SIGNAL],
			    "a light without a signal") &&
	    !is_lit(monitor))
		time_step(monitor, DLVDS_SIGNAL_TO_LIGHT, monitor->changed_us[PIN_SIGNAL], now_us);

	if (pin == PIN_BACKLIGHT && high && monitor->has_light_supply)
		monitor_require(monitor, now_us, monitor->high[PIN_LIGHT_SUPPLY],
				"the backlight comes on before its supply");
	if (pin == PIN_LIGHT_SUPPLY && !high)
		monitor_require(monitor, now_us, !monitor->high[PIN_BACKLIGHT],
				"the backlight's supply goes off before it");
}

void monitor_level(struct monitor *monitor, s64 now_us, enum pin pin, bool high)
{
	if (monitor->high[pin] == high)
		return;

	if (pin == PIN_VCC)
		vcc_edge(monitor, now_us, high);
	else if (pin == PIN_SIGNAL)
		signal_edge(monitor, now_us, high);
	else
		light_edge(monitor, now_us, pin, high);

	monitor->high[pin] = high;
	monitor->changed_us[pin] = now_us;
}
