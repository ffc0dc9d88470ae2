// SPDX-License-Identifier: GPL-2.0
/* The panel's own refusals, behind mainline's lvds-codec. */

#include <linux/prandom.h>

#include <drm/drm_connector.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "rig.h"

static void add_behind_lvds_codec(struct rig *rig)
{
	rig_use_route(rig, LVDS_CODEC);
	rig_add_up_to(rig, PART_DISPLAY);
	rig_open_unlisted(rig);
}

static void start_behind_lvds_codec(struct rig *rig)
{
	add_behind_lvds_codec(rig);
	rig_probe_modes(rig);
}

/* The controller's own functions, in place of the wrapper that its first listing has put there. */
static void unwrap(struct drm_connector *connector, struct drm_connector_helper_funcs *funcs)
{
	*funcs = *connector->helper_private;
	funcs->mode_valid_ctx = NULL;
	funcs->atomic_check = NULL;
	drm_connector_helper_add(connector, funcs);
}

static void refusal_has_the_words_of_the_bridge(struct kunit *test)
{
	struct drm_display_mode mode = sxga_mode(108000, 1406, 1066);
	struct rig *rig = test->priv;

	add_behind_lvds_codec(rig);
	rig_expect_in_file(rig, PART_PANEL, "status", "modes: checked by the panel");
	rig_probe_modes(rig);
	rig_on(rig);

	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, false), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_BACKLIGHT], 1);
	rig_expect_lit(rig);
	rig_expect_in_file(rig, PART_PANEL, "status",
			   "checked by the panel\nmode: 1280x1024, 108000 kHz, total 1688 x 1066\n");
	rig_expect_in_file(rig, PART_PANEL, "status",
			   "total 1406 x 1066\nreason: (Th - 216) / Fc = 9.019, must exceed 9.3\n");
	rig_off(rig);
	rig_expect_in_file(rig, PART_PANEL, "status", "mode: none");
}

static void illegal_mode_is_kept_off_the_list(struct kunit *test)
{
	struct rig *rig = test->priv;

	add_behind_lvds_codec(rig);
	drm_mode_parse_command_line_for_connector("1280x1024@85", rig_connector(rig),
						  &rig_connector(rig)->cmdline_mode);
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 3);
	rig_expect_in_file(rig, PART_PANEL, "status", "reason: Fc = ");
}

/* The porches of the made-up panel allow only 2100 to 2400 pixels, and 1125 lines. */
static void totals_and_line_rate_bound_the_list_exactly(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct drm_connector *connector;
	struct rnd_state random;
	u32 accepted = 0;

	rig_describe_full_hd(rig);
	rig_set(rig, "panel", "htotal", 2000, 2600);
	rig_set(rig, "panel", "vtotal", 1100, 1300);
	rig_set(rig, "panel", "line-rate-hz", 56000, 80000);
	rig_delete(rig, "panel", "frame-rate-hz");
	start_behind_lvds_codec(rig);
	connector = rig_connector(rig);
	prandom_seed_state(&random, 1);

	for (int i = 0; i < 2000; i++) {
		struct drm_display_mode mode = *rig_preferred_mode(rig);
		enum drm_mode_status status;
		bool legal;

		mode.clock = 118000 + prandom_u32_state(&random) % 65 * 1000;
		mode.hsync_start = 1922;
		mode.hsync_end = 1924;
		mode.htotal = 1960 + prandom_u32_state(&random) % 680;
		mode.vtotal = 1090 + prandom_u32_state(&random) % 220;
		legal = mode.clock >= 120000 && mode.clock <= 180000 && mode.htotal % 2 == 0 &&
			mode.htotal >= 2000 && mode.htotal <= 2600 && mode.vtotal >= 1100 &&
			mode.vtotal <= 1300 && mode.clock >= 56 * mode.htotal &&
			mode.clock <= 80 * mode.htotal;

		connector->helper_private->mode_valid_ctx(connector, &mode, NULL, &status);
		KUNIT_ASSERT_EQ_MSG(test, status == MODE_OK, legal, "mode %d", i);
		accepted += legal;
	}
	KUNIT_EXPECT_GT(test, accepted, 400);
}

static enum drm_mode_status refuse_135_mhz(struct drm_connector *connector,
					   struct drm_display_mode *mode)
{
	return mode->clock == 135000 ? MODE_CLOCK_HIGH : MODE_OK;
}

static int refuse_commit(struct drm_connector *connector, struct drm_atomic_state *state)
{
	return -EDOM;
}

static void connector_keeps_its_own_checks(struct kunit *test)
{
	struct drm_connector_helper_funcs *funcs = kunit_kzalloc(test, sizeof(*funcs), GFP_KERNEL);
	struct rig *rig = test->priv;
	struct drm_connector *connector;

	KUNIT_ASSERT_NOT_NULL(test, funcs);
	rig_set(rig, "display", "dlvds,own-connector");
	add_behind_lvds_codec(rig);
	connector = rig_connector(rig);
	unwrap(connector, funcs);
	funcs->mode_valid = refuse_135_mhz;
	funcs->atomic_check = refuse_commit;

	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 2);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, rig_preferred_mode(rig), true), -EDOM);
	rig_close(rig);
	rig_remove(rig, PART_DISPLAY);
}

static void mode_that_the_controller_spoils_stays_dark(struct kunit *test)
{
	struct rig *rig = test->priv;

	start_behind_lvds_codec(rig);
	rig_stretch_lines(rig);
	rig_on(rig);

	KUNIT_EXPECT_EQ(test, rig->edges[NET_LIGHT] + rig->edges[NET_BACKLIGHT], 0);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "stays off: horizontal total = 1953"), 1);
	rig_off(rig);
	rig_expect_off(rig);
}

static void our_bridge_needs_no_wrapper(struct kunit *test)
{
	struct drm_display_mode mode = sxga_mode(108000, 1406, 1066);
	struct rig *rig = test->priv;

	rig_start(rig);
	KUNIT_EXPECT_NULL(test, rig_connector(rig)->helper_private->mode_valid_ctx);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &mode, true), -EINVAL);
	rig_expect_in_file(rig, PART_PANEL, "status", "modes: checked by the bridge");
	rig_expect_in_file(rig, PART_PANEL, "status", "reason: (Th - 216) / Fc = 9.019");
}

static struct kunit_case wrapper_cases[] = {
	KUNIT_CASE(refusal_has_the_words_of_the_bridge),
	KUNIT_CASE(illegal_mode_is_kept_off_the_list),
	KUNIT_CASE(totals_and_line_rate_bound_the_list_exactly),
	KUNIT_CASE(connector_keeps_its_own_checks),
	KUNIT_CASE(mode_that_the_controller_spoils_stays_dark),
	KUNIT_CASE(our_bridge_needs_no_wrapper),
	{ }
};

RIG_SUITE("connector_wrapper", wrapper_cases);
