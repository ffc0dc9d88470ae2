// SPDX-License-Identifier: GPL-2.0
/* Modes as one line of running totals: X11's, xrandr's, DRM's debug log's and modetest's. */

#include <ctype.h>
#include <stdlib.h>

#include "formats.h"
#include "mode-flags.h"
#include "scan.h"
#include "text.h"

#define FIGURES		8
#define MOST_IN_A_LINE	64

static bool take_figures(const char **at, struct dlvds_timing *timing)
{
	u32 figures[FIGURES];

	if (take_numbers(at, figures, FIGURES) < FIGURES)
		return false;
	timing->h = axis_from(figures);
	timing->v = axis_from(figures + 4);

	return true;
}

/* After the name: refresh rate, clock in kHz, figures, type and flags. */
static bool take_drm_mode(const char *at, struct dlvds_timing *timing)
{
	unsigned int type, bits = 0;
	u32 refresh;

	if (!take_number(&at, &refresh) || !take_number(&at, &timing->clock_khz) ||
	    !take_figures(&at, timing) || sscanf(at, "%10x %10x", &type, &bits) != 2)
		return false;

	timing->flags |= mode_flags_of_drm(bits);

	return true;
}

static bool take_x11_mode(const char *at, struct dlvds_timing *timing)
{
	u32 extra;

	if (!take_decimal(&at, &timing->clock_khz) || !take_figures(&at, timing) ||
	    take_number(&at, &extra))
		return false;
	timing->flags = mode_flags_in(at);

	return true;
}

static bool read_modeline(const char *at, struct found_timing *found, struct reading *reading)
{
	bool quoted;
	u32 figures[3];

	/* People leave the name out. */
	if (take_x11_mode(at, &found->timing))
		return add_timing(reading, found);

	quoted = take_name(&at, found->name, sizeof(found->name));
	if (quoted && *at == ':' && take_drm_mode(at + 1, &found->timing))
		return add_timing(reading, found);

	/* Xorg's log glues the refresh rate to the name. */
	if (quoted && tolower(*at) == 'x')
		at += strcspn(at, SPACES);
	if (take_x11_mode(at, &found->timing))
		return add_timing(reading, found);

	/* Prose may mention a modeline, even by name, but not with a row of numbers. */
	if (quoted ? !strpbrk(at, "0123456789") && *skip_spaces(at) :
		     !take_decimal(&at, figures) || take_numbers(&at, figures, 3) < 2)
		return true;

	return complain(&reading->problem, found->line,
			"a modeline needs a name, a clock in MHz and eight whole numbers");
}

/* DRM's log and its debugfs state print a quoted name and a colon, behind various words. */
static bool read_drm_mode(const char *text, struct found_timing *found, struct reading *reading)
{
	const char *close = strstr(text, "\":");
	const char *open = close ? memrchr(text, '"', close - text) : NULL;

	if (!open || !take_drm_mode(close + 2, &found->timing))
		return true;

	found->format = "DRM mode";
	take_name(&open, found->name, sizeof(found->name));

	/* An idle CRTC has a mode of zeros. */
	return (!found->timing.clock_khz && !found->timing.h.total) || add_timing(reading, found);
}

bool read_modelines(const struct lines *lines, struct reading *reading)
{
	for (struct line line = { }; next_line(lines, &line);) {
		struct found_timing found = { .format = "modeline", .line = line.number };
		const char *word = find_word(line.text, "-newmode") ? "-newmode" : "modeline";
		const char *at = find_word(line.text, word);

		if (!at && !read_drm_mode(line.text, &found, reading))
			return false;

		/* A shell's line may hold several commands. */
		for (unsigned int i = 0; at && i < MOST_IN_A_LINE; i++, at = find_word(at, word)) {
			struct found_timing each = found;
			char command[512];

			snprintf(command, sizeof(command), "%.*s", (int)strcspn(at, ";&|"), at);
			if (!read_modeline(command, &each, reading))
				return false;
		}
		if (at)
			return complain(&reading->problem, line.number,
					"too many modelines in a line");
	}

	return true;
}

static bool take_modetest_mode(const char *at, struct found_timing *found)
{
	u32 number;

	if (take_char(&at, '#'))
		take_number(&at, &number);
	take_name(&at, found->name, sizeof(found->name));
	if (!take_decimal(&at, &number) || !take_figures(&at, &found->timing) ||
	    !take_number(&at, &found->timing.clock_khz))
		return false;
	found->timing.flags = mode_flags_in(at);

	return take_word(&at, "flags") || (!*skip_spaces(at) && strpbrk(found->name, "xX"));
}

bool read_modetest(const struct lines *lines, struct reading *reading)
{
	for (struct line line = { }; next_line(lines, &line);) {
		struct found_timing found = { .format = "modetest", .line = line.number };
		char by;
		u32 side;

		if (take_modetest_mode(line.text, &found)) {
			if (!add_timing(reading, &found))
				return false;
		} else if (find_word(line.text, "flags:") && find_word(line.text, "type:") &&
			   sscanf(found.name, "%5u%c", &side, &by) == 2 && tolower(by) == 'x') {
			/* The nameless mode of an idle CRTC does not get here. */
			return complain(&reading->problem, line.number,
					"a mode of modetest needs a refresh rate, eight figures and a clock");
		}
	}

	return true;
}
