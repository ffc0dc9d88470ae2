// SPDX-License-Identifier: GPL-2.0

#include "colour.h"
#include "compare.h"

enum ansi_colour { RED = 31, GREEN, YELLOW };

static bool wants_colour(void)
{
	const char *no_colour = getenv("NO_COLOR"), *terminal = getenv("TERM");

	if (no_colour && *no_colour)
		return false;

	return terminal && strcmp(terminal, "dumb") && isatty(STDOUT_FILENO);
}

static enum ansi_colour colour_of(const char *verdict)
{
	if (is_one_of(verdict, WORDS("ok", "legal")))
		return GREEN;
	if (is_one_of(verdict, WORDS("fail", "illegal")))
		return RED;

	return YELLOW;
}

/* Pads a verdict, and colours it on a terminal. The result lasts until the next call. */
const char *coloured(const char *verdict, int width)
{
	static char text[64];

	if (wants_colour())
		snprintf(text, sizeof(text), "\033[%dm%-*s\033[0m", colour_of(verdict), width,
			 verdict);
	else
		snprintf(text, sizeof(text), "%-*s", width, verdict);

	return text;
}
