// SPDX-License-Identifier: GPL-2.0
/* Lets every reader look through a file, which may mix formats. */

#include "tree.h"

static int by_line(const void *a, const void *b)
{
	const struct found_timing *first = a, *second = b;

	if (first->line != second->line)
		return first->line > second->line ? 1 : -1;

	return first->order > second->order ? 1 : -1;
}

static void read_text(struct reading *reading, struct bytes data)
{
	static void (* const readers[])(struct reading *reading) = {
		read_modelines, read_modetest, read_mode_blocks, read_pi_timings, read_edid_dumps,
		read_named_figures, read_patterns, read_video_options, list_leftovers,
	};
	const struct tree *tree = NULL;

	reading->lines = split_lines(data);
	reading->used = allocate(reading->lines.size + 1, sizeof(bool));

	/* A log may hold scraps of source that dtc refuses, and that are no part of a timing. */
	if (matches(reading->lines.source, "[hv]active|-porch|sync-len|lcd_ht|/dts-v1/|\\.dts")) {
		tree = compile_source(reading->path, &reading->lines);
		read_tree_timings(tree, reading);
	}
	for_each(reader, readers)
		(*reader)(reading);

	if (!reading->count && reading->passed_count)
		fail_in(reading->path, 0, "no timing found; line %u is passed over: %s",
			reading->passed[0].line, reading->passed[0].why);
	if (!reading->count)
		fail_in(reading->path, 0, "no timing found: see dlvds check --help");
	qsort(reading->found, reading->count, sizeof(*reading->found), by_line);
	if (tree)
		warn_of_gaps(tree);
}

struct reading read_timings(const char *path, struct bytes data)
{
	struct reading reading = { path };

	if (!data.size)
		fail_in(path, 0, "is empty");

	if (is_dtb(data))
		read_tree_timings(tree_from_dtb(path, data), &reading);
	else if (is_edid(data.data, data.size))
		read_edid(&reading, (u8 *)data.data, data.size, 0);
	else
		read_text(&reading, data);
	if (!reading.count)
		fail_in(path, 0, "the device tree has no timing node");

	return reading;
}
