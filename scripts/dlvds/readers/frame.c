// SPDX-License-Identifier: GPL-2.0
/*
 * Makes pasted text fit for dtc. This is all that is left to us of the language, since dtc
 * can do none of it: it drops the prose around fragments, gives them a root, and closes
 * their braces. A value with an unknown macro is marked, so that it is an error only when it
 * is needed. Nothing is evaluated here, and all else goes to dtc as it is.
 */

#include "tree.h"

#define WORD		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
#define NAME		WORD ",.+-@#?"
#define MACRO		"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
#define MOST_DEPTH	64
#define MOST_LOOSE	64
#define LOOK_AHEAD	4096

struct framer {
	struct frame frame;
	FILE *out;
	const char *at;
	/* The place in the source. @file is empty outside includes, where the lines are equal. */
	char file[96];
	u32 line, top_line;
	/* The text has dtc's header, so its braces have to match. */
	bool whole;
	int depth;
	struct {
		u32 line;
		bool has_child;
	} open[MOST_DEPTH + 1];
	/* The properties of the node that was made up for a fragment, while that is open. */
	const char *loose[MOST_LOOSE];
	size_t loose_count;
	u32 made_up;
};

/* cpp writes '# LINE "FILE"' wherever the lines of its output jump. */
static bool is_line_mark(const char *at)
{
	return at[0] == '#' && at[1] == ' ' && isdigit(at[2]) &&
	       !strncmp(at + 2 + strspn(at + 2, "0123456789"), " \"", 2);
}

static const char *skip_blank(const char *at)
{
	for (const char *end;; at = end) {
		at += strspn(at, " \t\n");
		if (is_line_mark(at) || !strncmp(at, "//", 2))
			end = strchrnul(at, '\n');
		else if (!strncmp(at, "/*", 2))
			end = strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : strchr(at, '\0');
		else
			return at;
	}
}

static void follow_line_mark(struct framer *f)
{
	const char *end = strchrnul(f->at, '\n');
	char *name;

	f->line = strtoul(f->at + 2, &name, 10) - 1;
	snprintf(f->file, sizeof(f->file), "%.*s", (int)strcspn(name + 2, "\"\\\n"), name + 2);
	if (*f->file == '<')
		*f->file = '\0';
	fwrite(f->at, 1, end - f->at, f->out);
	f->at = end;
}

/* Moves on to @end. What is not kept leaves its line ends. */
static void advance(struct framer *f, const char *end, bool keep)
{
	while (f->at < end) {
		if (keep || *f->at == '\n')
			putc_unlocked(*f->at, f->out);
		if (*f->at++ != '\n')
			continue;
		f->line++;
		if (!*f->file)
			f->top_line = f->line;
		if (is_line_mark(f->at))
			follow_line_mark(f);
	}
}

static void close_fragment(struct framer *f)
{
	for (; f->depth && !f->whole; f->depth--)
		fputs("};", f->out);
	if (f->loose_count)
		fputs("}; };", f->out);
	f->loose_count = 0;
}

/* Outside all braces. A name that comes again, or a property after a node, starts a fragment. */
static void add_loose(struct framer *f, const char *name, bool is_node)
{
	size_t length = strspn(name, NAME);

	for (size_t i = 0; i < f->loose_count; i++)
		if (strspn(f->loose[i], NAME) == length && !strncmp(f->loose[i], name, length))
			close_fragment(f);
	if (f->loose_count == MOST_LOOSE || (!is_node && f->open[0].has_child))
		close_fragment(f);

	if (!f->loose_count) {
		fprintf(f->out, "/ { " PASTED "%u { ", ++f->made_up);
		f->open[0].line = f->top_line;
		f->open[0].has_child = false;
	}
	f->loose[f->loose_count++] = name;
}

static void write_unreadable(struct framer *f, const char *name, const char *word)
{
	fprintf(f->out, "= \"\\%03o%u:", UNREADABLE_MARK, *f->file ? 0 : f->line);
	if (*f->file)
		fprintf(f->out, "%s:%u: ", f->file, f->line);
	fprintf(f->out, "%.*s: %.*s is no cell, and no macro that -I or -D has given\";",
		(int)strspn(name, NAME), name, (int)min(strspn(word, WORD "."), 48U), word);
	f->frame.has_unreadable = true;
}

