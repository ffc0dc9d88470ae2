// SPDX-License-Identifier: GPL-2.0
/*
 * What is a comment depends on the kind of text: in a terminal session a # is also
 * root's prompt, and a slash with a star is a glob.
 */

#include <ctype.h>

#include "scan.h"
#include "text.h"

struct kind {
	/* Has commands without prompts, so that one behind a # is commented out. */
	bool script;
	/* C or device tree source. */
	bool source;
};

static bool starts_command(const char *at)
{
	static const char * const commands[] = {
		"cat", "cp", "cvt", "echo", "fbset", "grep", "gtf", "ls", "modetest", "rm",
		"setenv",
		"sudo", "xrandr",
	};

	at += strspn(at, " ");
	if (!strncasecmp(at, "DISPLAY=", 8))
		return true;
	for (size_t i = 0; *at != '\n' && i < ARRAY_SIZE(commands); i++)
		if (take_word(&at, commands[i]))
			return true;

	return false;
}

/* The length of "user@host:~# ", "[user@host dir]$ ", "sh-5.1# ", "/ # " or "$ "; or 0. */
static size_t prompt_length(const char *line)
{
	const char *start = line + strspn(line, " ");
	size_t length = strcspn(start, "#$\n"), word = strcspn(start, "\n ");
	bool found;

	if (!isgraph(start[length]) || isgraph(start[length + 1]) ||
	    strcspn(start, "=\";#$") < length)
		return 0;

	if (!length)
		found = *start == '$';
	else if (word > length)
		found = true;
	else if (*start == '[')
		found = start[length - 1] == ']';
	else
		found = word + 1 == length && strcspn(start, "/~ ") < word && start[1] != '/';

	return found ? start + length + 1 - line : 0;
}

static struct kind kind_of(const char *text)
{
	struct kind kind = { .script = !strncmp(text, "#!", 2) };
	bool prompts = false, commands = false;

	for (const char *line = text; *line; line = line_after(line)) {
		size_t length = strcspn(line, "\n");

		prompts |= prompt_length(line) > 0;
		commands |= starts_command(line);
		kind.source |= memchr(line, ';', length) && memchr(line, '=', length);
		kind.source |= !!memchr(line, '{', length);
	}
	kind.script |= commands && !prompts;

	return kind;
}

/* Not modetest's "#0 1280x1024", nor a device tree's "#address-cells". */
static bool is_hash_comment(const char *hash)
{
	size_t digits = strspn(hash + 1, "0123456789"), name = 0;

	if (digits && hash[1 + digits] == ' ')
		return false;
	while (isalpha(hash[1 + name]) || hash[1 + name] == '-')
		name++;

	return name < 6 || strncasecmp(hash + 1 + name - 6, "-cells", 6);
}

struct place {
	struct kind kind;
	char before;
	bool line_start, quoted, in_command;
	/* False once it is known that no block comment can end. */
	bool blocks_close;
};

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
	if (!slash || c[1] != '*' || !place->blocks_close || c[2] == '/' ||
	    !(place->kind.source || isspace(c[2]) || c[2] == '*'))
		return c;

	close = strstr(c + 2, "*/");
	place->blocks_close = close;

	return close ? close + 2 : c;
}

static void begin_line(char *line, struct place *place)
{
	size_t prompt = prompt_length(line), indent = strspn(line, " ");

	if (!prompt && !place->kind.script && line[indent] == '#' && line[indent + 1] == ' ' &&
	    starts_command(line + indent + 1))
		prompt = indent + 1;
	memset(line, ' ', prompt);

	place->in_command = prompt || starts_command(line);
	place->line_start = true;
	place->quoted = false;
}

void hide_comments(char *text, char *hidden)
{
	struct place place = { kind_of(text), .before = '\n', .blocks_close = true };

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
