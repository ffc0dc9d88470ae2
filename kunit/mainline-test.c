// SPDX-License-Identifier: GPL-2.0
/* Each of our drivers with mainline's counterparts, and what the boards' drivers expect. */

#include <linux/delay.h>

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>
#include <drm/drm_panel.h>

#include "rig.h"

static void start_with(struct rig *rig, enum part part, const char *module, const char *compatible)
{
	rig_set_string(rig, part_names[part], "compatible", compatible);
	rig_add_up_to(rig, part);
	if (!rig_is_bound(rig, part))
		kunit_skip(rig->test, "the kernel has no %s", module);
	rig_start(rig);
}

/* The AUO G190EAN01's entry: 90 to 135 MHz, lines from 1560 pixels, frames from 1032 lines. */
static void bridge_keeps_the_ranges_of_panel_simple(struct kunit *test)
{
	static const struct {
		u32 clock_khz, htotal, vtotal;
		int result;
	} modes[] = {
		{ 90000, 1560, 1032, 0 }, { 135000, 1688, 1150, 0 }, { 89999, 1688, 1066, -EINVAL },
		{ 135001, 1688, 1066, -EINVAL }, { 108000, 1558, 1066, -EINVAL },
		{ 108000, 1689, 1066, -EINVAL }, { 108000, 1688, 1031, -EINVAL },
		{ 108000, 1688, 1151, -EINVAL },
	};
	struct rig *rig = test->priv;

	start_with(rig, PART_PANEL, "panel-simple", "auo,g190ean01");
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		struct drm_display_mode mode = sxga_mode(modes[i].clock_khz, modes[i].htotal,
							 modes[i].vtotal);

		KUNIT_EXPECT_EQ_MSG(test, rig_commit(rig, &mode, true), modes[i].result, "%zu", i);
	}

	rig_on(rig);
	KUNIT_EXPECT_TRUE(test, rig->high[NET_VCC] && rig->high[NET_RUN]);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.bus_formats[0],
			MEDIA_BUS_FMT_RGB888_1X24);
}

/* An odd total has no whole number of link clocks, and the packer would write past its line. */
static void capture_refuses_a_line_that_the_controller_made_odd(struct kunit *test)
{
	struct rig *rig = test->priv;

	start_with(rig, PART_PANEL, "panel-simple", "auo,g190ean01");
	rig_stretch_lines(rig);
	rig_on(rig);
	KUNIT_EXPECT_PTR_EQ(test, rig_open_file(rig, PART_ENCODER, "capture"),
			    ERR_PTR(-EOPNOTSUPP));
	rig_expect_in_file(rig, PART_ENCODER, "status",
			   "capture failed: horizontal total = 1953, must be even");
}

static void bridge_refuses_a_foreign_panel_of_another_mapping(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set_string(rig, FIRST_ENDPOINT, "data-mapping", "jeida-24");
	start_with(rig, PART_PANEL, "panel-simple", "auo,g190ean01");
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 0);
	rig_expect_in_file(rig, PART_ENCODER, "status",
			   "the links carry jeida-24, but the panel takes vesa-24");
}

/* The AUO G133HAN01 takes JEIDA, which panel-simple tells only with its modes. */
static void bridge_never_guesses_a_strap(struct kunit *test)
{
	static const struct drm_display_mode mode = {
		DRM_MODE("", 0, 141200, 1920, 1978, 2020, 2108, 0, 1080, 1088, 1102, 1116, 0, 0)
	};
	struct rig *rig = test->priv;

	rig_use_chip(rig, "thine,thc63lvd827");
	rig_set_string(rig, "panel", "compatible", "auo,g133han01");
	rig_add_up_to(rig, PART_DISPLAY);
	rig_open_unlisted(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, false), -EINVAL);
	rig_expect_in_file(rig, PART_ENCODER, "status", "has not told its mapping");
	KUNIT_EXPECT_EQ(test, rig->edges[NET_RUN], 0);

	rig_probe_modes(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, false), 0);
	KUNIT_EXPECT_TRUE(test, rig->high[NET_MAP]);
}

static void bridge_takes_the_mapping_of_panel_lvds(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_full_hd(rig);
	start_with(rig, PART_PANEL, "panel-lvds", "panel-lvds");
	rig_on(rig);
	rig_expect_in_file(rig, PART_ENCODER, "status", "mapping: jeida-24");
	rig_expect_in_file(rig, PART_ENCODER, "status", "state: lit");
}

/* Transmitters take their LVDS format and DE polarity from the negotiated output. */
static void panel_serves_a_mainline_bridge(struct kunit *test)
{
	const struct drm_bridge_state *state;
	struct rig *rig = test->priv;

	start_with(rig, PART_ENCODER, "lvds-codec", "lvds-encoder");
	rig_cycle(rig);
	rig_on(rig);
	rig_expect_prompt_steps(rig);

	state = rig_bridge_state(rig);
	KUNIT_EXPECT_EQ(test, state->output_bus_cfg.format, MEDIA_BUS_FMT_RGB888_1X7X4_SPWG);
	KUNIT_EXPECT_EQ(test, state->output_bus_cfg.flags, DRM_BUS_FLAG_DE_HIGH);
}

static void panel_stays_dark_behind_a_mainline_bridge_without_vcc(struct kunit *test)
{
	struct rig *rig = test->priv;

	start_with(rig, PART_ENCODER, "lvds-codec", "lvds-encoder");
	rig->stuck = BIT(NET_VCC);
	rig_on(rig);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_LIGHT] + rig->edges[NET_BACKLIGHT], 0);
}

/* The SN65DSI84's real driver runs in scripts/tests/transmitters.sh. */
static void late_signal_is_reported_once(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct drm_panel *panel = rig_panel(rig);

	for (int i = 0; i < 2; i++) {
		KUNIT_EXPECT_EQ(test, drm_panel_prepare(panel), 0);
		usleep_range(24000, 24010);
		KUNIT_EXPECT_EQ(test, drm_panel_enable(panel), 0);
		KUNIT_EXPECT_TRUE(test, rig->high[NET_BACKLIGHT]);
		KUNIT_EXPECT_EQ(test, drm_panel_disable(panel), 0);
		KUNIT_EXPECT_EQ(test, drm_panel_unprepare(panel), 0);
	}

	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "but the panel allows 20 ms"), 1);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "Vcc on to signal took 34."), 1);
	rig_expect_in_file(rig, PART_PANEL, "power_sequence", "MISSED");
}

static struct kunit_case mainline_cases[] = {
	KUNIT_CASE(bridge_keeps_the_ranges_of_panel_simple),
	KUNIT_CASE(capture_refuses_a_line_that_the_controller_made_odd),
	KUNIT_CASE(bridge_refuses_a_foreign_panel_of_another_mapping),
	KUNIT_CASE(bridge_never_guesses_a_strap),
	KUNIT_CASE(bridge_takes_the_mapping_of_panel_lvds),
	KUNIT_CASE(panel_serves_a_mainline_bridge),
	KUNIT_CASE(panel_stays_dark_behind_a_mainline_bridge_without_vcc),
	KUNIT_CASE(late_signal_is_reported_once),
	{ }
};

RIG_SUITE("mainline", mainline_cases);
