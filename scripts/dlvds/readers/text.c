// SPDX-License-Identifier: GPL-2.0
/* Undoes what editors, terminals and mailers do to a text, in one place for all readers. */

#include "text.h"

#define LONGEST_PREFIX	512

struct lines clean_source(struct bytes data)
{
	struct lines lines = { decode_text(data) };

	lines.size = strlen(lines.source) + 1;
	lines.hidden = memset(allocate(lines.size, 1), ' ', lines.size);
	blank_prefixes(lines.source);
	apply_patches(lines.source, lines.hidden);

	return lines;
}

struct lines split_lines(struct bytes data)
{
	struct lines lines = clean_source(data);

	lines.flat = copy_of(lines.source, lines.size);
	hide_comments(lines.flat, lines.hidden);
	join_wrapped_lines(lines.flat);

	lines.text = allocate(lines.size, 1);
	for (size_t i = 0; i < lines.size; i++) {
		lines.text[i] = lines.flat[i] == '\n' ? '\0' : lines.flat[i];
		if (!lines.text[i])
			lines.hidden[i] = '\0';
	}

	return lines;
}

/* Start with a zeroed @line. */
bool next_line(const struct lines *lines, struct line *line)
{
	const char *next = line->text ? strchr(line->text, '\0') + 1 : lines->text;

	if (next >= lines->text + lines->size)
		return false;

	*line = (struct line){ next, line->text ? line_at(line, next) + 1 : 1 };

	return true;
}

/* The number of the line that has @at. @counter is any earlier place, and moves there. */
u32 line_at(struct line *counter, const char *at)
{
	for (; counter->text < at; counter->text++)
		counter->number += *counter->text == '\n' || *counter->text == JOIN;

	return counter->number;
}

char *line_after(const char *line)
{
	char *end = strchrnul(line, '\n');

	return *end ? end + 1 : end;
}

/* The length of @pattern's first group, which is at the start of @line; or 0. */
size_t prefix_of_line(const char *line, const char *pattern)
{
	char *start = strndupa(line, LONGEST_PREFIX);
	const regmatch_t *groups;

	*strchrnul(start, '\n') = '\0';
	groups = matches(start, pattern);

	return groups ? groups[1].rm_eo : 0;
}

/* Moves what lies from @from to @to in @text to the same place in @hidden. */
void hide(char *text, char *hidden, char *from, const char *to)
{
	for (; from < to; from++) {
		if (*from != '\n' && *from != JOIN) {
			hidden[from - text] = *from;
			*from = ' ';
		}
	}
}