static bool is_integer(const char *word, size_t length)
{
	char *end;

	strtoull(word, &end, 0);

	return isdigit(*word) && end + strspn(end, "UL") == word + length;
}

static const char *skip_quoted(const char *at)
{
	char quote = *at++;

	while (*at && *at != quote && *at != '\n')
		at += 1 + (*at == '\\' && at[1]);

	return at + (*at == quote);
}

static const char *skip_reference(const char *at)
{
	if (at[1] != '{')
		return at + 1 + strspn(at + 1, WORD);
	at += 2 + strspn(at + 2, NAME "/");

	return at + (*at == '}');
}

/* Returns the value's semicolon, or NULL. Sets @unknown to its first word that dtc cannot know. */
static const char *find_value_end(const char *at, const char **unknown)
{
	bool in_cells = false;

	for (int nesting = 0; *(at = skip_blank(at)) != ';';) {
		size_t length = strspn(at, WORD ".");

		if (!*at || strchr("{}", *at) || (*at == '=' && !nesting))
			return NULL;
		if (length && (at[length] != ':' || nesting) && !*unknown &&
		    !(in_cells && is_integer(at, length)))
			*unknown = at;
		nesting += (*at == '(') - (*at == ')');
		if (!nesting && strchr("<>", *at))
			in_cells = *at == '<';

		if (strchr("\"'", *at))
			at = skip_quoted(at);
		else if (*at == '[')
			at += 1 + strspn(at + 1, WORD " \t\n");
		else if (*at == '&' && !nesting)
			at = skip_reference(at);
		else if (*at == '/' && !nesting)
			at += strspn(at, WORD "/ \t");
		else
			at += max(length, 1U);
	}

	return at;
}

static bool frame_property(struct framer *f, const char *name, const char *equals)
{
	const char *unknown = NULL, *end = find_value_end(equals + 1, &unknown);
	size_t length = strspn(name, NAME);
	bool gives_width = (length == 7 && !strncmp(name, "hactive", 7)) ||
			   (length == 6 && !strncmp(name, "lcd_ht", 6));
	u32 line = f->top_line;

	/* C and configuration files have names and values too, but no cells or dashes. */
	if (!f->depth && *skip_blank(equals + 1) != '<' &&
	    (!end || *name == '.' || (unknown && !memchr(name, '-', equals - name))))
		return false;
	if (!f->depth)
		add_loose(f, name, false);

	advance(f, end && unknown ? equals : end ? end + 1 : equals + 1, true);
	if (end && unknown) {
		write_unreadable(f, name, unknown);
		advance(f, end + 1, false);
	}
	if (end && gives_width)
		fprintf(f->out, " " LINES_PROPERTY " = <%u %u>;", f->open[f->depth].line, line);
	f->frame.has_source |= *skip_blank(equals + 1) == '<' || !strncmp(name, "compatible", 10);

	return true;
}

/* C and logs have braces too. */
static bool starts_like_node(const char *brace)
{
	for (const char *at = brace; *at && *at != '}' && at < brace + LOOK_AHEAD; at++)
		if ((*at == '=' && *skip_blank(at + 1) == '<') ||
		    (!strncmp(at, "compatible", 10) && at[-1] != '.'))
			return true;

	return false;
}

static bool frame_node(struct framer *f, const char *name, const char *brace)
{
	if (strchr("/&", *name))
		close_fragment(f);
	else if (!f->depth && !starts_like_node(brace))
		return false;
	else if (!f->depth)
		add_loose(f, name, true);

	f->open[f->depth].has_child = true;
	f->depth = min(f->depth + 1, MOST_DEPTH);
	f->open[f->depth].line = f->top_line;
	f->open[f->depth].has_child = false;
	f->frame.has_source = true;
	advance(f, brace + 1, true);

	return true;
}

