// SPDX-License-Identifier: GPL-2.0
/* dlvds describe: a panel file from a datasheet's own figures. */

#include "base/compare.h"
#include "base/files.h"
#include "base/messages.h"
#include "commands.h"
#include "describe/describe.h"

static const char *typed[ENTRY_COUNT], *de_only, *output;

static const char *ask(const char *question)
{
	char answer[200];

	fprintf(stderr, "%s: ", question);
	if (!fgets(answer, sizeof(answer), stdin))
		fail("the answers have ended, so nothing is written");

	return text_of("%.*s", (int)strcspn(answer, "\r\n"), answer);
}

static const char *ask_for_one_of(const char *question, const char * const *answers)
{
	const char *answer;

	do
		answer = ask(question);
	while (!is_one_of(answer, answers));

	return answer;
}

/* A wrong answer is asked for again, so that the earlier ones are not lost. */
static void ask_for_entry(enum entry entry, struct figures *figures)
{
	const struct flag *flag = &describe_command.flags[entry];
	bool is_required = entry_is_required(entry);
	const char *wrong;

	do {
		const char *answer = ask(text_of("--%s %s, %s%s", flag->name, flag->value_name,
						 flag->help, is_required ? "" : " (optional)"));

		if (!*answer && !is_required)
			return;
		wrong = parse_figures(entry, answer, figures);
		if (wrong)
			warn_user("%s", wrong);
	} while (wrong);
}

static void ask_for_missing(struct figures *entries)
{
	bool asks_all = !links_flag && !de_only;

	for (enum entry entry = 0; entry < ENTRY_COUNT; entry++)
		asks_all &= !typed[entry];

	if (!links_flag)
		links_flag = ask_for_one_of("--links 1|2, the panel's links", WORDS("1", "2"));
	for (enum entry entry = 0; entry < ENTRY_COUNT; entry++)
		if (!entries[entry].given && (asks_all || entry_is_required(entry)))
			ask_for_entry(entry, &entries[entry]);
	if (asks_all && tolower(*ask_for_one_of("--de-only y|n, HS and VS must be low (optional)",
						WORDS("", "y", "yes", "n", "no"))) == 'y')
		de_only = "";
}

static void require_entries(const struct figures *entries)
{
	const char *missing = links_flag ? "" : " --links";

	for (enum entry entry = 0; entry < ENTRY_COUNT; entry++)
		if (entry_is_required(entry) && !entries[entry].given)
			missing = text_of("%s --%s", missing, entry_name(entry));
	if (*missing)
		fail("without a PANEL, describe needs%s", missing);
}

/* The file is shown as the driver's own reader takes it. */
static void save_and_show(struct bytes text)
{
	const char *path = output ?: "-";
	const struct panel *panel = read_panel(strcmp(path, "-") ? path : "panel.dtsi", text, 0);
	FILE *file = begin_output(path, WORDS("dtsi", "dts"));

	fwrite(text.data, 1, text.size, file);
	finish_output(file);
	if (fflush(stdout) || dup2(STDERR_FILENO, STDOUT_FILENO) < 0)
		fail("standard output: %m");
	show_panel(panel);
}

static int run_describe(char **arguments)
{
	struct figures entries[ENTRY_COUNT] = { };
	struct panel panel = { };
	bool has_chosen_porches;

	for (enum entry entry = 0; entry < ENTRY_COUNT; entry++) {
		const char *wrong = typed[entry] ? parse_figures(entry, typed[entry],
								 &entries[entry]) :
						   NULL;

		if (wrong)
			fail("--%s: %s", entry_name(entry), wrong);
	}

	if (arguments[0]) {
		panel = *parse_panel(arguments[0]);
	} else {
		if (isatty(STDIN_FILENO) && isatty(STDERR_FILENO))
			ask_for_missing(entries);
		require_entries(entries);
		panel.desc = blank_desc(parse_links() == 1);
	}
	if (de_only) {
		panel.desc.de_only = true;
		panel.desc.assumed &= ~DLVDS_ASSUMED_SYNC_LOW;
	}

	amend_desc(&panel.desc, entries, &has_chosen_porches);
	save_and_show(write_panel_file(&panel, has_chosen_porches));

	return EXIT_YES;
}

/* The flags are in the order of enum entry, by which ask_for_entry() finds one. */
const struct command describe_command = {
	.name = "describe",
	.summary = "Write a panel file from the figures of a datasheet",
	.usage = "[PANEL] [OPTION]... [-o FILE]",
	.help = PANEL_HELP
		"The options amend PANEL. Without one, --links, --size, --area, --mapping, --fc, --th\n"
		"and --tv are required, and a terminal is asked for them. A figure may carry a unit.\n",
	.flags = {
		{ "size", "WxH", &typed[ENTRY_SIZE], "the whole picture, in pixels" },
		{ "area", "WxH", &typed[ENTRY_AREA], "the active area, in mm" },
		{ "mapping", "NAME", &typed[ENTRY_MAPPING], "vesa-24, jeida-24 or jeida-18" },
		{ "vcc", "MIN/MAX", &typed[ENTRY_VCC], "the supply, in V" },
		{ "fc", "MIN/TYP/MAX", &typed[ENTRY_FC],
		  "one link's clock, in MHz; or TYP alone" },
		{ "th", "MIN/TYP/MAX", &typed[ENTRY_TH],
		  "a line, in one link's clocks; or TYP alone" },
		{ "tv", "MIN/TYP/MAX", &typed[ENTRY_TV], "a frame, in lines; or TYP alone" },
		{ "frame-rate", "MIN/MAX", &typed[ENTRY_FRAME_RATE], "in Hz" },
		{ "line-rate", "MIN/MAX", &typed[ENTRY_LINE_RATE], "in kHz" },
		{ "rise", "MIN/MAX", &typed[ENTRY_RISE], "Vcc from 10% to 90%, in ms" },
		{ "vcc-to-signal", "MIN[/MAX]", &typed[STEP_ENTRY(DLVDS_POWER_TO_SIGNAL)],
		  "in ms" },
		{ "signal-to-backlight", "MIN", &typed[STEP_ENTRY(DLVDS_SIGNAL_TO_LIGHT)],
		  "in ms" },
		{ "backlight-to-signal-off", "MIN", &typed[STEP_ENTRY(DLVDS_DARK_TO_SIGNAL_OFF)],
		  "in ms" },
		{ "signal-off-to-vcc-off", "MIN[/MAX]",
		  &typed[STEP_ENTRY(DLVDS_SIGNAL_OFF_TO_POWER_OFF)], "in ms" },
		{ "off-time", "MIN", &typed[STEP_ENTRY(DLVDS_POWER_OFF)],
		  "after Vcc's fall, in ms" },
		{ "fall", "MIN/MAX", &typed[ENTRY_FALL], "Vcc from 90% to 10%, in ms" },
		{ "pwm", "MIN/MAX", &typed[ENTRY_PWM], "the backlight's dimming, in Hz" },
		{ "de-only", NULL, &de_only, "HS and VS must stay low" },
		{ "output", "FILE", &output, "the panel file; standard output by default" },
	},
	.most_arguments = 1,
	.takes_panel = true,
	.run = run_describe,
};
