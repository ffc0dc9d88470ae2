// SPDX-License-Identifier: GPL-2.0
/* The tokens of device tree source. */

#include "dts-syntax.h"

/* cpp writes '# LINE "FILE"' wherever the lines of its output jump. */
static bool is_line_mark(const char *at)
{
	if (!starts_with(at, "# ") || !isdigit(at[2]))
		return false;

	return starts_with(at + 2 + strspn(at + 2, DIGITS), " \"");
}

static void follow_line_mark(struct source_place *place)
{
	char *name;

	/* The mark's own line end is still to be counted. */
	place->line = strtoul(place->at + 2, &name, 10) - 1;
	name += strlen(" \"");
	snprintf(place->file, sizeof(place->file), "%.*s", (int)strcspn(name, "\"\\\n"), name);
	if (*place->file == '<')
		*place->file = '\0';
	place->at = strchrnul(place->at, '\n');
}

struct source_place start_of_source(const char *text)
{
	struct source_place place = { text, .line = 1, .top_line = 1, .last_comment_end = text };

	for (const char *end = strstr(text, "*/"); end; end = strstr(end + 1, "*/"))
		place.last_comment_end = end;
	if (is_line_mark(text))
		follow_line_mark(&place);

	return place;
}

/* Moves on by one character. A line end takes a line mark that follows it along. */
void step_in_source(struct source_place *place)
{
	char passed = *place->at;

	place->at++;
	if (passed != '\n')
		return;

	place->line++;
	if (!*place->file)
		place->top_line = place->line;
	if (is_line_mark(place->at))
		follow_line_mark(place);
}

/* Skips white space, comments and line marks. */
const char *skip_blank(const struct source_place *place, const char *at)
{
	for (;;) {
		while (isspace((u8)*at))
			at++;

		if (*at != '/' && *at != '#')
			return at;
		if (starts_with(at, "//") || is_line_mark(at))
			at = strchrnul(at, '\n');
		else if (starts_with(at, "/*") && at + 2 <= place->last_comment_end)
			at = strstr(at + 2, "*/") + 2;
		else
			return at;
	}
}

const char *skip_quoted(const char *at)
{
	char quote = *at++;

	while (*at && *at != quote && *at != '\n') {
		if (*at == '\\' && at[1])
			at++;
		at++;
	}

	return *at == quote ? at + 1 : at;
}

/* Skips "&label" or "&{/path}". */
const char *skip_reference(const char *at)
{
	if (at[1] != '{')
		return at + 1 + strspn(at + 1, WORD_CHARACTERS);

	at += 2 + strspn(at + 2, NAME_CHARACTERS "/");

	return *at == '}' ? at + 1 : at;
}

bool is_name(const char *at, const char *name)
{
	return starts_with(at, name) && !is_any_of(at[strlen(name)], NAME_CHARACTERS);
}

/* Whether a byte outside the strings and comments is no plain ASCII. */
bool has_stray_byte(const char *text)
{
	const struct source_place place = start_of_source(text);

	for (const char *at = skip_blank(&place, text); *at; at = skip_blank(&place, at)) {
		if (!isgraph((u8)*at))
			return true;
		at = *at == '"' ? skip_quoted(at) : at + 1;
	}

	return false;
}

static bool is_integer(const char *word, size_t length)
{
	char *end;

	strtoull(word, &end, 0);

	return isdigit(*word) && end + strspn(end, "UL") == word + length;
}

/* Within brackets, an equals sign may be part of a comparison. */
static bool starts_next_statement(const char *at, int nesting)
{
	if (*at != '=')
		return !*at || is_any_of(*at, "{}");

	return nesting <= 0 || !(is_any_of(at[-1], "=<>!") || at[1] == '=');
}

static const char *skip_value_token(const char *at, int nesting)
{
	if (is_any_of(*at, "\"'"))
		return skip_quoted(at);
	if (*at == '[')
		return at + 1 + strspn(at + 1, WORD_CHARACTERS BLANKS "\n");
	if (*at == '&' && !nesting)
		return skip_reference(at);
	/* This is "/bits/ 16", or "/incbin/". */
	if (*at == '/' && !nesting)
		return at + strspn(at, WORD_CHARACTERS "/ \t");

	return at + max(strspn(at, WORD_CHARACTERS "."), 1U);
}

/* @at follows a property's equals sign. */
struct value_scan scan_value(const struct source_place *place, const char *at)
{
	struct value_scan scan = { };
	bool in_cells = false;
	int nesting = 0;

	for (at = skip_blank(place, at); *at != ';'; at = skip_blank(place, at)) {
		size_t length = strspn(at, WORD_CHARACTERS ".");
		bool is_label = at[length] == ':' && !nesting;
		bool is_cell = in_cells && is_integer(at, length);

		if (starts_next_statement(at, nesting))
			return scan;
		if (length && !is_label && !is_cell && !scan.unknown)
			scan.unknown = at;

		if (*at == '(')
			nesting++;
		else if (*at == ')')
			nesting--;
		else if (!nesting && is_any_of(*at, "<>"))
			in_cells = *at == '<';
		at = skip_value_token(at, nesting);
	}
	scan.end = at;

	return scan;
}
