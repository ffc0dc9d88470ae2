// SPDX-License-Identifier: GPL-2.0
/* Makes timings of the figures that the readers find, and collects them. */

#include "timings.h"

static struct dlvds_axis axis_of(const u32 f[4], enum layout layout)
{
	u32 sync_start = f[3] > f[2] ? f[3] - f[2] : 0;

	if (layout == PORCHES)
		return dlvds_axis_from_porches(f[0], f[1], f[2], f[3]);
	if (layout == POSITIONS)
		return (struct dlvds_axis){ f[0], f[1], f[2], f[3] };

	return (struct dlvds_axis){ f[0], sync_start, min((u64)sync_start + f[1], U32_MAX), f[3] };
}

struct dlvds_timing timing_of(const u32 figures[FIGURE_COUNT], enum layout layout,
			      enum clock_unit unit, u32 flags)
{
	u32 lines[] = { figures[V], figures[V1], figures[V2], figures[V3] };
	u64 clock = figures[CLOCK];
	const u64 khz[] = {
		/* A figure that has saturated must stay beyond any clock. */
		[IN_HZ] = clock == U32_MAX ? clock : clock / 1000,
		[IN_KHZ] = clock,
		[IN_MHZ] = clock * 1000,
		[IN_PICOSECONDS] = clock ? (1000000000 + clock / 2) / clock : 0,
	};

	if (layout == ALLWINNER && lines[3] / 2 >= lines[0])
		lines[3] /= 2;

	return (struct dlvds_timing){ min(khz[unit], U32_MAX), axis_of(&figures[H], layout),
				      axis_of(lines, layout), flags };
}

u32 flags_in_span(const char *from, const char *to)
{
	return flags_in(strndupa(from, min(to - from, 2047)));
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
