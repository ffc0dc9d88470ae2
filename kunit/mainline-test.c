// SPDX-License-Identifier: GPL-2.0
/* Each of our drivers with mainline's counterparts, and what the boards' drivers expect. */

#include <linux/delay.h>
#include <linux/of_graph.h>

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>
#include <drm/drm_of.h>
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

static void bridge_refuses_a_foreign_panel_of_another_mapping(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set_string(rig, FIRST_ENDPOINT, "data-mapping", "jeida-24");
	start_with(rig, PART_PANEL, "panel-simple", "auo,g190ean01");
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 0);
	rig_expect_in_file(rig, PART_ENCODER, "status",
			   "the links carry jeida-24, but the panel takes vesa-24");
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

/*
 * ti-sn65dsi83 and fsl-ldb reach the panel as lvds-codec does, through DRM's panel
 * bridge, which vc4_dsi attaches with no flags. They take their LVDS format and
 * DE polarity from the negotiated output.
 */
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

	/* An open client would outlive lvds-codec's bridge, which nothing here can help. */
	rig_close(rig);
	device_release_driver(&rig->devices[PART_PANEL]->dev);
	KUNIT_EXPECT_FALSE(test, rig_is_bound(rig, PART_DISPLAY));
	rig_expect_off(rig);
}

static void panel_stays_dark_behind_a_mainline_bridge_without_vcc(struct kunit *test)
{
	struct rig *rig = test->priv;

	start_with(rig, PART_ENCODER, "lvds-codec", "lvds-encoder");
	rig->stuck = BIT(NET_VCC);
	rig_on(rig);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_LIGHT] + rig->edges[NET_BACKLIGHT], 0);
}

/* Both ask this of their own ports; fsl-ldb refuses any other answer. */
static void ports_tell_ldb_and_sn65dsi84_the_pixel_order(struct kunit *test)
{
	struct rig *rig = test->priv;

	KUNIT_EXPECT_EQ(test,
			drm_of_lvds_get_dual_link_pixel_order(rig_node(rig, "encoder/ports/port@1"),
							      rig_node(rig,
								       "encoder/ports/port@2")),
			DRM_LVDS_DUAL_LINK_ODD_EVEN_PIXELS);
	KUNIT_EXPECT_EQ(test, rig_panel(rig)->connector_type, DRM_MODE_CONNECTOR_LVDS);
	/* Otherwise the SN65DSI84 would start its PLL before Vcc is up. */
	KUNIT_EXPECT_FALSE(test, rig_panel(rig)->prepare_prev_first);
}

static const struct delay {
	const char *driver;
	u32 ms;
	const char *warning;
} delays[] = {
	{ "fsl-ldb", 0, NULL },
	/* Its pre_enable sleeps for 10, 3 and 10 ms, and its enable for 1. */
	{ "ti-sn65dsi83", 24, "Vcc on to signal took 34." },
};

KUNIT_ARRAY_PARAM_DESC(delay, delays, driver);

static void late_signal_is_reported_once(struct kunit *test)
{
	const struct delay *delay = test->param_value;
	struct rig *rig = test->priv;
	struct drm_panel *panel = rig_panel(rig);

	for (int i = 0; i < 2; i++) {
		KUNIT_EXPECT_EQ(test, drm_panel_prepare(panel), 0);
		usleep_range(delay->ms * 1000, delay->ms * 1000 + 10);
		KUNIT_EXPECT_EQ(test, drm_panel_enable(panel), 0);
		KUNIT_EXPECT_TRUE(test, rig->high[NET_BACKLIGHT]);
		KUNIT_EXPECT_EQ(test, drm_panel_disable(panel), 0);
		KUNIT_EXPECT_EQ(test, drm_panel_unprepare(panel), 0);
	}

	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "but the panel allows 20 ms"),
			!!delay->warning);
	if (delay->warning) {
		KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, delay->warning), 1);
		rig_expect_in_file(rig, PART_PANEL, "power_sequence", "MISSED");
	}
}

static struct kunit_case mainline_cases[] = {
	KUNIT_CASE(bridge_keeps_the_ranges_of_panel_simple),
	KUNIT_CASE(bridge_refuses_a_foreign_panel_of_another_mapping),
	KUNIT_CASE(bridge_takes_the_mapping_of_panel_lvds),
	KUNIT_CASE(panel_serves_a_mainline_bridge),
	KUNIT_CASE(panel_stays_dark_behind_a_mainline_bridge_without_vcc),
	KUNIT_CASE(ports_tell_ldb_and_sn65dsi84_the_pixel_order),
	KUNIT_CASE_PARAM(late_signal_is_reported_once, delay_gen_params),
	{ }
};

RIG_SUITE("mainline", mainline_cases);
