// SPDX-License-Identifier: GPL-2.0
/* The formats that are a set of named figures, in any order. */

#include "timings.h"

/* Beside the nine: the clock as a period, and the numbers that hold flags. */
enum { PERIOD = FIGURE_COUNT, SYNC_BITS, SCAN_BITS, KEY_COUNT };

#define ALL_FIGURES	(BIT(FIGURE_COUNT) - 1)

static const struct format {
	const char *name;
	/* Each figure's names have spaces around them. */
	const char *keys[KEY_COUNT];
	enum layout layout;
	enum clock_unit unit;
	char separator;
	/* Any of these characters ends a set. */
	const char *ends;
	/* So does this word. A figure that is repeated before it replaces the first. */
	const char *ends_at_word;
	/* Other text seldom has the telling names, so two of them make a set. */
	u32 telling, optional;
} formats[] = {
	{
		"drm_display_mode",
		{ " clock ", " hdisplay ", " hsync_start ", " hsync_end ", " htotal ",
		  " vdisplay ", " vsync_start ", " vsync_end ", " vtotal " },
		POSITIONS, IN_KHZ, '=', "{}", .telling = BIT(H1) | BIT(H2) | BIT(V1) | BIT(V2),
	}, {
		"display_timing",
		{ " pixelclock ", " hactive ", " hfront_porch ", " hsync_len ", " hback_porch ",
		  " vactive ", " vfront_porch ", " vsync_len ", " vback_porch " },
		PORCHES, IN_HZ, '=', "{}", .telling = BIT(H1) | BIT(H3) | BIT(V1) | BIT(V3),
	}, {
		"fb_videomode",
		{ " pixclock ", " xres ", " right_margin ", " hsync_len ", " left_margin ",
		  " yres ", " lower_margin ", " vsync_len ", " upper_margin " },
		PORCHES, IN_PICOSECONDS, '=', "{}",
		.telling = BIT(H1) | BIT(H3) | BIT(V1) | BIT(V3),
		/* Initialisers leave out what is zero. */
		.optional = BIT(H1) | BIT(V1),
	}, {
		"fbset",
		{ " -pixclock ", " -xres ", " -right ", " -hslen ", " -left ",
		  " -yres ", " -lower ", " -vslen ", " -upper " },
		PORCHES, IN_PICOSECONDS, ' ', "", .telling = BIT(CLOCK) | BIT(H2) | BIT(V2),
	}, {
		"Allwinner",
		{ " lcd_dclk_freq ", " lcd_x ", " lcd_hspw lcd_hv_hspw ", " lcd_hbp ", " lcd_ht ",
		  " lcd_y ", " lcd_vspw lcd_hv_vspw ", " lcd_vbp ", " lcd_vt " },
		ALLWINNER, IN_MHZ, '=', "[{}", .telling = BIT(H2) | BIT(H3) | BIT(V2) | BIT(V3),
		.optional = BIT(H1) | BIT(V1),
	}, {
		"vc4-kms-dpi-generic",
		{ " clock-frequency ", " hactive ", " hfp ", " hsync ", " hbp ",
		  " vactive ", " vfp ", " vsync ", " vbp " },
		PORCHES, IN_HZ, '=', "{}", "dtoverlay", BIT(H1) | BIT(H3) | BIT(V1) | BIT(V3),
	}, {
		"U-Boot",
		{ " pclk_khz ", " x ", " ri ", " hs ", " le ", " y ", " lo ", " vs ", " up ",
		  " pclk ", " sync ", " vmode " },
		PORCHES, IN_KHZ, ':', "", .telling = BIT(CLOCK) | BIT(PERIOD) | BIT(H1) | BIT(H3),
	},
};

struct set {
	const struct format *format;
	u32 figures[KEY_COUNT];
	u32 lines[KEY_COUNT];
	u32 seen, unreadable;
	const char *start;
};

static noreturn void ask_for_key(const struct reading *reading, const struct set *set, u32 keys,
				 u32 line)
{
	const char *name = set->format->keys[__builtin_ctz(keys)] + 1;

	fail_in(reading->path, line, "%s's mode needs \"%.*s%c\" with a whole number",
		set->format->name, (int)strcspn(name, " "), name, set->format->separator);
}

static u32 flags_of_bits(const struct set *set)
{
	u32 sync = set->figures[SYNC_BITS], scan = set->figures[SCAN_BITS];

	return (sync & 1 ? DLVDS_HSYNC_HIGH : DLVDS_HSYNC_LOW) |
	       (sync & 2 ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW) |
	       (scan & 1 ? DLVDS_INTERLACE : 0) | (scan & 2 ? DLVDS_DOUBLE_SCAN : 0);
}

