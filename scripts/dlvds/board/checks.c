// SPDX-License-Identifier: GPL-2.0
/* Checks what a device tree says of a panel, and of all that is around it. */

#include "checks.h"

enum prerequisite {
	OUR_DRIVER = BIT(0),
	/* check_panel() has found a timing. */
	TIMING = BIT(1),
	/* check_links() has found no fault, and no doubt. */
	SOUND_LINKS = BIT(2),
};

/* Scripts rely on the names, which --json gives as topics. Several checks may share one. */
static const struct check {
	const char *name;
	void (*run)(struct board *board);
	u32 prerequisites;
} checks[] = {
	{ "panel", check_panel },
	{ "assumed", list_assumed_steps, OUR_DRIVER | TIMING },
	{ "spelling", check_spelling, OUR_DRIVER },
	{ "timing", check_per_link, TIMING },
	{ "links", check_links },
	{ "links", check_given_links },
	{ "mapping", check_mapping, OUR_DRIVER | TIMING | SOUND_LINKS },
	{ "chip", check_lock_time, OUR_DRIVER | TIMING | SOUND_LINKS },
	{ "chip", check_deadline, OUR_DRIVER | TIMING | SOUND_LINKS },
	{ "chip", check_clock, TIMING | SOUND_LINKS },
	{ "gate", check_order, SOUND_LINKS },
	{ "gate", check_gate, OUR_DRIVER | SOUND_LINKS },
	{ "supply", check_voltage, OUR_DRIVER },
	{ "supply", check_switch, OUR_DRIVER },
	{ "dimming", check_dimming, OUR_DRIVER },
	{ "waits", check_waits, SOUND_LINKS },
	{ "lines", check_lines, SOUND_LINKS },
	{ "light", check_backlight, SOUND_LINKS },
};

static u32 met_prerequisites(const struct board *board)
{
	u32 met = 0;

	if (board->ours)
		met |= OUR_DRIVER;
	if (board->has_timing)
		met |= TIMING;
	if (board->has_sound_links)
		met |= SOUND_LINKS;

	return met;
}

/* Returns false if @panel is no enabled LVDS panel. */
bool inspect_board_with(struct tree_node panel, const struct dlvds_panel_desc *given,
			struct board *board)
{
	if (!find_panel_graph(panel, board))
		return false;

	board->given = given;
	for_each(check, checks) {
		board->check_name = check->name;
		if (!(check->prerequisites & ~met_prerequisites(board)))
			check->run(board);
	}

	return true;
}

bool inspect_board(struct tree_node panel, struct board *board)
{
	return inspect_board_with(panel, NULL, board);
}
