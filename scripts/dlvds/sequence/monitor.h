/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_MONITOR_H
#define DLVDS_MONITOR_H

#include "panel/desc.h"

enum pin { PIN_VCC, PIN_SIGNAL, PIN_LIGHT_SUPPLY, PIN_BACKLIGHT, PIN_COUNT };

#define NEVER	(-1)

/**
 * struct interval_record - what was seen of one step
 * @count: how often it was taken
 * @shortest_us: its extremes
 * @longest_us: its extremes
 * @first_from_us: when it was first taken
 * @first_to_us: when that ended
 * @violations: how often it was outside its limits
 */
struct interval_record {
	u32 count;
	s64 shortest_us, longest_us;
	s64 first_from_us, first_to_us;
	u32 violations;
};

/**
 * struct monitor - judges a power sequence by its pins alone
 * @window_us: each step's limits
 * @has_light_supply: PIN_LIGHT_SUPPLY is wired
 * @high: each pin's level
 * @changed_us: when it took that level, or NEVER
 * @watched_from_us: since when the pins that have not changed have had their level, or NEVER
 * @vcc_down_us: when Vcc had fallen to 10%, where its ramps are seen
 * @vcc_rise_us: how long before its next edge it leaves 10%, likewise; else NEVER
 * @steps: the measurements
 * @violations: of order and of time together
 * @first_violation: in words
 * @on_step: if set, hears of each step; @from_us is NEVER if its start was not seen
 * @on_disorder: if set, hears of each violation that is no step's
 */
struct monitor {
	struct dlvds_range window_us[DLVDS_STEP_COUNT];
	bool has_light_supply;
	bool high[PIN_COUNT];
	s64 changed_us[PIN_COUNT];
	s64 watched_from_us, vcc_down_us, vcc_rise_us;
	struct interval_record steps[DLVDS_STEP_COUNT];
	u32 violations;
	char first_violation[96];
	void (*on_step)(struct monitor *monitor, enum dlvds_step step, s64 from_us, s64 to_us,
			bool kept);
	void (*on_disorder)(struct monitor *monitor, s64 now_us, const char *what);
};

void monitor_init(struct monitor *monitor, const struct dlvds_range window_us[DLVDS_STEP_COUNT],
		  bool has_light_supply);
void monitor_count(struct monitor *monitor, s64 now_us, const char *what);
bool monitor_require(struct monitor *monitor, s64 now_us, bool kept, const char *otherwise);
void monitor_forget(struct monitor *monitor);
void monitor_level(struct monitor *monitor, s64 now_us, enum pin pin, bool high);
void monitor_check_deadlines(struct monitor *monitor, s64 now_us);
void monitor_check_off_time(struct monitor *monitor, s64 now_us);

#endif
