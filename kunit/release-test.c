// SPDX-License-Identifier: GPL-2.0
/*
 * A module as someone may have written it against the first release: it calls every
 * exported function, and names the public members. Add to it, but never change it.
 */

#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/debugfs.h>
#include <linux/of.h>

#include <drm/drm_bridge.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

#include "core/debugfs.h"
#include "core/explain.h"
#include "core/lifetime.h"
#include "core/mode.h"
#include "core/pack.h"
#include "core/sink.h"
#include "core/switch.h"

static void rules_and_words(struct kunit *test)
{
	static const struct display_timing ranges = {
		.pixelclock = { 1000000, 2000000, 3000000 },
		.hactive = { 4, 4, 4 }, .hback_porch = { 2, 4, 6 },
		.vactive = { 2, 2, 2 }, .vback_porch = { 1, 1, 1 },
	};
	const struct dlvds_finding *broken;
	char reason[DLVDS_REASON_SIZE];
	char number[DLVDS_NUMBER_SIZE];
	struct drm_display_mode mode = {};
	struct dlvds_verdict verdict;
	struct dlvds_timing timing;
	struct dlvds_limits limits;
	struct dlvds_words words;

	dlvds_limits_from_ranges(&limits, &ranges);
	dlvds_timing_typical(&timing, &ranges);
	KUNIT_EXPECT_TRUE(test, dlvds_is_legal(&limits, &timing, reason));

	timing.h = dlvds_axis_from_porches(4, 2, 2, 4);
	dlvds_timing_to_mode(&timing, &mode);
	dlvds_timing_from_mode(&timing, &mode);
	broken = dlvds_check(&limits, &timing, &verdict);
	KUNIT_ASSERT_NOT_NULL(test, broken);
	KUNIT_EXPECT_EQ(test, broken->rule, 6);

	dlvds_explain(&limits, broken, reason);
	dlvds_describe(&limits, broken, &words);
	KUNIT_EXPECT_STREQ(test, reason, "Th = 6 clocks, must be at most 5 clocks");
	KUNIT_EXPECT_STREQ(test, words.limit, "3 to 5 clocks");
	KUNIT_EXPECT_STREQ(test, dlvds_decimal(number, dlvds_margin(broken)), "-1");
}

static void packer(struct kunit *test)
{
	const struct dlvds_timing timing = { 2000, { 2, 2, 2, 2 }, { 1, 1, 1, 1 }, 0 };
	const struct dlvds_wire wire = { dlvds_mapping_by_name("vesa-24"), false, false };
	__le64 pair = cpu_to_le64(0xff0000), record;
	char header[DLVDS_HEADER_SIZE];

	KUNIT_EXPECT_STREQ(test, dlvds_mapping_name(wire.mapping), "vesa-24");
	KUNIT_EXPECT_EQ(test, dlvds_pack_header(&timing, header), 17);
	KUNIT_EXPECT_MEMEQ(test, header, "DLVDS 1 1000 1 1\n", 17);
	dlvds_pack_line(&wire, &timing, 0, &pair, &record);
	KUNIT_EXPECT_EQ(test, le64_to_cpu(record), 0x004000000340003fULL);
}

static void describe(struct dlvds_outlet *outlet, struct drm_bridge *bridge)
{
	bridge->of_node = of_root;
	bridge->driver_private = outlet;
}

static void devices(struct kunit *test)
{
	static const struct drm_bridge_funcs funcs;
	static struct drm_panel panel;
	struct device *supplier = kunit_device_register(test, "supplier");
	struct device *consumer = kunit_device_register(test, "consumer");
	struct dlvds_outlet outlet = { supplier, describe, &funcs, NULL };
	struct dlvds_sink sink = {
		.panel = &panel, .limits.width = 2, .mapping = DLVDS_VESA_24, .de_only = true,
		.signal_slack_us = 1, .power = NULL,
	};
	struct dlvds_supply supply = { .regulator = NULL, .held = false };

	KUNIT_EXPECT_EQ(test, devm_dlvds_sink_add(supplier, &sink), 0);
	KUNIT_EXPECT_PTR_EQ(test, dlvds_sink_find(&panel), &sink);
	KUNIT_EXPECT_FALSE(test, IS_ERR(devm_dlvds_debugfs_dir(supplier)));
	KUNIT_EXPECT_EQ(test, dlvds_supply_get_optional(&supply, supplier, "power"), 0);
	KUNIT_EXPECT_TRUE(test, dlvds_supply_is_live(&supply));
	KUNIT_EXPECT_EQ(test, devm_dlvds_outlet_add(&outlet), 0);
	KUNIT_EXPECT_NOT_NULL(test, of_drm_find_bridge(of_root));
	KUNIT_EXPECT_EQ(test, dlvds_depend_on(consumer, supplier), 0);
	KUNIT_EXPECT_TRUE(test, dlvds_link_users(supplier, consumer));

	kunit_device_unregister(test, supplier);
	KUNIT_EXPECT_NULL(test, consumer->driver);
	KUNIT_EXPECT_NULL(test, dlvds_sink_find(&panel));
	KUNIT_EXPECT_NULL(test, of_drm_find_bridge(of_root));
}

static struct kunit_case release_cases[] = {
	KUNIT_CASE(rules_and_words),
	KUNIT_CASE(packer),
	KUNIT_CASE(devices),
	{ }
};

static struct kunit_suite release_suite = { .name = "dlvds_release", .test_cases = release_cases };

kunit_test_suite(release_suite);
