// SPDX-License-Identifier: GPL-2.0
/* dlvds solve: a legal timing for the clocks that a board can make. */

#include <math.h>

#include "commands.h"
#include "timing/print-timing.h"
#include "timing/solver.h"

static const struct format {
	const char *name;
	void (*print)(FILE *out, const struct dlvds_timing *timing);
} formats[] = {
	{ "modeline", print_modeline },
	{ "dt", print_dt_node },
	{ "dpi-timings", print_dpi_timings },
};

static const struct format *parse_format(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!strcasecmp(name, formats[i].name))
			return &formats[i];

	fail("--format: \"%s\" is none of modeline, dt and dpi-timings", name);
}

static int run_solve(int argc, char **argv)
{
	static const struct option options[] = {
		{ "clock", required_argument, NULL, 'c' },
		{ "parent", required_argument, NULL, 'p' },
		{ "refresh", required_argument, NULL, 'r' },
		{ "format", required_argument, NULL, 'f' },
		{ }
	};
	const struct format *format = &formats[0];
	const struct dlvds_panel_desc *desc;
	struct clock_source source = {};
	struct dlvds_timing timing;
	double wanted_hz = 60;
	int option;

	while ((option = next_option(&solve_command, argc, argv, options)) != -1) {
		if (option == 'c')
			source.fixed_khz = lround(parse_hertz("--clock", optarg, 1e6, 999e6) / 1e3);
		else if (option == 'p')
			source.parent_hz = llround(parse_hertz("--parent", optarg, 10e6, 9999e6));
		else if (option == 'r')
			wanted_hz = parse_hertz("--refresh", optarg, 1, 499);
		else
			format = parse_format(optarg);
	}
	expect_arguments(&solve_command, argc - optind, 1, 1);
	desc = &parse_panel(argv[optind])->desc;
	if (source.fixed_khz && source.parent_hz)
		fail("--clock and --parent exclude each other");

	if (!solve_timing(desc, &source, wanted_hz, &timing)) {
		print_conflict(stdout, desc, &source);
		return EXIT_NO;
	}

	format->print(stdout, &timing);
	putchar('\n');
	if (fabs(refresh_hz(&timing) - wanted_hz) > 2 * REFRESH_TOLERANCE_HZ)
		fprintf(stderr, "dlvds: the nearest legal refresh rate to %g Hz is %.2f Hz\n",
			wanted_hz, refresh_hz(&timing));

	return EXIT_YES;
}

const struct command solve_command = {
	.name = "solve",
	.summary = "Find the legal timing nearest a refresh rate",
	.usage = "PANEL [--clock RATE | --parent RATE] [--refresh HZ] [--format NAME]",
	.help = "  --clock RATE    the one pixel clock that the board makes, such as 107143kHz\n"
		"  --parent RATE   a clock that the board divides by whole numbers, such as 750MHz\n"
		"  --refresh HZ    the wanted rate; 60 by default\n"
		"  --format NAME   modeline (the default), dt or dpi-timings\n",
	.reads_source = true,
	.run = run_solve,
};
