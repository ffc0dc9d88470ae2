// SPDX-License-Identifier: GPL-2.0
/* The formats that print their figures in a fixed order, over one line or several. */

#include "timings.h"

/* How far a "*" reaches, in characters that are not white space. */
#define REACH	96

#define FBSET(pattern)	"fbset", pattern, "fbset", PORCHES, IN_PICOSECONDS, "\n;"

/*
 * In a pattern, a space is any white space or none, and "*" is anything up to the next fence.
 * %0 to %8 take the figures of enum figure, %= any of them as a sum, %m the clock in MHz,
 * %_ a number and %n a name in C that are not needed.
 * %i, %h and %v take the scan and the polarities, if there.
 */
static const struct format {
	const char *name;
	const char *pattern;
	const char *fence;
	enum layout layout;
	enum clock_unit unit;
	/* The flags stand after the figures, before one of these. */
	const char *flags_until;
} formats[] = {
	{ "xrandr",
	  "%m MHz*h: width %1 start %2 end %3 total %4*v: height %5 start %6 end %7 total %8",
	  "MHz", POSITIONS, IN_KHZ },
	{ "edid-decode",
	  "%1x%5%i %_ Hz*%m MHz*Hfront %2 Hsync %3 Hback %4%h Vfront %6 Vsync %7 Vback %8%v",
	  " Hz", PORCHES, IN_KHZ },
	{ "kmsprint", "%1x%5%i*%m %_/%2/%3/%4%h %_/%6/%7/%8%v", "x", PORCHES, IN_KHZ },
	{ FBSET("--geometry %1 %5*--timings %0 %4 %2 %8 %6 %3 %7") },
	{ FBSET("--timings %0 %4 %2 %8 %6 %3 %7*--geometry %1 %5") },
	{ FBSET("-g %1 %5*-t %0 %4 %2 %8 %6 %3 %7") },
	{ FBSET("-t %0 %4 %2 %8 %6 %3 %7*-g %1 %5") },
	{ "drm_display_mode",
	  "DRM_MODE (*, %=0 , %=1 , %=2 , %=3 , %=4 , %_ , %=5 , %=6 , %=7 , %=8 ,",
	  ")", POSITIONS, IN_KHZ, ")" },
	{ "fb_videomode", "{ %n , %_ , %=1 , %=5 , %=0 , %=4 , %=2 , %=8 , %=6 , %=3 , %=7 ,",
	  "}", PORCHES, IN_PICOSECONDS, "}" },
};

struct match {
	const struct format *format;
	u32 figures[FIGURE_COUNT];
	u32 flags;
	const char *end;
};

/* As kmsprint's "/+", or edid-decode's "Hpol P". */
static void take_polarity(const char **at, struct match *match, u32 high, u32 low)
{
	if (!take_char(at, '/') && !take_word(at, high == DLVDS_HSYNC_HIGH ? "Hpol" : "Vpol"))
		return;

	if (take_char(at, '+') || take_word(at, "P"))
		match->flags |= high;
	else if (take_char(at, '-') || take_word(at, "N"))
		match->flags |= low;
	else
		take_char(at, '?');
}

static bool take_field(const char **pattern, const char **at, struct match *match)
{
	char field = *(*pattern)++;
	char name[2];
	u32 unused;

	switch (field) {
	case '=':
		return take_expression(at, &match->figures[*(*pattern)++ - '0']);
	case 'n':
		return take_word(at, "NULL") || (**at == '"' && take_name(at, name, sizeof(name)));
	case 'm':
		return take_thousandths(at, &match->figures[CLOCK]);
	case '_':
		return strncmp(*pattern, " ,", 2) ? take_thousandths(at, &unused) :
						    take_digits(at, &unused);
	case 'i':
		if (tolower(**at) == 'i' && (*at)++)
			match->flags |= DLVDS_INTERLACE;
		return true;
	case 'h':
		take_polarity(at, match, DLVDS_HSYNC_HIGH, DLVDS_HSYNC_LOW);
		return true;
	case 'v':
		take_polarity(at, match, DLVDS_VSYNC_HIGH, DLVDS_VSYNC_LOW);
		return true;
	default:
		return take_digits(at, &match->figures[field - '0']);
	}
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

	for (int left = REACH; left && *at; left -= !isspace(*at), at++) {
		if (isspace(*at) && isspace(at[1]))
			at = skip_spaces(at) - 1;
		match->flags = flags;
		if (!inside_token(at) && fits(pattern, at, match))
			return true;
		if (!strncasecmp(at, fence, strlen(fence)))
			break;
	}

	return false;
}

static bool fits(const char *pattern, const char *at, struct match *match)
{
	while (*pattern) {
		char wanted = *pattern++;

		if (wanted == '*')
			return fits_later(pattern, at, match);
		if (wanted == ' ')
			at = skip_spaces(at);
		else if (wanted == '%' ? !take_field(&pattern, &at, match) :
					 tolower(*at++) != tolower(wanted))
			return false;
	}
	match->end = at;

	return true;
}

/* edid-decode prints the hex too, which has been read. */
static bool came_from_edid(const struct reading *reading, const struct dlvds_timing *timing)
{
	for_each_of(found, reading->found, min(reading->count, 256))
		if (!strcmp(found->format, "EDID") &&
		    found->timing.clock_khz == timing->clock_khz &&
		    !memcmp(&found->timing.h, &timing->h, sizeof(timing->h)) &&
		    found->timing.v.active == timing->v.active)
			return true;

	return false;
}

static void add_match(const struct match *match, const char *start, struct line *counter,
		      struct reading *reading)
{
	const struct format *format = match->format;
	struct found_timing found = { .format = format->name, .line = line_at(counter, start) };
	const char *end = match->end;

	found.last_line = line_at(counter, end - 1);
	while (format->flags_until && end < match->end + 4 * REACH &&
	       !strchr(format->flags_until, *end))
		end++;

	found.timing = timing_of(match->figures, format->layout, format->unit,
				 match->flags | flags_in_span(start, end));
	if (strcmp(format->name, "edid-decode") || !came_from_edid(reading, &found.timing))
		add_timing(reading, &found);
	use_lines(reading, found.line, found.last_line);
}

void read_patterns(struct reading *reading)
{
	const char *text = reading->lines.flat;

	for_each(format, formats) {
		struct line counter = { text, 1 };
		char first = tolower(*format->pattern);

		for (const char *at = text; *at; at++) {
			struct match match = { format };

			if ((first == '%' ? isdigit(*at) : tolower(*at) == first) &&
			    (at == text || !inside_token(at)) &&
			    fits(format->pattern, at, &match)) {
				add_match(&match, at, &counter, reading);
				at = match.end - 1;
			}
		}
	}
}
