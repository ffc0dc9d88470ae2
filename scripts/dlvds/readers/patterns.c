// SPDX-License-Identifier: GPL-2.0
/* The formats that print their figures in a fixed order, over one line or several. */

#include <ctype.h>

#include "figures.h"
#include "formats.h"
#include "scan.h"
#include "text.h"

/* How far a "*" reaches, in characters that are not white space. */
#define REACH	96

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
	{
		"xrandr",
		"%m MHz*h: width %1 start %2 end %3 total %4*v: height %5 start %6 end %7 total %8",
		"MHz", POSITIONS, IN_KHZ,
	}, {
		"edid-decode",
		"%1x%5%i %_ Hz*%m MHz*Hfront %2 Hsync %3 Hback %4%h Vfront %6 Vsync %7 Vback %8%v",
		" Hz", PORCHES, IN_KHZ,
	}, {
		"kmsprint", "%1x%5%i*%m %_/%2/%3/%4%h %_/%6/%7/%8%v", "x", PORCHES, IN_KHZ,
	}, {
		"fbset", "--geometry %1 %5*--timings %0 %4 %2 %8 %6 %3 %7", "fbset", PORCHES,
		IN_PICOSECONDS, "\n;",
	}, {
		"fbset", "--timings %0 %4 %2 %8 %6 %3 %7*--geometry %1 %5", "fbset", PORCHES,
		IN_PICOSECONDS, "\n;",
	}, {
		"fbset", "-g %1 %5*-t %0 %4 %2 %8 %6 %3 %7", "fbset", PORCHES, IN_PICOSECONDS,
		"\n;",
	}, {
		"fbset", "-t %0 %4 %2 %8 %6 %3 %7*-g %1 %5", "fbset", PORCHES, IN_PICOSECONDS,
		"\n;",
	}, {
		"drm_display_mode",
		"DRM_MODE (*, %=0 , %=1 , %=2 , %=3 , %=4 , %_ , %=5 , %=6 , %=7 , %=8 ,",
		")", POSITIONS, IN_KHZ, ")",
	}, {
		"fb_videomode", "{ %n , %_ , %=1 , %=5 , %=0 , %=4 , %=2 , %=8 , %=6 , %=3 , %=7 ,",
		"}", PORCHES, IN_PICOSECONDS, "}",
	},
};

struct match {
	const struct format *format;
	u32 figures[FIGURE_COUNT];
	u32 flags;
	const char *end;
};

static bool take_figure(const char **at, u32 *figure, bool megahertz)
{
	u64 value = 0, weight = 1000;

	if (!isdigit(**at))
		return false;
	for (; isdigit(**at); (*at)++)
		value = min(value * 10 + (**at - '0'), U32_MAX);

	if (megahertz) {
		value *= 10000;
		if (strchr(".,", **at) && **at && isdigit((*at)[1]))
			for (; isdigit(*++*at); weight /= 10)
				value += (**at - '0') * weight;
		value = (value + 5) / 10;
	}
	*figure = min(value, U32_MAX);

	return true;
}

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
	s64 sum;

	switch (field) {
	case '=':
		if (!take_expression(at, &sum))
			return false;
		match->figures[*(*pattern)++ - '0'] = sum;
		return true;
	case 'n':
		return take_word(at, "NULL") || (**at == '"' && take_name(at, name, sizeof(name)));
	case 'm':
		return take_figure(at, &match->figures[CLOCK], true);
	case '_':
		return take_figure(at, &unused, **pattern != ' ' || (*pattern)[1] != ',');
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
		return take_figure(at, &match->figures[field - '0'], false);
	}
}

static bool inside_token(const char *at)
{
	return isalnum(*at) && (is_word_character(at[-1]) || at[-1] == '.');
}

static bool matches(const char *pattern, const char *at, struct match *match);

static bool matches_later(const char *pattern, const char *at, struct match *match)
{
	const char *fence = match->format->fence;
	u32 flags = match->flags;

	for (int left = REACH; left && *at; left -= !isspace(*at), at++) {
		if (isspace(*at) && isspace(at[1]))
			at = skip_spaces(at) - 1;
		match->flags = flags;
		if (!inside_token(at) && matches(pattern, at, match))
			return true;
		if (!strncasecmp(at, fence, strlen(fence)))
			break;
	}

	return false;
}

static bool matches(const char *pattern, const char *at, struct match *match)
{
	while (*pattern) {
		char wanted = *pattern++;

		if (wanted == '*')
			return matches_later(pattern, at, match);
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
	for (size_t i = 0; i < min(reading->count, 256); i++)
		if (!strcmp(reading->found[i].format, "EDID") &&
		    reading->found[i].timing.clock_khz == timing->clock_khz &&
		    !memcmp(&reading->found[i].timing.h, &timing->h, sizeof(timing->h)) &&
		    reading->found[i].timing.v.active == timing->v.active)
			return true;

	return false;
}

static bool add_match(const struct match *match, const char *start, struct line_counter *counter,
		      struct reading *reading)
{
	const struct format *format = match->format;
	struct found_timing found = { .format = format->name, .line = line_at(counter, start) };
	const char *end = match->end;

	found.last_line = line_at(counter, end - 1);
	for (int left = 4 * REACH; format->flags_until && left &&
	     !strchr(format->flags_until, *end);
	     left--)
		end++;

	timing_from_figures(&found.timing, match->figures, format->layout, format->unit);
	found.timing.flags = match->flags | flags_in_span(start, end);
	if (strcmp(format->name, "edid-decode") || !came_from_edid(reading, &found.timing))
		return add_timing(reading, &found);

	use_lines(reading, found.line, found.last_line);

	return true;
}

bool read_patterns(const struct lines *lines, struct reading *reading)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		const char *pattern = formats[i].pattern;
		struct line_counter counter = { lines->flat, 1 };

		for (const char *at = lines->flat; *at; at++) {
			struct match match;

			if (*pattern == '%' ? !isdigit(*at) : tolower(*at) != tolower(*pattern))
				continue;
			match = (struct match){ .format = &formats[i] };
			if ((at > lines->flat && inside_token(at)) || !matches(pattern, at, &match))
				continue;
			if (!add_match(&match, at, &counter, reading))
				return false;
			at = match.end - 1;
		}
	}

	return true;
}
