// SPDX-License-Identifier: GPL-2.0
/* The transmitters' straps, supplies, clock limits and lock time. */

#include "rig.h"

static const struct strapping {
	const char *name, *mapping;
	u32 bus_width;
	bool map, b6b8;
} strappings[] = {
	{ "VESA", "vesa-24", 24, false, false },
	{ "VESA from 18 bits", "vesa-24", 18, false, false },
	{ "JEIDA", "jeida-24", 24, true, false },
	{ "JEIDA on three lanes", "jeida-18", 18, true, true },
};

KUNIT_ARRAY_PARAM_DESC(strapping, strappings, name);

static void thc63lvd827_straps_follow_the_mapping(struct kunit *test)
{
	const struct strapping *strapping = test->param_value;
	struct rig *rig = test->priv;

	rig_use_chip(rig, "thine,thc63lvd827");
	rig_set_string(rig, "panel", "data-mapping", strapping->mapping);
	rig_set(rig, INPUT_ENDPOINT, "bus-width", strapping->bus_width);
	rig_start(rig);
	rig_on(rig);

	KUNIT_EXPECT_EQ(test, rig->high[NET_MAP], strapping->map);
	KUNIT_EXPECT_EQ(test, rig->high[NET_B6B8], strapping->b6b8);
	KUNIT_EXPECT_FALSE(test, rig->high[NET_MODE]);
	for (enum rig_net strap = NET_MAP; strap <= NET_B6B8; strap++)
		KUNIT_EXPECT_TRUE(test, rig->driven[strap]);
	for (enum rig_net supply = NET_CHIP0; supply <= NET_CHIP3; supply++)
		KUNIT_EXPECT_TRUE(test, rig->high[supply]);

	rig_off(rig);
	rig_expect_off(rig);
}

static const struct chip {
	const char *compatible;
	int fastest_khz;
	const char *reason;
} chips[] = {
	{ "thine,thc63lvd827", 174000, "transmitter clock = 174.001 MHz, must be at most 174 MHz" },
	{ "ti,ds90c387", 170000, "transmitter clock = 170.001 MHz, must be at most 170 MHz" },
	{ "lvds-dual-encoder", 180000, "must be at most 90 MHz" },
};

KUNIT_ARRAY_PARAM_DESC(chip, chips, compatible);

static void clock_ends_at_the_chips_limit(struct kunit *test)
{
	const struct chip *chip = test->param_value;
	struct rig *rig = test->priv;
	struct drm_display_mode mode;

	rig_describe_full_hd(rig);
	rig_use_chip(rig, chip->compatible);
	rig_start(rig);

	mode = *rig_preferred_mode(rig);
	mode.clock = chip->fastest_khz;
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), 0);
	mode.clock++;
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), -EINVAL);
	rig_expect_in_file(rig, PART_ENCODER, "status", chip->reason);
}

static void light_waits_for_the_lock(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "encoder", "lock-time-us", 6000);
	rig->monitor.window_us[DLVDS_SIGNAL_TO_LIGHT].min += 6000;
	rig_start(rig);
	rig_cycle(rig);
	rig_cycle(rig);

	rig_expect_prompt_steps(rig);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", " 16.");
}

static void lock_time_past_the_deadline_fails(struct kunit *test)
{
	rig_set(test->priv, "encoder", "lock-time-us", 10000);
	rig_expect_probe_error(test->priv, PART_ENCODER,
			       "lock-time-us = 10000, must be under the 10000 us");
}

static struct kunit_case chip_cases[] = {
	KUNIT_CASE_PARAM(thc63lvd827_straps_follow_the_mapping, strapping_gen_params),
	KUNIT_CASE_PARAM(clock_ends_at_the_chips_limit, chip_gen_params),
	KUNIT_CASE(light_waits_for_the_lock),
	KUNIT_CASE(lock_time_past_the_deadline_fails),
	{ }
};

RIG_SUITE("chip", chip_cases);
