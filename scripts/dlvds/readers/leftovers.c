// SPDX-License-Identifier: GPL-2.0
/* Lists whatever looks like a timing and was not judged, so that none is dropped in silence. */

#include "base/compare.h"
#include "timings.h"

#define NARROWEST	200

/* Each of these words is followed by a figure wherever it is part of a timing. */
#define TELLING	"\\b(dpi_timings|h_active|hact|hactive|hdisplay|hdmi_timings|hfront|htimings|" \
		"htotal|lcd_ht|pclk|pclk_khz|pixclock|timings|h: width)[ :=<{(\"]+[0-9]"

static struct pattern telling_figure = PATTERN_IN_ANY_CASE(TELLING);
/* Neither the summary above cvt's modeline counts, nor a panel's range of totals. */
static struct pattern harmless_figure = PATTERN_IN_ANY_CASE("\\b(pclk: |htotal = <)");
static struct pattern size = PATTERN_IN_ANY_CASE("[0-9]{3}x[0-9]{3}");

static bool is_axis(const unsigned long numbers[4])
{
	unsigned long active = numbers[0], total = numbers[3];

	for (int i = 0; i < 3; i++)
		if (numbers[i] > numbers[i + 1])
			return false;

	return active >= NARROWEST && active < total && total < 4 * active;
}

/* Two runs of active, sync start, sync end and total. */
static bool has_two_axes(const char *at)
{
	unsigned long numbers[4] = {};
	unsigned int axes = 0;
	char *end;

	for (at = strpbrk(at, DIGITS); at; at = strpbrk(end, DIGITS)) {
		memmove(numbers, numbers + 1, 3 * sizeof(*numbers));
		numbers[3] = strtoul(at, &end, 10);
		if (is_axis(numbers)) {
			axes++;
			numbers[3] = 0;
		}
	}

	return axes >= 2;
}

/* contains_one_of() spares most lines the regular expression. */
static bool has_telling_figure(const char *text)
{
	static const char * const stems[] = {
		"timings", "act", "hdisplay", "hfront", "ht", "pclk", "pixclock", "h: width", NULL,
	};

	if (!contains_one_of(text, stems))
		return false;

	return matches(&telling_figure, text) && !matches(&harmless_figure, text);
}

static bool looks_like_timing(const char *text)
{
	const char *video;

	if (!strpbrk(text, DIGITS))
		return false;
	if (has_two_axes(text) || has_telling_figure(text))
		return true;
	if (strcasestr(text, "mhz") && matches(&size, text) && !find_word(text, "pclk:"))
		return true;

	video = find_word(text, "video=");

	return video && memchr(video, 'x', strcspn(video, SPACES));
}

static int by_line(const void *a, const void *b)
{
	const struct passed_over *first = a, *second = b;

	if (first->line == second->line)
		return 0;

	return first->line > second->line ? 1 : -1;
}

/* A line that was joined counts as several. */
static bool is_used(const struct reading *reading, struct line line)
{
	u32 first = line.number, last = line_at(&line, strchr(line.text, '\0'));

	for (u32 number = first; number <= last; number++)
		if (reading->used[number])
			return true;

	return false;
}

void list_leftovers(struct reading *reading)
{
	const struct lines *lines = &reading->lines;

	for_each_line(line, reading) {
		if (!is_used(reading, line) && looks_like_timing(line.text))
			pass_over(reading, line.number,
				  "it is no whole timing in a known format, or is overridden");
		else if (looks_like_timing(lines->hidden + (line.text - lines->text)))
			pass_over(reading, line.number, "it is a comment, or a patch removes it");
	}

	if (reading->passed_count)
		qsort(reading->passed, reading->passed_count, sizeof(*reading->passed), by_line);
}
