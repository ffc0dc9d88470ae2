// SPDX-License-Identifier: GPL-2.0
/* The formats that are a set of named figures, in any order. */

#include "base/compare.h"
#include "base/messages.h"
#include "timings.h"

/* Beside enum figure, U-Boot has the clock as a period, and two numbers that hold flags. */
enum { PERIOD = FIGURE_COUNT, SYNC_BITS, SCAN_BITS, KEY_COUNT };

/* These are FB_SYNC_* and FB_VMODE_* of the frame buffer's interface. */
#define SYNC_HOR_HIGH		BIT(0)
#define SYNC_VERT_HIGH		BIT(1)
#define SCAN_INTERLACED		BIT(0)
#define SCAN_DOUBLE		BIT(1)

#define ALL_PORCHES	(BIT(HFRONT_PORCH) | BIT(HBACK_PORCH) | \
			 BIT(VFRONT_PORCH) | BIT(VBACK_PORCH))

static const struct format {
	const char *name;
	const char *keys[KEY_COUNT];
	/* Some versions of the format have these names for the keys. */
	const char *aliases[KEY_COUNT];
	enum layout layout;
	enum clock_unit unit;
	char separator;
	/* Any character of ends closes a set. With none, the line's end does. */
	const char *ends;
	/* An overlay's set ends at "dtoverlay", and the last of two equal keys wins. */
	bool for_overlay;
	/* Other text seldom has the telling keys, so two of them make a set. */
	u32 telling, optional;
} formats[] = {
	{
		"drm_display_mode",
		{
			[CLOCK] = "clock",
			[HACTIVE] = "hdisplay", [HSYNC_START] = "hsync_start",
			[HSYNC_END] = "hsync_end", [HTOTAL] = "htotal",
			[VACTIVE] = "vdisplay", [VSYNC_START] = "vsync_start",
			[VSYNC_END] = "vsync_end", [VTOTAL] = "vtotal",
		},
		.layout = POSITIONS, .unit = IN_KHZ, .separator = '=', .ends = "{}",
		.telling = BIT(HSYNC_START) | BIT(HSYNC_END) | BIT(VSYNC_START) | BIT(VSYNC_END),
	}, {
		"display_timing",
		{
			[CLOCK] = "pixelclock",
			[HACTIVE] = "hactive", [HFRONT_PORCH] = "hfront_porch",
			[HSYNC_LEN] = "hsync_len", [HBACK_PORCH] = "hback_porch",
			[VACTIVE] = "vactive", [VFRONT_PORCH] = "vfront_porch",
			[VSYNC_LEN] = "vsync_len", [VBACK_PORCH] = "vback_porch",
		},
		.layout = PORCHES, .unit = IN_HZ, .separator = '=', .ends = "{}",
		.telling = ALL_PORCHES,
	}, {
		"fb_videomode",
		{
			[CLOCK] = "pixclock",
			[HACTIVE] = "xres", [HFRONT_PORCH] = "right_margin",
			[HSYNC_LEN] = "hsync_len", [HBACK_PORCH] = "left_margin",
			[VACTIVE] = "yres", [VFRONT_PORCH] = "lower_margin",
			[VSYNC_LEN] = "vsync_len", [VBACK_PORCH] = "upper_margin",
		},
		.layout = PORCHES, .unit = IN_PICOSECONDS, .separator = '=', .ends = "{}",
		.telling = ALL_PORCHES,
		/* Initialisers leave out what is zero. */
		.optional = BIT(HFRONT_PORCH) | BIT(VFRONT_PORCH),
	}, {
		"fbset",
		{
			[CLOCK] = "-pixclock",
			[HACTIVE] = "-xres", [HFRONT_PORCH] = "-right",
			[HSYNC_LEN] = "-hslen", [HBACK_PORCH] = "-left",
			[VACTIVE] = "-yres", [VFRONT_PORCH] = "-lower",
			[VSYNC_LEN] = "-vslen", [VBACK_PORCH] = "-upper",
		},
		.layout = PORCHES, .unit = IN_PICOSECONDS, .separator = ' ', .ends = "",
		.telling = BIT(CLOCK) | BIT(HSYNC_LEN) | BIT(VSYNC_LEN),
	}, {
		"Allwinner",
		{
			[CLOCK] = "lcd_dclk_freq",
			[HACTIVE] = "lcd_x", [HSYNC_LEN] = "lcd_hspw",
			[HSYNC_AND_BACK] = "lcd_hbp", [HTOTAL] = "lcd_ht",
			[VACTIVE] = "lcd_y", [VSYNC_LEN] = "lcd_vspw",
			[VSYNC_AND_BACK] = "lcd_vbp", [VTOTAL] = "lcd_vt",
		},
		.aliases = { [HSYNC_LEN] = "lcd_hv_hspw", [VSYNC_LEN] = "lcd_hv_vspw" },
		.layout = ALLWINNER, .unit = IN_MHZ, .separator = '=', .ends = "[{}",
		.telling = BIT(HSYNC_AND_BACK) | BIT(HTOTAL) | BIT(VSYNC_AND_BACK) | BIT(VTOTAL),
		.optional = BIT(HSYNC_LEN) | BIT(VSYNC_LEN),
	}, {
		"vc4-kms-dpi-generic",
		{
			[CLOCK] = "clock-frequency",
			[HACTIVE] = "hactive", [HFRONT_PORCH] = "hfp",
			[HSYNC_LEN] = "hsync", [HBACK_PORCH] = "hbp",
			[VACTIVE] = "vactive", [VFRONT_PORCH] = "vfp",
			[VSYNC_LEN] = "vsync", [VBACK_PORCH] = "vbp",
		},
		.layout = PORCHES, .unit = IN_HZ, .separator = '=', .ends = "{}",
		.for_overlay = true, .telling = ALL_PORCHES,
	}, {
		"U-Boot",
		{
			[CLOCK] = "pclk_khz", [PERIOD] = "pclk",
			[HACTIVE] = "x", [HFRONT_PORCH] = "ri", [HSYNC_LEN] = "hs",
			[HBACK_PORCH] = "le",
			[VACTIVE] = "y", [VFRONT_PORCH] = "lo", [VSYNC_LEN] = "vs",
			[VBACK_PORCH] = "up",
			[SYNC_BITS] = "sync", [SCAN_BITS] = "vmode",
		},
		.layout = PORCHES, .unit = IN_KHZ, .separator = ':', .ends = "",
		.telling = BIT(CLOCK) | BIT(PERIOD) | BIT(HFRONT_PORCH) | BIT(HBACK_PORCH),
	},
};

