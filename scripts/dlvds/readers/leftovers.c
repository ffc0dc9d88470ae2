// SPDX-License-Identifier: GPL-2.0
/* Lists whatever looks like a timing and was not judged, so that none is dropped in silence. */

#include "timings.h"

/* Each of these words is followed by a figure wherever it is part of a timing. */
#define TELLING	"\\b(dpi_timings|h_active|hact|hactive|hdisplay|hdmi_timings|hfront|htimings|" \
		"htotal|lcd_ht|pclk|pclk_khz|pixclock|timings|h: width)[ :=<{(\"]+[0-9]"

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

static bool looks_like_timing(const char *text)
{
	const char *video = find_word(text, "video=");

	if (!strpbrk(text, "0123456789"))
		return false;

	/* Neither the summary above cvt's modeline counts, nor a panel's range of totals. */
	return has_two_axes(text) ||
	       (matches(text, TELLING) && !matches(text, "\\b(pclk: |htotal = <)")) ||
	       (strcasestr(text, "mhz") && matches(text, "[0-9]{3}x[0-9]{3}") &&
		!find_word(text, "pclk:")) ||
	       (video && memchr(video, 'x', strcspn(video, SPACES)));
}

static int by_line(const void *a, const void *b)
{
	const struct passed_over *first = a, *second = b;

	return (first->line > second->line) - (first->line < second->line);
}

void list_leftovers(struct reading *reading)
{
	const struct lines *lines = &reading->lines;

	for_each_line(line, reading) {
		if (!reading->used[line.number] && looks_like_timing(line.text))
			pass_over(reading, line.number,
				  "it is no whole timing in a known format, or is overridden");
		else if (looks_like_timing(lines->hidden + (line.text - lines->text)))
			pass_over(reading, line.number, "it is a comment, or a patch removes it");
	}

	if (reading->passed_count)
		qsort(reading->passed, reading->passed_count, sizeof(*reading->passed), by_line);
}
