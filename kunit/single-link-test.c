// SPDX-License-Identifier: GPL-2.0
/* A panel with one link, behind mainline's lvds-codec. Its figures are the tests' own. */

#include <drm/drm_connector.h>

#include "rig.h"

struct verdict {
	u32 clock_khz, htotal, vtotal;
	/* The status file gives this reason. It is NULL for a legal mode. */
	const char *reason;
};

/* The width and the typical total are both odd. */
static void describe_panel(struct rig *rig)
{
	rig_describe_full_hd(rig);
	rig_set_string(rig, "panel", "compatible", "panel-single-lvds");
	rig_set(rig, TIMING_NODE, "clock-frequency", 26000000, 30000000, 160000000);
	rig_set(rig, TIMING_NODE, "hactive", 801);
	rig_set(rig, TIMING_NODE, "hback-porch", 60);
	rig_set(rig, TIMING_NODE, "vactive", 480);
	rig_set(rig, "panel", "htotal", 941, 3001);
	rig_set(rig, "panel", "vtotal", 500, 1001);
	rig_set(rig, "panel", "frame-rate-hz", 40, 75);
	rig_set(rig, "panel", "line-rate-hz", 25000, 60000);
}

static void use_one_link(struct rig *rig)
{
	describe_panel(rig);
	rig_detach(rig, SECOND_ENDPOINT);
	rig_detach(rig, SECOND_PANEL_PORT "/endpoint");
	rig_delete(rig, FIRST_PANEL_PORT, "dual-lvds-odd-pixels");
}

/* The panel takes the limits of @transmitter, and lvds-codec does its work. */
static void start_behind(struct rig *rig, const char *transmitter)
{
	const char * const compatibles[] = { transmitter, "lvds-encoder" };

	use_one_link(rig);
	rig_set_strings(rig, "encoder", "compatible", compatibles, ARRAY_SIZE(compatibles));
	rig_start(rig);
}

static struct drm_display_mode mode_of(struct rig *rig, const struct verdict *verdict)
{
	struct drm_display_mode mode = { };

	drm_mode_copy(&mode, rig_preferred_mode(rig));
	mode.clock = verdict->clock_khz;
	mode.htotal = verdict->htotal;
	mode.vtotal = verdict->vtotal;

	return mode;
}

static void expect_mode(struct rig *rig, const struct drm_display_mode *mode, const char *reason)
{
	KUNIT_EXPECT_EQ_MSG(rig->test, rig_commit(rig, mode, true), reason ? -EINVAL : 0,
			    DRM_MODE_FMT, DRM_MODE_ARG(mode));
	if (reason)
		rig_expect_in_file(rig, PART_PANEL, "status", reason);
}

static void expect_verdict(struct rig *rig, struct verdict verdict)
{
	struct drm_display_mode mode = mode_of(rig, &verdict);

	expect_mode(rig, &mode, verdict.reason);
}

static void figures_are_the_modes_own(struct kunit *test)
{
	static const struct verdict verdicts[] = {
		{ 30000, 993, 525 }, { 30000, 994, 525 },
		{ 26000, 993, 525 }, { 25999, 993, 525,
		"Fc = 25.999 MHz, must be at least 26 MHz" },
		{ 160000, 2999, 999 }, { 160001, 2999, 999,
		"Fc = 160.001 MHz, must be at most 160" },
		{ 30000, 941, 525 }, { 30000, 940, 525, "Th = 940 clocks, must be at least 941" },
		{ 90000, 3001, 525 }, { 90000, 3002, 525,
		"Th = 3002 clocks, must be at most 3001" },
		{ 30000, 993, 500 }, { 30000, 993, 499, "Tv = 499 lines, must be at least 500" },
		{ 50000, 993, 1001 }, { 50000, 993, 1002, "Tv = 1002 lines, must be at most 1001" },
		{ 39500, 1000, 1000 }, { 39499, 1000, 1000,
		"frame rate = 39 Hz, must be at least" },
		{ 37749, 1000, 500 }, { 37750, 1000, 500, "frame rate = 76 Hz, must be at most" },
		{ 50000, 2000, 500 }, { 49998, 2000, 500, "line rate = 24.999 kHz, must be at" },
		{ 60000, 1000, 1000 }, { 60001, 1000, 1000, "line rate = 60.001 kHz, must be at" },
	};
	struct rig *rig = test->priv;

	start_behind(rig, "dlvds,test-chip");
	for (size_t i = 0; i < ARRAY_SIZE(verdicts); i++)
		expect_verdict(rig, verdicts[i]);
}

static void size_and_scan_are_kept(struct kunit *test)
{
	const struct verdict typical = { 30000, 993, 525 };
	struct rig *rig = test->priv;
	struct drm_display_mode mode;

	start_behind(rig, "dlvds,test-chip");
	mode = mode_of(rig, &typical);
	mode.hdisplay--;
	expect_mode(rig, &mode, "width = 800, must be 801");
	mode = mode_of(rig, &typical);
	mode.vdisplay--;
	expect_mode(rig, &mode, "height = 479, must be 480");
	mode = mode_of(rig, &typical);
	mode.flags |= DRM_MODE_FLAG_INTERLACE;
	expect_mode(rig, &mode, "scan = interlaced");
}

