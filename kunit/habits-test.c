// SPDX-License-Identifier: GPL-2.0
/* The habits of real controllers and transmitters, which the virtual controller has as options. */

#include <linux/delay.h>
#include <linux/of.h>

#include <drm/drm_connector.h>
#include <drm/drm_panel.h>

#include "rig.h"

static const enum route routes[] = { OUR_BRIDGE, LVDS_CODEC, NO_BRIDGE };

KUNIT_ARRAY_PARAM(route, routes, rig_name_route);

static const struct rounding {
	const char *name;
	enum route route;
	bool single_clock;
	u32 clock_khz;
	s32 error_khz;
	bool lit, warned;
} roundings[] = {
	{ "a single clock, 1 kHz slow", OUR_BRIDGE, true, 1000, -1, true },
	{ "a single clock, 0.5% fast", NO_BRIDGE, true, 1000, 5, true },
	{ "a single clock, 0.6% fast", LVDS_CODEC, true, 1000, 6 },
	{ "at the limit, 1 kHz fast", OUR_BRIDGE, false, 135000, 1, true, true },
	{ "at the limit, 0.5% fast", LVDS_CODEC, false, 135000, 675, true, true },
	{ "at the limit, over 0.5% fast", OUR_BRIDGE, false, 135000, 676 },
	{ "at the limit, 9 MHz fast", NO_BRIDGE, false, 135000, 9000 },
	{ "inside the limits, 9 MHz fast", OUR_BRIDGE, false, 108000, 9000, true },
};

KUNIT_ARRAY_PARAM_DESC(rounding, roundings, name);

static void only_a_rounded_clock_may_pass_a_limit(struct kunit *test)
{
	const struct rounding *rounding = test->param_value;
	struct rig *rig = test->priv;
	struct drm_display_mode mode;

	if (rounding->single_clock)
		rig_describe_tiny(rig);
	rig_use_route(rig, rounding->route);
	rig_set(rig, "display", "dlvds,clock-error-khz", rounding->error_khz);
	rig_start(rig);

	mode = *rig_preferred_mode(rig);
	mode.clock = rounding->clock_khz;
	KUNIT_ASSERT_EQ(test, rig_commit(rig, &mode, false), 0);
	KUNIT_EXPECT_EQ(test, rig->high[NET_BACKLIGHT], rounding->lit);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "just past a limit: Fc"), rounding->warned);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "made the mode illegal"), !rounding->lit);
	rig_off(rig);
	rig_expect_off(rig);
}

static void single_clock_is_nominal_for_a_client_too(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct drm_display_mode mode;

	rig_describe_tiny(rig);
	rig_start(rig);
	mode = *rig_preferred_mode(rig);
	for (mode.clock = 994; mode.clock <= 1006; mode.clock++)
		KUNIT_EXPECT_EQ_MSG(test, !rig_commit(rig, &mode, true),
				    mode.clock >= 995 && mode.clock <= 1005, "%d", mode.clock);
	rig_expect_in_file(rig, PART_ENCODER, "status", "must be at most 0.5025 MHz (assumed)");
}

/* lvds-codec binds, and the panel takes it for an R-Car E3's. NET_MAP shows the CRTC's clock. */
static void start_behind_r_car(struct rig *rig)
{
	static const char * const both[] = { "renesas,r8a77990-lvds", "lvds-encoder" };

	rig_set_strings(rig, "encoder", "compatible", both, ARRAY_SIZE(both));
	rig_set(rig, "display", "running-gpios", rig_node(rig, "lines")->phandle, 2, 0);
	rig_start(rig);
}

static void expect_vcc_off_just_after_the_crtc(struct rig *rig)
{
	msleep(20);
	rig_expect_off(rig);
	KUNIT_EXPECT_GE(rig->test, rig->edge_us[NET_VCC], rig->edge_us[NET_MAP]);
	KUNIT_EXPECT_LT(rig->test, rig->edge_us[NET_VCC], rig->edge_us[NET_MAP] + 5000);
}

static void vcc_outlasts_a_signal_that_stops_with_the_crtc(struct kunit *test)
{
	struct drm_display_mode faster = sxga_mode(135000, 1688, 1066);
	struct rig *rig = test->priv;

	start_behind_r_car(rig);
	rig_on(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &faster, false), 0);
	rig_expect_lit(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 1);
	rig_off(rig);
	expect_vcc_off_just_after_the_crtc(rig);

	rig_on(rig);
	device_release_driver(&rig->devices[PART_PANEL]->dev);
	expect_vcc_off_just_after_the_crtc(rig);
}

static void clock_that_r_car_would_clamp_is_refused(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct drm_display_mode mode;

	rig_describe_full_hd(rig);
	start_behind_r_car(rig);
	mode = *rig_preferred_mode(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), 0);
	mode.clock++;
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), -EINVAL);
	rig_expect_in_file(rig, PART_PANEL, "status", "must be at most 148.5 MHz");
}

/* DRM allows no new property by the time that such a controller shows its connector. */
static void rotation_reaches_the_console_with_no_bridge(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "rotation", 90);
	rig_use_route(rig, NO_BRIDGE);
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.panel_orientation,
			DRM_MODE_PANEL_ORIENTATION_RIGHT_UP);
	KUNIT_EXPECT_NULL(test, rig->client.dev->mode_config.panel_orientation_property);
}

static int follow_at_once(struct drm_panel_follower *follower)
{
	return 0;
}

static int follow_slowly(struct drm_panel_follower *follower)
{
	msleep(60);

	return 0;
}

static void follower_that_makes_the_panel_late_is_reported(struct kunit *test)
{
	static const struct drm_panel_follower_funcs funcs = {
		.panel_prepared = follow_at_once,
		.panel_unpreparing = follow_slowly,
	};
	struct drm_panel_follower follower = { .funcs = &funcs };
	struct rig *rig = test->priv;

	rig_use_route(rig, *(const enum route *)test->param_value);
	rig_set(rig, "display", "panel", rig_node(rig, "panel")->phandle);
	rig_start(rig);
	KUNIT_ASSERT_EQ(test, drm_panel_add_follower(&rig->devices[PART_DISPLAY]->dev, &follower),
			0);

	rig_commit(rig, rig_preferred_mode(rig), false);
	rig_commit(rig, NULL, false);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "signal off to Vcc off took 6"), 1);

	/* A follower keeps a bare pointer too. */
	device_release_driver(&rig->devices[PART_PANEL]->dev);
	drm_panel_remove_follower(&follower);
}

static struct kunit_case habits_cases[] = {
	KUNIT_CASE_PARAM(only_a_rounded_clock_may_pass_a_limit, rounding_gen_params),
	KUNIT_CASE(single_clock_is_nominal_for_a_client_too),
	KUNIT_CASE(vcc_outlasts_a_signal_that_stops_with_the_crtc),
	KUNIT_CASE(clock_that_r_car_would_clamp_is_refused),
	KUNIT_CASE(rotation_reaches_the_console_with_no_bridge),
	KUNIT_CASE_PARAM(follower_that_makes_the_panel_late_is_reported, route_gen_params),
	{ }
};

RIG_SUITE("habits", habits_cases);
