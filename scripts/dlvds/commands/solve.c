// SPDX-License-Identifier: GPL-2.0
/* dlvds solve: a legal timing for the clocks that a board can make. */

#include "base/messages.h"
#include "commands.h"

static const char *fixed, *parent, *refresh, *format_name;

static const struct format {
	const char *name;
	const char *(*text_for)(const struct dlvds_timing *timing);
} formats[] = {
	{ "modeline", modeline_of }, { "dt", dt_node_of }, { "dpi-timings", dpi_timings_of },
};

static const struct format *parse_format(const char *name)
{
	for_each(format, formats)
		if (!strcasecmp(name, format->name))
			return format;

	fail("--format: \"%s\" is none of modeline, dt and dpi-timings", name);
}

static int run_solve(char **arguments)
{
	const struct format *format = parse_format(format_name ?: "modeline");
	const struct clock_source source = {
		.fixed_khz = lround(parse_hertz("--clock", fixed, 1e6, 999e6) / 1e3),
		.parent_hz = llround(parse_hertz("--parent", parent, 10e6, 9999e6)),
	};
	double wanted_hz = parse_hertz("--refresh", refresh ?: "60", 1, 499);
	const struct dlvds_panel_desc *desc = &parse_panel(arguments[0])->desc;
	struct dlvds_timing timing;

	if (fixed && parent)
		fail("--clock and --parent exclude each other");
	if (!solve_timing(desc, &source, wanted_hz, &timing)) {
		print_conflict(stdout, desc, &source);
		return EXIT_NO;
	}

	puts(format->text_for(&timing));
	if (fabs(refresh_hz(&timing) - wanted_hz) > 2 * REFRESH_TOLERANCE_HZ)
		warn_user("the nearest legal refresh rate to %g Hz is %.2f Hz", wanted_hz,
			  refresh_hz(&timing));

	return EXIT_YES;
}

const struct command solve_command = {
	.name = "solve",
	.summary = "Find the legal timing nearest a refresh rate",
	.usage = "PANEL [--clock RATE | --parent RATE] [--refresh HZ] [--format NAME]",
	.flags = {
		{ "clock", "RATE", &fixed,
		  "the one pixel clock that the board makes, such as 107143kHz" },
		{ "parent", "RATE", &parent,
		  "a clock that the board divides by whole numbers, such as 750MHz" },
		{ "refresh", "HZ", &refresh, "the wanted rate; 60 by default" },
		{ "format", "NAME", &format_name, "modeline (the default), dt or dpi-timings" },
	},
	.least_arguments = 1, .most_arguments = 1,
	.takes_panel = true,
	.run = run_solve,
};
