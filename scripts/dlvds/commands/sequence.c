// SPDX-License-Identifier: GPL-2.0
/* dlvds sequence: does a real board keep the panel's power sequence? */

#include "commands.h"
#include "sequence/sequence.h"

static const char *inverted[RECORDED_CHANNELS + 1], *rise, *chart;
static struct recording recording;

static s64 parse_rise_us(const char *text)
{
	char *unit;
	double ms = strtod(text, &unit);

	if (unit == text || (*unit && strcasecmp(unit, "ms")) || !(ms >= 0 && ms <= 1000))
		fail("--rise: \"%s\" is no time in ms, such as 2.5", text);

	return ms * 1000;
}

/* A channel goes by its role, or by its name in the file. */
static int channel_to_invert(const char *name)
{
	for_each_channel(i)
		if (recording.has[i] && (!strcasecmp(name, channel_roles[i]) ||
					 !strcasecmp(name, channel_name(&recording, i))))
			return i;

	fail("--invert: \"%s\" is none of the channels that are judged", name);
}

static int run_sequence(char **arguments)
{
	struct judgement judgement = { .measured_rise_us = rise ? parse_rise_us(rise) : NEVER };

	if (inverted[RECORDED_CHANNELS])
		fail("--invert: there are only three channels");
	if (chart && !strcmp(chart, "-"))
		fail("-o: the table takes standard output, so name a file for the chart");
	judgement.desc = parse_panel(arguments[0])->desc;

	load_recording(&recording, arguments + 1);
	for (const char **name = inverted; *name; name++)
		judgement.inverted[channel_to_invert(*name)] = true;

	judge_recording(&judgement, &recording);
	if (recording.seconds_assumed)
		warn_in(recording.path, 0, "its times have no unit: seconds are assumed");
	if (chart)
		save_diagram(chart, &judgement.steps, &judgement.filter.trace);

	return judgement.filter.trace.monitor.violations ? EXIT_NO : EXIT_YES;
}

const struct command sequence_command = {
	.name = "sequence",
	.summary = "Judge a recording of the power sequence",
	.usage = "PANEL FILE... [--vcc NAME] [--signal NAME] [--backlight NAME] [OPTION]...",
	.help = PANEL_HELP
		"FILE, or - for standard input, is the VCD, CSV or sigrok session of a logic analyser\n"
		"or an oscilloscope. At least two of the three channels are needed, and each may\n"
		"have a FILE of its own.\n",
	.flags = {
		{ "vcc", "NAME", &recording.names[RECORDED_VCC],
		  "the channel of the panel's supply; vcc by default" },
		{ "signal", "NAME", &recording.names[RECORDED_SIGNAL],
		  "that of the signal, as a level or a clock; signal by default" },
		{ "backlight", "NAME", &recording.names[RECORDED_BACKLIGHT],
		  "that of the light, as a level or a PWM; backlight by default" },
		{ "invert", "NAME", inverted, "that channel is active low", RECORDED_CHANNELS },
		{ "rise", "MS", &rise,
		  "Vcc's rise, if the file does not show it; by default the slowest" },
		{ "output", "PNG", &chart, "draw the first cycle" },
	},
	.least_arguments = 2, .most_arguments = 1 + RECORDED_CHANNELS,
	.takes_panel = true,
	.run = run_sequence,
};
