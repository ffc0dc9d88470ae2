// SPDX-License-Identifier: GPL-2.0
/* Devices that come late, or run out of memory. */

#include <kunit/device.h>
#include <linux/file.h>
#include <linux/of.h>
#include <linux/sched.h>

#include <drm/drm_bridge.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>

#include "rig.h"

static const enum part drivers[] = { PART_PANEL, PART_ENCODER, PART_DISPLAY };
static const enum part latecomers[] = {
	PART_VCC, PART_LIGHT, PART_CHIP0, PART_BACKLIGHT, PART_LINES, PART_PANEL, PART_ENCODER,
};

KUNIT_ARRAY_PARAM(driver, drivers, rig_name_part);
KUNIT_ARRAY_PARAM(latecomer, latecomers, rig_name_part);

static void probe_waits_for_a_late_part(struct kunit *test)
{
	const enum part *late = test->param_value;
	struct rig *rig = test->priv;

	for (int part = PART_COUNT - 1; part >= 0; part--)
		if (part != *late)
			rig_add(rig, part);
	KUNIT_EXPECT_FALSE(test, rig_is_bound(rig, PART_DISPLAY));
	rig_expect_off(rig);

	rig_start(rig);
	rig_cycle(rig);
}

#ifdef CONFIG_FAULT_INJECTION
/* Runs @call with its @nth allocation failing, and tells whether it had that many. */
#define with_failure(nth, call) ({		\
	WRITE_ONCE(current->fail_nth, nth);	\
	call;					\
	!xchg(&current->fail_nth, 0);		\
})

static bool probe(struct rig *rig, enum part part, u32 nth)
{
	struct device *dev = &rig->devices[part]->dev;
	int bound;
	bool failed = with_failure(nth, bound = device_attach(dev));

	if (bound == 1)
		device_release_driver(dev);

	return failed;
}

/* With a bare controller, since DRM's own set-up does not survive every failure. */
static bool attach(struct rig *rig, enum part part, u32 nth)
{
	static const struct drm_driver driver = {
		.driver_features = DRIVER_MODESET | DRIVER_ATOMIC,
	};
	static const struct drm_mode_config_funcs funcs;
	struct drm_bridge *bridge = of_drm_find_bridge(rig_node(rig, "encoder"));
	unsigned int references = kref_read(&bridge->of_node->kobj.kref);
	struct device *dev = kunit_device_register(rig->test, "controller");
	struct { struct drm_device drm; struct drm_encoder encoder; } *bare;
	bool failed;

	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, dev);
	bare = devm_drm_dev_alloc(dev, &driver, typeof(*bare), drm);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, bare);
	KUNIT_ASSERT_EQ(rig->test, drmm_mode_config_init(&bare->drm), 0);
	bare->drm.mode_config.funcs = &funcs;
	KUNIT_ASSERT_EQ(rig->test, drmm_encoder_init(&bare->drm, &bare->encoder, NULL, 0, NULL), 0);

	failed = with_failure(nth, drm_bridge_attach(&bare->encoder, bridge, NULL, 0));
	kunit_device_unregister(rig->test, dev);

	/* drm_bridge_connector_init() keeps its reference to the node on one of its error paths. */
	if (kref_read(&bridge->of_node->kobj.kref) > references)
		of_node_put(bridge->of_node);

	return failed;
}

static void set_and_capture(struct rig *rig, const struct drm_display_mode *mode)
{
	struct file *file;

	if (!rig_commit(rig, mode, false)) {
		file = rig_open_file(rig, PART_ENCODER, "capture");
		if (!IS_ERR(file))
			__fput_sync(file);
	}
	rig_commit(rig, NULL, false);
}

static bool use(struct rig *rig, enum part part, u32 nth)
{
	struct drm_display_mode mode = *rig_preferred_mode(rig);
	bool failed = with_failure(nth, (rig_probe_modes(rig), set_and_capture(rig, &mode)));

	rig_off(rig);
	KUNIT_EXPECT_EQ(rig->test, rig_probe_modes(rig), 1);

	return failed;
}

static void fail_each_allocation(struct rig *rig, enum part part,
				 bool (*act)(struct rig *rig, enum part part, u32 nth))
{
	u32 nth = 1;

	for (; act(rig, part, nth); nth++)
		rig_expect_off(rig);

	if (nth == 1)
		kunit_skip(rig->test, "failslab spares allocations that may wait");
	kunit_info(rig->test, "%u allocations failed in turn\n", nth - 1);
}

static void any_allocation_may_fail_in_a_probe(struct kunit *test)
{
	const enum part *part = test->param_value;
	struct rig *rig = test->priv;

	if (*part == PART_DISPLAY) {
		rig_add_up_to(rig, PART_ENCODER);
		fail_each_allocation(rig, *part, attach);
	} else {
		rig_add_up_to(rig, *part);
		device_release_driver(&rig->devices[*part]->dev);
		fail_each_allocation(rig, *part, probe);
		rig_bind(rig, *part);
	}

	rig_start(rig);
	rig_cycle(rig);
}

static void any_allocation_may_fail_in_use(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct drm_client_buffer *buffer;

	rig_describe_tiny(rig);
	rig_start(rig);
	buffer = drm_client_framebuffer_create(&rig->client, 64, 32, DRM_FORMAT_XRGB8888);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, buffer);
	rig->buffer = buffer;

	/* Once without a failure, for the test's own allocations. */
	use(rig, PART_ENCODER, 0);
	fail_each_allocation(rig, PART_ENCODER, use);
	rig_cycle(rig);
}
#endif

static struct kunit_case lifetime_cases[] = {
	SLOW_CASE_PARAM(probe_waits_for_a_late_part, latecomer_gen_params),
#ifdef CONFIG_FAULT_INJECTION
	SLOW_CASE_PARAM(any_allocation_may_fail_in_a_probe, driver_gen_params),
	KUNIT_CASE_SLOW(any_allocation_may_fail_in_use),
#endif
	{ }
};

RIG_SUITE("lifetime", lifetime_cases);
