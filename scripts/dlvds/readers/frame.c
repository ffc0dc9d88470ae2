// SPDX-License-Identifier: GPL-2.0
/*
 * Makes pasted text fit for dtc. This is all that is left to us of the language, since dtc
 * can do none of it: it drops the prose around fragments, gives them a root, and closes
 * their braces. A value with an unknown macro is marked, so that it is an error only when it
 * is needed. Nothing is evaluated here, and all else goes to dtc as it is.
 */

#include "dts-syntax.h"
#include "frame.h"
#include "loose.h"
#include "tree.h"

#define MOST_LABELS	8
#define LONGEST_MACRO	48
/* A brace opens a node only if a sign of source follows within so many bytes. */
#define LOOK_AHEAD	4096

struct framer {
	struct frames frames;
	struct frame frame;
	FILE *out;
	const char *text;
	struct source_place place;
	struct loose loose;
	size_t depth;
	/* The innermost open node has a child, after which dtc takes no property. */
	bool after_child;
	u32 macro_count;
	/* starts_like_node() has found no sign of source before next_sign. */
	const char *next_sign;
};

/* Moves on to @end. What is not kept leaves its line ends and line marks. */
static void advance(struct framer *f, const char *end, bool keep)
{
	while (f->place.at < end) {
		const char *from = f->place.at;

		step_in_source(&f->place);
		if (*from == '\n')
			fwrite_unlocked(from, 1, f->place.at - from, f->out);
		else if (keep)
			putc_unlocked(*from, f->out);
	}
}

static void copy_to(struct framer *f, const char *end)
{
	advance(f, end, true);
}

static void skip_to(struct framer *f, const char *end)
{
	advance(f, end, false);
}

static const char *next_token(const struct framer *f, const char *at)
{
	return skip_blank(&f->place, at);
}

static const char *name_at(const char *at)
{
	return text_of("%.*s", (int)strspn(at, NAME_CHARACTERS), at);
}

static bool starts_line(const struct framer *f, const char *at)
{
	while (at > f->text && is_any_of(at[-1], BLANKS))
		at--;

	return at == f->text || at[-1] == '\n';
}

/* After a header, the braces have to match, so those that are open stay so for dtc to refuse. */
static void close_fragment(struct framer *f)
{
	for (; f->depth && !f->frame.header_line; f->depth--)
		fputs("};", f->out);
	end_fragment(&f->loose);
}

static void begin_frame(struct framer *f)
{
	f->frame = (struct frame){ };
	f->out = open_bytes(&f->frame.text);
	f->loose.out = f->out;
	f->loose.written = &f->frame.text;
	f->depth = 0;
}

static void end_frame(struct framer *f)
{
	close_fragment(f);
	close_bytes(f->out, &f->frame.text);
	append(f->frames.list, f->frames.count) = f->frame;
}

/* node_property() fails with this text when the value is asked for. */
static void write_unreadable(struct framer *f, const char *name, const char *word)
{
	const struct source_place *place = &f->place;
	int length = min(strspn(word, WORD_CHARACTERS "."), LONGEST_MACRO);

	fprintf(f->out, "= \"\\%03o", UNREADABLE_MARK);
	if (*place->file)
		fprintf(f->out, "0:%s:%u: ", place->file, place->line);
	else
		fprintf(f->out, "%u:", place->line);
	fprintf(f->out, "%s: %.*s is no cell, and no macro that -I or -D has given\";", name,
		length, word);
	f->frame.has_unreadable = true;
}

/* C and configuration files have names and values too, but neither cells nor dashes. */
static bool is_loose_property(const struct framer *f, const char *name, const char *value,
			      const struct value_scan *scan)
{
	if (*value == '<')
		return true;
	if (!scan->end || *name == '.')
		return false;
	if (!scan->unknown || memchr(name, '-', value - name))
		return true;

	/* Among other properties, this is a macro that stands for a whole value. */
	return f->loose.in_run && isupper(*value);
}

static bool frame_property(struct framer *f, const char *name, const char *equals)
{
	const char *value = next_token(f, equals + 1);
	struct value_scan scan = scan_value(&f->place, value);

	if (!f->depth && !is_loose_property(f, name, value, &scan))
		return false;
	if (!f->depth)
		add_loose(&f->loose, name_at(name), false);

	if (!scan.end) {
		copy_to(f, equals + 1);
	} else if (scan.unknown) {
		copy_to(f, equals);
		write_unreadable(f, name_at(name), scan.unknown);
		skip_to(f, scan.end + 1);
	} else {
		copy_to(f, scan.end + 1);
	}

	if (*value == '<' || is_name(name, "compatible"))
		f->frame.has_source = true;

	return true;
}

