// SPDX-License-Identifier: GPL-2.0
/* What a display controller learns from the bridge, whichever way it asks. */

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>

#include "rig.h"

/* vc4_dpi attaches with no flags, and takes format, clock edge and DE from the connector. */
static const struct input {
	const char *name;
	u32 width, shift, rising;
	bool own_connector;
	u32 format, bpc;
} inputs[] = {
	{ "vc4_dpi, 24-bit", 24, 0, 0, false, MEDIA_BUS_FMT_RGB888_1X24, 8 },
	{ "vc4_dpi, 18-bit", 18, 0, 1, false, MEDIA_BUS_FMT_RGB666_1X18, 6 },
	{ "vc4_dpi, padded 18-bit", 18, 2, 0, false, MEDIA_BUS_FMT_RGB666_1X24_CPADHI, 6 },
	{ "no connector, 24-bit", 24, 0, 1, true, MEDIA_BUS_FMT_RGB888_1X24, 8 },
	{ "no connector, padded 18-bit", 18, 2, 0, true, MEDIA_BUS_FMT_RGB666_1X24_CPADHI, 6 },
};

KUNIT_ARRAY_PARAM_DESC(input, inputs, name);

static void connector_and_negotiation_agree(struct kunit *test)
{
	const struct input *input = test->param_value;
	const struct drm_bridge_state *state;
	const struct drm_display_info *info;
	struct rig *rig = test->priv;

	rig_set(rig, INPUT_ENDPOINT, "bus-width", input->width);
	rig_set(rig, INPUT_ENDPOINT, "data-shift", input->shift);
	rig_set(rig, INPUT_ENDPOINT, "pclk-sample", input->rising);
	if (input->own_connector)
		rig_set(rig, "display", "dlvds,own-connector");
	rig_start(rig);
	rig_on(rig);
	rig_expect_lit(rig);

	KUNIT_EXPECT_EQ(test, rig->client.dev->mode_config.num_connector, 1);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->connector_type, DRM_MODE_CONNECTOR_LVDS);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->status, connector_status_connected);

	info = &rig_connector(rig)->display_info;
	KUNIT_ASSERT_EQ(test, info->num_bus_formats, 1);
	KUNIT_EXPECT_EQ(test, info->bus_formats[0], input->format);
	KUNIT_EXPECT_EQ(test, info->bpc, input->bpc);
	KUNIT_EXPECT_EQ(test, info->bus_flags & (DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_DE_LOW),
			DRM_BUS_FLAG_DE_HIGH);
	KUNIT_EXPECT_EQ(test, !!(info->bus_flags & DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE),
			input->rising);
	KUNIT_EXPECT_NE(test, !!(info->bus_flags & DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE),
			input->rising);

	state = rig_bridge_state(rig);
	KUNIT_EXPECT_EQ(test, state->input_bus_cfg.format, input->format);
	KUNIT_EXPECT_EQ(test, state->input_bus_cfg.flags, info->bus_flags);
	KUNIT_EXPECT_EQ(test, state->output_bus_cfg.format, MEDIA_BUS_FMT_RGB888_1X7X4_SPWG);
}

/* Clearing them would hold no pin low: the wiring does that for a DE-only panel. */
static void sync_polarities_reach_the_controller(struct kunit *test)
{
	const struct expected_sheet *sheet = test->param_value;
	struct drm_display_mode mode = sxga_mode(108000, 1688, 1066);
	struct rig *rig = test->priv;

	mode.flags = DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC;
	rig_use_panel(rig, sheet);
	rig_start(rig);
	KUNIT_ASSERT_EQ(test, rig_commit(rig, &mode, false), 0);
	KUNIT_EXPECT_EQ(test, rig_crtc(rig)->state->adjusted_mode.flags, mode.flags);
}

static const struct mounting {
	const char *name;
	bool own_connector, panel_lvds;
} mountings[] = {
	{ "our connector, our panel" },
	{ "the controller's connector, our panel", true },
	{ "the controller's connector, panel-lvds", true, true },
};

KUNIT_ARRAY_PARAM_DESC(mounting, mountings, name);

static void connector_has_the_orientation(struct kunit *test)
{
	const struct mounting *mounting = test->param_value;
	struct rig *rig = test->priv;
	struct drm_property *property;
	u64 value = 0;

	rig_describe_tiny(rig);
	rig_set(rig, "panel", "rotation", 180);
	if (mounting->own_connector)
		rig_set(rig, "display", "dlvds,own-connector");
	if (mounting->panel_lvds)
		rig_set_string(rig, "panel", "compatible", "panel-lvds");
	rig_start(rig);

	property = rig->client.dev->mode_config.panel_orientation_property;
	KUNIT_ASSERT_NOT_NULL(test, property);
	drm_object_property_get_default_value(&rig_connector(rig)->base, property, &value);
	KUNIT_EXPECT_EQ(test, value, DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "WARNING"), 0);
}

static struct kunit_case bridge_cases[] = {
	KUNIT_CASE_PARAM(connector_and_negotiation_agree, input_gen_params),
	KUNIT_CASE_PARAM(sync_polarities_reach_the_controller, each_panel),
	KUNIT_CASE_PARAM(connector_has_the_orientation, mounting_gen_params),
	{ }
};

RIG_SUITE("bridge", bridge_cases);
