// SPDX-License-Identifier: GPL-2.0
/* Modes from "mode" to "endmode": those of fb.modes, and the long form of xorg.conf. */

#include "formats.h"
#include "mode-flags.h"
#include "scan.h"
#include "text.h"

enum part { GEOMETRY, TIMINGS, HTIMINGS, VTIMINGS, DOTCLOCK, PART_COUNT };

#define FB_PARTS	(BIT(GEOMETRY) | BIT(TIMINGS))
#define XORG_PARTS	(BIT(HTIMINGS) | BIT(VTIMINGS) | BIT(DOTCLOCK))

static const struct {
	const char *keyword;
	size_t count;
} parts[PART_COUNT] = {
	[GEOMETRY] = { "geometry", 5 },
	[TIMINGS] = { "timings", 7 },
	[HTIMINGS] = { "htimings", 4 },
	[VTIMINGS] = { "vtimings", 4 },
	[DOTCLOCK] = { "dotclock", 1 },
};

struct block {
	struct found_timing found;
	u32 seen;
	u32 figures[PART_COUNT][8];
};

static void convert_fb_mode(struct block *block)
{
	enum { PERIOD_PS, LEFT, RIGHT, UPPER, LOWER, HSLEN, VSLEN };
	const u32 *size = block->figures[GEOMETRY], *t = block->figures[TIMINGS];
	struct dlvds_timing *timing = &block->found.timing;

	block->found.format = "fb.modes";
	timing->clock_khz = khz_from_picoseconds(t[PERIOD_PS]);
	timing->h = dlvds_axis_from_porches(size[0], t[RIGHT], t[HSLEN], t[LEFT]);
	timing->v = dlvds_axis_from_porches(size[1], t[LOWER], t[VSLEN], t[UPPER]);
}

static void convert_xorg_mode(struct block *block)
{
	block->found.format = "xorg.conf";
	block->found.timing.clock_khz = block->figures[DOTCLOCK][0];
	block->found.timing.h = axis_from(block->figures[HTIMINGS]);
	block->found.timing.v = axis_from(block->figures[VTIMINGS]);
}

static bool finish_block(struct block *block, struct reading *reading)
{
	u32 needed = block->seen & FB_PARTS ? FB_PARTS : XORG_PARTS;
	bool ok = true;

	if (block->seen && (needed & ~block->seen))
		return complain(&reading->problem, block->found.line, "the mode has no \"%s\" line",
				parts[__builtin_ctz(needed & ~block->seen)].keyword);

	if (block->seen) {
		if (needed == FB_PARTS)
			convert_fb_mode(block);
		else
			convert_xorg_mode(block);
		ok = add_timing(reading, &block->found);
	}
	*block = (struct block){ };

	return ok;
}

static bool read_part(struct block *block, enum part part, const char *at, u32 line,
		      struct reading *reading)
{
	u32 figures[ARRAY_SIZE(block->figures[0])];
	size_t count = part == DOTCLOCK ? take_decimal(&at, figures) :
					  take_numbers(&at, figures, ARRAY_SIZE(figures));

	/* Outside a mode, a sentence may start with the same word. */
	if (count < 2 && !block->found.line && !(count && part == DOTCLOCK))
		return true;
	if (count != parts[part].count)
		return complain(&reading->problem, line, "\"%s\" needs %zu number%s",
				parts[part].keyword, parts[part].count,
				part == DOTCLOCK ? "" : "s");
	if ((block->seen & BIT(part)) && !finish_block(block, reading))
		return false;

	memcpy(block->figures[part], figures, count * sizeof(*figures));
	block->seen |= BIT(part);
	use_lines(reading, line, line);
	if (!block->found.line)
		block->found.line = line;

	return true;
}

static u32 flags_of(const char *at)
{
	if (take_word(&at, "hsync"))
		return take_word(&at, "high") ? DLVDS_HSYNC_HIGH : DLVDS_HSYNC_LOW;
	if (take_word(&at, "vsync"))
		return take_word(&at, "high") ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW;
	if (take_word(&at, "laced"))
		return take_word(&at, "true") ? DLVDS_INTERLACE : 0;
	if (take_word(&at, "double"))
		return take_word(&at, "true") ? DLVDS_DOUBLE_SCAN : 0;

	return take_word(&at, "flags") ? mode_flags_in(at) : 0;
}

static bool read_line(struct block *block, const struct line *line, struct reading *reading)
{
	const char *at = line->text;
	char name[sizeof(block->found.name)];

	if (take_word(&at, "endmode"))
		return finish_block(block, reading);

	if (take_word(&at, "mode") && take_name(&at, name, sizeof(name))) {
		if (!finish_block(block, reading))
			return false;
		memcpy(block->found.name, name, sizeof(name));
		block->found.line = line->number;
	}

	for (enum part part = 0; part < PART_COUNT; part++)
		if (take_word(&at, parts[part].keyword))
			return read_part(block, part, at, line->number, reading);

	if (block->found.line)
		block->found.timing.flags |= flags_of(at);

	return true;
}

bool read_mode_blocks(const struct lines *lines, struct reading *reading)
{
	struct block block = {};

	for (struct line line = { }; next_line(lines, &line);)
		if (!read_line(&block, &line, reading))
			return false;

	return finish_block(&block, reading);
}
