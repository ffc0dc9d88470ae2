// SPDX-License-Identifier: GPL-2.0
/* Drivers that are unbound under a client, and come back. */

#include <linux/delay.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/workqueue.h>

#include <drm/drm_bridge.h>
#include <drm/drm_panel.h>

#include "rig.h"

static const struct unbinding {
	const char *name;
	enum route route;
	enum part part;
} unbindings[] = {
	{ "the panel, behind our bridge", OUR_BRIDGE, PART_PANEL },
	{ "the panel, behind lvds-codec", LVDS_CODEC, PART_PANEL },
	{ "the panel, with no bridge", NO_BRIDGE, PART_PANEL },
	{ "our bridge", OUR_BRIDGE, PART_ENCODER },
};

KUNIT_ARRAY_PARAM_DESC(unbinding, unbindings, name);

static void controller_stays_and_the_picture_returns(struct kunit *test)
{
	struct drm_display_mode illegal = sxga_mode(108000, 1406, 1066);
	struct drm_display_mode legal = sxga_mode(108000, 1688, 1066);
	const struct unbinding *unbinding = test->param_value;
	struct rig *rig = test->priv;

	rig_use_route(rig, unbinding->route);
	rig_start(rig);
	rig_on(rig);

	rig_unbind(rig, unbinding->part);
	rig_expect_off(rig);
	KUNIT_ASSERT_TRUE(test, rig->client.dev->registered);
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 0);
	KUNIT_EXPECT_LT(test, rig_commit(rig, &legal, false), 0);
	rig_expect_off(rig);

	rig_bind(rig, unbinding->part);
	rig_expect_lit(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 1);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &illegal, true), -EINVAL);
	rig_off(rig);
	rig_expect_off(rig);
}

static void picture_that_a_client_ends_meanwhile_stays_off(struct kunit *test)
{
	const struct unbinding *unbinding = test->param_value;
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_use_route(rig, unbinding->route);
	rig_start(rig);
	rig_on(rig);

	rig_unbind(rig, unbinding->part);
	rig_off(rig);
	rig_bind(rig, unbinding->part);
	rig_expect_off(rig);
	rig_cycle(rig);
}

/* Its resume restores all its outputs in one commit, which ours must not fail. */
static void controller_resumes_without_the_driver(struct kunit *test)
{
	const struct unbinding *unbinding = test->param_value;
	struct rig *rig = test->priv;
	struct device *controller;

	rig_describe_tiny(rig);
	rig_use_route(rig, unbinding->route);
	rig_start(rig);
	rig_on(rig);

	rig_unbind(rig, unbinding->part);
	controller = &rig->devices[PART_DISPLAY]->dev;
	KUNIT_EXPECT_EQ(test, controller->driver->pm->suspend(controller), 0);
	KUNIT_EXPECT_EQ(test, controller->driver->pm->resume(controller), 0);
	rig_bind(rig, unbinding->part);
	rig_expect_lit(rig);
}

static void unbind_waits_for_a_queued_switch_off(struct kunit *test)
{
	const struct unbinding *unbinding = test->param_value;
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_use_route(rig, unbinding->route);
	rig_start(rig);
	rig_on(rig);

	rig_queue_commit(rig, NULL);
	rig_unbind(rig, unbinding->part);
	rig_expect_off(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_DARK_TO_SIGNAL_OFF].count, 1);
}

static void interrupted_unbind_stops_a_queued_picture(struct kunit *test)
{
	const struct unbinding *unbinding = test->param_value;
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_use_route(rig, unbinding->route);
	rig_start(rig);

	rig_queue_commit(rig, rig_preferred_mode(rig));
	allow_signal(SIGINT);
	send_sig(SIGINT, current, 1);
	rig_unbind(rig, unbinding->part);
	flush_signals(current);
	msleep(500);
	rig_expect_off(rig);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "cannot switch"), 0);
}

static void client_that_lists_no_modes_is_checked_and_stopped(struct kunit *test)
{
	struct drm_display_mode illegal = sxga_mode(108000, 1406, 1066);
	struct drm_display_mode legal = sxga_mode(108000, 1688, 1066);
	const struct unbinding *unbinding = test->param_value;
	struct rig *rig = test->priv;

	rig_use_route(rig, unbinding->route);
	rig_add_up_to(rig, PART_DISPLAY);
	rig_open_unlisted(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &illegal, true), -EINVAL);
	KUNIT_ASSERT_EQ(test, rig_commit(rig, &legal, false), 0);

	rig_unbind(rig, unbinding->part);
	rig_expect_off(rig);
}

