// SPDX-License-Identifier: GPL-2.0
/* Leaves of a patch what it would leave of the file. */

#include "base/compare.h"
#include "text.h"

/* Neither a wrapped "-hsync" or "--newmode" nor a patch's file name is a marked line. */
static bool is_marked(const char *line, char mark, bool in_hunk)
{
	bool is_sync_flag;

	if (line[0] != mark || (line[1] == mark && !in_hunk))
		return false;
	/* Without a hunk's header, this is the rest of a sum. */
	if (!in_hunk && is_any_of(line[1 + strspn(line + 1, " ")], DIGITS "("))
		return false;
	/* The next file's names end a hunk. */
	if (starts_with(line, "--- ") || starts_with(line, "+++ "))
		return false;

	is_sync_flag = isalpha(line[1]) && !strncasecmp(line + 2, "sync", 4) && !isgraph(line[6]);

	return !is_sync_flag;
}

/* "-- " starts a mail's signature. */
static bool ends_hunk(const char *line)
{
	return !is_any_of(*line, " +-\\\n") || starts_with(line, "-- ");
}

/* People also paste a change without its header: some removed lines, and then an added line. */
void apply_patches(char *text, char *hidden)
{
	char *first_removed = NULL;
	bool in_hunk = false;

	for (char *line = text; *line; line = line_after(line)) {
		bool removes, adds;

		if (starts_with(line, "@@ -")) {
			memset(line, ' ', strcspn(line, "\n"));
			in_hunk = true;
		} else if (ends_hunk(line)) {
			in_hunk = false;
		}

		removes = is_marked(line, '-', in_hunk);
		adds = is_marked(line, '+', in_hunk);
		if (removes && in_hunk)
			hide(text, hidden, line, line_after(line));
		if (adds && first_removed)
			hide(text, hidden, first_removed, line);
		if (adds)
			*line = ' ';

		if (!removes || in_hunk)
			first_removed = NULL;
		else if (!first_removed)
			first_removed = line;
	}
}
