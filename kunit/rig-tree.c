// SPDX-License-Identifier: GPL-2.0
/* Varies the board's device tree. Each change is undone when its test ends. */

#include <kunit/of.h>
#include <linux/of.h>

#include "rig.h"

struct device_node *rig_node(struct rig *rig, const char *path)
{
	struct device_node *node;
	char full_path[80];

	snprintf(full_path, sizeof(full_path), "/dlvds-test/%s", path);
	node = of_find_node_by_path(full_path);
	KUNIT_ASSERT_NOT_NULL_MSG(rig->test, node, "%s", path);
	of_node_put_kunit(rig->test, node);

	return node;
}

static struct of_changeset *begin_change(struct rig *rig)
{
	struct of_changeset *change = kunit_kzalloc(rig->test, sizeof(*change), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, change);
	of_changeset_init(change);

	return change;
}

static void undo_change(void *change)
{
	of_changeset_revert(change);
	of_changeset_destroy(change);
}

static void apply_change(struct rig *rig, struct of_changeset *change, int prepared)
{
	KUNIT_ASSERT_EQ(rig->test, prepared, 0);
	KUNIT_ASSERT_EQ(rig->test, of_changeset_apply(change), 0);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, undo_change, change), 0);
}

void rig_delete(struct rig *rig, const char *path, const char *property)
{
	struct device_node *node = rig_node(rig, path);
	struct property *old = of_find_property(node, property, NULL);
	struct of_changeset *change = begin_change(rig);

	if (old)
		apply_change(rig, change, of_changeset_remove_property(change, node, old));
}

void rig_set_strings(struct rig *rig, const char *path, const char *property,
		     const char * const *values, size_t count)
{
	struct of_changeset *change = begin_change(rig);

	rig_delete(rig, path, property);
	apply_change(rig, change,
		     of_changeset_add_prop_string_array(change, rig_node(rig, path), property,
							values, count));
}

void rig_set_string(struct rig *rig, const char *path, const char *property, const char *value)
{
	rig_set_strings(rig, path, property, &value, 1);
}

/* With no cells, the property is a boolean. */
void rig_set_cells(struct rig *rig, const char *path, const char *property, const u32 *cells,
		   size_t count)
{
	struct device_node *node = rig_node(rig, path);
	struct of_changeset *change = begin_change(rig);

	rig_delete(rig, path, property);
	apply_change(rig, change,
		     count ? of_changeset_add_prop_u32_array(change, node, property, cells, count) :
			     of_changeset_add_prop_bool(change, node, property));
}

void rig_detach(struct rig *rig, const char *path)
{
	struct of_changeset *change = begin_change(rig);

	apply_change(rig, change, of_changeset_detach_node(change, rig_node(rig, path)));
}

void rig_set_timing(struct rig *rig, const struct dlvds_timing *t)
{
	struct of_changeset *change = begin_change(rig);
	struct device_node *node = of_changeset_create_node(change, rig_node(rig, "panel"),
							    "panel-timing");

	KUNIT_ASSERT_NOT_NULL(rig->test, node);
	of_node_put_kunit(rig->test, node);
	apply_change(rig, change, 0);

	rig_set(rig, TIMING_NODE, "clock-frequency", t->clock_khz * 1000);
	rig_set(rig, TIMING_NODE, "hactive", t->h.active);
	rig_set(rig, TIMING_NODE, "hfront-porch", t->h.sync_start - t->h.active);
	rig_set(rig, TIMING_NODE, "hsync-len", t->h.sync_end - t->h.sync_start);
	rig_set(rig, TIMING_NODE, "hback-porch", t->h.total - t->h.sync_end);
	rig_set(rig, TIMING_NODE, "vactive", t->v.active);
	rig_set(rig, TIMING_NODE, "vfront-porch", t->v.sync_start - t->v.active);
	rig_set(rig, TIMING_NODE, "vsync-len", t->v.sync_end - t->v.sync_start);
	rig_set(rig, TIMING_NODE, "vback-porch", t->v.total - t->v.sync_end);
}

void rig_swap_links(struct rig *rig)
{
	rig_delete(rig, FIRST_PANEL_PORT, "dual-lvds-odd-pixels");
	rig_delete(rig, SECOND_PANEL_PORT, "dual-lvds-even-pixels");
	rig_set(rig, FIRST_PANEL_PORT, "dual-lvds-even-pixels");
	rig_set(rig, SECOND_PANEL_PORT, "dual-lvds-odd-pixels");
}

/* The figures of both made-up panels are the tests' own. */
static void describe(struct rig *rig, const char *mapping, const struct dlvds_timing *timing)
{
	static const struct dlvds_range step_ms[] = {
		{ 15, 40 }, { 30 }, { 20 }, { 4, 25 }, { 100 },
	};

	rig_set_string(rig, "panel", "compatible", "panel-dual-lvds");
	rig_set_string(rig, "panel", "data-mapping", mapping);
	rig_set(rig, "panel", "width-mm", 476);
	rig_set(rig, "panel", "height-mm", 268);
	rig_set(rig, "panel", "power-to-signal-ms", 5, 40);
	rig_set(rig, "panel", "signal-to-backlight-ms", 30);
	rig_set(rig, "panel", "backlight-to-signal-off-ms", 20);
	rig_set(rig, "panel", "signal-off-to-power-off-ms", 4, 25);
	rig_set(rig, "panel", "power-off-ms", 100);
	rig_set_timing(rig, timing);
	rig_watch(rig, step_ms);
}

void rig_describe_full_hd(struct rig *rig)
{
	static const struct dlvds_timing timing = {
		148500, { 1920, 2008, 2052, 2200 }, { 1080, 1084, 1089, 1125 }
	};

	describe(rig, "jeida-24", &timing);
	rig_set(rig, TIMING_NODE, "clock-frequency", 120000000, 148500000, 180000000);
	rig_set(rig, TIMING_NODE, "hback-porch", 48, 148, 348);
	rig_set(rig, "panel", "frame-rate-hz", 50, 75);
}

/* 64x32, for tests that go through many frames. */
void rig_describe_tiny(struct rig *rig)
{
	static const struct dlvds_timing timing = {
		1000, { 64, 70, 80, 200 }, { 32, 34, 36, 80 }
	};

	describe(rig, "vesa-24", &timing);
}
