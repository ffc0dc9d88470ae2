// SPDX-License-Identifier: GPL-2.0
/* A panel that only its device tree describes. */

#include <drm/drm_connector.h>

#include "rig.h"

static void full_hd_panel_keeps_its_own_sequence(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 1);
	KUNIT_EXPECT_STREQ(test, rig_preferred_mode(rig)->name, "1920x1080");
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.width_mm, 476);
	rig_expect_in_file(rig, PART_ENCODER, "status", "mapping: jeida-24");

	rig_cycle(rig);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);
}

static void full_hd_panel_keeps_its_own_rules(struct kunit *test)
{
	static const struct {
		int clock, htotal;
		const char *reason;
	} modes[] = {
		{ 148500, 2100, NULL },
		{ 148500, 2098, "Th = 1049 clocks, must be at least 1050 clocks" },
		{ 148500, 2400, NULL },
		{ 148500, 2402, "Th = 1201 clocks, must be at most 1200 clocks" },
		{ 180000, 2200, NULL },
		{ 180002, 2200, "Fc = 90.001 MHz, must be at most 90 MHz" },
		{ 120000, 2200, "frame rate = 48 Hz, must be at least 50 Hz" },
	};
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	rig_start(rig);

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		struct drm_display_mode mode = *rig_preferred_mode(rig);

		mode.clock = modes[i].clock;
		mode.htotal = modes[i].htotal;
		KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), modes[i].reason ? -EINVAL : 0);
		if (modes[i].reason)
			rig_expect_in_file(rig, PART_ENCODER, "status", modes[i].reason);
	}
}

static void unstated_steps_are_the_strictest_known(struct kunit *test)
{
	static const struct dlvds_range step_ms[] = {
		{ 10, 20 }, { 500 }, { 200 }, { 0, 50 }, { 1150 },
	};
	static const char * const properties[] = {
		"power-to-signal-ms", "signal-to-backlight-ms", "backlight-to-signal-off-ms",
		"signal-off-to-power-off-ms", "power-off-ms",
	};
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		rig_delete(rig, "panel", properties[i]);
	rig_watch(rig, step_ms);
	rig_start(rig);

	rig_cycle(rig);
	rig_cycle(rig);
	rig_expect_prompt_steps(rig);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", "at least 1150 ms (assumed)");
}

static void stated_rise_replaces_the_assumed_one(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	rig_set(rig, "panel", "power-to-signal-ms", 5, 50);
	rig_set(rig, "panel", "power-rise-us", 500, 30000);
	rig_start(rig);

	rig_cycle(rig);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", " 35.");
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", "35 to 50 ms\n");
}

static void clock_between_whole_khz_is_legal(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	rig_set(rig, TIMING_NODE, "clock-frequency", 148351648);
	rig_start(rig);
	rig_cycle(rig);
}

static const struct flaw {
	const char *message;
	const char *node, *property;
	/* None deletes the property. */
	size_t count;
	u32 cells[3];
} flaws[] = {
	{ "width-mm is missing", "panel", "width-mm" },
	{ "height-mm is missing", "panel", "height-mm" },
	{ "data-mapping is missing", "panel", "data-mapping" },
	{ "vsync-len is missing", TIMING_NODE, "vsync-len" },
	{ "data-mapping must be vesa-24", "panel", "data-mapping", 1, { 24 } },
	{ "width-mm = 0, must be 1 to", "panel", "width-mm", 1, { 0 } },
	{ "height-mm = 268000, must be", "panel", "height-mm", 1, { 268000 } },
	{ "frame-rate-hz has 75 above 50", "panel", "frame-rate-hz", 2, { 75, 50 } },
	{ "frame-rate-hz must be <min max>", "panel", "frame-rate-hz", 1, { 60 } },
	{ "frame-rate-hz: frame rate = 60 Hz", "panel", "frame-rate-hz", 2, { 100, 120 } },
	{ "power-to-signal-ms has 50 above 5", "panel", "power-to-signal-ms", 2, { 50, 5 } },
	{ "power-to-signal-ms leaves no time", "panel", "power-to-signal-ms", 2, { 0, 0 } },
	{ "power-off-ms = 1000000, must be", "panel", "power-off-ms", 1, { 1000000 } },
	{ "power-rise-us leaves no time", "panel", "power-rise-us", 2, { 0, 900000 } },
	{ "power-fall-us has 9 above 1", "panel", "power-fall-us", 2, { 9, 1 } },
	{ "backlight-pwm-hz must be <min max>", "panel", "backlight-pwm-hz", 1, { 200 } },
	{ "power-supply-microvolt = 3, must", "panel", "power-supply-microvolt", 2, { 3, 4 } },
	{ "vtotal is typically 1100, but", "panel", "vtotal", 1, { 1100 } },
	{ "clock-frequency = 148500, must be", TIMING_NODE, "clock-frequency", 1, { 148500 } },
	{ "hsync-len has 90 above 44", TIMING_NODE, "hsync-len", 3, { 90, 44, 100 } },
	{ "hsync-len must be one cell or", TIMING_NODE, "hsync-len", 2, { 44, 44 } },
	{ "horizontal total = 2201, must be even", TIMING_NODE, "hsync-len", 1, { 45 } },
	{ "hactive = 1919, must be even", TIMING_NODE, "hactive", 1, { 1919 } },
	{ "must each be one value", TIMING_NODE, "vactive", 3, { 1000, 1080, 1200 } },
};

KUNIT_ARRAY_PARAM_DESC(flaw, flaws, message);

static void flaw_fails_the_probe_by_name(struct kunit *test)
{
	const struct flaw *flaw = test->param_value;
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	if (flaw->count)
		rig_set_cells(rig, flaw->node, flaw->property, flaw->cells, flaw->count);
	else
		rig_delete(rig, flaw->node, flaw->property);
	rig_expect_probe_error(rig, PART_PANEL, flaw->message);
}

static void missing_timing_fails_the_probe(struct kunit *test)
{
	rig_set_string(test->priv, "panel", "compatible", "panel-dual-lvds");
	rig_expect_probe_error(test->priv, PART_PANEL, "panel-timing is missing");
}

static struct kunit_case binding_cases[] = {
	KUNIT_CASE(full_hd_panel_keeps_its_own_sequence),
	KUNIT_CASE(full_hd_panel_keeps_its_own_rules),
	KUNIT_CASE(unstated_steps_are_the_strictest_known),
	KUNIT_CASE(stated_rise_replaces_the_assumed_one),
	KUNIT_CASE(clock_between_whole_khz_is_legal),
	KUNIT_CASE_PARAM(flaw_fails_the_probe_by_name, flaw_gen_params),
	KUNIT_CASE(missing_timing_fails_the_probe),
	{ }
};

RIG_SUITE("binding", binding_cases);