struct set {
	const struct format *format;
	u32 figures[KEY_COUNT];
	u32 lines[KEY_COUNT];
	/* Both have a bit for each key. */
	u32 seen, unreadable;
	const char *start;
	/* A macro's parameters may stand for the figures that the set lacks. */
	bool in_define;
};

static u32 missing_keys(const struct set *set)
{
	u32 needed = 0;

	for (int key = 0; key < FIGURE_COUNT; key++)
		if (set->format->keys[key])
			needed |= BIT(key);

	return needed & ~set->seen & ~set->format->optional;
}

static void refuse_set(struct reading *reading, const struct set *set, int key, u32 line)
{
	const struct format *format = set->format;
	const char *why = text_of("%s's mode needs \"%s%c\" with a whole number", format->name,
				  format->keys[key], format->separator);

	if (!set->in_define)
		fail_in(reading->path, line, "%s", why);
	pass_over(reading, line, why);
}

static u32 flags_of_bits(u32 sync, u32 scan)
{
	u32 flags = 0;

	flags |= sync & SYNC_HOR_HIGH ? DLVDS_HSYNC_HIGH : DLVDS_HSYNC_LOW;
	flags |= sync & SYNC_VERT_HIGH ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW;
	if (scan & SCAN_INTERLACED)
		flags |= DLVDS_INTERLACE;
	if (scan & SCAN_DOUBLE)
		flags |= DLVDS_DOUBLE_SCAN;

	return flags;
}

static u32 flags_of_set(const struct set *set, const char *end)
{
	if (set->format->keys[SYNC_BITS])
		return flags_of_bits(set->figures[SYNC_BITS], set->figures[SCAN_BITS]);

	return set->format->for_overlay ? 0 : flags_in_span(set->start, end);
}

/* Returns the first of the set's lines. */
static u32 use_lines_of(const struct set *set, struct reading *reading)
{
	u32 first = U32_MAX;

	for (int key = 0; key < KEY_COUNT; key++) {
		if (set->seen & BIT(key)) {
			first = min(first, set->lines[key]);
			use_lines(reading, set->lines[key], set->lines[key]);
		}
	}

	return first;
}

static void add_set(struct set *set, const char *end, struct reading *reading)
{
	const struct format *format = set->format;
	struct found_timing found = { .format = format->name, .line = use_lines_of(set, reading) };
	enum clock_unit unit = format->unit;

	if ((set->seen & BIT(PERIOD)) && !(set->seen & BIT(CLOCK))) {
		set->figures[CLOCK] = set->figures[PERIOD];
		set->seen |= BIT(CLOCK);
		unit = IN_PICOSECONDS;
	}
	found.timing = timing_of(set->figures, format->layout, unit, flags_of_set(set, end));

	if (set->unreadable) {
		int key = __builtin_ctz(set->unreadable);

		refuse_set(reading, set, key, set->lines[key]);
	} else if (missing_keys(set)) {
		refuse_set(reading, set, __builtin_ctz(missing_keys(set)), found.line);
	} else if (set->figures[CLOCK] || set->figures[HACTIVE]) {
		add_unless_blank(reading, &found);
	} else {
		/* The section of an output that is not used has zeros. */
		pass_over(reading, found.line, "its figures are zeros");
	}
}

