// SPDX-License-Identifier: GPL-2.0
/* Lets every reader look through a file, which may mix formats. */

#include <ctype.h>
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

	/* Doubles whenever the count reaches a power of two. */
	if (!(reading->count & (reading->count - 1)))
		reading->found = reallocate(reading->found, reading->count * 2 + 1, sizeof(*found));

	added = &reading->found[reading->count++];
	*added = *found;
	for (char *c = added->name; *c; c++)
		if (!isprint((unsigned char)*c))
			*c = '?';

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

/* Merges the timings from @first on into those before; both runs are sorted by line. */
static void merge_by_line(struct reading *reading, size_t first)
{
	size_t added = reading->count - first, to = reading->count;
	struct found_timing *found = reading->found, *later;

	if (!first || !added)
		return;

	later = memcpy(allocate(added, sizeof(*later)), found + first, added * sizeof(*later));
	while (added) {
		if (first && found[first - 1].line > later[added - 1].line)
			found[--to] = found[--first];
		else
			found[--to] = later[--added];
	}
	free(later);
}

static bool read_text(const u8 *data, size_t size, struct reading *reading)
{
	static bool (* const readers[])(const struct lines *lines, struct reading *reading) = {
		read_modelines, read_modetest, read_mode_blocks, read_pi_timings, read_uboot_modes,
		read_dts, read_edid_dumps,
	};
	struct lines lines;
	bool ok = true;

	split_lines(data, size, &lines);
	for (size_t i = 0; ok && i < ARRAY_SIZE(readers); i++) {
		size_t first = reading->count;

		ok = readers[i](&lines, reading);
		merge_by_line(reading, first);
	}
	free_lines(&lines);

	if (ok && !reading->count)
		return complain(&reading->problem, 0,
				"no timing found outside comments: see dlvds check --help");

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
