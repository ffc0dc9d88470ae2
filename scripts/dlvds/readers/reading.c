// SPDX-License-Identifier: GPL-2.0
/* Collects what the readers find in a file. */

#include <stdlib.h>

#include "reading.h"

/* What a DRM mode can hold. */
#define LARGEST_TOTAL		UINT16_MAX
#define LARGEST_CLOCK_KHZ	INT32_MAX

static u32 largest(const struct dlvds_axis *axis)
{
	return max(max(axis->active, axis->sync_start), max(axis->sync_end, axis->total));
}

void use_lines(struct reading *reading, u32 first, u32 last)
{
	while (first <= last && first < reading->used_size)
		reading->used[first++] = true;
}

void pass_over(struct reading *reading, u32 line, const char *why)
{
	reading->passed = grow(reading->passed, reading->passed_count, sizeof(*reading->passed));
	reading->passed[reading->passed_count++] = (struct passed_over){ line, why };
	use_lines(reading, line, line);
}

bool add_timing(struct reading *reading, const struct found_timing *found)
{
	const struct dlvds_timing *timing = &found->timing;
	struct found_timing *added;

	if (timing->clock_khz > LARGEST_CLOCK_KHZ)
		return complain(&reading->problem, found->line,
				"%s: the clock is beyond any mode's", found->format);
	if (max(largest(&timing->h), largest(&timing->v)) > LARGEST_TOTAL)
		return complain(&reading->problem, found->line,
				"%s: a figure exceeds %u, the most that a mode can hold",
				found->format, LARGEST_TOTAL);

	use_lines(reading, found->line, max(found->line, found->last_line));
	reading->found = grow(reading->found, reading->count, sizeof(*found));
	added = &reading->found[reading->count++];
	*added = *found;
	added->order = reading->count;
	make_printable(added->name);

	return true;
}

void free_reading(struct reading *reading)
{
	free(reading->found);
	free(reading->passed);
	free(reading->used);
}
