/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_MONITOR_H
#define DLVDS_MONITOR_H

#include "panel/desc.h"

enum pin { PIN_VCC, PIN_SIGNAL, PIN_LIGHT_SUPPLY, PIN_BACKLIGHT, PIN_COUNT };

#define NEVER	(-1)

/* What was seen of one step. */
struct interval_record {
	u32 count, violations;
	s64 shortest_us, longest_us;
	s64 first_from_us, first_to_us;
};

struct monitor {
	struct dlvds_range window_us[DLVDS_STEP_COUNT];
	bool has_light_supply;
	bool high[PIN_COUNT];
	/* A pin that has NEVER changed has had its level since @watched_from_us, or NEVER. */
	s64 changed_us[PIN_COUNT], watched_from_us;
	/* Where Vcc's ramps are seen: when it fell to 10%, and how long its next rise takes. */
	s64 vcc_down_us, vcc_rise_us;
	struct interval_record steps[DLVDS_STEP_COUNT];
	/* This counts those of order and those of time. */
	u32 violations;
	char first_violation[96];
	/* If set, this hears of each step. @from_us is NEVER if its start was not seen. */
	void (*on_step)(struct monitor *monitor, enum dlvds_step step, s64 from_us, s64 to_us,
			bool kept);
	/* If set, this hears of each violation that is no step's. */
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
