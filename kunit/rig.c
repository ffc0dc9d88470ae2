// SPDX-License-Identifier: GPL-2.0
/* Builds the board for each test, and takes it apart again. */

#include <linux/module.h>
#include <linux/mount.h>
#include <linux/of.h>
#include <linux/of_platform.h>

#include <drm/drm_panel.h>

#include "rig.h"

const char * const part_names[PART_COUNT] = {
	"vcc", "light", "chip0", "chip1", "chip2", "chip3", "backlight", "lines", "vcc-rail",
	"light-rail", "panel", "encoder", "display",
};

static int overlay_id;

/* Once a suite, since it costs more than most tests do. */
int rig_apply_overlay(struct kunit_suite *suite)
{
	return of_overlay_fdt_apply(__dtbo_rig_begin, __dtbo_rig_end - __dtbo_rig_begin,
				    &overlay_id, NULL);
}

void rig_remove_overlay(struct kunit_suite *suite)
{
	of_overlay_remove(&overlay_id);
}

int rig_init(struct kunit *test)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	if (!rig)
		return -ENOMEM;

	rig->test = test;
	test->priv = rig;
	rig_mark_log(rig);
	rig_watch(rig, M170E4->step_ms);

	return rig_register_providers(rig);
}

void rig_exit(struct kunit *test)
{
	struct rig *rig = test->priv;

	if (!rig)
		return;

	rig->stuck = 0;
	rig->fail_call = 0;
	rig_close(rig);
	for (int part = PART_COUNT - 1; part >= 0; part--)
		rig_remove(rig, part);
	kern_unmount(rig->debugfs);
}

void rig_name_part(const enum part *part, char *description)
{
	strscpy(description, part_names[*part], KUNIT_PARAM_DESC_SIZE);
}

/* Puts a fixed regulator with no switch between the panel and one of its supplies. */
void rig_feed_through(struct rig *rig, const char *supply, enum part rail)
{
	rig_set(rig, "panel", supply, rig_node(rig, part_names[rail])->phandle);
	rig_add_up_to(rig, PART_LINES);
	rig_add(rig, rail);
}

void rig_use_panel(struct rig *rig, const struct expected_sheet *sheet)
{
	rig_set_string(rig, "panel", "compatible", sheet->compatible);
	rig_watch(rig, sheet->step_ms);
}

void rig_use_chip(struct rig *rig, const char *compatible)
{
	rig_set_string(rig, "encoder", "compatible", compatible);
	for (enum part part = PART_CHIP1; part <= PART_CHIP3; part++)
		rig_add(rig, part);
}

void rig_name_route(const enum route *route, char *description)
{
	static const char * const names[] = { "our bridge", "lvds-codec", "no bridge" };

	strscpy(description, names[*route], KUNIT_PARAM_DESC_SIZE);
}

void rig_use_route(struct rig *rig, enum route route)
{
	static const char * const ends[] = {
		"display/port/endpoint", FIRST_PANEL_PORT "/endpoint",
	};

	if (route == LVDS_CODEC)
		rig_set_string(rig, "encoder", "compatible", "lvds-encoder");
	if (route != NO_BRIDGE)
		return;

	rig_set_string(rig, "encoder", "compatible", "dlvds,test-unused");
	rig_set(rig, ends[0], "remote-endpoint", rig_node(rig, ends[1])->phandle);
	rig_set(rig, ends[1], "remote-endpoint", rig_node(rig, ends[0])->phandle);
	rig_set(rig, "display", "dlvds,calls-panel");
	rig_set(rig, "display", "signal-gpios", rig_node(rig, "lines")->phandle, 0, 0);
	rig->no_chip = true;
}

void rig_add(struct rig *rig, enum part part)
{
	char name[32];

	snprintf(name, sizeof(name), "test-%s", part_names[part]);
	rig->devices[part] = of_platform_device_create(rig_node(rig, part_names[part]), name, NULL);
	KUNIT_ASSERT_NOT_NULL(rig->test, rig->devices[part]);
	wait_for_device_probe();
}

void rig_remove(struct rig *rig, enum part part)
{
	if (rig->devices[part])
		of_platform_device_destroy(&rig->devices[part]->dev, NULL);
	rig->devices[part] = NULL;
}

/* Leaves the further supplies of a chip to rig_use_chip(), and the rails alone. */
void rig_add_up_to(struct rig *rig, enum part last)
{
	for (enum part part = 0; part <= last; part++)
		if (!rig->devices[part] && (part < PART_CHIP1 || part > PART_CHIP3) &&
		    part != PART_VCC_RAIL && part != PART_LIGHT_RAIL)
			rig_add(rig, part);
}

void rig_start(struct rig *rig)
{
	rig_add_up_to(rig, PART_DISPLAY);
	rig_open(rig);
}

bool rig_is_bound(struct rig *rig, enum part part)
{
	return rig->devices[part] && rig->devices[part]->dev.driver;
}

void rig_bind(struct rig *rig, enum part part)
{
	KUNIT_ASSERT_EQ(rig->test, device_attach(&rig->devices[part]->dev), 1);
	wait_for_device_probe();
}

void rig_unbind(struct rig *rig, enum part part)
{
	device_release_driver(&rig->devices[part]->dev);
}

struct drm_panel *rig_panel(struct rig *rig)
{
	struct drm_panel *panel;

	rig_add_up_to(rig, PART_PANEL);
	panel = of_drm_find_panel(rig_node(rig, "panel"));
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, panel);

	return panel;
}

void rig_expect_probe_error(struct rig *rig, enum part part, const char *message)
{
	rig_add_up_to(rig, part);
	KUNIT_EXPECT_FALSE(rig->test, rig_is_bound(rig, part));
	KUNIT_EXPECT_GE_MSG(rig->test, rig_count_in_log(rig, message), 1, "%s", message);
	rig_expect_off(rig);
}

MODULE_SOFTDEP("pre: panel-dual-lvds lvds-dual-encoder dlvds-sim");
MODULE_DESCRIPTION("KUnit tests for the dual-link LVDS drivers");
MODULE_LICENSE("GPL");