/* A sentence or a statement of C may end in a word and a semicolon too. */
static bool frame_flag(struct framer *f, const char *name, const char *semicolon)
{
	if (!f->depth) {
		if (!islower(*name) || !(f->loose.in_run || starts_line(f, name)))
			return false;
		add_loose(&f->loose, name_at(name), false);
	}
	copy_to(f, semicolon + 1);

	return true;
}

static bool is_sign_of_source(const struct framer *f, const char *at)
{
	if (*at == '=')
		return *next_token(f, at + 1) == '<';
	if (*at == 's')
		return starts_with(at, "status = \"") && at[-1] != '.';

	return *at == 'c' && starts_with(at, "compatible") && at[-1] != '.';
}

/* C and logs have braces too. */
static bool starts_like_node(struct framer *f, const char *brace)
{
	int nesting = 0;

	f->next_sign = max(f->next_sign, brace);
	while (*f->next_sign && !is_sign_of_source(f, f->next_sign))
		f->next_sign++;
	if (!*f->next_sign || f->next_sign > brace + LOOK_AHEAD)
		return false;

	for (const char *at = brace; at < f->next_sign; at++) {
		if (*at == '{')
			nesting++;
		else if (*at == '}')
			nesting--;
		if (!nesting)
			return false;
	}

	return true;
}

static bool frame_node(struct framer *f, const char *name, const char *brace)
{
	if (is_any_of(*name, "/&"))
		close_fragment(f);
	else if (!f->depth && !starts_like_node(f, brace))
		return false;
	else if (!f->depth)
		add_loose(&f->loose, name_at(name), true);

	f->depth++;
	f->after_child = false;
	f->frame.has_source = true;
	copy_to(f, brace + 1);

	return true;
}

static const char *skip_labels(const struct framer *f, const char *at)
{
	for (int count = 0; count < MOST_LABELS && (isalpha(*at) || *at == '_'); count++) {
		const char *end = at + strspn(at, WORD_CHARACTERS);

		if (*end != ':')
			break;
		at = next_token(f, end + 1);
	}

	return at;
}

static const char *skip_name(const char *at)
{
	if (*at == '&')
		return skip_reference(at);

	return *at == '/' ? at + 1 : at + strspn(at, NAME_CHARACTERS);
}

static bool frame_named(struct framer *f)
{
	const char *name = skip_labels(f, f->place.at), *next = skip_name(name);

	if (next == name)
		return false;
	/* dtc would take a patch's mark for a part of the name. */
	if (is_any_of(*name, "+-"))
		f->frames.has_other_text = true;

	next = next_token(f, next);
	if (*next == '{')
		return frame_node(f, name, next);
	if (is_any_of(*name, "/&"))
		return false;
	if (*next == '=')
		return frame_property(f, name, next);

	return *next == ';' && frame_flag(f, name, next);
}

static const char *statement_end(const char *at)
{
	at += strcspn(at, ";\n");

	return *at == ';' ? at + 1 : at;
}

static void frame_header(struct framer *f)
{
	if (f->frame.header_line && f->frame.has_source && !*f->place.file) {
		end_frame(f);
		begin_frame(f);
		fprintf(f->out, "# %u \"<stdin>\"\n", f->place.line);
	}
	f->frame.header_line = f->place.top_line;
	skip_to(f, statement_end(f->place.at));
}

static void frame_include(struct framer *f)
{
	const char *quote = next_token(f, f->place.at + strlen("/include/"));

	if (!f->depth)
		close_fragment(f);
	f->frame.has_source = true;
	copy_to(f, *quote == '"' ? skip_quoted(quote) : quote);
}

static bool frame_deletion(struct framer *f)
{
	const char *at = f->place.at;
	const char *target = next_token(f, at + strspn(at, SMALL_LETTERS "/-"));

	if (f->depth) {
		copy_to(f, statement_end(at));
	} else if (*target == '&') {
		close_fragment(f);
		copy_to(f, statement_end(at));
	} else if (f->loose.in_fragment) {
		/* Only in another run does dtc apply it to what the fragment has so far. */
		end_run(&f->loose);
		add_loose(&f->loose, text_of("deletion %u", f->loose.run), true);
		copy_to(f, statement_end(at));
	} else {
		return false;
	}

	return true;
}

/* The caller of frame_source() writes the header anew, before the nodes that it adds. */
static bool frame_directive(struct framer *f)
{
	const char *at = f->place.at;

	if (*at != '/')
		return false;

	if (starts_with(at, "/dts-v1/")) {
		frame_header(f);
	} else if (starts_with(at, "/plugin/")) {
		f->frame.is_plugin = true;
		skip_to(f, statement_end(at));
	} else if (starts_with(at, "/memreserve/")) {
		skip_to(f, statement_end(at));
	} else if (starts_with(at, "/omit-if-no-ref/")) {
		/* The reference that keeps the node may be in a file that is not here. */
		skip_to(f, at + strlen("/omit-if-no-ref/"));
	} else if (starts_with(at, "/include/")) {
		frame_include(f);
	} else {
		return starts_with(at, "/delete-") && frame_deletion(f);
	}

	return true;
}