/* No property can state these two rules, so the limits are given here. */
static void formula_and_sync_position_count_link_clocks(struct kunit *test)
{
	const struct dlvds_limits limits = { .formula = { 216, 9300 }, .one_link = true };
	struct dlvds_timing timing = { 50000, { 640, 650, 660, 682 }, { 480, 481, 482, 500 } };
	struct dlvds_verdict verdict;

	KUNIT_EXPECT_NULL(test, dlvds_check(&limits, &timing, &verdict));
	timing.h.total = 681;
	KUNIT_ASSERT_NOT_NULL(test, dlvds_check(&limits, &timing, &verdict));
	KUNIT_EXPECT_EQ(test, dlvds_check(&limits, &timing, &verdict)->rule, DLVDS_RULE_FORMULA);
	timing.h.sync_end = 682;
	KUNIT_EXPECT_EQ(test, dlvds_check(&limits, &timing, &verdict)->rule, DLVDS_RULE_SYNC_ORDER);
}

static const struct limit {
	const char *compatible;
	u32 khz;
} limits[] = {
	{ "fsl,imx6q-ldb", 85000 }, { "fsl,imx6sx-ldb", 80000 }, { "fsl,imx8mp-ldb", 80000 },
	{ "fsl,imx8qm-ldb", 150000 }, { "fsl,imx8qxp-ldb", 150000 }, { "fsl,imx93-ldb", 80000 },
	{ "renesas,r8a7795-lvds", 148500 }, { "st,stm32mp25-lvds", 150000 },
	{ "ti,sn65dsi83", 154000 }, { "ti,sn65dsi84", 154000 }, { "toshiba,tc358775", 135000 },
};

KUNIT_ARRAY_PARAM_DESC(limit, limits, compatible);

static void transmitter_has_its_limit_for_one_link(struct kunit *test)
{
	const struct limit *limit = test->param_value;
	/* With this vtotal, every other rule is kept. */
	u32 vtotal = limit->khz * 1000 / (2801 * 60) + 40;
	struct rig *rig = test->priv;

	start_behind(rig, limit->compatible);
	expect_verdict(rig, (struct verdict){ limit->khz, 2801, vtotal });
	expect_verdict(rig, (struct verdict){ limit->khz + 1, 2801, vtotal, "transmitter clock" });
}

static void power_sequence_is_kept_promptly(struct kunit *test)
{
	struct rig *rig = test->priv;

	start_behind(rig, "dlvds,test-chip");
	rig_on(rig);
	rig_expect_lit(rig);
	rig_expect_in_file(rig, PART_PANEL, "status", "links: 1\n");
	rig_expect_in_file(rig, PART_PANEL, "status", "mode: 801x480, 30000 kHz, total 993 x 525");
	rig_off(rig);
	rig_cycle(rig);
	rig_expect_no_violation(rig);
	rig_expect_prompt_steps(rig);
}

static void connector_has_the_mapping_of_18_bits(struct kunit *test)
{
	struct rig *rig = test->priv;

	use_one_link(rig);
	rig_use_route(rig, LVDS_CODEC);
	rig_set_string(rig, "panel", "data-mapping", "jeida-18");
	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.bpc, 6);
	KUNIT_EXPECT_EQ(test, rig_connector(rig)->display_info.bus_formats[0],
			MEDIA_BUS_FMT_RGB666_1X7X3_SPWG);
}

static void connector_has_the_input_that_a_codec_states(struct kunit *test)
{
	struct rig *rig = test->priv;
	const struct drm_display_info *info;

	use_one_link(rig);
	rig_use_route(rig, LVDS_CODEC);
	rig_set(rig, INPUT_ENDPOINT, "bus-width", 18);
	rig_set(rig, INPUT_ENDPOINT, "data-shift", 2);
	rig_set(rig, INPUT_ENDPOINT, "pclk-sample", 1);
	rig_start(rig);

	info = &rig_connector(rig)->display_info;
	KUNIT_EXPECT_EQ(test, info->bus_formats[0], MEDIA_BUS_FMT_RGB666_1X24_CPADHI);
	KUNIT_EXPECT_TRUE(test, info->bus_flags & DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE);
}

static void our_bridge_says_what_to_use(struct kunit *test)
{
	use_one_link(test->priv);
	rig_expect_probe_error(test->priv, PART_ENCODER,
			       "has one link, and this driver sends two: use lvds-codec");
}

static void two_ports_fail_the_probe(struct kunit *test)
{
	describe_panel(test->priv);
	rig_expect_probe_error(test->priv, PART_PANEL, "panel-single-lvds takes one port");
}

static struct kunit_case single_link_cases[] = {
	KUNIT_CASE(figures_are_the_modes_own),
	KUNIT_CASE(size_and_scan_are_kept),
	KUNIT_CASE(formula_and_sync_position_count_link_clocks),
	KUNIT_CASE_PARAM(transmitter_has_its_limit_for_one_link, limit_gen_params),
	KUNIT_CASE_SLOW(power_sequence_is_kept_promptly),
	KUNIT_CASE(connector_has_the_mapping_of_18_bits),
	KUNIT_CASE(connector_has_the_input_that_a_codec_states),
	KUNIT_CASE(our_bridge_says_what_to_use),
	KUNIT_CASE(two_ports_fail_the_probe),
	{ }
};

RIG_SUITE("single_link", single_link_cases);
