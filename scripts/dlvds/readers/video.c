// SPDX-License-Identifier: GPL-2.0
/*
 * video= on the kernel's command line. The kernel makes the timing by VESA's CVT or GTF
 * formula; these take its whole-number steps, so that the clock agrees to the kHz.
 */

#include "base/compare.h"
#include "base/messages.h"
#include "timings.h"

#define CELL		8
/* The least time for the vertical sync and back porch, and for reduced blanking. */
#define RETRACE_US	550
#define REDUCED_US	460

struct request {
	u32 width, height, hz;
	bool cvt, reduced, interlaced, margins;
};

/* CVT's sync width tells the aspect ratio. */
static u32 cvt_sync_lines(const struct request *r)
{
	static const struct {
		u32 wide, high, lines;
	} ratios[] = { { 4, 3, 4 }, { 16, 9, 5 }, { 16, 10, 6 }, { 5, 4, 7 }, { 15, 9, 7 } };

	for_each(ratio, ratios)
		if (r->height % ratio->high == 0 &&
		    r->height / ratio->high * ratio->wide == r->width)
			return ratio->lines;

	return 10;
}

static void make_cvt(const struct request *r, struct dlvds_timing *t)
{
	u32 width = r->width / CELL * CELL, sync = cvt_sync_lines(r), blank_lines, blank, hsync;
	u32 retrace_ns = (r->reduced ? REDUCED_US : RETRACE_US) * 1000;
	u32 lines = r->reduced ? r->height : r->height + 3;
	u32 line_ns = (1000000000 - retrace_ns * r->hz) / (r->hz * lines);

	blank_lines = retrace_ns / line_ns + 1;
	if (r->reduced) {
		blank_lines = max(blank_lines, 3 + sync + 6);
		t->h = dlvds_axis_from_porches(width, 48, 32, 80);
		t->flags = DLVDS_HSYNC_HIGH | DLVDS_VSYNC_LOW;
	} else {
		s64 duty = max(30000 - 300LL * line_ns / 1000, 20000);

		blank_lines = max(blank_lines, sync + 3) + 3;
		blank = width * duty / (100000 - duty) / (2 * CELL) * 2 * CELL;
		hsync = width + blank / 2 - (width + blank) * 8 / 100;
		t->h = (struct dlvds_axis){ width, hsync / CELL * CELL + CELL, width + blank / 2,
					    width + blank };
		t->flags = DLVDS_HSYNC_LOW | DLVDS_VSYNC_HIGH;
	}
	t->v = dlvds_axis_from_porches(r->height, 3, sync, blank_lines - 3 - sync);
	t->clock_khz = t->h.total * 1000000ULL / line_ns;
}

static void make_gtf(const struct request *r, struct dlvds_timing *t)
{
	u32 width = (r->width + CELL / 2) / CELL * CELL, blank, sync, retrace_lines;
	u32 line_hz = 2000ULL * (r->height + 1) * r->hz / ((1000000 - RETRACE_US * r->hz) / 500);
	s64 duty = max(30000 - 300000000LL / line_hz, 0);

	retrace_lines = (RETRACE_US * line_hz / 1000 + 500) / 1000;
	blank = (width * duty / (100000 - duty) + CELL) / (2 * CELL) * 2 * CELL;
	sync = ((width + blank) * 8 / 100 + CELL / 2) / CELL * CELL;

	t->h = (struct dlvds_axis){ width, width + blank / 2 - sync, width + blank / 2,
				    width + blank };
	t->v = (struct dlvds_axis){ r->height, r->height + 1, r->height + 4,
				    r->height + 1 + retrace_lines };
	t->clock_khz = (u64)t->h.total * line_hz / 1000;
	t->flags = DLVDS_HSYNC_LOW | DLVDS_VSYNC_HIGH;
}

/* The formulas round a width to whole cells, which the kernel undoes for this one size. */
static void narrow_to_1366(const struct request *r, struct dlvds_timing *t)
{
	if (r->width != 1366 || t->h.active != 1368 || t->v.active != 768)
		return;

	t->h.active = 1366;
	t->h.sync_start--;
	t->h.sync_end--;
}

static bool take_letter(const char **at, char letter)
{
	if (tolower(**at) != letter)
		return false;
	(*at)++;

	return true;
}

static void take_marked_number(const char **at, char mark, u32 *number)
{
	if (**at != mark || !isdigit((*at)[1]))
		return;

	(*at)++;
	take_digits(at, number);
}

/* <width>x<height>[M][R][-<bpp>][@<rate>][i][m] */
static bool parse_request(const char *at, struct request *r)
{
	u32 bits;

	*r = (struct request){ .hz = 60 };
	if (!take_digits(&at, &r->width) || !take_letter(&at, 'x') || !take_digits(&at, &r->height))
		return false;

	r->cvt = take_letter(&at, 'm');
	/* The kernel heeds R only after M. */
	if (take_letter(&at, 'r'))
		r->reduced = r->cvt;
	take_marked_number(&at, '-', &bits);
	take_marked_number(&at, '@', &r->hz);

	for (; isalpha(*at); at++) {
		r->interlaced |= tolower(*at) == 'i';
		r->margins |= tolower(*at) == 'm';
	}

	return true;
}

static bool is_for_another_connector(const char *option)
{
	static const char * const connectors[] = {
		"HDMI", "DP-", "eDP", "VGA", "DVI", "Composite", "SVIDEO", "TV", "Virtual", NULL,
	};

	return starts_with_one_of(option, connectors) || strcasestr(option, "dev=hdmi");
}

static void read_option(struct reading *reading, const char *option, u32 line)
{
	struct found_timing found = { .format = "video=", .line = line };
	const char *at = found.name;
	struct request r;

	memcpy(found.name, option, strnlen(option, sizeof(found.name) - 1));
	found.name[strcspn(found.name, SPACES "\"'")] = '\0';
	while (*at && !parse_request(at, &r))
		at += max(strcspn(at, ":,"), 1U);
	if (!*at)
		return;

	if (r.margins) {
		pass_over(reading, line, "video= asks for margins");
		return;
	}
	if (is_for_another_connector(found.name)) {
		pass_over(reading, line, "video= is for another connector");
		return;
	}
	if (min(r.width, r.height) < 64 || max(r.width, r.height) > 8192 || !r.hz || r.hz > 500)
		fail_in(reading->path, line, "video=%s is no mode of a panel", found.name);

	if (r.cvt)
		make_cvt(&r, &found.timing);
	else
		make_gtf(&r, &found.timing);
	narrow_to_1366(&r, &found.timing);
	if (r.interlaced)
		found.timing.flags |= DLVDS_INTERLACE;
	else if (!r.cvt)
		found.asked_hz = r.hz;
	add_timing(reading, &found);
}

void read_video_options(struct reading *reading)
{
	for_each_line(line, reading) {
		const char *at = find_word(line.text, "video=");

		for (; at; at = find_word(at, "video="))
			read_option(reading, at, line.number);
	}
}
