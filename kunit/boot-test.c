// SPDX-License-Identifier: GPL-2.0
/* What a bootloader may leave behind, and the first light. */

#include <linux/delay.h>

#include <drm/drm_panel.h>

#include "rig.h"

#define POWERED		(BIT(NET_VCC) | BIT(NET_ENABLE))
#define SENDING		(BIT(NET_CHIP0) | BIT(NET_RUN))
#define BACKLIT		(BIT(NET_LIGHT) | BIT(NET_BACKLIGHT))

static void expect_no_edge(struct rig *rig)
{
	for (enum rig_net net = 0; net < NET_COUNT; net++)
		KUNIT_EXPECT_EQ_MSG(rig->test, rig->edges[net], 0, "net %d", net);
}

static void lit_panel_goes_off_in_order(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_preset(rig, POWERED | SENDING | BACKLIT);
	rig_add_up_to(rig, PART_ENCODER);
	rig_expect_off(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_DARK_TO_SIGNAL_OFF].count, 1);

	rig_start(rig);
	rig_cycle(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 1);
}

static void boot_picture_is_kept_on_request(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "keep-boot-picture");
	rig_preset(rig, POWERED | SENDING | BACKLIT);
	rig_start(rig);
	rig_on(rig);
	expect_no_edge(rig);

	rig_off(rig);
	rig_expect_off(rig);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);
}

static void boot_picture_is_kept_behind_another_transmitter(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "keep-boot-picture");
	rig_set_string(rig, "encoder", "compatible", "fsl,imx8mp-ldb");
	rig_preset(rig, POWERED | SENDING | BACKLIT);
	KUNIT_EXPECT_EQ(test, drm_panel_prepare(rig_panel(rig)), 0);
	KUNIT_EXPECT_EQ(test, drm_panel_enable(rig_panel(rig)), 0);
	expect_no_edge(rig);
}

static void kept_picture_goes_off_in_order_unused(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "keep-boot-picture");
	rig_preset(rig, POWERED | SENDING | BACKLIT);
	rig_add_up_to(rig, PART_ENCODER);
	rig_remove(rig, PART_PANEL);
	rig_expect_off(rig);
}

static void probe_that_fails_switches_nothing(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "rotation", 45);
	rig_preset(rig, POWERED | SENDING | BACKLIT);
	rig_add_up_to(rig, PART_PANEL);
	KUNIT_EXPECT_FALSE(test, rig_is_bound(rig, PART_PANEL));
	expect_no_edge(rig);
}

static const struct leftover {
	const char *name;
	u32 high;
	const char *transmitter;
} leftovers[] = {
	{ "Vcc without a signal", POWERED },
	{ "a light without a signal", POWERED | BACKLIT },
	{ "a light without Vcc", BACKLIT },
	{ "a signal without Vcc", BIT(NET_RUN) },
	{ "a signal and half a light", POWERED | SENDING | BIT(NET_LIGHT) },
	{ "Vcc behind lvds-codec", POWERED, "lvds-encoder" },
	{ "a light behind lvds-codec", POWERED | BACKLIT, "lvds-encoder" },
};

KUNIT_ARRAY_PARAM_DESC(leftover, leftovers, name);

static void half_on_panel_is_switched_off(struct kunit *test)
{
	const struct leftover *leftover = test->param_value;
	struct rig *rig = test->priv;

	if (leftover->transmitter)
		rig_set_string(rig, "encoder", "compatible", leftover->transmitter);
	else
		rig_set(rig, "panel", "keep-boot-picture");
	rig_preset(rig, leftover->high);
	rig_start(rig);
	rig_expect_off(rig);
	rig_cycle(rig);
}

static s64 first_light_ms(struct rig *rig)
{
	ktime_t start;

	msleep(1000);
	rig_start(rig);
	start = ktime_get();
	rig_on(rig);

	return ktime_ms_delta(ktime_get(), start);
}

static void off_time_counts_from_the_probe(struct kunit *test)
{
	KUNIT_EXPECT_GT(test, first_light_ms(test->priv), 1200);
}

static void unpowered_at_boot_saves_the_off_time_once(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "unpowered-at-boot");
	KUNIT_EXPECT_LT(test, first_light_ms(rig), 600);

	device_release_driver(&rig->devices[PART_PANEL]->dev);
	rig_bind(rig, PART_PANEL);
	rig_cycle(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 1);
}

static struct kunit_case boot_cases[] = {
	KUNIT_CASE(lit_panel_goes_off_in_order),
	KUNIT_CASE(boot_picture_is_kept_on_request),
	KUNIT_CASE(boot_picture_is_kept_behind_another_transmitter),
	KUNIT_CASE(kept_picture_goes_off_in_order_unused),
	KUNIT_CASE(probe_that_fails_switches_nothing),
	KUNIT_CASE_PARAM(half_on_panel_is_switched_off, leftover_gen_params),
	KUNIT_CASE(off_time_counts_from_the_probe),
	KUNIT_CASE(unpowered_at_boot_saves_the_off_time_once),
	{ }
};

RIG_SUITE("boot", boot_cases);
