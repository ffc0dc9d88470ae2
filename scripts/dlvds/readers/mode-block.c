// SPDX-License-Identifier: GPL-2.0
/* Modes from "mode" to "endmode": those of fb.modes, and the long form of xorg.conf. */

#include "base/messages.h"
#include "timings.h"

enum part { GEOMETRY, TIMINGS, HTIMINGS, VTIMINGS, DOTCLOCK, PART_COUNT };

#define FB_PARTS	(BIT(GEOMETRY) | BIT(TIMINGS))
#define XORG_PARTS	(BIT(HTIMINGS) | BIT(VTIMINGS) | BIT(DOTCLOCK))
#define UNUSED		FIGURE_COUNT

static const struct {
	const char *keyword;
	size_t count;
	enum figure figures[7];
} parts[PART_COUNT] = {
	[GEOMETRY] = { "geometry", 5, { HACTIVE, VACTIVE, UNUSED, UNUSED, UNUSED } },
	[TIMINGS] = { "timings", 7, { CLOCK, HBACK_PORCH, HFRONT_PORCH, VBACK_PORCH, VFRONT_PORCH,
				      HSYNC_LEN, VSYNC_LEN } },
	[HTIMINGS] = { "htimings", 4, { HACTIVE, HSYNC_START, HSYNC_END, HTOTAL } },
	[VTIMINGS] = { "vtimings", 4, { VACTIVE, VSYNC_START, VSYNC_END, VTOTAL } },
	[DOTCLOCK] = { "dotclock", 1, { CLOCK } },
};

struct block {
	struct found_timing found;
	u32 seen;
	/* A block may have the lines of both formats, so each has its own figures. */
	u32 fb[FIGURE_COUNT + 1], xorg[FIGURE_COUNT];
};

static void finish_block(struct reading *reading, struct block *block)
{
	struct found_timing *found = &block->found;
	bool is_fb = block->seen & FB_PARTS;
	u32 missing = (is_fb ? FB_PARTS : XORG_PARTS) & ~block->seen;

	if (block->seen && missing)
		fail_in(reading->path, found->line, "the mode has no \"%s\" line",
			parts[__builtin_ctz(missing)].keyword);

	if (is_fb) {
		found->format = "fb.modes";
		found->timing = timing_of(block->fb, PORCHES, IN_PICOSECONDS, found->timing.flags);
		add_unless_blank(reading, found);
	} else if (block->seen) {
		found->format = "xorg.conf";
		found->timing = timing_of(block->xorg, POSITIONS, IN_KHZ, found->timing.flags);
		add_timing(reading, found);
	}
	*block = (struct block){ };
}

static void read_part(struct reading *reading, struct block *block, enum part part, const char *at,
		      u32 line)
{
	u32 figures[8], *into = BIT(part) & FB_PARTS ? block->fb : block->xorg;
	size_t count;

	if (part == DOTCLOCK)
		count = take_decimal(&at, figures);
	else
		count = take_numbers(&at, figures, ARRAY_SIZE(figures));

	/* Outside a mode, a sentence may start with the same word. */
	if (!block->found.line && count < min(parts[part].count, 2U))
		return;
	if (count != parts[part].count)
		fail_in(reading->path, line, "\"%s\" needs %zu number%s", parts[part].keyword,
			parts[part].count, part == DOTCLOCK ? "" : "s");
	if (block->seen & BIT(part))
		finish_block(reading, block);

	for (size_t i = 0; i < count; i++)
		into[parts[part].figures[i]] = figures[i];
	block->seen |= BIT(part);
	if (!block->found.line)
		block->found.line = line;
	use_lines(reading, line, line);
}

static bool is_flags_line(const char *at)
{
	static const char * const keywords[] = { "hsync", "vsync", "laced", "double", "flags" };

	for_each(keyword, keywords)
		if (take_word(&at, *keyword))
			return true;

	return false;
}

void read_mode_blocks(struct reading *reading)
{
	struct block block = {};

	for_each_line(line, reading) {
		char name[sizeof(block.found.name)];
		const char *at = line.text;

		if (take_word(&at, "endmode")) {
			finish_block(reading, &block);
		} else if (take_word(&at, "mode") && take_name(&at, name, sizeof(name))) {
			finish_block(reading, &block);
			memcpy(block.found.name, name, sizeof(name));
			block.found.line = line.number;
		}

		for (enum part part = 0; part < PART_COUNT; part++)
			if (take_word(&at, parts[part].keyword))
				read_part(reading, &block, part, at, line.number);
		if (block.found.line && is_flags_line(at))
			block.found.timing.flags |= flags_in(at);
	}
	finish_block(reading, &block);
}
