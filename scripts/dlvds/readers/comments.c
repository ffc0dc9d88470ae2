// SPDX-License-Identifier: GPL-2.0
/*
 * What is a comment depends on the kind of text: in a terminal session a # is also
 * root's prompt, and a slash with a star is a glob.
 */

#include "text.h"

#define COMMAND \
	" *(DISPLAY=|(cat|cp|cvt|echo|fbset|grep|gtf|ls|modetest|rm|setenv|sudo|xrandr)\\b)"

/* A prompt is a bare "$", or a sign after "user@host:~", "[user@host dir]" or "/ ". */
#define WORD		"[^=\";#$ ]"
#define BRACKETED	"\\[[^=\";#$]*]"
#define FOLDER		WORD "*[/~]" WORD "* "
#define PROMPT		"^( *(\\$|(" WORD "+|" BRACKETED "|" FOLDER ")[#$]))([ \v]|$)"

struct place {
	/* The text has commands without prompts, so one behind a # is commented out. */
	bool in_script;
	/* The text is C or device tree source. */
	bool in_source;
	char before;
	bool line_start, quoted, in_command;
	/* It is known that no block comment can end. */
	bool never_closed;
};

/* The test for a sign spares most lines the regular expression. */
static size_t prompt_length(const char *line)
{
	if (!strspn(line + strcspn(line, "#$\n"), "#$") || !strncmp(skip_spaces(line), "//", 2))
		return 0;

	return prefix_of_line(line, PROMPT);
}

static struct place start_of(const char *text)
{
	struct place place = { .before = '\n' };
	bool prompts = false, commands = false;

	for (const char *line = text; *line; line = line_after(line)) {
		size_t length = strcspn(line, "\n");

		prompts = prompts || prompt_length(line);
		commands = commands || prefix_of_line(line, "^(" COMMAND ")");
		place.in_source |= memchr(line, '{', length) ||
				   (memchr(line, ';', length) && memchr(line, '=', length));
	}
	place.in_script = !strncmp(text, "#!", 2) || (commands && !prompts);

	return place;
}

/* Not modetest's "#0 1280x1024", nor a device tree's "#address-cells". */
static bool is_hash_comment(const char *hash)
{
	return !prefix_of_line(hash, "^(#)([0-9]+ |[-a-z]*-cells([^-a-z]|$))");
}

/* Returns the end of the comment that starts at @c, or @c. */
static char *comment_end(char *c, struct place *place)
{
	/* Elsewhere, a slash belongs to a path or an address. */
	bool slash = *c == '/' && !place->in_command && strchr("\n\v ;,{}()<>=", place->before);
	char *close;

	if (place->quoted)
		return c;
	if ((*c == '#' && is_hash_comment(c)) || (*c == ';' && place->line_start) ||
	    (slash && c[1] == '/'))
		return strchrnul(c, '\n');
	if (!slash || c[1] != '*' || place->never_closed || c[2] == '/' ||
	    !(place->in_source || isspace(c[2]) || c[2] == '*'))
		return c;

	close = strstr(c + 2, "*/");
	place->never_closed = !close;

	return close ? close + 2 : c;
}

static void begin_line(char *line, struct place *place)
{
	size_t prompt = prompt_length(line);

	if (!prompt && !place->in_script)
		prompt = prefix_of_line(line, "^( *#) " COMMAND);
	memset(line, ' ', prompt);

	place->in_command = prompt || prefix_of_line(line, "^(" COMMAND ")");
	place->line_start = true;
	place->quoted = false;
}

void hide_comments(char *text, char *hidden)
{
	struct place place = start_of(text);

	for (char *c = text, *end; *c; c = end) {
		if (place.before == '\n')
			begin_line(c, &place);

		end = comment_end(c, &place);
		if (end == c) {
			place.quoted ^= *c == '"';
			place.line_start &= *c == ' ';
			place.before = *end++;
		} else {
			hide(text, hidden, c, end);
			place.before = ' ';
		}
	}
}
