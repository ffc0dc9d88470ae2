// SPDX-License-Identifier: GPL-2.0
/* dlvds sequence: does a real board keep the panel's power sequence? */

#include <stdlib.h>

#include "base/files.h"
#include "commands.h"
#include "sequence/judge.h"

static u32 parse_rise_us(const char *text)
{
	char *unit;
	double ms = strtod(text, &unit);

	if (unit == text || (*unit && strcasecmp(unit, "ms")) || !(ms >= 0 && ms <= 1000))
		fail("--rise: \"%s\" is no time in ms, such as 2.5", text);

	return ms * 1000;
}

/* A channel goes by its role, or by its name in the file. */
static bool invert(struct judgement *judgement, const struct recording *recording, const char *name)
{
	for (int i = 0; i < RECORDED_CHANNELS; i++) {
		if (recording->has[i] && (!strcasecmp(name, channel_roles[i]) ||
					  !strcasecmp(name, channel_name(recording, i)))) {
			judgement->inverted[i] = true;
			return true;
		}
	}

	return false;
}

static int run_sequence(int argc, char **argv)
{
	static const struct option options[] = {
		{ "vcc", required_argument, NULL, RECORDED_VCC },
		{ "signal", required_argument, NULL, RECORDED_SIGNAL },
		{ "backlight", required_argument, NULL, RECORDED_BACKLIGHT },
		{ "invert", required_argument, NULL, 'i' },
		{ "rise", required_argument, NULL, 'r' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	const char *chart = NULL, *rise = NULL, *inverted[RECORDED_CHANNELS], *path;
	static struct judgement judgement;
	static struct recording recording;
	size_t inverted_count = 0;
	int option;

	while ((option = next_option(&sequence_command, argc, argv, options)) != -1) {
		if (option < RECORDED_CHANNELS)
			recording.names[option] = optarg;
		else if (option == 'i' && inverted_count == RECORDED_CHANNELS)
			fail("--invert: there are only three channels");
		else if (option == 'i')
			inverted[inverted_count++] = optarg;
		else if (option == 'r')
			rise = optarg;
		else
			chart = optarg;
	}
	expect_arguments(&sequence_command, argc - optind, 2, 2);
	if (chart && !strcmp(chart, "-"))
		fail("-o: the table takes standard output, so name a file for the chart");
	judgement.desc = parse_panel(argv[optind])->desc;
	judgement.out = stdout;
	path = argv[optind + 1];

	recording.text.file = open_input(path);
	if (!read_recording(&recording))
		fail_in(path, &recording.problem);
	for (size_t i = 0; i < inverted_count; i++)
		if (!invert(&judgement, &recording, inverted[i]))
			fail("--invert: \"%s\" is none of the channels that are judged",
			     inverted[i]);
	if (rise)
		judgement.measured_rise_us = parse_rise_us(rise);
	judgement.has_measured_rise = rise;

	if (!judge_recording(&judgement, &recording))
		fail("%s: nothing goes on or off in it: record a whole power cycle",
		     input_name(path));
	warn_in(path, &recording.assumption);
	if (chart)
		save_diagram(chart, &judgement.steps, &judgement.filter.trace);

	return judgement.filter.trace.monitor.violations ? EXIT_NO : EXIT_YES;
}

const struct command sequence_command = {
	.name = "sequence",
	.summary = "Judge a recording of the power sequence",
	.usage = "PANEL FILE [--vcc NAME] [--signal NAME] [--backlight NAME] [OPTION]...",
	.help = PANEL_HELP
		"FILE, or - for standard input, is the VCD or CSV of a logic analyser or an\n"
		"oscilloscope, with at least two of the three channels.\n"
		"  --vcc NAME         the channel of the panel's supply; vcc by default\n"
		"  --signal NAME      that of the signal, as a level or a clock; signal by default\n"
		"  --backlight NAME   that of the light, as a level or a PWM; backlight by default\n"
		"  --invert NAME      that channel is active low\n"
		"  --rise MS          Vcc's rise, if the file does not show it; by default the slowest\n"
		"  -o, --output PNG   draw the first cycle\n",
	.reads_source = true,
	.run = run_sequence,
};
