// SPDX-License-Identifier: GPL-2.0
/* dlvds pattern: the test picture on the real panel. */

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/test-picture.h"
#include "doctor/checkup.h"
#include "doctor/screen.h"
#include "commands.h"

static void interrupt(int number)
{
}

/* A signal only ends the wait, so that the old picture is put back. */
static void wait_for_user(double seconds)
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

static int run_pattern(int argc, char **argv)
{
	static const struct option options[] = {
		{ "connector", required_argument, NULL, 'c' },
		{ "seconds", required_argument, NULL, 's' },
		{ }
	};
	const char *connector = NULL;
	struct picture picture = {};
	struct screen screen;
	double seconds = 0;
	char *end;
	int option;
	bool shown;

	while ((option = next_option(&pattern_command, argc, argv, options)) != -1) {
		if (option == 'c') {
			connector = optarg;
		} else {
			seconds = strtod(optarg, &end);
			if (*end || !(seconds > 0 && seconds <= 86400))
				fail("--seconds: \"%s\" is no time up to a day", optarg);
		}
	}
	expect_arguments(&pattern_command, argc - optind, 0, 1);
	if (argv[optind])
		picture = picture_load(argv[optind]);

	shown = screen_open(&screen, connector ?: name_live_connector());
	if (shown) {
		if (!picture.pixels)
			picture = test_picture(screen.mode.hdisplay, screen.mode.vdisplay);
		picture_centre(&picture, screen.mode.hdisplay, screen.mode.vdisplay);
		shown = screen_show(&screen, &picture);
	}
	if (shown) {
		printf("Showing %ux%u on %s.\n", picture.width, picture.height, screen.name);
		wait_for_user(seconds);
	}
	screen_close(&screen);
	free(picture.pixels);

	return shown ? EXIT_YES : EXIT_NO;
}

const struct command pattern_command = {
	.name = "pattern",
	.summary = "Show the test picture, or a PNG, on the real panel",
	.usage = "[PICTURE.png] [--connector NAME] [--seconds N]",
	.help = "It waits for Enter, and then puts back what was on the panel.\n"
		"  --connector NAME   such as LVDS-2; by default that of the tree's LVDS panel\n"
		"  --seconds N        wait that long instead\n",
	.run = run_pattern,
};