/* DRM offers 1024x768 for a connector that lists no mode, and the console would set that. */
static void controller_that_comes_without_the_driver_gets_no_mode(struct kunit *test)
{
	struct drm_display_mode legal = sxga_mode(108000, 1688, 1066);
	struct rig *rig = test->priv;

	rig_use_route(rig, LVDS_CODEC);
	rig_add_up_to(rig, PART_DISPLAY);
	rig_unbind(rig, PART_PANEL);
	rig_unbind(rig, PART_DISPLAY);
	rig_bind(rig, PART_DISPLAY);

	rig_open_unlisted(rig);
	KUNIT_EXPECT_LT(test, rig_commit(rig, &legal, false), 0);
	KUNIT_EXPECT_EQ(test, rig_probe_modes(rig), 0);
	rig_expect_off(rig);

	rig_bind(rig, PART_PANEL);
	KUNIT_ASSERT_EQ(test, rig_preferred_mode(rig)->hdisplay, 1280);
	rig_cycle(rig);
}

static const enum route routes[] = { OUR_BRIDGE, LVDS_CODEC, NO_BRIDGE };

KUNIT_ARRAY_PARAM(route, routes, rig_name_route);

static void controller_goes_while_lit_and_returns(struct kunit *test)
{
	struct drm_display_mode illegal = sxga_mode(108000, 1406, 1066);
	struct rig *rig = test->priv;

	rig_use_route(rig, *(const enum route *)test->param_value);
	rig_start(rig);
	rig_on(rig);

	rig_unbind(rig, PART_DISPLAY);
	rig_expect_off(rig);
	rig_close(rig);

	rig_bind(rig, PART_DISPLAY);
	rig_open(rig);
	KUNIT_EXPECT_EQ(test, rig_commit(rig, &illegal, true), -EINVAL);
	rig_cycle(rig);
	KUNIT_EXPECT_EQ(test, rig->monitor.steps[DLVDS_POWER_OFF].count, 1);
}

/* The old DRM device still holds the bridge, but must not keep the new one from it. */
static void controller_returns_while_its_old_device_is_open(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	rig_on(rig);
	rig_unbind(rig, PART_DISPLAY);
	rig_bind(rig, PART_DISPLAY);

	rig_close(rig);
	rig_open(rig);
	rig_cycle(rig);
}

static struct slow_client {
	struct drm_bridge *bridge;
	struct drm_connector *connector;
	struct work_struct work;
	struct drm_panel_funcs funcs;
	bool left;
} slow;

static int slow_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	msleep(3000);
	slow.left = true;

	return 0;
}

/* Without DRM's locks, for which the controller's own shutdown would wait first. */
static void list_modes(struct work_struct *work)
{
	slow.bridge->funcs->get_modes(slow.bridge, slow.connector);
}

static void unbind_waits_for_a_client_inside_a_callback(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_start(rig);
	slow = (struct slow_client) {
		.bridge = of_drm_find_bridge(rig_node(rig, "encoder")),
		.connector = rig_connector(rig),
		.funcs = *rig_panel(rig)->funcs,
	};
	slow.funcs.get_modes = slow_get_modes;
	rig_panel(rig)->funcs = &slow.funcs;
	INIT_WORK(&slow.work, list_modes);
	schedule_work(&slow.work);
	msleep(100);

	rig_unbind(rig, PART_ENCODER);
	KUNIT_EXPECT_TRUE(test, slow.left);
	flush_work(&slow.work);
}

static struct kunit_case proxy_cases[] = {
	KUNIT_CASE_PARAM(controller_stays_and_the_picture_returns, unbinding_gen_params),
	KUNIT_CASE_PARAM(picture_that_a_client_ends_meanwhile_stays_off, unbinding_gen_params),
	KUNIT_CASE_PARAM(controller_resumes_without_the_driver, unbinding_gen_params),
	KUNIT_CASE_PARAM(unbind_waits_for_a_queued_switch_off, unbinding_gen_params),
	KUNIT_CASE_PARAM(interrupted_unbind_stops_a_queued_picture, unbinding_gen_params),
	KUNIT_CASE_PARAM(client_that_lists_no_modes_is_checked_and_stopped, unbinding_gen_params),
	KUNIT_CASE(controller_that_comes_without_the_driver_gets_no_mode),
	KUNIT_CASE_PARAM(controller_goes_while_lit_and_returns, route_gen_params),
	KUNIT_CASE(controller_returns_while_its_old_device_is_open),
	KUNIT_CASE(unbind_waits_for_a_client_inside_a_callback),
	{ }
};

RIG_SUITE("proxy", proxy_cases);
