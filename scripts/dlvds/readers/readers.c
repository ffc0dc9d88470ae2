// SPDX-License-Identifier: GPL-2.0
/* Lets every reader look through a file, which may mix formats. */

#include <stdlib.h>

#include "formats.h"
#include "readers.h"
#include "source.h"
#include "text.h"
#include "tree-timings.h"

static int by_line(const void *a, const void *b)
{
	const struct found_timing *first = a, *second = b;

	if (first->line != second->line)
		return first->line > second->line ? 1 : -1;

	return first->order > second->order ? 1 : -1;
}

/* Frees @tree. */
static bool read_tree(struct tree *tree, struct reading *reading)
{
	bool ok = tree && read_tree_timings(tree, reading);

	if (tree)
		reading->gaps = tree->gaps;
	free_tree(tree);

	return ok;
}

/* A log may hold scraps of source that dtc refuses, and that have nothing to do with a timing. */
static bool may_have_timing_node(const char *text)
{
	static const char * const signs[] = {
		"hactive", "vactive", "-porch", "sync-len", "lcd_ht", "/dts-v1/", ".dts",
	};

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (strcasestr(text, signs[i]))
			return true;

	return false;
}

static bool read_text(const char *path, const u8 *data, size_t size, struct reading *reading)
{
	static bool (* const readers[])(const struct lines *lines, struct reading *reading) = {
		read_modelines, read_modetest, read_mode_blocks, read_pi_timings,
		read_edid_dumps, read_named_figures, read_patterns, read_video_options,
	};
	struct lines lines;
	bool ok = true;

	split_lines(data, size, &lines);
	reading->used_size = lines.size + 2;
	reading->used = allocate(reading->used_size, sizeof(bool));
	if (may_have_timing_node(lines.source))
		ok = read_tree(compile_source(path, &lines, &reading->problem), reading);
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

bool read_timings(const char *path, const u8 *data, size_t size, struct reading *reading)
{
	*reading = (struct reading){ };

	if (!size)
		return complain(&reading->problem, 0, "is empty");
	if (is_dtb(data, size))
		return read_tree(tree_from_dtb(data, size, &reading->problem), reading) &&
		       (reading->count ||
			complain(&reading->problem, 0, "the device tree has no timing node"));
	if (is_edid(data, size))
		return read_edid(data, size, 0, reading);

	return read_text(path, data, size, reading);
}