static void finish_set(struct set *set, const char *end, struct reading *reading)
{
	u32 telling = set->seen & set->format->telling;

	/* Code that computes a mode has these names too, but no figure for any. */
	if (__builtin_popcount(telling) >= 2 && (telling & ~set->unreadable))
		add_set(set, end, reading);

	if (set->seen)
		*set = (struct set){ .format = set->format };
	set->start = end;
}

/* Takes a plain figure or an expression; in C also { min, typ, max }. */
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

static bool is_key(const char *key, const char *word, size_t length)
{
	return key && tolower(*word) == *key && !strncasecmp(key, word, length) && !key[length];
}

/* @at follows @word. Returns the word's key, and moves @at to the figure; or returns -1. */
static int take_key(const struct format *format, const char *word, const char **at)
{
	size_t length = *at - word;
	const char *value = *at;
	bool is_assigned;

	/* U-Boot's C sets the members of a range one by one. */
	if (*value == '.' && starts_with_one_of(value, WORDS(".typ")))
		value += strlen(".typ");
	if (format->separator == ' ')
		is_assigned = *word == '-';
	else
		is_assigned = take_char(&value, format->separator);
	/* Cells belong to a device tree, which dtc reads. */
	if (!is_assigned || *skip_spaces(value) == '<')
		return -1;

	for (int key = 0; key < KEY_COUNT; key++) {
		if (is_key(format->keys[key], word, length) ||
		    is_key(format->aliases[key], word, length)) {
			*at = value;
			return key;
		}
	}

	return -1;
}

/* @sign is a character that belongs to no word. */
static bool sign_ends_set(const struct format *format, const char *text, const char *sign)
{
	bool is_wrapped;

	if (*format->ends)
		return is_any_of(*sign, format->ends);
	if (*sign != '\n' || sign == text)
		return false;

	is_wrapped = sign[-1] == ',' || sign[1] == '-';

	return !is_wrapped;
}

struct cursor {
	const char *text, *at;
	struct line counter;
	bool in_define;
};

static void read_sign(struct cursor *cursor, struct set *set, struct reading *reading)
{
	const char *sign = cursor->at++;

	if (*sign == '\n')
		cursor->in_define = false;
	else if (*sign == '#' && starts_with(sign, "#define "))
		cursor->in_define = true;

	if (sign_ends_set(set->format, cursor->text, sign))
		finish_set(set, sign, reading);
}

static void read_word(struct cursor *cursor, const char *word, struct set *set,
		      struct reading *reading)
{
	const struct format *format = set->format;
	bool is_member = word > cursor->text && word[-1] == '.';
	int key;

	if (format->for_overlay && is_key("dtoverlay", word, cursor->at - word))
		finish_set(set, word, reading);
	/* An overlay's parameter is never a member of a struct. */
	if (format->for_overlay && is_member)
		return;

	key = take_key(format, word, &cursor->at);
	if (key < 0)
		return;
	if ((set->seen & BIT(key)) && !format->for_overlay)
		finish_set(set, word, reading);

	set->seen |= BIT(key);
	set->lines[key] = line_at(&cursor->counter, word);
	set->in_define = cursor->in_define;
	if (!take_value(&cursor->at, format, &set->figures[key]) ||
	    spans_directive(reading, word, cursor->at))
		set->unreadable |= BIT(key);
}

static void read_format(const struct format *format, const char *text, struct reading *reading)
{
	struct cursor cursor = { text, text, { text, 1 } };
	struct set set = { .format = format, .start = text };

	while (*cursor.at) {
		const char *word = cursor.at;

		while (is_word_character(*cursor.at) || *cursor.at == '-')
			cursor.at++;
		if (cursor.at == word)
			read_sign(&cursor, &set, reading);
		else
			read_word(&cursor, word, &set, reading);
	}
	finish_set(&set, cursor.at, reading);
}

/* This spares most formats their pass through a large text. */
static bool has_telling_key(const struct format *format, const char *text)
{
	const char *telling[KEY_COUNT + 1] = { };
	size_t count = 0;

	for (int key = 0; key < KEY_COUNT; key++)
		if (format->telling & BIT(key))
			telling[count++] = format->keys[key];

	return contains_one_of(text, telling);
}

void read_named_figures(struct reading *reading)
{
	for_each(format, formats)
		if (has_telling_key(format, reading->lines.flat))
			read_format(format, reading->lines.flat, reading);
}
