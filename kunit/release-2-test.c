// SPDX-License-Identifier: GPL-2.0
/* As release-test.c, for what the second release added. Add to it, but never change it. */

#include <drm/drm_drv.h>

#include "core/compat.h"
#include "core/lifetime.h"
#include "core/safe-bridge.h"
#include "core/scanout.h"
#include "core/status.h"
#include "core/switch.h"
#include "core/users.h"
#include "rig.h"

static void status(struct kunit *test)
{
	struct drm_display_mode mode = sxga_mode(108000, 1688, 1066);
	struct dlvds_status record = { .bridge = NULL };
	const struct dlvds_limits limits = { .width = 640 };

	mutex_init(&record.lock);
	KUNIT_EXPECT_EQ(test, dlvds_status_judge(&record, NULL, &limits, &mode), MODE_PANEL);
	KUNIT_EXPECT_STREQ(test, record.reason, "width = 1280, must be 640");
	dlvds_status_refuse(&record, NULL, &mode, DLVDS_NOT_RESUMED);
	dlvds_status_set_mode(&record, &record.refused, &limits);
	KUNIT_EXPECT_TRUE(test, record.has_mode);
	KUNIT_EXPECT_EQ(test, record.mode.clock_khz, 108000);
	KUNIT_EXPECT_EQ(test, dlvds_line_insist(NULL, 0), 0);
}

static void users_and_scanout(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct drm_device *drm;
	LIST_HEAD(users);

	rig_describe_tiny(rig);
	rig_use_route(rig, LVDS_CODEC);
	rig_start(rig);
	drm = rig->client.dev;
	KUNIT_EXPECT_PTR_EQ(test, dlvds_panel_bridge_device(rig_node(rig, "panel")), drm);
	KUNIT_EXPECT_FALSE(test, dlvds_crtc_runs(rig_crtc(rig)));
	rig_on(rig);
	KUNIT_EXPECT_TRUE(test, dlvds_crtc_runs(rig_crtc(rig)));

	KUNIT_ASSERT_EQ(test, dlvds_users_add(&users, drm, rig_connector(rig)), 0);
	KUNIT_EXPECT_PTR_EQ(test, dlvds_users_connector(&users), rig_connector(rig));
	KUNIT_EXPECT_PTR_EQ(test, dlvds_users_take(&users), drm);
	drm_dev_put(drm);

	rig_remove(rig, PART_DISPLAY);
	dlvds_detach_dead_bridges(drm, rig_node(rig, "panel"));
	KUNIT_EXPECT_NULL(test, dlvds_panel_bridge_device(rig_node(rig, "panel")));
}

static struct kunit_case release_2_cases[] = {
	KUNIT_CASE(status),
	KUNIT_CASE(users_and_scanout),
	{ }
};

RIG_SUITE("release_2", release_2_cases);