static bool frame_named(struct framer *f)
{
	const char *name = f->at, *next;

	while (isalpha(*name) || *name == '_') {
		next = name + strspn(name, WORD);
		if (*next != ':' || name > f->at + LOOK_AHEAD)
			break;
		name = skip_blank(next + 1);
	}

	next = *name == '&' ? skip_reference(name) : name + (*name == '/' ? 1 : strspn(name, NAME));
	if (next == name)
		return false;

	next = skip_blank(next);
	if (*next == '{')
		return frame_node(f, name, next);
	if (strchr("/&", *name))
		return false;
	if (*next == '=')
		return frame_property(f, name, next);
	if (*next != ';' || (!f->depth && (!f->loose_count || !islower(*name))))
		return false;

	if (!f->depth)
		add_loose(f, name, false);
	advance(f, next + 1, true);

	return true;
}

static bool starts_with(const struct framer *f, const char *text)
{
	return !strncmp(f->at, text, strlen(text));
}

static bool frame_directive(struct framer *f)
{
	const char *end, *quote;

	if (*f->at != '/')
		return false;

	end = f->at + strcspn(f->at, ";\n");
	end += *end == ';';
	if (starts_with(f, "/dts-v1/") || starts_with(f, "/plugin/") ||
	    starts_with(f, "/memreserve/")) {
		f->frame.is_plugin |= starts_with(f, "/plugin/");
		f->whole |= starts_with(f, "/dts-v1/");
		advance(f, end, false);
	} else if (starts_with(f, "/omit-if-no-ref/")) {
		advance(f, f->at + strlen("/omit-if-no-ref/"), false);
	} else if (starts_with(f, "/include/")) {
		quote = skip_blank(f->at + strlen("/include/"));
		if (!f->depth)
			close_fragment(f);
		f->frame.has_source = true;
		advance(f, *quote == '"' ? skip_quoted(quote) : quote, true);
	} else if (starts_with(f, "/delete-") && (f->depth || memchr(f->at, '&', end - f->at))) {
		if (!f->depth)
			close_fragment(f);
		advance(f, end, true);
	} else {
		return false;
	}

	return true;
}

/* Inside braces, what could be a slip of the pen is left for dtc to refuse. */
static void frame_rest(struct framer *f)
{
	const char *word = f->at, *end = word + max(strspn(word, NAME), 1U);
	size_t line_length = strcspn(word, "\n");

	if (!f->depth) {
		advance(f, end, false);
	} else if (isupper(*word) && strspn(word, MACRO) == (size_t)(end - word) &&
		   end > word + 2) {
		for (int nesting = 0; *end && (nesting || *end == '('); end++)
			nesting += (*end == '(') - (*end == ')');
		if (!f->open[f->depth].has_child) {
			fprintf(f->out, UNKNOWN_MACRO "%u", ++f->made_up);
			write_unreadable(f, text_of(UNKNOWN_MACRO "%u", f->made_up), word);
		}
		advance(f, end + (*end == ';'), false);
	} else if (strcspn(word, "<={};\n") < line_length ||
		   (islower(*word) && isalnum(end[-1]) && skip_blank(end) > word + line_length)) {
		advance(f, end, true);
	} else {
		advance(f, word + line_length, false);
	}
}

struct frame frame_source(const char *text)
{
	struct framer f = { .at = text, .line = 1, .top_line = 1 };

	f.out = open_bytes(&f.frame.text);
	if (is_line_mark(text))
		follow_line_mark(&f);

	for (advance(&f, skip_blank(f.at), false); *f.at; advance(&f, skip_blank(f.at), false)) {
		putc_unlocked(' ', f.out);
		if (*f.at == '}' && (f.depth || (f.whole && *skip_blank(f.at + 1) == ';'))) {
			const char *next = skip_blank(f.at + 1);

			f.depth -= !!f.depth;
			fputs("};", f.out);
			advance(&f, *next == ';' ? next + 1 : f.at + 1, false);
		} else if (*f.at == '}') {
			close_fragment(&f);
			advance(&f, f.at + 1, false);
		} else if (!frame_directive(&f) && !frame_named(&f)) {
			frame_rest(&f);
		}
	}
	close_fragment(&f);
	close_bytes(f.out, &f.frame.text);

	return f.frame;
}
