// SPDX-License-Identifier: GPL-2.0
/* dlvds sequence: does a real board keep the panel's power sequence? */

#include <stdlib.h>

#include "base/files.h"
#include "commands.h"
#include "core/explain.h"
#include "sequence/filter.h"

#define COLUMNS	"%5s %12s  %-28s %10s  %-7s %s%s\n"

static struct dlvds_panel_desc desc;
static unsigned int cycle = 1;
static bool has_rows;

static void print_row(s64 at_us, const char *what, const char *took, const char *verdict,
		      const char *limits, const char *mark)
{
	char number[12], at[DLVDS_NUMBER_SIZE];

	if (!has_rows)
		printf(COLUMNS, "cycle", "at, in ms", "step", "ms", "", "limits", "");
	has_rows = true;
	snprintf(number, sizeof(number), "%u", cycle);
	printf(COLUMNS, number, dlvds_decimal(at, at_us * 1000), what, took, verdict, limits, mark);
}

static void print_step(struct monitor *monitor, enum dlvds_step step, s64 from_us, s64 to_us,
		       bool kept)
{
	char took[DLVDS_NUMBER_SIZE], limits[2 * DLVDS_NUMBER_SIZE];
	bool cut = from_us == NEVER;

	dlvds_window_text(monitor->window_us[step], limits, sizeof(limits));
	print_row(to_us, dlvds_step_name(step),
		  cut ? "-" : dlvds_decimal(took, (to_us - from_us) * 1000),
		  cut ? "unknown" : kept ? "ok" : "FAIL", limits,
		  dlvds_step_is_assumed(&desc, step) ? " (assumed)" : "");
	cycle += step == DLVDS_POWER_OFF && monitor->changed_us[PIN_VCC] != NEVER;
}

static void print_disorder(struct monitor *monitor, s64 now_us, const char *what)
{
	print_row(now_us, what, "-", "FAIL", "", "");
}

/* The step that the recording's end cuts off is unknown, unless it is overdue already. */
static void print_open_step(struct monitor *monitor, s64 end_us)
{
	const s64 *changed_us = monitor->changed_us;
	u32 violations = monitor->violations;
	enum dlvds_step step;

	monitor_check_deadlines(monitor, end_us);
	if (monitor->high[PIN_BACKLIGHT] || violations != monitor->violations)
		return;

	if (!monitor->high[PIN_VCC])
		step = DLVDS_POWER_OFF;
	else if (monitor->high[PIN_SIGNAL])
		step = changed_us[PIN_BACKLIGHT] > changed_us[PIN_SIGNAL] ?
			DLVDS_DARK_TO_SIGNAL_OFF :
									    DLVDS_SIGNAL_TO_LIGHT;
	else
		step = changed_us[PIN_SIGNAL] > changed_us[PIN_VCC] ?
			DLVDS_SIGNAL_OFF_TO_POWER_OFF :
								      DLVDS_POWER_TO_SIGNAL;
	print_step(monitor, step, NEVER, end_us, true);
}

static u32 parse_rise_us(const char *text)
{
	char *unit;
	double ms = strtod(text, &unit);

	if (unit == text || (*unit && strcasecmp(unit, "ms")) || !(ms >= 0 && ms <= 1000))
		fail("--rise: \"%s\" is no time in ms, such as 2.5", text);

	return ms * 1000;
}

static int run_sequence(int argc, char **argv)
{
	static const struct option options[] = {
		{ "vcc", required_argument, NULL, 0 },
		{ "signal", required_argument, NULL, 1 },
		{ "backlight", required_argument, NULL, 2 },
		{ "rise", required_argument, NULL, 'r' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	static struct filter filter = { .recording.names = { "vcc", "signal", "backlight" } };
	struct monitor *monitor = &filter.trace.monitor;
	const char *chart = NULL, *rise = NULL, *path;
	int option;

	while ((option = next_option(&sequence_command, argc, argv, options)) != -1) {
		if (option < RECORDED_CHANNELS)
			filter.recording.names[option] = optarg;
		else if (option == 'r')
			rise = optarg;
		else
			chart = optarg;
	}
	expect_arguments(&sequence_command, argc - optind, 2, 2);
	if (chart && !strcmp(chart, "-"))
		fail("-o: the table takes standard output, so name a file for the chart");
	desc = parse_panel(argv[optind])->desc;
	path = argv[optind + 1];
	if (rise) {
		desc.rise_us.max = parse_rise_us(rise);
		desc.assumed &= ~DLVDS_ASSUMED_RISE;
	}

	trace_init(&filter.trace, &desc, "From a recording.");
	monitor->on_step = print_step;
	monitor->on_disorder = print_disorder;
	filter.recording.file = open_input(path);
	if (!filter_run(&filter))
		fail_in(path, &filter.recording.problem);
	if (!filter.trace.edge_count && !monitor->violations)
		fail("%s: nothing goes on or off in it: record a whole power cycle",
		     input_name(path));

	print_open_step(monitor, filter.recording.end_us);
	printf("%u violation%s on the %s\n", monitor->violations, monitor->violations == 1 ? "" :
	       "s",
	       desc.name);
	if (chart)
		save_diagram(chart, &desc, &filter.trace);

	return monitor->violations ? EXIT_NO : EXIT_YES;
}

const struct command sequence_command = {
	.name = "sequence",
	.summary = "Judge a logic analyser's recording of the power sequence",
	.usage = "PANEL FILE [--vcc NAME] [--signal NAME] [--backlight NAME] [--rise MS] [-o PNG]",
	.help = PANEL_HELP
		"FILE, or - for standard input, is a VCD or a CSV as sigrok-cli writes them.\n"
		"  --vcc NAME         the channel of the panel's supply; vcc by default\n"
		"  --signal NAME      that of the signal, as a level or a clock; signal by default\n"
		"  --backlight NAME   that of the light, as a level or a PWM; backlight by default\n"
		"  --rise MS          Vcc's measured rise; by default the longest that is allowed\n"
		"  -o, --output PNG   draw the first cycle\n",
	.reads_source = true,
	.run = run_sequence,
};
