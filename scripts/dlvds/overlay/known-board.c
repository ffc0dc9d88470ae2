// SPDX-License-Identifier: GPL-2.0
/*
 * Overlays for a board's file, such as those in dts/, once cpp has expanded it. The panel is
 * appended through the label dlvds_panel. Three figures that depend on it are filled in.
 */

#include "base/messages.h"
#include "common/transmitters.h"
#include "overlay.h"

#define FACTS	"DLVDS_FACTS"

const struct built_in_file *find_board(const char *name, bool one_link)
{
	const struct built_in_file *board = one_link ? built_in_one_link_boards : built_in_boards;

	while (board->name && strcasecmp(board->name, name))
		board++;

	return board->name ? board : NULL;
}

/* Takes the next fact, which is still its own @name if the board does not define it. */
static u64 take_fact(const char **facts, const char *name)
{
	char *end;
	u64 value;

	*facts = strchrnul(*facts, '|');
	*facts += strspn(*facts, "| ");
	value = strtoull(*facts, &end, 0);
	if (strncmp(*facts, name, strlen(name)) && (end == *facts || end[strspn(end, " ")] != '|'))
		fail("the board's %s must be a plain number", name);

	return value;
}

static void print_line(const struct overlay *overlay, const char *at, u32 pll_multiple)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const struct {
		const char *name;
		u64 value;
		bool assumed;
	} figures[] = {
		{ "VCC_MICROVOLTS", overlay->vcc_mv * 1000 },
		{ "PLL_HZ", overlay->timing.clock_khz * 1000ULL * pll_multiple },
		{ "DIMMING_PERIOD_NS", dimming_period_ns(desc), !desc->pwm_hz.max },
	};
	bool assumed = false;

	/* cpp has turned each tab into a space. The space before a comment's star stays. */
	for (; *at == ' ' && at[1] != '*'; at++)
		emit(overlay, "\t");

	while (*at != '\n') {
		size_t length = max(strspn(at, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"), 1U), i = 0;

		while (i < ARRAY_SIZE(figures) &&
		       (strlen(figures[i].name) != length || strncmp(figures[i].name, at, length)))
			i++;
		if (i < ARRAY_SIZE(figures))
			emit(overlay, "%llu", figures[i].value);
		else
			emit(overlay, "%.*s", (int)length, at);
		assumed |= i < ARRAY_SIZE(figures) && figures[i].assumed;
		at += length;
	}
	emit(overlay, "%s\n",
	     assumed ? " /* The period is assumed: the LED driver has its own range. */" : "");
}

/* These are the labels of panel.dtsi, which a user's own board need not include. */
static void keep_supplies_on(const struct overlay *overlay, const char *board)
{
	static const char * const labels[] = { "dlvds_vcc", "dlvds_light_supply" };

	for_each(label, labels)
		if (strstr(board, text_of("%s:", *label)))
			emit(overlay, "\n%s: &%s {\n\t" BOOT_ON "};\n", *label, *label);
}

bool write_board_overlay(struct overlay *overlay, const char *board)
{
	const struct dlvds_transmitter *transmitter = dlvds_transmitters;
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const char *end = strstr(board, "\n" FACTS), *facts = end;
	bool after_blank = true;
	u32 pll_multiple;

	if (!end)
		fail("the board's file ends inside a comment");
	if (desc->one_link && strstr(board, "&dlvds_even_in"))
		fail_in(NULL, 0,
			"the %s has one link, but the board's file wires two: put the second under #ifndef ONE_LINK",
			desc->name);

	overlay->clocks.parent_hz = take_fact(&facts, "CLOCK_PARENT_HZ");
	overlay->clocks.round_down = overlay->clocks.parent_hz;
	overlay->clocks.max_khz = take_fact(&facts, "MOST_CLOCK_KHZ");
	pll_multiple = take_fact(&facts, "PLL_MULTIPLE");
	while (transmitter->compatible && !strstr(facts, transmitter->compatible))
		transmitter++;
	if (dlvds_transmitter_khz(transmitter, desc->one_link))
		overlay->clocks.max_khz = dlvds_transmitter_khz(transmitter, desc->one_link);
	overlay->has_imx8mp_pll = pll_multiple && strstr(facts, "fsl,imx8mp-ldb");

	/* A PLL that the overlay sets makes one clock only. */
	if (!choose_timing(overlay, pll_multiple))
		return false;

	print_choices(overlay);
	emit(overlay, " */\n\n");
	/* A comment that starts with two slashes is for the readers of the board's file alone. */
	for (const char *line = board; line < end; line = strchr(line, '\n') + 1) {
		bool blank = line[strspn(line, " ")] == '\n';

		if (!strncmp(line, "//", 2) || strstr(line, "/* SPDX") == line ||
		    (blank && after_blank))
			continue;
		print_line(overlay, line, pll_multiple);
		after_blank = blank;
	}

	emit(overlay, "%s/* With its label repeated, dtc merges this into the node above. */\n",
	     after_blank ? "" : "\n");
	emit(overlay, "dlvds_panel: &dlvds_panel {\n");
	print_panel_properties(overlay);
	print_panel_timing(overlay);
	emit(overlay, "};\n");
	if (overlay->panel.is_lit_at_boot)
		keep_supplies_on(overlay, board);

	return true;
}
