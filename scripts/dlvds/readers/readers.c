// SPDX-License-Identifier: GPL-2.0
/* Lets every reader look through a file, which may mix formats. */

#include <stdlib.h>

#include "readers.h"
#include "text.h"
#include "tree.h"

/* What a DRM mode can hold. */
#define LARGEST_TOTAL		UINT16_MAX
#define LARGEST_CLOCK_KHZ	INT32_MAX

static u32 largest(const struct dlvds_axis *axis)
{
	return max(max(axis->active, axis->sync_start), max(axis->sync_end, axis->total));
}

void use_lines(struct reading *reading, u32 first, u32 last)
{
	while (reading->used && first <= last)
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

bool add_timing_node(struct reading *reading, const struct dlvds_node *node, const char *name,
		     u32 line)
{
	struct found_timing found = { .format = "device tree", .line = line };
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;

	snprintf(found.name, sizeof(found.name), "%s", name);
	if (dlvds_read_ranges(node, &ranges, reason))
		return complain(&reading->problem, line, "%s: %s", *name ? name : "timing node",
				reason);

	dlvds_timing_typical(&found.timing, &ranges);

	return add_timing(reading, &found);
}

static int by_line(const void *a, const void *b)
{
	const struct found_timing *first = a, *second = b;

	if (first->line != second->line)
		return first->line > second->line ? 1 : -1;

	return first->order > second->order ? 1 : -1;
}

static bool read_text(const u8 *data, size_t size, struct reading *reading)
{
	static bool (* const readers[])(const struct lines *lines, struct reading *reading) = {
		read_modelines, read_modetest, read_mode_blocks, read_pi_timings, read_dts,
		read_edid_dumps, read_named_figures, read_patterns, read_video_options,
	};
	struct lines lines;
	bool ok = true;

	split_lines(data, size, &lines);
	reading->used = allocate(lines.size + 2, sizeof(bool));
	for (size_t i = 0; ok && i < ARRAY_SIZE(readers); i++)
		ok = readers[i](&lines, reading);
	if (reading->count)
		qsort(reading->found, reading->count, sizeof(*reading->found), by_line);
	if (ok)
		list_leftovers(&lines, reading);
	free_lines(&lines);

	if (ok && !reading->count && reading->passed_count)
		return complain(&reading->problem, 0, "no timing found; line %u is passed over: %s",
				reading->passed[0].line, reading->passed[0].why);
	if (ok && !reading->count)
		return complain(&reading->problem, 0,
				"no timing found: see dlvds check --help");

	return ok;
}

bool read_timings(const u8 *data, size_t size, struct reading *reading)
{
	*reading = (struct reading){ };

	if (!size)
		return complain(&reading->problem, 0, "is empty");
	if (is_dtb(data, size))
		return read_dtb(data, size, reading);
	if (is_edid(data, size))
		return read_edid(data, size, 0, reading);

	return read_text(data, size, reading);
}

void free_reading(struct reading *reading)
{
	free(reading->found);
	free(reading->passed);
	free(reading->used);
}
