// SPDX-License-Identifier: GPL-2.0
/* Undoes what editors, terminals and mailers do to a text, in one place for all readers. */

#include "text.h"

#define LONGEST_PREFIX	512

/* Returns the length of @line without the blanks at its end. */
static size_t trimmed_length(const char *line)
{
	size_t length = strcspn(line, "\n");

	while (length && line[length - 1] == ' ')
		length--;

	return length;
}

/* This comes after the prefixes are cut, since a continued line has them too. */
static void join_continued_lines(struct lines *lines)
{
	bool joins = false;
	size_t to = 0;

	for (const char *line = lines->source, *next; *line; line = next) {
		size_t from = line - lines->source, length = strcspn(line, "\n");
		size_t trimmed = trimmed_length(line);
		bool is_removed = !trimmed && length && lines->hidden[from] == '-';
		bool has_end = line[length];

		next = line_after(line);
		if (!is_removed)
			joins = trimmed && line[trimmed - 1] == '\\';
		if (joins && !is_removed)
			length = trimmed - 1;

		memmove(lines->source + to, line, length);
		memmove(lines->hidden + to, lines->hidden + from, length);
		to += length;
		if (has_end) {
			lines->hidden[to] = ' ';
			lines->source[to++] = joins ? JOIN : '\n';
		}
	}
	lines->source[to] = '\0';
	lines->size = to + 1;
}

struct lines strip_pasting(struct bytes data)
{
	struct lines lines = { decode_text(data) };

	lines.size = strlen(lines.source) + 1;
	lines.hidden = memset(allocate(lines.size, 1), ' ', lines.size);
	blank_prefixes(lines.source);
	apply_patches(lines.source, lines.hidden);
	join_continued_lines(&lines);

	return lines;
}

struct lines split_lines(struct bytes data)
{
	struct lines lines = strip_pasting(data);

	lines.flat = copy_of(lines.source, lines.size);
	hide_comments(lines.flat, lines.hidden);
	join_wrapped_lines(lines.flat);

	lines.text = allocate(lines.size, 1);
	for (size_t i = 0; i < lines.size; i++) {
		if (lines.flat[i] == '\n' || !lines.flat[i])
			lines.hidden[i] = '\0';
		else
			lines.text[i] = lines.flat[i];
	}

	return lines;
}

/* Start with a zeroed @line. */
bool next_line(const struct lines *lines, struct line *line)
{
	const char *next;

	if (!line->text) {
		*line = (struct line){ lines->text, 1 };
		return true;
	}

	next = strchr(line->text, '\0') + 1;
	if (next >= lines->text + lines->size)
		return false;

	*line = (struct line){ next, line_at(line, next) + 1 };

	return true;
}

/* The number of the line that has @at. @counter is any earlier place, and moves there. */
u32 line_at(struct line *counter, const char *at)
{
	for (; counter->text < at; counter->text++)
		if (*counter->text == '\n' || *counter->text == JOIN)
			counter->number++;

	return counter->number;
}

char *line_after(const char *line)
{
	char *end = strchrnul(line, '\n');

	return *end ? end + 1 : end;
}

/* The length of @pattern's first group, which is at the start of @line; or 0. */
size_t prefix_of_line(struct pattern *pattern, const char *line)
{
	char *start = strndupa(line, LONGEST_PREFIX);

	*strchrnul(start, '\n') = '\0';

	return match_length(pattern, start);
}

/* Blanks @text from @from to @to. That part moves to the same place in @hidden, unless NULL. */
void hide(char *text, char *hidden, char *from, const char *to)
{
	for (; from < to; from++) {
		if (*from == '\n' || *from == JOIN)
			continue;
		if (hidden)
			hidden[from - text] = *from;
		*from = ' ';
	}
}
