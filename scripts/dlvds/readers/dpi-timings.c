// SPDX-License-Identifier: GPL-2.0
/* The firmware's modes in a Raspberry Pi's config.txt. */

#include <ctype.h>

#include "formats.h"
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
