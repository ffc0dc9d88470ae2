// SPDX-License-Identifier: GPL-2.0
/* Modes in bootloaders' settings: the Raspberry Pi's config.txt and U-Boot's mode string. */

#include <ctype.h>

#include "readers.h"
#include "scan.h"
#include "text.h"

static bool read_pi_setting(const char *at, struct found_timing *found, struct reading *reading)
{
	/* The polarity fields are passed over: no rule needs them. */
	enum { H = 0, V = 5, FRONT = 2, SYNC, BACK, REPEAT = 12, INTERLACED = 14 };
	enum { CLOCK_HZ = 15, ASPECT };
	bool assigned;
	size_t count;
	u32 f[ASPECT + 2];

	/* hdmi_timings:1 is the second port's. */
	if (at[0] == ':' && isdigit(at[1]))
		at += 2;
	assigned = take_char(&at, '=');
	take_char(&at, '"');
	count = take_numbers(&at, f, ARRAY_SIZE(f));

	if (!assigned && count < 2)
		return true;
	if (count <= CLOCK_HZ || count > ASPECT + 1)
		return complain(&reading->problem, found->line, "%s needs 17 whole numbers",
				found->format);
	if (f[REPEAT] > 1)
		return complain(&reading->problem, found->line,
				"%s repeats pixels, which no LVDS panel can take", found->format);

	found->timing = (struct dlvds_timing) {
		.clock_khz = f[CLOCK_HZ] == U32_MAX ? U32_MAX : f[CLOCK_HZ] / 1000,
		.h = dlvds_axis_from_porches(f[H], f[H + FRONT], f[H + SYNC], f[H + BACK]),
		.v = dlvds_axis_from_porches(f[V], f[V + FRONT], f[V + SYNC], f[V + BACK]),
		.flags = f[INTERLACED] ? DLVDS_INTERLACE : 0,
	};

	return add_timing(reading, found);
}

bool read_pi_timings(const struct lines *lines, struct reading *reading)
{
	static const char * const settings[] = { "dpi_timings", "hdmi_timings" };

	for (struct line line = { }; next_line(lines, &line);) {
		for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
			struct found_timing found = { .format = settings[i], .line = line.number };
			const char *at = find_word(line.text, settings[i]);

			if (at && !read_pi_setting(at, &found, reading))
				return false;
		}
	}

	return true;
}

/* Returns what follows "key:", or NULL. */
static const char *find_key(const char *text, const char *key)
{
	while ((text = find_word(text, key)) && !take_char(&text, ':'))
		;

	return text;
}

static bool read_uboot_mode(const struct line *line, struct reading *reading)
{
	enum { CLOCK, X, Y, LEFT, RIGHT, UPPER, LOWER, HS, VS, SYNC, VMODE, KEY_COUNT };
	bool in_khz = find_key(line->text, "pclk_khz");
	const char * const keys[KEY_COUNT] = {
		in_khz ? "pclk_khz" : "pclk", "x", "y", "le", "ri", "up", "lo", "hs", "vs", "sync",
		"vmode",
	};
	struct found_timing found = { .format = "U-Boot", .line = line->number };
	u32 f[KEY_COUNT] = {};

	for (int i = 0; i < KEY_COUNT; i++) {
		const char *at = find_key(line->text, keys[i]);

		if (at ? !take_number(&at, &f[i]) : i < SYNC)
			return complain(&reading->problem, line->number,
					"U-Boot's mode needs \"%s:\" with a whole number", keys[i]);
	}

	found.timing = (struct dlvds_timing) {
		.clock_khz = in_khz ? f[CLOCK] : khz_from_picoseconds(f[CLOCK]),
		.h = dlvds_axis_from_porches(f[X], f[RIGHT], f[HS], f[LEFT]),
		.v = dlvds_axis_from_porches(f[Y], f[LOWER], f[VS], f[UPPER]),
		.flags = (f[SYNC] & 1 ? DLVDS_HSYNC_HIGH : DLVDS_HSYNC_LOW) |
			 (f[SYNC] & 2 ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW) |
			 (f[VMODE] & 1 ? DLVDS_INTERLACE : 0) |
			 (f[VMODE] & 2 ? DLVDS_DOUBLE_SCAN : 0),
	};

	return add_timing(reading, &found);
}

bool read_uboot_modes(const struct lines *lines, struct reading *reading)
{
	for (struct line line = { }; next_line(lines, &line);) {
		int signs = !!find_key(line.text, "pclk_khz") + !!find_key(line.text, "pclk") +
			    !!find_key(line.text, "le") + !!find_key(line.text, "ri") +
			    (find_key(line.text, "x") && find_key(line.text, "y"));

		/* Any one of these turns up in other logs too. */
		if (signs >= 2 && !read_uboot_mode(&line, reading))
			return false;
	}

	return true;
}
