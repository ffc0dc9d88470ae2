// SPDX-License-Identifier: GPL-2.0
/* Checks the panel's Vcc, and the dimming of its backlight. */

#include "checks.h"

#define NS_IN_A_SECOND	1000000000

static void judge_voltage(struct board *board, struct tree_node named)
{
	struct tree_node supply = named;
	struct dlvds_range given = supply_range_mv(&supply), takes = board->desc.vcc_mv;
	/* The driver can set only the regulator that the panel names. */
	bool is_adjustable = given.min < given.max && supply.offset == named.offset &&
			     !node_is_compatible(supply, "regulator-fixed");
	bool overlaps = given.min <= takes.max && given.max >= takes.min;
	const char *name = node_name(supply);

	if (!given.min)
		report(board, OUTCOME_UNKNOWN, "the regulator states no voltage");
	else if (!takes.max)
		report(board, OUTCOME_UNKNOWN, "%g V: hold that against the panel's datasheet",
		       given.min / 1e3);
	else if (is_adjustable && overlaps)
		report(board, OUTCOME_OK,
		       "%s gives %g to %g V, and the driver keeps it within %g to %g V", name,
		       given.min / 1e3, given.max / 1e3, takes.min / 1e3, takes.max / 1e3);
	else if (given.min < takes.min || given.max > takes.max)
		report(board, OUTCOME_FAULT, "%s may give %g V, but the panel needs %g to %g V",
		       name, (given.min < takes.min ? given.min : given.max) / 1e3,
		       takes.min / 1e3, takes.max / 1e3);
	else
		report(board, OUTCOME_OK, "%g V from %s", given.min / 1e3, name);
}

void check_voltage(struct board *board)
{
	struct tree_node supply = node_follow(board->panel, "power-supply");

	if (node_refers_outside(board->panel, "power-supply") &&
	    !node_has(supply, "regulator-min-microvolt"))
		report(board, OUTCOME_UNKNOWN, "the regulator is outside this overlay");
	else if (!node_exists(supply) || !node_is_enabled(supply))
		report(board, missing(board), "power-supply is missing or disabled");
	else
		judge_voltage(board, supply);
}

void check_switch(struct board *board)
{
	struct tree_node supply = node_follow(board->panel, "power-supply");

	if (!node_exists(supply) || supply_is_switched(supply) ||
	    node_has(board->panel, "enable-gpios"))
		return;

	report(board, OUTCOME_WARNING,
	       "Vcc is always on, so the panel is powered without a signal: give %s a gpio and no regulator-always-on, or the panel enable-gpios",
	       node_name(supply));
}

void check_dimming(struct board *board)
{
	struct tree_node backlight = node_follow(board->panel, "backlight");
	struct dlvds_range takes = board->desc.pwm_hz;
	u32 hz, shortest_ns, longest_ns;

	if (!takes.max)
		return;

	hz = dimming_hz(backlight);
	shortest_ns = NS_IN_A_SECOND / takes.max;
	longest_ns = NS_IN_A_SECOND / takes.min;
	if (!hz)
		report(board, OUTCOME_UNKNOWN,
		       "no period shows in the backlight's pwms: it must be %u to %u ns",
		       shortest_ns, longest_ns);
	else if (hz < takes.min || hz > takes.max)
		report(board, OUTCOME_FAULT,
		       "%s dims at %u Hz, but the panel takes %u to %u Hz: make the period in its pwms %u to %u ns",
		       node_name(backlight), hz, takes.min, takes.max, shortest_ns, longest_ns);
	else
		report(board, OUTCOME_OK, "%u Hz, from %s", hz, node_name(backlight));
}
