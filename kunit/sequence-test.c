// SPDX-License-Identifier: GPL-2.0
/* The power sequence at the pins, on boards of several kinds. */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "rig.h"

static void every_step_ends_at_its_minimum(struct kunit *test)
{
	struct drm_display_mode faster = sxga_mode(135000, 1688, 1066);
	struct rig *rig = test->priv;

	rig_use_panel(rig, test->param_value);
	rig_start(rig);
	rig_expect_off(rig);

	rig_cycle(rig);
	rig_on(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &faster, false), 0);
	rig_expect_lit(rig);
	rig_off(rig);

	rig_expect_off(rig);
	rig_expect_prompt_steps(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 2);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "test-panel"), 0);
}

static void debugfs_shows_the_times(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", " -  10 to 20 ms (assumed)\n");
	rig_on(rig);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", "state: lit");
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", " 500.");
}

static void time_already_off_counts(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	rig_cycle(rig);
	msleep(700);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);
}

static void regulator_ramp_counts(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_delete(rig, "panel", "enable-gpios");
	rig_set(rig, "vcc", "regulator-enable-ramp-delay", 8000);
	rig_start(rig);
	rig_cycle(rig);
	rig_cycle(rig);

	/* The regulator's own wait is a coarse one. */
	KUNIT_EXPECT_LE(test, rig->monitor.steps[DLVDS_POWER_TO_SIGNAL].longest_us, 13000);
}

static void regulator_off_delay_does_not_count(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->vcc_off_on_us = 1500000;
	rig_start(rig);
	rig_cycle(rig);
	rig_cycle(rig);
	KUNIT_EXPECT_GE(test, rig->monitor.steps[DLVDS_POWER_OFF].shortest_us, 1500000);
}

KUNIT_DEFINE_ACTION_WRAPPER(put_regulator, regulator_put, struct regulator *);

static void off_time_counts_from_the_last_user(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct regulator *other;

	rig_delete(rig, "panel", "enable-gpios");
	rig_start(rig);
	other = regulator_get(&rig->devices[PART_PANEL]->dev, "power");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, other);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, put_regulator, other), 0);

	rig_on(rig);
	KUNIT_EXPECT_EQ(test, regulator_enable(other), 0);
	rig_off(rig);
	KUNIT_EXPECT_TRUE(test, rig->high[NET_VCC]);

	/* Past the deadline for switching off, which no driver can keep on a shared supply. */
	msleep(800);
	rig->monitor.window_us[DLVDS_SIGNAL_OFF_TO_POWER_OFF].max = 900000;
	KUNIT_EXPECT_EQ(test, regulator_disable(other), 0);
	kunit_release_action(test, put_regulator, other);

	rig_cycle(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 1);
}

static void start_with_vcc_always_on(struct rig *rig)
{
	rig_set(rig, "vcc", "regulator-always-on");
	rig_preset(rig, BIT(NET_VCC));
	rig_start(rig);
}

static void always_on_vcc_keeps_the_light_steps(struct kunit *test)
{
	struct rig *rig = test->priv;
	ktime_t start;

	rig->monitor.window_us[DLVDS_SIGNAL_OFF_TO_POWER_OFF].max = U32_MAX;
	rig_delete(rig, "panel", "enable-gpios");
	start_with_vcc_always_on(rig);
	rig_on(rig);
	rig_off(rig);

	start = ktime_get();
	rig_on(rig);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), start), 600);
	rig_expect_lit(rig);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "the panel allows"), 0);
}

static void enable_line_can_be_the_switch(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->enable_switches_vcc = true;
	start_with_vcc_always_on(rig);
	for (int i = 0; i < 2; i++) {
		rig_on(rig);
		rig_expect_lit(rig);
		rig_off(rig);
	}
	rig_expect_prompt_steps(rig);
}

static void optional_parts_may_be_absent(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_delete(rig, "panel", "enable-gpios");
	rig_delete(rig, "panel", "backlight");
	rig_delete(rig, "panel", "backlight-supply");
	rig_start(rig);

	rig_on(rig);
	KUNIT_EXPECT_TRUE(test, rig->monitor.high[PIN_SIGNAL]);
	rig_off(rig);
	rig_expect_off(rig);
}

static void rise_counts_from_the_enable_line(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->enable_switches_vcc = true;
	rig_set(rig, "vcc", "regulator-enable-ramp-delay", 12000);
	rig_start(rig);
	rig_cycle(rig);
	rig_cycle(rig);
	KUNIT_EXPECT_GE(test, rig->monitor.steps[DLVDS_POWER_TO_SIGNAL].shortest_us, 10000);
}

/* A fixed regulator with no switch reads as on, whatever feeds it. */
static void supplies_switched_at_their_input_stay_off(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_feed_through(rig, "power-supply", PART_VCC_RAIL);
	rig_feed_through(rig, "backlight-supply", PART_LIGHT_RAIL);
	rig_delete(rig, "panel", "enable-gpios");
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC] + rig->edges[NET_LIGHT], 0);

	rig_cycle(rig);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);
}

static void step_without_a_deadline_keeps_its_minimum(struct kunit *test)
{
	static const struct dlvds_range step_ms[] = { { 60 }, { 30 }, { 20 }, { 70 }, { 100 } };
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_set(rig, "panel", "power-to-signal-ms", 50);
	rig_set(rig, "panel", "signal-off-to-power-off-ms", 70);
	rig_watch(rig, step_ms);
	rig_start(rig);
	rig_cycle(rig);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", "at least 70 ms\n");
}

static struct kunit_case sequence_cases[] = {
	KUNIT_CASE_PARAM(every_step_ends_at_its_minimum, each_panel),
	KUNIT_CASE(debugfs_shows_the_times),
	KUNIT_CASE(time_already_off_counts),
	KUNIT_CASE(regulator_ramp_counts),
	KUNIT_CASE(regulator_off_delay_does_not_count),
	KUNIT_CASE(off_time_counts_from_the_last_user),
	KUNIT_CASE(always_on_vcc_keeps_the_light_steps),
	KUNIT_CASE(enable_line_can_be_the_switch),
	KUNIT_CASE(optional_parts_may_be_absent),
	KUNIT_CASE(rise_counts_from_the_enable_line),
	KUNIT_CASE(supplies_switched_at_their_input_stay_off),
	KUNIT_CASE(step_without_a_deadline_keeps_its_minimum),
	{ }
};

RIG_SUITE("sequence", sequence_cases);
