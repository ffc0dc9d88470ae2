// SPDX-License-Identifier: GPL-2.0
/* Undoes what editors, terminals and mailers do to a text, in one place for all readers. */

#include <stdlib.h>

#include "base/problem.h"
#include "text.h"

void clean_source(const u8 *data, size_t size, struct lines *lines)
{
	*lines = (struct lines){ .source = decode_text(data, size) };
	lines->size = strlen(lines->source) + 1;
	lines->hidden = memset(allocate(lines->size, 1), ' ', lines->size);
	blank_prefixes(lines->source);
	apply_patches(lines->source, lines->hidden);
}

void split_lines(const u8 *data, size_t size, struct lines *lines)
{
	char *flat;

	clean_source(data, size, lines);
	flat = memcpy(allocate(lines->size, 1), lines->source, lines->size);
	lines->flat = flat;
	lines->text = allocate(lines->size, 1);
	hide_comments(flat, lines->hidden);
	join_wrapped_lines(flat);

	for (size_t i = 0; i < lines->size; i++) {
		lines->text[i] = flat[i] == '\n' ? '\0' : flat[i];
		if (!lines->text[i])
			lines->hidden[i] = '\0';
	}
}

void free_lines(struct lines *lines)
{
	free(lines->source);
	free(lines->flat);
	free(lines->text);
	free(lines->hidden);
}

/* Start with a zeroed @line. */
bool next_line(const struct lines *lines, struct line *line)
{
	const char *next = lines->text;

	if (line->text) {
		for (next = line->text; *next; next++)
			line->number += *next == JOIN;
		next++;
	}
	if (next >= lines->text + lines->size)
		return false;

	line->text = next;
	line->number++;

	return true;
}

/* Start with @counter at the text's start, and 1. */
u32 line_at(struct line_counter *counter, const char *at)
{
	for (; counter->at < at; counter->at++)
		counter->number += *counter->at == '\n' || *counter->at == JOIN;

	return counter->number;
}
