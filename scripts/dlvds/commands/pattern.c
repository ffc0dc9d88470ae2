// SPDX-License-Identifier: GPL-2.0
/* dlvds pattern: the test picture on the real panel. */

#include <poll.h>
#include <signal.h>

#include "base/messages.h"
#include "commands.h"
#include "doctor/doctor.h"

static const char *connector, *duration;
static double seconds;

static void interrupt(int number)
{
}

/* A signal only ends the wait, so that the old picture is put back. */
static void wait_for_user(void)
{
	struct pollfd input = { seconds ? -1 : STDIN_FILENO, POLLIN };
	char line[256];

	signal(SIGINT, interrupt);
	signal(SIGTERM, interrupt);
	signal(SIGHUP, interrupt);
	if (!seconds)
		puts("Press Enter to end.");
	fflush(stdout);

	/* Takes the line, or the shell would get it. */
	if (poll(&input, 1, seconds ? seconds * 1000 : -1) > 0 && !fgets(line, sizeof(line), stdin))
		clearerr(stdin);
}

static int run_pattern(char **arguments)
{
	struct picture picture = { };
	char *end;

	seconds = duration ? strtod(duration, &end) : 0;
	if (duration && (*end || !(seconds > 0 && seconds <= 86400)))
		fail("--seconds: \"%s\" is no time up to a day", duration);
	if (arguments[0])
		picture = picture_load(arguments[0]);

	return show_on_screen(connector ?: name_live_connector(), picture, wait_for_user) ?
	       EXIT_YES : EXIT_NO;
}

const struct command pattern_command = {
	.name = "pattern",
	.summary = "Show the test picture, or a PNG, on the real panel",
	.usage = "[PICTURE.png] [--connector NAME] [--seconds N]",
	.help = "It waits for Enter, and then puts back what was on the panel.\n",
	.flags = {
		{ "connector", "NAME", &connector,
		  "such as LVDS-2; by default that of the tree's LVDS panel" },
		{ "seconds", "N", &duration, "wait that long instead" },
	},
	.most_arguments = 1,
	.run = run_pattern,
};