static void add_set(struct set *set, const char *end, struct reading *reading)
{
	const struct format *format = set->format;
	struct found_timing found = { .format = format->name, .line = U32_MAX };
	enum clock_unit unit = format->unit;
	u32 missing;

	for (int key = 0; key < KEY_COUNT; key++) {
		if (set->seen & BIT(key)) {
			found.line = min(found.line, set->lines[key]);
			use_lines(reading, set->lines[key], set->lines[key]);
		}
	}
	if ((set->seen & BIT(PERIOD)) && !(set->seen & BIT(CLOCK))) {
		set->figures[CLOCK] = set->figures[PERIOD];
		set->seen |= BIT(CLOCK);
		unit = IN_PICOSECONDS;
	}

	missing = ALL_FIGURES & ~set->seen & ~format->optional;
	if (set->unreadable)
		ask_for_key(reading, set, set->unreadable,
			    set->lines[__builtin_ctz(set->unreadable)]);
	if (missing)
		ask_for_key(reading, set, missing, found.line);

	found.timing = timing_of(set->figures, format->layout, unit,
				 format->keys[SYNC_BITS] ? flags_of_bits(set) :
				 format->ends_at_word ? 0 : flags_in_span(set->start, end));
	/* The section of an output that is not used has zeros. */
	if (set->figures[CLOCK] || set->figures[H])
		add_timing(reading, &found);
	else
		pass_over(reading, found.line, "its figures are zeros");
}

static void finish_set(struct set *set, const char *end, struct reading *reading)
{
	u32 telling = set->seen & set->format->telling;

	/* Code that computes a mode has these names too, but no figure for any. */
	if (__builtin_popcount(telling) >= 2 && (telling & ~set->unreadable))
		add_set(set, end, reading);
	*set = (struct set){ .format = set->format, .start = end };
}

/* A plain figure or sum; in C also { min, typ, max }. */
static bool take_value(const char **at, const struct format *format, u32 *figure)
{
	bool ok;

	if (format->separator != '=')
		return take_number(at, figure);
	if (!take_char(at, '{'))
		return take_expression(at, figure);

	ok = take_expression(at, figure) && take_char(at, ',') && take_expression(at, figure);
	*at += strcspn(*at, "}");
	take_char(at, '}');

	return ok;
}

/* @at follows a word. Returns its key, and moves @at to the figure; or returns -1. */
static int take_key(const struct format *format, const char *word, const char **at)
{
	const char *value = *at;
	char spaced[24];

	/* U-Boot's C sets the members of a range one by one. */
	if (!strncasecmp(value, ".typ", 4))
		value += 4;
	if (format->separator == ' ' ? *word != '-' : !take_char(&value, format->separator))
		return -1;
	/* Cells belong to a device tree, which dtc reads. */
	if (*at - word > (int)sizeof(spaced) - 3 || *skip_spaces(value) == '<')
		return -1;

	snprintf(spaced, sizeof(spaced), " %.*s ", (int)(*at - word), word);
	for (int key = 0; key < KEY_COUNT && format->keys[key]; key++) {
		if (strcasestr(format->keys[key], spaced)) {
			*at = value;
			return key;
		}
	}

	return -1;
}

static void read_format(const struct format *format, const char *text, struct reading *reading)
{
	struct set set = { .format = format, .start = text };
	struct line counter = { text, 1 };
	const char *at = text;

	while (*at) {
		const char *word = at, *probe = at;
		bool ends = strchr(format->ends, *at);
		int key = -1;

		while (is_word_character(*at) || *at == '-')
			at++;
		if (at == word) {
			at++;
		} else {
			ends = format->ends_at_word && take_word(&probe, format->ends_at_word);
			/* An overlay's parameter is never a member of a struct. */
			if (!format->ends_at_word || word == text || word[-1] != '.')
				key = take_key(format, word, &at);
		}

		ends |= key >= 0 && (set.seen & BIT(key)) && !format->ends_at_word;
		/* The formats without brackets end with their line, unless that was wrapped. */
		ends |= !*format->ends && *word == '\n' && word > text && word[-1] != ',' &&
			*at != '-';
		if (ends)
			finish_set(&set, word, reading);
		if (key < 0)
			continue;

		set.seen |= BIT(key);
		set.lines[key] = line_at(&counter, word);
		if (!take_value(&at, format, &set.figures[key]))
			set.unreadable |= BIT(key);
	}
	finish_set(&set, at, reading);
}

void read_named_figures(struct reading *reading)
{
	for_each(format, formats)
		read_format(format, reading->lines.flat, reading);
}
