// SPDX-License-Identifier: GPL-2.0
/* The firmware's modes in a Raspberry Pi's config.txt. */

#include "timings.h"

static void read_setting(struct reading *reading, struct line line, const char *setting)
{
	/* The polarity fields, 1 and 6, are passed over: no rule needs them. */
	enum { REPEAT = 12, INTERLACED = 14, CLOCK_HZ, ASPECT };
	struct found_timing found = { .format = setting, .line = line.number };
	const char *at = find_word(line.text, setting);
	u32 f[ASPECT + 2];
	bool assigned;
	size_t count;

	if (!at)
		return;

	/* hdmi_timings:1 is the second port's. */
	if (at[0] == ':' && isdigit(at[1]))
		at += 2;
	assigned = take_char(&at, '=');
	take_char(&at, '"');
	count = take_numbers(&at, f, ARRAY_SIZE(f));

	if (!assigned && count < 2)
		return;
	if (count <= CLOCK_HZ || count > ASPECT + 1)
		fail_in(reading->path, line.number, "%s needs 17 whole numbers", setting);
	if (f[REPEAT] > 1)
		fail_in(reading->path, line.number,
			"%s repeats pixels, which no LVDS panel can take", setting);

	found.timing =
		timing_of((u32[]){ f[CLOCK_HZ], f[0], f[2], f[3], f[4], f[5], f[7], f[8], f[9] },
			  PORCHES, IN_HZ, f[INTERLACED] ? DLVDS_INTERLACE : 0);
	add_timing(reading, &found);
}

void read_pi_timings(struct reading *reading)
{
	for_each_line(line, reading) {
		read_setting(reading, line, "dpi_timings");
		read_setting(reading, line, "hdmi_timings");
	}
}
