// SPDX-License-Identifier: GPL-2.0
/* The formats that print their figures in a fixed order, over one line or several. */

#include "base/compare.h"
#include "base/messages.h"
#include "timings.h"

/* A "*" reaches over so many characters that are not white space. */
#define REACH		96
#define FLAGS_REACH	(4 * REACH)
/* came_from_edid() looks through so many timings at most. */
#define MOST_FROM_EDID	256

#define SIZE		"<hactive>x<vactive><scan>"
#define XRANDR_H	"h: width <hactive> start <hstart> end <hend> total <htotal>"
#define XRANDR_V	"v: height <vactive> start <vstart> end <vend> total <vtotal>"
#define DECODED_H	"Hfront <hfront> Hsync <hsync> Hback <hback><hpol>"
#define DECODED_V	"Vfront <vfront> Vsync <vsync> Vback <vback><vpol>"
#define KMSPRINT_H	"<decimal>/<hfront>/<hsync>/<hback><hpol>"
#define KMSPRINT_V	"<decimal>/<vfront>/<vsync>/<vback><vpol>"
#define DRM_MODE_H	"<hactive> , <hstart> , <hend> , <htotal> ,"
#define DRM_MODE_V	"<vactive> , <vstart> , <vend> , <vtotal> ,"
#define FB_ROW		"<clock> , <hback> , <hfront> , <vback> , <vfront> , <hsync> , <vsync> ,"
#define FB_SIZE		" <hactive> <vactive>"
#define FB_TIMINGS	" <clock> <hback> <hfront> <vback> <vfront> <hsync> <vsync>"
#define FBSET(text)	.name = "fbset", .pattern = text, .fence = "fbset", .layout = PORCHES, \
			.unit = IN_PICOSECONDS, .flags_until = "\n;"

/*
 * In a pattern, a space is any white space or none, "*" is anything up to the next fence, and
 * a name in angle brackets is a row of fields[].
 */
static const struct format {
	const char *name;
	const char *pattern;
	const char *fence;
	enum layout layout;
	enum clock_unit unit;
	/* The flags stand after the figures, before a character of flags_until. */
	const char *flags_until;
	/* In C, each figure may be an expression. */
	bool in_c;
} formats[] = {
	{ "xrandr", "<mhz> MHz*" XRANDR_H "*" XRANDR_V, "MHz", POSITIONS, IN_KHZ },
	{ "edid-decode", SIZE " <decimal> Hz*<mhz> MHz*" DECODED_H " " DECODED_V, " Hz", PORCHES,
	  IN_KHZ },
	{ "kmsprint", SIZE "*<mhz> " KMSPRINT_H " " KMSPRINT_V, "x", PORCHES, IN_KHZ },
	{ FBSET("--geometry" FB_SIZE "*--timings" FB_TIMINGS) },
	{ FBSET("--timings" FB_TIMINGS "*--geometry" FB_SIZE) },
	{ FBSET("-g" FB_SIZE "*-t" FB_TIMINGS) },
	{ FBSET("-t" FB_TIMINGS "*-g" FB_SIZE) },
	{ "drm_display_mode", "DRM_MODE (*, <clock> , " DRM_MODE_H " <digits> , " DRM_MODE_V, ")",
	  POSITIONS, IN_KHZ, ")", .in_c = true },
	{ "fb_videomode", "{ <name> , <digits> , <hactive> , <vactive> , " FB_ROW, "}", PORCHES,
	  IN_PICOSECONDS, "}", .in_c = true },
};

struct match {
	const struct format *format;
	u32 figures[FIGURE_COUNT];
	u32 flags;
	const char *end;
};

struct field {
	const char *name;
	bool (*take)(const char **at, const struct field *field, struct match *match);
	enum figure figure;
};

static bool take_figure(const char **at, const struct field *field, struct match *match)
{
	if (match->format->in_c)
		return take_expression(at, &match->figures[field->figure]);

	return take_digits(at, &match->figures[field->figure]);
}

static bool take_megahertz(const char **at, const struct field *field, struct match *match)
{
	return take_thousandths(at, &match->figures[CLOCK]);
}

static bool skip_decimal(const char **at, const struct field *field, struct match *match)
{
	u32 unused;

	return take_thousandths(at, &unused);
}

static bool skip_digits(const char **at, const struct field *field, struct match *match)
{
	u32 unused;

	return take_digits(at, &unused);
}

static bool skip_c_name(const char **at, const struct field *field, struct match *match)
{
	char unused[2];

	if (**at == '"')
		return take_name(at, unused, sizeof(unused));

	return take_word(at, "NULL");
}

static bool take_scan(const char **at, const struct field *field, struct match *match)
{
	if (tolower(**at) == 'i') {
		match->flags |= DLVDS_INTERLACE;
		(*at)++;
	}

	return true;
}

/* Takes kmsprint's "/+" or edid-decode's "Hpol P", if it is there. */
static bool take_polarity(const char **at, const struct field *field, struct match *match)
{
	bool horizontal = field->figure == HSYNC_LEN;

	if (!take_char(at, '/') && !take_word(at, horizontal ? "Hpol" : "Vpol"))
		return true;

	if (take_char(at, '+') || take_word(at, "P"))
		match->flags |= horizontal ? DLVDS_HSYNC_HIGH : DLVDS_VSYNC_HIGH;
	else if (take_char(at, '-') || take_word(at, "N"))
		match->flags |= horizontal ? DLVDS_HSYNC_LOW : DLVDS_VSYNC_LOW;
	else
		take_char(at, '?');

	return true;
}

