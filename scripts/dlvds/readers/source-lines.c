// SPDX-License-Identifier: GPL-2.0
/* Finds the lines of a tree's timing nodes, in source that dtc has accepted. */

#include "base/map.h"
#include "dts-syntax.h"
#include "source.h"

struct open_node {
	const char *name;
	/* path is NULL until path_of() is asked for it. The root's is empty. */
	const char *path;
	u32 line;
};

struct scanner {
	struct source_place place;
	struct open_node open[DEEPEST_NODE + 1];
	size_t depth;
	/* The labels that wait for their node. */
	const char **labels;
	size_t label_count;
	/* An overlay's fragment has named this path as its target, or it is NULL. */
	const char *target;
	struct map paths_by_label, lines_by_path, lines_by_name;
};

static void move_to(struct scanner *s, const char *end)
{
	while (s->place.at < end)
		step_in_source(&s->place);
}

static const char *copy_name(const char *at)
{
	return text_of("%.*s", (int)strspn(at, NAME_CHARACTERS "/"), at);
}

static const char *without_root(const char *path)
{
	return strcmp(path, "/") ? path : "";
}

static const char *path_of(struct open_node *node)
{
	if (!node->path)
		node->path = text_of("%s/%s", path_of(node - 1), copy_name(node->name));

	return node->path;
}

static const char *path_of_reference(const struct scanner *s, const char *reference)
{
	const char *label, *path;

	if (reference[1] == '{')
		return without_root(copy_name(reference + 2));

	label = text_of("%.*s", (int)strspn(reference + 1, WORD_CHARACTERS), reference + 1);
	path = map_get(&s->paths_by_label, label);

	return path ? path : stand_in_path(label);
}

static void enter_node(struct scanner *s, const char *name)
{
	struct open_node *node;

	s->depth++;
	if (s->depth > DEEPEST_NODE)
		return;

	node = &s->open[s->depth];
	*node = (struct open_node){ name, NULL, s->place.top_line };
	if (*name == '&')
		node->path = path_of_reference(s, name);
	else if (s->depth == 1)
		node->path = "";
	else if (is_name(name, "__overlay__"))
		node->path = s->target;
	s->target = NULL;

	for_each_of(label, s->labels, s->label_count)
		map_set(&s->paths_by_label, *label, (void *)path_of(node));
}

/* As in dtc, a later width replaces an earlier one. */
static void note_width(struct scanner *s)
{
	struct open_node *node = &s->open[s->depth];
	struct source_lines lines = { node->line, s->place.top_line };
	void *kept = copy_of(&lines, sizeof(lines));

	map_set(&s->lines_by_path, path_of(node), kept);
	map_set(&s->lines_by_name, copy_name(node->name), kept);
}

static void scan_property(struct scanner *s, const char *name, const char *value)
{
	const char *first_cell = skip_blank(&s->place, value + 1);

	if (!s->depth || s->depth > DEEPEST_NODE)
		return;

	if (is_name(name, "hactive") || is_name(name, "lcd_ht"))
		note_width(s);
	else if (is_name(name, "target-path") && *value == '"')
		s->target = without_root(copy_name(value + 1));
	else if (is_name(name, "target") && *value == '<' && *first_cell == '&')
		s->target = path_of_reference(s, first_cell);
}

static const char *skip_token(const char *at)
{
	if (*at == '"')
		return skip_quoted(at);
	if (*at == '&')
		return skip_reference(at);

	return at + max(strspn(at, NAME_CHARACTERS), 1U);
}

/* Returns where the next token starts. */
static const char *scan_token(struct scanner *s)
{
	const char *at = s->place.at, *end = skip_token(at), *next = skip_blank(&s->place, end);

	if (*end == ':') {
		append(s->labels, s->label_count) = copy_name(at);
		return skip_blank(&s->place, end + 1);
	}

	if (*next == '{') {
		enter_node(s, at);
	} else if (*next == '=') {
		const char *value = skip_blank(&s->place, next + 1);
		const char *semicolon = scan_value(&s->place, value).end;

		if (!semicolon)
			return value;
		scan_property(s, at, value);
		next = semicolon;
	} else if (*at == '}' && s->depth) {
		s->depth--;
	}

	if (is_any_of(*next, "{;")) {
		s->labels = NULL;
		s->label_count = 0;
	}

	return next;
}

/* Returns where the last property that note_width() could take starts, or @source. */
static const char *last_width_in(const char *source)
{
	static const char * const names[] = { "hactive", "lcd_ht" };
	const char *last = source;

	for_each(name, names)
		for (const char *at = strstr(last, *name); at; at = strstr(at + 1, *name))
			last = at;

	return last;
}

static bool has_width(struct tree_node node)
{
	const char *name;

	for_each_property(name, node)
		if (!strcmp(name, "hactive") || !strcmp(name, "lcd_ht"))
			return true;

	return false;
}

/* A node from a file that dtc has included itself keeps lines of 0. */
void find_source_lines(struct tree *tree)
{
	struct scanner s = { start_of_source(tree->source) };
	const char *last_width = last_width_in(tree->source);

	move_to(&s, skip_blank(&s.place, s.place.at));
	while (*s.place.at && s.place.at <= last_width)
		move_to(&s, scan_token(&s));

	for_each_of(entry, tree->nodes, tree->count) {
		struct tree_node node = { tree, entry->offset };
		const struct source_lines *lines;

		if (!has_width(node))
			continue;

		lines = map_get(&s.lines_by_path, without_root(node_path(node)));
		/* An overlay may name its target by a number, which gives no path. */
		if (!lines && tree->is_overlay)
			lines = map_get(&s.lines_by_name, node_name(node));
		if (lines)
			entry->lines = *lines;
	}

	clear_map(&s.paths_by_label);
	clear_map(&s.lines_by_path);
	clear_map(&s.lines_by_name);
}
