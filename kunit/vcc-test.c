// SPDX-License-Identifier: GPL-2.0
/* Supplies of the wrong voltage, and supplies whose parent fails. */

#include <linux/of.h>
#include <linux/regulator/driver.h>

#include "rig.h"

static void wrong_voltage_is_never_switched_on(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->microvolts[NET_VCC] = 12000000;
	rig_expect_probe_error(rig, PART_PANEL,
			       "power-supply gives 12 V, but the panel takes 4.5 to 5.5 V");
	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC], 0);
}

static void node_states_its_range_and_a_switch_passes_the_voltage_on(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->microvolts[NET_VCC] = 5000000;
	rig_describe_tiny(rig);
	rig_set(rig, "panel", "power-supply-microvolt", 3000000, 3600000);
	rig_feed_through(rig, "power-supply", PART_VCC_RAIL);
	rig_expect_probe_error(rig, PART_PANEL, "gives 5 V, but the panel takes 3 to 3.6 V");
}

static void panel_without_a_range_takes_any_voltage(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->microvolts[NET_VCC] = 12000000;
	rig_describe_tiny(rig);
	rig_start(rig);
	rig_cycle(rig);
}

static const struct adjustment {
	const char *name;
	int least_uv, most_uv, found_uv, wanted_uv;
} adjustments[] = {
	{ "too low", 1800000, 12000000, 3300000, 5000000 },
	{ "too high", 1800000, 12000000, 12000000, 5000000 },
	{ "in range", 1800000, 12000000, 4600000, 4600000 },
	{ "only the range's edge is allowed", 1800000, 4600000, 3300000, 4500000 },
	{ "the range is not allowed", 1800000, 3300000, 3300000 },
};

KUNIT_ARRAY_PARAM_DESC(adjustment, adjustments, name);

static void adjustable_supply_is_set(struct kunit *test)
{
	const struct adjustment *adjustment = test->param_value;
	struct rig *rig = test->priv;

	rig->microvolts[NET_VCC] = adjustment->found_uv;
	rig_set(rig, "vcc", "regulator-min-microvolt", adjustment->least_uv);
	rig_set(rig, "vcc", "regulator-max-microvolt", adjustment->most_uv);
	rig_add_up_to(rig, PART_PANEL);

	KUNIT_EXPECT_EQ(test, rig_is_bound(rig, PART_PANEL), adjustment->wanted_uv != 0);
	KUNIT_EXPECT_EQ(test, rig->microvolts[NET_VCC],
			adjustment->wanted_uv ? adjustment->wanted_uv : adjustment->found_uv);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC], 0);
}

static void voltage_that_changes_later_is_not_switched_on(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->microvolts[NET_VCC] = 5500000;
	rig_start(rig);
	rig_cycle(rig);
	rig->microvolts[NET_VCC] = 5500001;
	rig_on(rig);
	rig_expect_off(rig);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC], 2);
}

static void voltage_that_sinks_later_is_not_switched_on(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig->microvolts[NET_VCC] = 4500000;
	rig_start(rig);
	rig_cycle(rig);
	rig->microvolts[NET_VCC] = 4499999;
	rig_on(rig);
	rig_expect_off(rig);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC], 2);
}

static const bool has_switch[] = { true, false };

static void name_supply(const bool *own_switch, char *description)
{
	strscpy(description, *own_switch ? "with a switch" : "without", KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(supply, has_switch, name_supply);

/* The regulator core has then counted the child down already. NET_CHIP1 is a PMIC's output. */
static void order_holds_after_the_parent_failed_to_go_off(struct kunit *test)
{
	bool own_switch = *(const bool *)test->param_value;
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	if (own_switch) {
		rig_add(rig, PART_CHIP1);
		rig_set(rig, "vcc", "vin-supply", rig_node(rig, "chip1")->phandle);
	} else {
		rig_feed_through(rig, "power-supply", PART_VCC_RAIL);
	}
	rig_start(rig);
	rig_on(rig);
	rig->glitch = BIT(own_switch ? NET_CHIP1 : NET_VCC);

	for (int i = 0; i < 2; i++) {
		rig_off(rig);
		KUNIT_EXPECT_FALSE(test, rig->high[NET_VCC]);
		rig_on(rig);
		rig_expect_lit(rig);
	}
	KUNIT_EXPECT_EQ(test, rig->glitch, 0);
	KUNIT_EXPECT_EQ(test, rig_count_in_log(rig, "unbalanced"), 0);

	/* The core never makes up for the parent's lost count, and would warn at the end. */
	if (own_switch) {
		rig_off(rig);
		KUNIT_EXPECT_EQ(test, regulator_disable(rig->vcc->supply), 0);
		rig_remove(rig, PART_PANEL);
		rig_remove(rig, PART_VCC);
	}
}

/* Its line, NET_MAP, only chooses the voltage. The load switch is its input. */
static void regulator_gpio_without_an_enable_line_is_no_switch(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_set_string(rig, "vcc-rail", "compatible", "regulator-gpio");
	rig_set(rig, "vcc-rail", "gpios", rig_node(rig, "lines")->phandle, NET_MAP - FIRST_LINE, 0);
	rig_set(rig, "vcc-rail", "gpios-states", 0);
	rig_set(rig, "vcc-rail", "states", 5000000, 0, 3300000, 1);
	rig_set(rig, "vcc-rail", "regulator-min-microvolt", 3300000);
	rig_set(rig, "vcc-rail", "regulator-max-microvolt", 5000000);
	rig_delete(rig, "panel", "enable-gpios");
	rig_feed_through(rig, "power-supply", PART_VCC_RAIL);
	KUNIT_ASSERT_TRUE(test, rig_is_bound(rig, PART_VCC_RAIL));

	rig_start(rig);
	KUNIT_EXPECT_EQ(test, rig->edges[NET_VCC], 0);
	rig_cycle(rig);
}

static struct kunit_case vcc_cases[] = {
	KUNIT_CASE(wrong_voltage_is_never_switched_on),
	KUNIT_CASE(node_states_its_range_and_a_switch_passes_the_voltage_on),
	KUNIT_CASE(panel_without_a_range_takes_any_voltage),
	KUNIT_CASE_PARAM(adjustable_supply_is_set, adjustment_gen_params),
	KUNIT_CASE(regulator_gpio_without_an_enable_line_is_no_switch),
	KUNIT_CASE(voltage_that_changes_later_is_not_switched_on),
	KUNIT_CASE(voltage_that_sinks_later_is_not_switched_on),
	KUNIT_CASE_PARAM(order_holds_after_the_parent_failed_to_go_off, supply_gen_params),
	{ }
};

RIG_SUITE("vcc", vcc_cases);
