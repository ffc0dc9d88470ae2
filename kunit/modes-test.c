// SPDX-License-Identifier: GPL-2.0
/* The bridge's refusals, as a client meets them. */

#include <drm/drm_crtc.h>

#include "rig.h"

static void illegal_commit_leaves_the_picture(struct kunit *test)
{
	struct drm_display_mode mode = sxga_mode(108000, 1406, 1066);
	struct rig *rig = test->priv;

	rig_start(rig);
	rig_on(rig);
	rig_mark_log(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, false), -EINVAL);

	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, ""), 0);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_BACKLIGHT], 1);
	rig_expect_lit(rig);
	rig_expect_in_file(rig, PART_ENCODER, "status",
			   "mode: 1280x1024, 108000 kHz, total 1688 x 1066\n");
	rig_expect_in_file(rig, PART_ENCODER, "status", "116 clocks\n");
	rig_expect_in_file(rig, PART_ENCODER, "status",
			   "total 1406 x 1066\nreason: (Th - 216) / Fc = 9.019, must exceed 9.3\n");
}

static void every_kind_of_illegal_mode_is_refused(struct kunit *test)
{
	const struct drm_display_mode typical = sxga_mode(108000, 1688, 1066);
	struct drm_display_mode *modes = kunit_kcalloc(test, 8, sizeof(*modes), GFP_KERNEL);
	struct rig *rig = test->priv;

	KUNIT_ASSERT_NOT_NULL(test, modes);
	for (int i = 0; i < 8; i++)
		modes[i] = typical;
	modes[0].flags = DRM_MODE_FLAG_INTERLACE;
	modes[1].flags = DRM_MODE_FLAG_DBLSCAN;
	modes[2].vscan = 2;
	modes[3].hdisplay = 1024;
	modes[4].htotal++;
	modes[5].clock = INT_MAX;
	modes[6].htotal = U16_MAX - 1;
	modes[7].vtotal = U16_MAX;

	rig_use_panel(rig, test->param_value);
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &typical, true), 0);
	for (int i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ_MSG(test, rig_commit(rig, &modes[i], true), -EINVAL, "mode %d", i);
}

static void illegal_mode_is_kept_off_the_list(struct kunit *test)
{
	struct drm_connector *connector;
	struct rig *rig = test->priv;

	rig_start(rig);
	connector = rig_connector(rig);
	drm_mode_parse_command_line_for_connector("1280x1024@85", connector,
						  &connector->cmdline_mode);
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 3);
	rig_expect_in_file(rig, PART_ENCODER, "status", "reason: Fc = ");
}

static void mode_that_the_controller_spoils_stays_dark(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	rig_stretch_lines(rig);
	rig_on(rig);

	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC], 0);
	rig_expect_in_file(rig, PART_ENCODER, "status", "horizontal total = 1953, must be even");
}

static struct kunit_case modes_cases[] = {
	KUNIT_CASE(illegal_commit_leaves_the_picture),
	KUNIT_CASE_PARAM(every_kind_of_illegal_mode_is_refused, each_panel),
	KUNIT_CASE(illegal_mode_is_kept_off_the_list),
	KUNIT_CASE(mode_that_the_controller_spoils_stays_dark),
	{ }
};

RIG_SUITE("modes", modes_cases);
