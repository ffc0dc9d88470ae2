// SPDX-License-Identifier: GPL-2.0
/* dlvds check: is this timing, or this board, right for the panel? */

#include <stdlib.h>
#include <unistd.h>

#include "base/files.h"
#include "commands.h"
#include "readers/readers.h"
#include "readers/source.h"
#include "report.h"

struct job {
	const struct report *report;
	const char *path;
	double lamp_hz;
	u8 *data;
	size_t size;
};

static bool report_timing(const struct job *job, const struct dlvds_panel_desc *desc,
			  const struct found_timing *found)
{
	struct assessment assessment;

	assess(desc, found, job->lamp_hz, &assessment);
	job->report->timing(desc, &assessment);

	return assessment.legal;
}

static bool check_timings(const struct job *job, const struct dlvds_panel_desc *desc)
{
	struct reading reading;
	bool all_well = true;

	if (!read_timings(job->path, job->data, job->size, &reading))
		fail_in(job->path, &reading.problem);

	warn_in(job->path, &reading.gaps);
	job->report->begin(input_name(job->path));
	for (size_t i = 0; i < reading.count; i++) {
		prefer_own_mode(desc, &reading.found[i]);
		all_well &= report_timing(job, desc, &reading.found[i]);
	}
	for (size_t i = 0; i < reading.passed_count; i++)
		job->report->passed_over(&reading.passed[i]);
	free_reading(&reading);

	return all_well;
}

static bool check_board(const struct job *job)
{
	/* These outlive a failure that ends the program, so that they are no leak. */
	static struct board *boards;
	static struct tree *tree;
	size_t count = 0, unknown = 0;
	struct problem problem;
	bool all_well = true;
	struct board board;

	tree = load_tree(job->path, job->data, job->size, &problem);
	if (!tree)
		fail_in(job->path, &problem);

	for_each_node(node, tree) {
		if (inspect_board(node, &board)) {
			boards = grow(boards, count, sizeof(board));
			boards[count++] = board;
			unknown += board.unknown_binding;
		}
	}
	if (!count)
		fail("%s: not judged: it has no enabled panel with LVDS in a known binding%s%s%s",
		     input_name(job->path),
		     is_dtb(job->data, job->size) ? "" :
						    ", so name the panel: dlvds check PANEL FILE",
		     *tree->gaps.cause ? "; it was " : "", tree->gaps.cause);
	if (unknown == count)
		fail("%s: not judged: the binding of %s is not known", input_name(job->path),
		     node_name(boards[0].graph.transmitter));

	warn_in(job->path, &tree->gaps);
	job->report->begin(input_name(job->path));
	for (size_t i = 0; i < count; i++)
		if (boards[i].has_timing && boards[i].ours)
			all_well &= report_timing(job, &boards[i].desc, &boards[i].timing);
	for (size_t i = 0; i < count; i++) {
		for (size_t j = 0; j < boards[i].remark_count; j++) {
			job->report->remark(&boards[i].remarks[j]);
			all_well &= boards[i].remarks[j].outcome != OUTCOME_FAULT;
		}
	}

	return all_well;
}

static int run_check(int argc, char **argv)
{
	static const struct option options[] = {
		{ "json", no_argument, NULL, 'j' },
		{ "lamp", required_argument, NULL, 'l' },
		{ }
	};
	struct job job = { .report = &text_report };
	const struct dlvds_panel_desc *desc = NULL;
	bool all_well;
	int option;

	while ((option = next_option(&check_command, argc, argv, options)) != -1) {
		if (option == 'j')
			job.report = &json_report;
		else
			job.lamp_hz = parse_hertz("--lamp", optarg, 1e3, 999e3);
	}
	expect_arguments(&check_command, argc - optind, 1, 2);
	job.path = argv[argc - 1];
	if (argc - optind == 2 && !strcmp(job.path, "-") && !strcmp(argv[optind], "-"))
		fail("standard input can be the panel or the file, but not both");
	if (argc - optind == 2)
		desc = &parse_panel(argv[optind])->desc;
	else if (access(job.path, F_OK) && !find_nearest_panel(job.path, &(struct panel){ }))
		fail("name a file after the panel, or - for standard input");

	job.data = read_small_file(job.path, &job.size);
	all_well = desc ? check_timings(&job, desc) : check_board(&job);
	if (job.report->end)
		job.report->end(all_well);
	free(job.data);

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
		"Without PANEL, it is a device tree, and each LVDS panel in it is checked.\n"
		"  --lamp RATE   the inverter's frequency, such as 52kHz\n"
		"  --json        output for scripts\n",
	.reads_source = true,
	.run = run_check,
};
