// SPDX-License-Identifier: GPL-2.0
/* Lists whatever looks like a timing and was not judged, so that none is dropped in silence. */

#include <ctype.h>
#include <stdlib.h>

#include "formats.h"
#include "scan.h"
#include "text.h"

/* Each is followed by a figure wherever it is part of a timing. */
static const char * const telling_words[] = {
	"dpi_timings", "h_active", "hact", "hactive", "hdisplay", "hdmi_timings", "hfront",
	"htimings", "htotal", "lcd_ht", "pclk", "pclk_khz", "pixclock", "timings", "h: width",
};

static bool has_telling_word(const char *text)
{
	/* Not the "pclk: 109.00 MHz" of cvt's comment, nor the range of a panel's totals. */
	if (find_word(text, "pclk: ") || find_word(text, "htotal = <"))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(telling_words); i++) {
		const char *at = find_word(text, telling_words[i]);

		if (at && isdigit(at[strspn(at, " :=<{(\"")]))
			return true;
	}

	return false;
}

static bool is_axis(const unsigned long n[4])
{
	return n[0] >= 200 && n[0] < n[3] && n[3] < 4 * n[0] && n[1] <= n[2] && n[2] <= n[3] &&
	       n[0] <= n[1];
}

/* Two runs of active, sync start, sync end and total. */
static bool has_two_axes(const char *at)
{
	unsigned long numbers[4] = {};
	unsigned int axes = 0;
	char *end;

	while ((at = strpbrk(at, "0123456789"))) {
		memmove(numbers, numbers + 1, 3 * sizeof(*numbers));
		numbers[3] = strtoul(at, &end, 10);
		at = end;
		if (is_axis(numbers)) {
			axes++;
			numbers[3] = 0;
		}
	}

	return axes >= 2;
}

/* Such as "1280x1024 60.02 Hz 108 MHz", but not the summary that cvt puts above its modeline. */
static bool has_size_and_clock(const char *text)
{
	if (!strcasestr(text, "mhz") || find_word(text, "pclk:"))
		return false;

	for (const char *x = text; (x = strpbrk(x, "xX")); x++)
		if (x - text >= 3 && strspn(x - 3, "0123456789") == 3 &&
		    strspn(x + 1, "0123456789") >= 3)
			return true;

	return false;
}

static bool looks_like_timing(const char *text)
{
	const char *video = find_word(text, "video=");

	return strpbrk(text, "0123456789") &&
	       (has_two_axes(text) || has_telling_word(text) || has_size_and_clock(text) ||
		(video && memchr(video, 'x', strcspn(video, SPACES))));
}

static int by_line(const void *a, const void *b)
{
	const struct passed_over *first = a, *second = b;

	return (first->line > second->line) - (first->line < second->line);
}

void list_leftovers(const struct lines *lines, struct reading *reading)
{
	for (struct line line = { }; next_line(lines, &line);) {
		if (!reading->used[line.number] && looks_like_timing(line.text))
			pass_over(reading, line.number,
				  "it is no whole timing in a known format, or is overridden");
		else if (looks_like_timing(lines->hidden + (line.text - lines->text)))
			pass_over(reading, line.number, "it is a comment, or a patch removes it");
	}

	if (reading->passed_count)
		qsort(reading->passed, reading->passed_count, sizeof(*reading->passed), by_line);
}
