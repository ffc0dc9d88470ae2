// SPDX-License-Identifier: GPL-2.0
/* Makes timings of the figures that the readers find, and collects them. */

#include <assert.h>

#include "base/messages.h"
#include "base/utf8.h"
#include "timings.h"

#define PICOSECONDS_IN_A_MS	1000000000

/* enum figure has the same row of figures for both axes. */
struct axis_figures {
	u32 active, front_porch, sync_start, sync_end, sync_len, back_porch, sync_and_back, total;
};

static_assert(sizeof(struct axis_figures) == (VACTIVE - HACTIVE) * sizeof(u32), "");

static struct dlvds_axis axis_of(const struct axis_figures *f, enum layout layout)
{
	u32 sync_start, sync_end;

	if (layout == PORCHES)
		return dlvds_axis_from_porches(f->active, f->front_porch, f->sync_len,
					       f->back_porch);
	if (layout == POSITIONS)
		return (struct dlvds_axis){ f->active, f->sync_start, f->sync_end, f->total };

	sync_start = f->total - min(f->sync_and_back, f->total);
	sync_end = min((u64)sync_start + f->sync_len, U32_MAX);

	return (struct dlvds_axis){ f->active, sync_start, sync_end, f->total };
}

static u64 clock_in_khz(u64 clock, enum clock_unit unit)
{
	switch (unit) {
	case IN_HZ:
		/* A figure that has saturated must stay beyond any clock. */
		return clock == U32_MAX ? clock : clock / 1000;
	case IN_MHZ:
		return clock * 1000;
	case IN_PICOSECONDS:
		return clock ? (PICOSECONDS_IN_A_MS + clock / 2) / clock : 0;
	default:
		return clock;
	}
}

struct dlvds_timing timing_of(const u32 figures[FIGURE_COUNT], enum layout layout,
			      enum clock_unit unit, u32 flags)
{
	u32 khz = min(clock_in_khz(figures[CLOCK], unit), U32_MAX);
	struct axis_figures h, v;

	memcpy(&h, &figures[HACTIVE], sizeof(h));
	memcpy(&v, &figures[VACTIVE], sizeof(v));
	if (layout == ALLWINNER && v.total / 2 >= v.active)
		v.total /= 2;

	return (struct dlvds_timing){ khz, axis_of(&h, layout), axis_of(&v, layout), flags };
}

/* @from and @to lie in lines.flat, where an #if is blank and all its branches would count. */
bool spans_directive(const struct reading *reading, const char *from, const char *to)
{
	const char *source = reading->lines.source + (from - reading->lines.flat);

	for (; from < to; from++, source++)
		if (*source == '\n' && source[1 + strspn(source + 1, " ")] == '#')
			return true;

	return false;
}

void use_lines(struct reading *reading, u32 first, u32 last)
{
	while (reading->used && first <= min(last, reading->lines.size))
		reading->used[first++] = true;
}

void pass_over(struct reading *reading, u32 line, const char *why)
{
	append(reading->passed, reading->passed_count) = (struct passed_over){ line, why };
	use_lines(reading, line, line);
}

static u32 largest(const struct dlvds_axis *axis)
{
	return max(max(axis->active, axis->sync_start), max(axis->sync_end, axis->total));
}

/* The limits are those of a DRM mode's members. */
void add_timing(struct reading *reading, const struct found_timing *found)
{
	struct found_timing added = *found;

	if (found->timing.clock_khz > INT32_MAX)
		fail_in(reading->path, found->line, "%s: the clock is beyond any mode's",
			found->format);
	if (max(largest(&found->timing.h), largest(&found->timing.v)) > UINT16_MAX)
		fail_in(reading->path, found->line,
			"%s: a figure exceeds %u, the most that a mode can hold", found->format,
			UINT16_MAX);

	use_lines(reading, found->line, max(found->line, found->last_line));
	added.order = reading->count;
	make_printable(added.name);
	append(reading->found, reading->count) = added;
}

/* The frame buffer of a DRM driver has only a size, whatever the real mode is. */
void add_unless_blank(struct reading *reading, const struct found_timing *found)
{
	const struct dlvds_timing *t = &found->timing;

	if (t->clock_khz || t->h.total != t->h.active || t->v.total != t->v.active)
		add_timing(reading, found);
	else
		pass_over(reading, found->line,
			  "its timings are zeros, as DRM's frame buffer has them: ask modetest");
}
