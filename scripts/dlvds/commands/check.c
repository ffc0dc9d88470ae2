// SPDX-License-Identifier: GPL-2.0
/* dlvds check: is this timing, or this board, right for the panel? */

#include "base/files.h"
#include "base/messages.h"
#include "commands.h"

static const char *lamp, *json;
static const struct report *report;
static double lamp_hz;

static bool report_timing(const struct dlvds_panel_desc *desc, const struct found_timing *found)
{
	struct assessment assessment = assess(desc, found, lamp_hz);

	report->timing(desc, &assessment);

	return assessment.legal;
}

static bool report_remarks(const struct board *board)
{
	bool all_well = true;

	for_each_remark(remark, board) {
		report->finding(remark);
		all_well &= remark->outcome != OUTCOME_FAULT;
	}

	return all_well;
}

/* Finds the one panel of @tree whose timing is in another driver than ours. */
static bool find_given_panel(const struct tree *tree, const struct dlvds_panel_desc *desc,
			     struct board *board)
{
	struct board found;
	size_t count = 0;

	for_each_node(node, tree) {
		if (!inspect_board_with(node, desc, &found) || found.ours || !found.has_timing ||
		    found.unknown_binding)
			continue;
		if (count++)
			fail_in(tree->path, 0, "has two panels, %s and %s: disable the other one",
				node_name(board->panel), node_name(node));
		*board = found;
	}

	return count;
}

static bool check_given_panel(const struct tree *tree, struct board *board)
{
	bool is_legal;

	warn_of_gaps(tree);
	warn_of_left_out(tree);
	report->begin(input_name(tree->path));
	board->found.format = "panel's driver";
	is_legal = report_timing(board->given, &board->found);

	return report_remarks(board) && is_legal;
}

static bool check_timings(const struct dlvds_panel_desc *desc, const char *path)
{
	struct reading reading = seek_timings(path, read_small_file(path));
	bool all_well = true;
	struct board board;

	if (!reading.count && !reading.passed_count && reading.tree &&
	    find_given_panel(reading.tree, desc, &board))
		return check_given_panel(reading.tree, &board);

	require_any_timing(&reading);
	report->begin(input_name(path));
	for_each_of(found, reading.found, reading.count) {
		prefer_own_mode(desc, found);
		all_well &= report_timing(desc, found);
	}
	for_each_of(passed, reading.passed, reading.passed_count)
		report->passed_over(passed);

	return all_well;
}

static noreturn void fail_for_no_panel(const struct tree *tree, bool is_compiled)
{
	const char *advice = is_compiled ? "" : ", so name the panel: dlvds check PANEL FILE";
	const char *gaps = tree->gaps ? text_of("; it was %s", tree->gaps) : "";

	fail_in(tree->path, 0,
		"not judged: it has no enabled panel with LVDS in a known binding%s%s",
		advice, gaps);
}

static bool check_tree(const char *path)
{
	struct bytes data = read_small_file(path);
	struct tree *tree = load_tree(path, data);
	struct board found, *boards = NULL;
	size_t count = 0, unknown = 0;
	bool all_well = true;

	for_each_node(node, tree) {
		if (inspect_board(node, &found)) {
			append(boards, count) = found;
			unknown += found.unknown_binding;
		}
	}
	if (!count)
		fail_for_no_panel(tree, is_dtb(data));
	if (unknown == count)
		fail_in(path, 0, "not judged: the binding of %s is not known",
			node_name(boards[0].transmitter));

	warn_of_gaps(tree);
	warn_of_left_out(tree);
	report->begin(input_name(path));
	for_each_of(board, boards, count)
		if (board->has_timing && board->ours)
			all_well &= report_timing(&board->desc, &board->found);
	for_each_of(board, boards, count)
		all_well &= report_remarks(board);

	return all_well;
}

static int run_check(char **arguments)
{
	const char *first = arguments[0], *second = arguments[1];
	size_t distance;
	bool all_well;

	report = json ? &json_report : &text_report;
	lamp_hz = parse_hertz("--lamp", lamp, 1e3, 999e3);
	if (second && !strcmp(first, "-") && !strcmp(second, "-"))
		fail("standard input can be the panel or the file, but not both");
	if (!second && access(first, F_OK) && nearest_panel(first, &distance) && !distance)
		fail("name a file after the panel, or - for standard input");
	if (!second && links_flag)
		fail("--links is for a PANEL: a whole tree has to state its own");

	all_well = second ? check_timings(&parse_panel(first)->desc, second) : check_tree(first);
	if (report->end)
		report->end(all_well);

	return all_well ? EXIT_YES : EXIT_NO;
}

const struct command check_command = {
	.name = "check",
	.summary = "Judge the timings in a file, or a board's whole device tree",
	.usage = "[PANEL] FILE [--lamp RATE] [--json]",
	.help = PANEL_HELP
		"FILE, or - for standard input, may hold modelines; the output of xrandr, modetest,\n"
		"kmsprint or edid-decode; DRM's log or debugfs state; fbset or fb.modes; a Pi's\n"
		"config.txt; U-Boot's mode string; video=; Allwinner's fex; C initialisers; device\n"
		"tree timing nodes (source, DTB or DTBO); or an EDID (binary or hex).\n"
		"If a tree's panel has its timing in a driver, PANEL stands in for that driver.\n"
		"Without PANEL, it is a device tree, and each LVDS panel in it is checked.\n",
	.flags = {
		{ "lamp", "RATE", &lamp, "the inverter's frequency, such as 52kHz" },
		{ "json", NULL, &json, "output for scripts" },
	},
	.least_arguments = 1, .most_arguments = 2,
	.takes_panel = true,
	.run = run_check,
};
