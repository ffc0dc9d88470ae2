// SPDX-License-Identifier: GPL-2.0
/* The firmware's modes in a Raspberry Pi's config.txt. */

#include "base/messages.h"
#include "timings.h"

/* The setting's numbers, in their order. No rule needs the polarities. */
enum field {
	H_PIXELS, H_POLARITY, H_FRONT, H_PULSE, H_BACK,
	V_LINES, V_POLARITY, V_FRONT, V_PULSE, V_BACK,
	V_OFFSET_A, V_OFFSET_B, REPEAT, FRAME_RATE, INTERLACED, CLOCK_HZ, ASPECT,
	FIELD_COUNT
};

static struct dlvds_timing timing_of_fields(const u32 f[FIELD_COUNT])
{
	const u32 figures[FIGURE_COUNT] = {
		[CLOCK] = f[CLOCK_HZ],
		[HACTIVE] = f[H_PIXELS], [HFRONT_PORCH] = f[H_FRONT],
		[HSYNC_LEN] = f[H_PULSE], [HBACK_PORCH] = f[H_BACK],
		[VACTIVE] = f[V_LINES], [VFRONT_PORCH] = f[V_FRONT],
		[VSYNC_LEN] = f[V_PULSE], [VBACK_PORCH] = f[V_BACK],
	};

	return timing_of(figures, PORCHES, IN_HZ, f[INTERLACED] ? DLVDS_INTERLACE : 0);
}

static void read_setting(struct reading *reading, struct line line, const char *setting)
{
	struct found_timing found = { .format = setting, .line = line.number };
	const char *at = find_word(line.text, setting);
	u32 fields[FIELD_COUNT + 1];
	bool assigned;
	size_t count;

	if (!at)
		return;

	/* hdmi_timings:1 is the second port's. */
	if (at[0] == ':' && isdigit(at[1]))
		at += 2;
	assigned = take_char(&at, '=');
	take_char(&at, '"');
	count = take_numbers(&at, fields, ARRAY_SIZE(fields));

	if (!assigned && count < 2)
		return;
	/* People leave out the aspect ratio, which is last. */
	if (count < ASPECT || count > FIELD_COUNT)
		fail_in(reading->path, line.number, "%s needs 17 whole numbers", setting);
	if (fields[REPEAT] > 1)
		fail_in(reading->path, line.number,
			"%s repeats pixels, which no LVDS panel can take", setting);

	found.timing = timing_of_fields(fields);
	add_timing(reading, &found);
}

void read_pi_timings(struct reading *reading)
{
	for_each_line(line, reading) {
		read_setting(reading, line, "dpi_timings");
		read_setting(reading, line, "hdmi_timings");
	}
}
