// SPDX-License-Identifier: GPL-2.0
/* Modes as one line of running totals: X11's, xrandr's, DRM's debug log's and modetest's. */

#include "base/compare.h"
#include "base/messages.h"
#include "timings.h"

#define MOST_IN_A_LINE	64
#define LONGEST_MODELINE	511

/* Takes all but the clock. */
static bool take_axes(const char **at, u32 figures[FIGURE_COUNT])
{
	static const enum figure order[] = {
		HACTIVE, HSYNC_START, HSYNC_END, HTOTAL, VACTIVE, VSYNC_START, VSYNC_END, VTOTAL,
	};

	for_each(figure, order)
		if (!take_number(at, &figures[*figure]))
			return false;

	return true;
}

/* After the name: refresh rate, clock in kHz, figures, type and flags. */
static bool take_drm_mode(const char *at, struct dlvds_timing *timing)
{
	u32 figures[FIGURE_COUNT] = { }, refresh, type, bits;

	if (!take_number(&at, &refresh) || !take_number(&at, &figures[CLOCK]) ||
	    !take_axes(&at, figures) || sscanf(at, "%10x %10x", &type, &bits) != 2)
		return false;
	*timing = timing_of(figures, POSITIONS, IN_KHZ, flags_of_drm(bits));

	return true;
}

static bool take_x11_mode(const char *at, struct dlvds_timing *timing)
{
	u32 figures[FIGURE_COUNT] = { }, extra;

	if (!take_decimal(&at, &figures[CLOCK]) || !take_axes(&at, figures) ||
	    take_number(&at, &extra))
		return false;
	*timing = timing_of(figures, POSITIONS, IN_KHZ, flags_in(at));

	return true;
}

/* Prose may mention a modeline, even by name, but not with a row of numbers. */
static bool is_cut_short(const char *after_name, bool quoted)
{
	u32 figures[3];

	if (quoted)
		return strpbrk(after_name, DIGITS) || !*skip_spaces(after_name);

	return take_decimal(&after_name, figures) && take_numbers(&after_name, figures, 3) >= 2;
}

static void read_modeline(struct reading *reading, const char *command, u32 line)
{
	char *text = strndupa(command, LONGEST_MODELINE);
	struct found_timing found = { .format = "modeline", .line = line };
	const char *at = text;
	bool quoted, taken;

	text[strcspn(text, ";&|")] = '\0';
	/* People leave the name out. */
	if (take_x11_mode(at, &found.timing)) {
		add_timing(reading, &found);
		return;
	}

	quoted = take_name(&at, found.name, sizeof(found.name));
	taken = quoted && *at == ':' && take_drm_mode(at + 1, &found.timing);
	/* Xorg's log glues the refresh rate to the name. */
	if (quoted && tolower(*at) == 'x')
		at += strcspn(at, SPACES);

	if (taken || take_x11_mode(at, &found.timing))
		add_timing(reading, &found);
	else if (is_cut_short(at, quoted))
		fail_in(reading->path, line,
			"a modeline needs a name, a clock in MHz and eight whole numbers");
}

/* DRM's log and its debugfs state print a quoted name and a colon, behind various words. */
static void read_drm_mode(struct reading *reading, struct line line)
{
	struct found_timing found = { .format = "DRM mode", .line = line.number };
	const char *close = strstr(line.text, "\":");
	const char *open = close ? memrchr(line.text, '"', close - line.text) : NULL;

	/* An idle CRTC has a mode of zeros. */
	if (open && take_drm_mode(close + 2, &found.timing) &&
	    (found.timing.clock_khz || found.timing.h.total)) {
		take_name(&open, found.name, sizeof(found.name));
		add_timing(reading, &found);
	}
}

void read_modelines(struct reading *reading)
{
	for_each_line(line, reading) {
		const char *word = find_word(line.text, "-newmode") ? "-newmode" : "modeline";
		unsigned int count = 0;

		/* A shell's line may hold several commands. */
		for (const char *at = find_word(line.text, word); at; at = find_word(at, word)) {
			if (count == MOST_IN_A_LINE)
				fail_in(reading->path, line.number, "too many modelines in a line");
			read_modeline(reading, at, line.number);
			count++;
		}
		if (!count)
			read_drm_mode(reading, line);
	}
}

static bool take_modetest_mode(const char *at, struct found_timing *found)
{
	u32 figures[FIGURE_COUNT] = { }, number;

	if (take_char(&at, '#'))
		take_number(&at, &number);
	take_name(&at, found->name, sizeof(found->name));
	if (!take_decimal(&at, &number) || !take_axes(&at, figures) ||
	    !take_number(&at, &figures[CLOCK]))
		return false;
	found->timing = timing_of(figures, POSITIONS, IN_KHZ, flags_in(at));

	return take_word(&at, "flags") || (!*skip_spaces(at) && strpbrk(found->name, "xX"));
}

static bool is_size(const char *name)
{
	size_t digits = strspn(name, DIGITS);

	return digits && digits <= 5 && tolower(name[digits]) == 'x';
}

void read_modetest(struct reading *reading)
{
	for_each_line(line, reading) {
		struct found_timing found = { .format = "modetest", .line = line.number };

		/* The mode of an idle CRTC has no size for a name, and so is no error. */
		if (take_modetest_mode(line.text, &found))
			add_timing(reading, &found);
		else if (find_word(line.text, "flags:") && find_word(line.text, "type:") &&
			 is_size(found.name))
			fail_in(reading->path, line.number,
				"a mode of modetest needs a refresh rate, eight figures and a clock");
	}
}
