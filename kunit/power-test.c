// SPDX-License-Identifier: GPL-2.0
/* Fails every call to a regulator, a line or the backlight, each in its turn. */

#include <linux/delay.h>

#include "rig.h"

static const struct trouble {
	const char *name;
	const char *chip;
	bool sticks;
} troubles[] = {
	{ "once", "lvds-dual-encoder" },
	{ "once, with straps", "thine,thc63lvd827" },
	{ "for good", "lvds-dual-encoder", true },
	{ "for good, with straps", "thine,thc63lvd827", true },
};

KUNIT_ARRAY_PARAM_DESC(trouble, troubles, name);

/* What must hold even when a switch is dead, and so some deadline cannot. */
static void expect_no_harm(struct rig *rig)
{
	KUNIT_EXPECT_FALSE_MSG(rig->test, rig->harmed, "call %u", rig->fail_call);
}

static void fail_during_a_cycle(struct rig *rig, const struct trouble *trouble, u32 call)
{
	struct dlvds_range window_us[DLVDS_STEP_COUNT];

	rig->calls = 0;
	rig->fail_call = call;
	rig_on(rig);
	rig_off(rig);
	expect_no_harm(rig);
	rig->fail_call = 0;

	if (!trouble->sticks) {
		rig_expect_off(rig);
		return;
	}

	/* The repair: the next modeset must light the panel, whatever was left on. */
	rig->stuck = 0;
	rig_on(rig);
	expect_no_harm(rig);
	memcpy(window_us, rig->monitor.window_us, sizeof(window_us));
	monitor_init(&rig->monitor, window_us, true);
	rig_preset(rig, 0);
	rig_expect_lit(rig);
	rig_off(rig);
	rig_expect_off(rig);
}

static void any_switch_may_fail(struct kunit *test)
{
	const struct trouble *trouble = test->param_value;
	struct rig *rig = test->priv;
	u32 calls;

	rig_use_chip(rig, trouble->chip);
	rig->fault_sticks = trouble->sticks;
	rig_start(rig);
	rig->calls = 0;
	rig_cycle(rig);
	calls = rig->calls;
	KUNIT_ASSERT_GE(test, calls, 12);

	for (u32 call = 1; call <= calls; call++) {
		fail_during_a_cycle(rig, trouble, call);
		rig_cycle(rig);
		KUNIT_ASSERT_NE_MSG(test, test->status, KUNIT_FAILURE, "after call %u", call);
	}
}

static void any_switch_may_fail_in_a_probe(struct kunit *test)
{
	struct rig *rig = test->priv;
	u32 call = 0;

	rig->fault_sticks = true;
	do {
		rig->calls = 0;
		rig->fail_call = ++call;
		rig_add_up_to(rig, PART_ENCODER);
		rig_remove(rig, PART_ENCODER);
		rig_remove(rig, PART_PANEL);
		rig_expect_off(rig);
		rig->stuck = 0;
	} while (call <= rig->calls);
	KUNIT_EXPECT_GT(test, call, 3);

	rig->fail_call = 0;
	rig_start(rig);
	rig_cycle(rig);
}

static void no_vcc_means_no_signal_and_no_light(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	rig->stuck = BIT(NET_VCC);
	rig_on(rig);

	KUNIT_EXPECT_EQ(test, rig->edges[NET_RUN] + rig->edges[NET_LIGHT], 0);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "cannot switch Vcc on: "), 1);
	rig_expect_in_file(rig, PART_ENCODER, "status", "state: off");
	rig_expect_off(rig);
}

static void light_that_stays_on_keeps_its_signal(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	rig_on(rig);
	rig->stuck = BIT(NET_LIGHT) | BIT(NET_BACKLIGHT);
	rig_off(rig);
	rig_expect_lit(rig);

	rig->stuck = 0;
	rig_cycle(rig);
}

static void board_without_a_gate_is_warned_and_lit(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->ungated = true;
	rig_delete(rig, "encoder", "powerdown-gpios");
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "no powerdown-gpios"), 1);

	rig_cycle(rig);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);

	rig->stuck = BIT(NET_VCC);
	rig_on(rig);
	rig_expect_off(rig);
}

static const enum route foreign_routes[] = { LVDS_CODEC, NO_BRIDGE };

KUNIT_ARRAY_PARAM(foreign_route, foreign_routes, rig_name_route);

static void light_that_would_not_go_off_comes_on_again(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_use_route(rig, *(const enum route *)test->param_value);
	rig_start(rig);
	rig_on(rig);
	rig->stuck = BIT(NET_LIGHT) | BIT(NET_BACKLIGHT);
	rig_off(rig);

	/* The backlight obeys again, and something else has switched it off. */
	rig->stuck = 0;
	rig->high[NET_BACKLIGHT] = false;
	rig_on(rig);
	monitor_forget(&rig->monitor);
	rig_expect_lit(rig);
	rig_off(rig);
	rig_expect_off(rig);
}

static void signal_of_another_driver_is_ended_if_vcc_fails(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_use_route(rig, *(const enum route *)test->param_value);
	rig_start(rig);
	rig->stuck = BIT(NET_VCC);
	rig_on(rig);
	msleep(100);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_RUN], 2);

	rig->stuck = 0;
	monitor_forget(&rig->monitor);
	rig_expect_off(rig);
	rig_cycle(rig);
}

static const struct dead_switch {
	const char *name;
	u32 stuck;
	bool ungated;
} dead_switches[] = {
	{ "the power-down line", BIT(NET_RUN) },
	{ "the backlight and its supply", BIT(NET_LIGHT) | BIT(NET_BACKLIGHT) },
	{ "the supply of a chip without that line", BIT(NET_CHIP0), true },
};

KUNIT_ARRAY_PARAM_DESC(dead_switch, dead_switches, name);

static void vcc_outlasts_an_unbind_while_the_signal_runs(struct kunit *test)
{
	const struct dead_switch *dead = test->param_value;
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig->ungated = dead->ungated;
	if (dead->ungated)
		rig_delete(rig, "encoder", "powerdown-gpios");
	rig_start(rig);
	rig_on(rig);

	rig->stuck = dead->stuck;
	rig_off(rig);
	rig_unbind(rig, PART_PANEL);
	KUNIT_EXPECT_TRUE(test, rig->high[NET_VCC] && rig->high[NET_ENABLE]);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "Vcc stays on until the next probe"), 1);

	rig->stuck = 0;
	rig_bind(rig, PART_PANEL);
	msleep(100);
	expect_no_harm(rig);
	monitor_forget(&rig->monitor);
	rig_expect_off(rig);
	rig_cycle(rig);
}

static struct kunit_case power_cases[] = {
	SLOW_CASE_PARAM(any_switch_may_fail, trouble_gen_params),
	KUNIT_CASE(any_switch_may_fail_in_a_probe),
	KUNIT_CASE(no_vcc_means_no_signal_and_no_light),
	KUNIT_CASE(light_that_stays_on_keeps_its_signal),
	KUNIT_CASE_PARAM(light_that_would_not_go_off_comes_on_again, foreign_route_gen_params),
	KUNIT_CASE_PARAM(signal_of_another_driver_is_ended_if_vcc_fails, foreign_route_gen_params),
	KUNIT_CASE_PARAM(vcc_outlasts_an_unbind_while_the_signal_runs, dead_switch_gen_params),
	KUNIT_CASE(board_without_a_gate_is_warned_and_lit),
	{ }
};

RIG_SUITE("power", power_cases);
