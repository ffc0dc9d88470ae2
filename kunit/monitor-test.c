// SPDX-License-Identifier: GPL-2.0
/* The other suites trust the pin monitor, so it must be seen to fail. */

#include <kunit/test.h>

#include "judges/monitor.h"

/*
 * A capital letter raises Vcc, Signal, Light supply or Backlight, a small one
 * lowers it, and a number lets that many microseconds pass.
 */
static const struct story {
	const char *edges;
	const char *complaint;
} stories[] = {
	{ "V10S500LBbl200s50v1000V20S", "" },
	{ "V9S", "the signal starts out of time" },
	{ "V21S", "the signal starts out of time" },
	{ "V21", "Vcc stays on without a signal" },
	{ "V21v", "Vcc stays on without a signal" },
	{ "S", "a signal without Vcc" },
	{ "V10L", "a light without a signal" },
	{ "V10S499L", "the light comes too early" },
	{ "V10S500B", "the backlight comes on before its supply" },
	{ "V10S500LBl", "the backlight's supply goes off before it" },
	{ "V10S500LBbs", "the signal stops under a light" },
	{ "V10S500LBb1l199s", "the signal stops too early" },
	{ "V10Sv", "Vcc goes off under a signal" },
	{ "V10Ss51v", "Vcc goes off out of time" },
	{ "V10Ss51S", "Vcc stays on without a signal" },
	{ "V10Ssv999V", "Vcc returns too early" },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, edges);

static void monitor_names_the_violation(struct kunit *test)
{
	static const struct dlvds_range window_us[] = {
		{ 10, 20 }, { 500 }, { 200 }, { 0, 50 }, { 1000 },
	};
	static const char pins[] = "vslbVSLB";
	const struct story *story = test->param_value;
	struct monitor monitor;
	s64 now_us = 0, pause = 0;

	monitor_init(&monitor, window_us, true);
	for (const char *c = story->edges; *c; c++) {
		const char *pin = strchr(pins, *c);

		if (!pin) {
			pause = pause * 10 + *c - '0';
			continue;
		}
		now_us += pause;
		pause = 0;
		monitor_level(&monitor, now_us, (pin - pins) % PIN_COUNT, pin - pins >= PIN_COUNT);
	}
	monitor_check_deadlines(&monitor, now_us + pause);

	*strchrnul(monitor.first_violation, ',') = '\0';
	KUNIT_EXPECT_STREQ(test, monitor.first_violation, story->complaint);
	KUNIT_EXPECT_EQ(test, !!monitor.violations, !!*story->complaint);
}

static struct kunit_case monitor_cases[] = {
	KUNIT_CASE_PARAM(monitor_names_the_violation, story_gen_params),
	{ }
};

static struct kunit_suite monitor_suite = {
	.name = "dlvds_monitor",
	.test_cases = monitor_cases,
};

kunit_test_suite(monitor_suite);