/* Such as 'data-mapping = "vesa-24"' without its semicolon, or "power-off-ms: 500". */
static bool looks_like_property(const struct framer *f, const char *word)
{
	size_t length = strspn(word, SMALL_LETTERS DIGITS ",-");
	const char *rest = word + length + strspn(word + length, BLANKS);
	bool has_dash = memchr(word, '-', length);

	if (!islower(*word) || !starts_line(f, word))
		return false;
	if (*rest == '=')
		return has_dash || f->loose.in_run;
	if (!f->depth && !f->loose.in_run)
		return false;
	if (*rest == '\n' || !*rest)
		return has_dash || is_name(word, "interlaced") || is_name(word, "doublescan");

	rest += strspn(rest, ":" BLANKS);

	return is_any_of(*rest, DIGITS "\"<");
}

static void drop_other_text(struct framer *f, const char *end)
{
	if (looks_like_property(f, f->place.at))
		append(f->frame.left_out, f->frame.left_out_count) = f->place.top_line;
	if (!f->depth)
		end_run(&f->loose);
	f->frames.has_other_text = true;
	skip_to(f, end);
}

static bool is_macro(const char *word, const char *end)
{
	size_t length = end - word;

	if (*end == '(')
		return isalpha(*word) && strspn(word, WORD_CHARACTERS) == length;

	return isupper(*word) && length > 2 && strspn(word, CAPITALS DIGITS "_") == length;
}

/* After a child, a macro can stand only for further children, which would be missed. */
static void frame_macro(struct framer *f, const char *end)
{
	for (int nesting = 0; *end && (nesting || *end == '('); end++) {
		if (*end == '(')
			nesting++;
		else if (*end == ')')
			nesting--;
	}

	if (!f->after_child) {
		const char *name = text_of(UNKNOWN_MACRO "%u", ++f->macro_count);

		fputs(name, f->out);
		write_unreadable(f, name, f->place.at);
	}
	skip_to(f, *end == ';' ? end + 1 : end);
}

/* Inside braces, what could be a slip of the pen is left for dtc to refuse. */
static void frame_rest_in_node(struct framer *f, const char *word_end)
{
	const char *word = f->place.at, *stop = word + strcspn(word, "<={};\n");
	bool is_lone_word = islower(*word) && isalnum(word_end[-1]) &&
			    next_token(f, word_end) > stop;

	if (*stop && *stop != '\n')
		copy_to(f, max(stop, word_end));
	else if (is_lone_word)
		copy_to(f, word_end);
	else
		drop_other_text(f, stop);
}

static void frame_rest(struct framer *f)
{
	const char *word = f->place.at, *end = word + max(strspn(word, NAME_CHARACTERS), 1U);
	/* Outside braces, a word in capitals may as well be prose. */
	bool in_source = f->depth || (f->loose.in_run && memchr(word, '_', end - word));

	if (in_source && is_macro(word, end))
		frame_macro(f, end);
	else if (f->depth)
		frame_rest_in_node(f, end);
	else
		drop_other_text(f, end);
}

static void frame_closing_brace(struct framer *f)
{
	const char *after = f->place.at + 1, *next = next_token(f, after);
	bool has_semicolon = *next == ';';

	if (f->depth || (f->frame.header_line && has_semicolon)) {
		if (f->depth)
			f->depth--;
		f->after_child = true;
		fputs("};", f->out);
	} else {
		close_fragment(f);
	}
	skip_to(f, has_semicolon ? next + 1 : after);
}

static bool has_blank_line(const char *from, const char *to)
{
	for (; from < to; from++)
		if (*from == '\n' && from[1 + strspn(from + 1, BLANKS)] == '\n')
			return true;

	return false;
}

static void skip_to_statement(struct framer *f)
{
	const char *next = next_token(f, f->place.at);

	if (!f->depth && has_blank_line(f->place.at, next))
		end_run(&f->loose);
	if (!f->depth)
		f->after_child = f->loose.has_child;
	skip_to(f, next);
	putc_unlocked(' ', f->out);
}

struct frames frame_source(const char *text)
{
	struct framer f = { .text = text, .place = start_of_source(text), .next_sign = text };

	begin_frame(&f);
	fwrite(text, 1, f.place.at - text, f.out);
	for (skip_to_statement(&f); *f.place.at; skip_to_statement(&f)) {
		if (*f.place.at == '}')
			frame_closing_brace(&f);
		else if (!frame_directive(&f) && !frame_named(&f))
			frame_rest(&f);
	}
	end_frame(&f);
	clear_map(&f.loose.last_runs);

	return f.frames;
}
