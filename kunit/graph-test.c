// SPDX-License-Identifier: GPL-2.0
/* The wiring that the bridge reads from the graph, and the wiring that it refuses. */

#include <linux/of.h>

#include "rig.h"

static void pixel_order_follows_the_ports(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_add_up_to(rig, PART_ENCODER);
	rig_expect_in_file(rig, PART_ENCODER, "status", "pixel order: odd-even");
	rig_remove(rig, PART_ENCODER);

	rig_swap_links(rig);
	rig_add(rig, PART_ENCODER);
	rig_expect_in_file(rig, PART_ENCODER, "status", "pixel order: even-odd");
}

static void one_link_fails(struct kunit *test)
{
	rig_delete(test->priv, SECOND_ENDPOINT, "remote-endpoint");
	rig_expect_probe_error(test->priv, PART_ENCODER, "connect both port@1 and port@2");
}

static void two_odd_ports_fail(struct kunit *test)
{
	rig_delete(test->priv, SECOND_PANEL_PORT, "dual-lvds-even-pixels");
	rig_set(test->priv, SECOND_PANEL_PORT, "dual-lvds-odd-pixels");
	rig_expect_probe_error(test->priv, PART_ENCODER, "and the other dual-lvds-even-pixels");
}

static void links_to_two_devices_fail(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set(rig, SECOND_ENDPOINT, "remote-endpoint",
		rig_node(rig, "display/port/endpoint")->phandle);
	rig_expect_probe_error(rig, PART_ENCODER, "connect both to one panel");
}

static void wrong_wired_mapping_fails(struct kunit *test)
{
	rig_set_string(test->priv, FIRST_ENDPOINT, "data-mapping", "jeida-24");
	rig_expect_probe_error(test->priv, PART_ENCODER,
			       "port@1 is wired for jeida-24, but the panel takes vesa-24");
}

static void unknown_wired_mapping_fails(struct kunit *test)
{
	rig_set_string(test->priv, FIRST_ENDPOINT, "data-mapping", "vesa");
	rig_expect_probe_error(test->priv, PART_ENCODER, "data-mapping must be vesa-24");
}

static void strapped_panel_takes_its_wired_mapping(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set_string(rig, FIRST_ENDPOINT, "data-mapping", "jeida-24");
	rig_set_string(rig, "panel", "data-mapping", "jeida-24");
	rig_start(rig);
	rig_expect_in_file(rig, PART_ENCODER, "status", "mapping: jeida-24");
}

static void unknown_bus_width_fails(struct kunit *test)
{
	rig_set(test->priv, INPUT_ENDPOINT, "bus-width", 16);
	rig_expect_probe_error(test->priv, PART_ENCODER, "bus-width = 16");
}

static void unknown_clock_edge_fails(struct kunit *test)
{
	rig_set(test->priv, INPUT_ENDPOINT, "pclk-sample", 2);
	rig_expect_probe_error(test->priv, PART_ENCODER, "pclk-sample = 2");
}

static struct kunit_case graph_cases[] = {
	KUNIT_CASE(pixel_order_follows_the_ports),
	KUNIT_CASE(one_link_fails),
	KUNIT_CASE(two_odd_ports_fail),
	KUNIT_CASE(links_to_two_devices_fail),
	KUNIT_CASE(wrong_wired_mapping_fails),
	KUNIT_CASE(unknown_wired_mapping_fails),
	KUNIT_CASE(strapped_panel_takes_its_wired_mapping),
	KUNIT_CASE(unknown_bus_width_fails),
	KUNIT_CASE(unknown_clock_edge_fails),
	{ }
};

RIG_SUITE("graph", graph_cases);
