// SPDX-License-Identifier: GPL-2.0
/* What the panel driver offers. */

#include <drm/drm_connector.h>
#include <drm/drm_panel.h>

#include "rig.h"

static void offers_60_75_and_50_hz(struct kunit *test)
{
	static const int clocks[] = { 108000, 135000, 90000 }, rates[] = { 60, 75, 50 };
	const struct expected_sheet *sheet = test->param_value;
	struct rig *rig = test->priv;
	struct drm_display_mode *mode;
	int i = 0;

	rig_use_panel(rig, sheet);
	rig_start(rig);
	KUNIT_ASSERT_EQ(test, rig_probe_modes(rig), 3);

	list_for_each_entry(mode, &rig_connector(rig)->modes, head) {
		KUNIT_EXPECT_EQ(test, mode->clock, clocks[i]);
		KUNIT_EXPECT_EQ(test, drm_mode_vrefresh(mode), rates[i]);
		KUNIT_EXPECT_EQ(test, mode->htotal, 1688);
		KUNIT_EXPECT_EQ(test, mode->vtotal, 1066);
		KUNIT_EXPECT_EQ(test, !!(mode->type & DRM_MODE_TYPE_PREFERRED), !i);
		KUNIT_EXPECT_EQ(test, mode->flags,
				sheet->de_only ? 0 : DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC);
		KUNIT_EXPECT_EQ(test, rig_commit(rig, mode, true), 0);
		i++;
	}
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.width_mm, sheet->width_mm);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.height_mm, sheet->height_mm);
}

static void ranges_add_up_to_the_sheet(struct kunit *test)
{
	const struct expected_sheet *sheet = test->param_value;
	struct display_timing t;
	struct drm_panel *panel;

	rig_use_panel(test->priv, sheet);
	panel = rig_panel(test->priv);
	KUNIT_ASSERT_EQ(test, panel->funcs->get_timings(panel, 0, NULL), 1);
	KUNIT_ASSERT_EQ(test, panel->funcs->get_timings(panel, 1, &t), 1);

	KUNIT_EXPECT_EQ(test, t.pixelclock.min, sheet->fc_khz.min * 2000);
	KUNIT_EXPECT_EQ(test, t.pixelclock.max, sheet->fc_khz.max * 2000);
	KUNIT_EXPECT_EQ(test, t.hactive.min + t.hfront_porch.min + t.hsync_len.min +
			t.hback_porch.min, sheet->th.min * 2);
	KUNIT_EXPECT_EQ(test, t.hactive.max + t.hfront_porch.max + t.hsync_len.max +
			t.hback_porch.max, sheet->th.max * 2);
	KUNIT_EXPECT_EQ(test, t.vactive.min + t.vfront_porch.min + t.vsync_len.min +
			t.vback_porch.min, sheet->tv.min);
	KUNIT_EXPECT_EQ(test, t.vactive.max + t.vfront_porch.max + t.vsync_len.max +
			t.vback_porch.max, sheet->tv.max);
	KUNIT_EXPECT_TRUE(test, in_range(t.hback_porch.typ, t.hback_porch.min,
					 t.hback_porch.max - t.hback_porch.min));
	KUNIT_EXPECT_TRUE(test, in_range(t.vback_porch.typ, t.vback_porch.min,
					 t.vback_porch.max - t.vback_porch.min));
}

static void legal_override_replaces_the_modes(struct kunit *test)
{
	struct dlvds_timing timing = sxga(93750, 1488, 1050);
	struct rig *rig = test->priv;

	rig_set_timing(rig, &timing);
	rig_set(rig, TIMING_NODE, "hsync-active", 0);
	rig_start(rig);

	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 1);
	KUNIT_EXPECT_EQ(test, rig_preferred_mode(rig)->clock, 93750);
	KUNIT_EXPECT_EQ(test, rig_preferred_mode(rig)->htotal, 1488);
	KUNIT_EXPECT_EQ(test, rig_preferred_mode(rig)->flags, 0);
	rig_cycle(rig);
}

static const struct override {
	const char *property;
	u32 value;
	const char *message;
} overrides[] = {
	{ "hback-porch", 122, "panel-timing: (Th - 216) / Fc = 9.019, must exceed 9.3" },
	{ "clock-frequency", 54000000, "panel-timing: Fc = 27 MHz, must be at least 40 MHz" },
	{ "hactive", 640, "panel-timing: width = 640, must be 1280" },
	{ "hfront-porch", 65536 + 2, "panel-timing: hfront-porch = 65538, must be 0 to 16384" },
	{ "interlaced", 1, "panel-timing: scan = interlaced" },
	{ "de-active", 0, "panel-timing: de-active must be 1" },
};

KUNIT_ARRAY_PARAM_DESC(override, overrides, property);

static void illegal_override_is_named_and_ignored(struct kunit *test)
{
	const struct override *override = test->param_value;
	struct dlvds_timing timing = sxga(108000, 1688, 1066);
	struct rig *rig = test->priv;

	rig_set_timing(rig, &timing);
	rig_set(rig, TIMING_NODE, override->property, override->value);
	rig_start(rig);

	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, override->message), 1);
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 3);
}

static void rotation_reaches_the_connector(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, "panel", "rotation", 180);
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.panel_orientation,
			DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP);
}

static void bad_rotation_fails_the_probe(struct kunit *test)
{
	rig_set(test->priv, "panel", "rotation", 45);
	rig_expect_probe_error(test->priv, PART_PANEL, "rotation must be 0, 90, 180 or 270");
}

static void missing_vcc_fails_the_probe(struct kunit *test)
{
	rig_delete(test->priv, "panel", "power-supply");
	rig_expect_probe_error(test->priv, PART_PANEL, "power-supply is missing");
}

static struct kunit_case panel_cases[] = {
	KUNIT_CASE_PARAM(offers_60_75_and_50_hz, each_panel),
	KUNIT_CASE_PARAM(ranges_add_up_to_the_sheet, each_panel),
	KUNIT_CASE(legal_override_replaces_the_modes),
	KUNIT_CASE_PARAM(illegal_override_is_named_and_ignored, override_gen_params),
	KUNIT_CASE(rotation_reaches_the_connector),
	KUNIT_CASE(bad_rotation_fails_the_probe),
	KUNIT_CASE(missing_vcc_fails_the_probe),
	{ }
};

RIG_SUITE("panel", panel_cases);
