// SPDX-License-Identifier: GPL-2.0
/* Lets every reader look through a file, which may mix formats. */

#include "base/compare.h"
#include "base/messages.h"
#include "source.h"
#include "tree-timings.h"

static int by_line(const void *a, const void *b)
{
	const struct found_timing *first = a, *second = b;

	if (first->line != second->line)
		return first->line > second->line ? 1 : -1;

	return first->order > second->order ? 1 : -1;
}

static struct tree *compile_text(const struct reading *reading, struct bytes data)
{
	static const char * const signs[] = {
		"hactive", "vactive", "-porch", "sync-len", "lcd_ht", "/dts-v1/", ".dts", NULL,
	};
	const char *source = reading->lines.source;
	/* A log may hold scraps of source that dtc refuses, and that are no part of a timing. */
	bool has_sign = contains_one_of(source, signs);
	struct tree *tree = NULL;

	if (has_sign || strstr(source, "include"))
		tree = compile_unchanged(reading->path, data);
	if (has_sign && !tree)
		tree = compile_paste(reading->path, &reading->lines);

	return tree;
}

/* A line that is no property may have been read, or listed, as another format. */
static void warn_of_unused(const struct tree *tree, const struct reading *reading)
{
	for_each_of(line, tree->left_out, tree->left_out_count)
		if (*line > reading->lines.size || !reading->used[*line])
			warn_in(tree->path, *line, LEFT_OUT);
}

static void read_text(struct reading *reading, struct bytes data)
{
	static void (* const readers[])(struct reading *reading) = {
		read_modelines, read_modetest, read_mode_blocks, read_pi_timings, read_edid_dumps,
		read_named_figures, read_patterns, read_video_options, list_leftovers,
	};
	struct tree *trees;
	bool has_node;

	reading->lines = split_lines(data);
	reading->used = allocate(reading->lines.size + 1, sizeof(bool));

	trees = compile_text(reading, data);
	for (struct tree *tree = trees; tree; tree = tree->next) {
		if (tree->source)
			find_source_lines(tree);
		read_tree_timings(tree, reading);
	}
	has_node = reading->count;
	for_each(reader, readers)
		(*reader)(reading);

	reading->tree = trees;
	if (!reading->count)
		return;

	qsort(reading->found, reading->count, sizeof(*reading->found), by_line);
	for (const struct tree *tree = trees; tree; tree = tree->next) {
		warn_of_gaps(tree);
		if (has_node)
			warn_of_unused(tree, reading);
	}
}

struct reading seek_timings(const char *path, struct bytes data)
{
	struct reading reading = { path };

	if (!data.size)
		fail_in(path, 0, "is empty");

	if (is_dtb(data)) {
		reading.tree = tree_from_dtb(path, data);
		read_tree_timings(reading.tree, &reading);
	} else if (is_edid(data.data, data.size)) {
		read_edid(&reading, (u8 *)data.data, data.size, 0);
	} else {
		read_text(&reading, data);
	}

	return reading;
}

void require_any_timing(const struct reading *reading)
{
	if (reading->count)
		return;

	if (!reading->lines.size)
		fail_in(reading->path, 0, "the device tree has no timing node");
	if (reading->passed_count)
		fail_in(reading->path, reading->passed[0].line,
			"no timing found; this line is passed over: %s", reading->passed[0].why);
	fail_in(reading->path, 0, "no timing found: see dlvds check --help");
}

struct reading read_timings(const char *path, struct bytes data)
{
	struct reading reading = seek_timings(path, data);

	require_any_timing(&reading);

	return reading;
}