static const struct field fields[] = {
	{ "<hactive>", take_figure, HACTIVE }, { "<vactive>", take_figure, VACTIVE },
	{ "<mhz>", take_megahertz }, { "<clock>", take_figure, CLOCK },
	{ "<hfront>", take_figure, HFRONT_PORCH }, { "<vfront>", take_figure, VFRONT_PORCH },
	{ "<hsync>", take_figure, HSYNC_LEN }, { "<vsync>", take_figure, VSYNC_LEN },
	{ "<hback>", take_figure, HBACK_PORCH }, { "<vback>", take_figure, VBACK_PORCH },
	{ "<hstart>", take_figure, HSYNC_START }, { "<vstart>", take_figure, VSYNC_START },
	{ "<hend>", take_figure, HSYNC_END }, { "<vend>", take_figure, VSYNC_END },
	{ "<htotal>", take_figure, HTOTAL }, { "<vtotal>", take_figure, VTOTAL },
	{ "<hpol>", take_polarity, HSYNC_LEN }, { "<vpol>", take_polarity, VSYNC_LEN },
	{ "<scan>", take_scan }, { "<name>", skip_c_name },
	{ "<decimal>", skip_decimal }, { "<digits>", skip_digits },
};

static bool take_field(const char **pattern, const char **at, struct match *match)
{
	for_each(field, fields) {
		if (starts_with(*pattern, field->name)) {
			*pattern += strlen(field->name);
			return field->take(at, field, match);
		}
	}

	return false;
}

static bool inside_token(const char *at)
{
	return isalnum(*at) && (is_word_character(at[-1]) || at[-1] == '.');
}

static bool fits(const char *pattern, const char *at, struct match *match);

static bool fits_later(const char *pattern, const char *at, struct match *match)
{
	const char *fence = match->format->fence;
	u32 flags = match->flags;

	for (int left = REACH; left && *at; at++) {
		if (isspace(*at) && isspace(at[1]))
			at = skip_spaces(at) - 1;
		match->flags = flags;
		if (!inside_token(at) && fits(pattern, at, match))
			return true;
		if (!strncasecmp(at, fence, strlen(fence)))
			break;
		if (!isspace(*at))
			left--;
	}

	return false;
}

static bool fits(const char *pattern, const char *at, struct match *match)
{
	while (*pattern) {
		if (*pattern == '*')
			return fits_later(pattern + 1, at, match);

		if (*pattern == '<') {
			if (!take_field(&pattern, &at, match))
				return false;
		} else if (*pattern == ' ') {
			at = skip_spaces(at);
			pattern++;
		} else if (tolower(*at) == tolower(*pattern)) {
			at++;
			pattern++;
		} else {
			return false;
		}
	}
	match->end = at;

	return true;
}

/* edid-decode prints the hex too, which has been read. */
static bool came_from_edid(const struct reading *reading, const struct dlvds_timing *timing)
{
	for_each_of(found, reading->found, min(reading->count, MOST_FROM_EDID)) {
		bool same_lines = !memcmp(&found->timing.h, &timing->h, sizeof(timing->h));
		bool same_height = found->timing.v.active == timing->v.active;
		bool same_clock = found->timing.clock_khz == timing->clock_khz;

		if (!strcmp(found->format, "EDID") && same_lines && same_height && same_clock)
			return true;
	}

	return false;
}

static const char *end_of_flags(const struct match *match)
{
	const char *end = match->end, *until = match->format->flags_until;

	while (until && end < match->end + FLAGS_REACH && !strchr(until, *end))
		end++;

	return end;
}

static void add_match(const struct match *match, const char *start, struct line *counter,
		      struct reading *reading)
{
	const struct format *format = match->format;
	struct found_timing found = { .format = format->name, .line = line_at(counter, start) };
	u32 flags = match->flags | flags_in_span(start, end_of_flags(match));

	if (format->in_c && spans_directive(reading, start, match->end))
		fail_in(reading->path, found.line, "%s has a directive among its figures",
			format->name);

	found.last_line = line_at(counter, match->end - 1);
	found.timing = timing_of(match->figures, format->layout, format->unit, flags);
	if (strcmp(format->name, "edid-decode") || !came_from_edid(reading, &found.timing))
		add_unless_blank(reading, &found);
	use_lines(reading, found.line, found.last_line);
}

/* A pattern that starts with a field starts with a number. */
static const char *first_characters(const char *pattern)
{
	return *pattern == '<' ? DIGITS : text_of("%c%c", tolower(*pattern), toupper(*pattern));
}

static void read_format(const struct format *format, const char *text, struct reading *reading)
{
	const char *first = first_characters(format->pattern);
	struct line counter = { text, 1 };

	for (const char *at = text; (at = strpbrk(at, first)); at++) {
		struct match match;

		if (at > text && inside_token(at))
			continue;

		match = (struct match){ format };
		if (fits(format->pattern, at, &match)) {
			add_match(&match, at, &counter, reading);
			at = match.end - 1;
		}
	}
}

void read_patterns(struct reading *reading)
{
	for_each(format, formats)
		read_format(format, reading->lines.flat, reading);
}
