// SPDX-License-Identifier: GPL-2.0
/*
 * What is a comment depends on the kind of text: in a terminal session a # is also
 * root's prompt, and a slash with a star is a glob.
 */

#include "dts-syntax.h"
#include "scan.h"

/* A prompt is a bare "$", or a sign after "user@host:~", "[user@host dir]" or "/ ". */
#define PROMPT_WORD	"[^=\";#$ ]"
#define BRACKETED	"\\[[^=\";#$]*]"
#define FOLDER		PROMPT_WORD "*[/~]" PROMPT_WORD "* "
#define PROMPT		"^( *(\\$|(" PROMPT_WORD "+|" BRACKETED "|" FOLDER ")[#$]))([ \v]|$)"

struct place {
	/* The text has commands without prompts, so a command behind a # is commented out. */
	bool in_script;
	/* The text is C or device tree source. */
	bool in_source;
	char before;
	bool line_start, quoted, in_command;
	/* The current word began as a path does. */
	bool in_path;
	/* No block comment can end from here on. */
	bool never_closed;
};

static bool is_command(const char *at)
{
	static const char * const commands[] = {
		"cat", "cp", "cvt", "echo", "fbset", "grep", "gtf", "ls", "modetest", "rm",
		"setenv", "sudo", "xrandr",
	};

	at += strspn(at, " ");
	if (!isalpha(*at))
		return false;

	for_each(command, commands)
		if (take_word(&at, *command))
			return true;

	return starts_with_one_of(at, WORDS("DISPLAY="));
}

static size_t prompt_length(const char *line)
{
	static struct pattern prompt = PATTERN_IN_ANY_CASE(PROMPT);
	/* Looking for a sign first spares most lines the regular expression. */
	bool has_sign = is_any_of(line[strcspn(line, "#$\n")], "#$");

	if (!has_sign || starts_with(line + strspn(line, " "), "//"))
		return 0;

	return prefix_of_line(&prompt, line);
}

static bool looks_like_source(const char *line)
{
	size_t length = strcspn(line, "\n");

	return memchr(line, '{', length) ||
	       (memchr(line, ';', length) && memchr(line, '=', length));
}

static struct place start_of(const char *text)
{
	struct place place = { .before = '\n' };
	bool has_prompt = false, has_command = false;

	for (const char *line = text; *line; line = line_after(line)) {
		if (!has_prompt)
			has_prompt = prompt_length(line);
		if (!has_command)
			has_command = is_command(line);
		if (!place.in_source)
			place.in_source = looks_like_source(line);
	}
	place.in_script = starts_with(text, "#!") || (has_command && !has_prompt);

	return place;
}

/* A bare # before a command is root's prompt, except in a script. */
static size_t root_prompt_length(const char *line, const struct place *place)
{
	size_t indent = strspn(line, " ");

	if (place->in_script || !starts_with(line + indent, "# ") || !is_command(line + indent + 1))
		return 0;

	return indent + 1;
}

static void begin_line(char *line, struct place *place)
{
	size_t prompt = prompt_length(line);

	if (!prompt)
		prompt = root_prompt_length(line, place);
	memset(line, ' ', prompt);

	place->in_command = prompt || is_command(line);
	place->line_start = true;
	place->quoted = false;
}

static void pass_character(struct place *place, char c)
{
	if (c == '"' && place->before != '\\')
		place->quoted = !place->quoted;
	if (c != ' ')
		place->line_start = false;
	if (is_any_of(place->before, SPACES))
		place->in_path = is_any_of(c, "/.~");
	place->before = c;
}

/* Neither modetest's "#0 1280x1024", a device tree's "#address-cells" nor a macro is a comment. */
static bool is_hash_comment(const char *hash, const struct place *place)
{
	size_t digits = strspn(hash + 1, DIGITS);

	if (digits && hash[1 + digits] == ' ')
		return false;
	if (place->line_start && starts_with(hash, "#define "))
		return false;

	return !is_cells_property(hash);
}

static bool starts_shell_comment(const char *c, const struct place *place)
{
	if (*c == '#')
		return is_hash_comment(c, place);

	return *c == ';' && place->line_start;
}

/* Returns the end of the block comment that starts at @c, or @c if nothing closes it. */
static char *block_comment_end(char *c, struct place *place)
{
	char *close = place->never_closed ? NULL : strstr(c + 2, "*/");

	place->never_closed = !close;

	return close ? close + 2 : c;
}

/* Returns the end of the comment that starts at @c, or @c. */
static char *comment_end(char *c, struct place *place)
{
	if (place->quoted)
		return c;
	if (starts_shell_comment(c, place))
		return strchrnul(c, '\n');

	/* After any other character, a slash belongs to a path or an address. */
	if (*c != '/' || place->in_command || !is_any_of(place->before, SPACES ";,{}()<>="))
		return c;
	if (c[1] == '/')
		return strchrnul(c, '\n');
	if (c[1] != '*' || c[2] == '/')
		return c;
	if (!place->in_source && !isspace(c[2]) && c[2] != '*')
		return c;

	return block_comment_end(c, place);
}

void hide_comments(char *text, char *hidden)
{
	struct place place = start_of(text);

	for (char *c = text, *end; *c; c = end) {
		if (place.before == '\n')
			begin_line(c, &place);

		end = comment_end(c, &place);
		if (end == c) {
			pass_character(&place, *c);
			end++;
		} else {
			hide(text, hidden, c, end);
			place.before = ' ';
		}
	}
}

static bool is_glob(const struct place *place)
{
	return place->in_command || (place->in_path && is_word_character(place->before));
}

/* Returns the end of the comment of C that starts at @c, or @c. A glob loses its star. */
static char *skip_c_comment(char *c, struct place *place)
{
	if (starts_with(c, "//"))
		return strchrnul(c, '\n');
	if (!starts_with(c, "/*"))
		return c;
	if (!is_glob(place))
		return block_comment_end(c, place);

	c[1] = ' ';

	return c;
}

/* For a paste of device tree source. Directives and the comments of C stay, for cpp and dtc. */
void blank_shell_syntax(char *source)
{
	struct place place = start_of(source);
	bool has_endif = has_directive(source, "endif"), in_directive = false;

	for (char *c = source, *end; *c; c = end) {
		if (place.before == '\n') {
			begin_line(c, &place);
			in_directive = false;
		}
		if (*c == '#' && place.line_start)
			in_directive = is_meant_as_directive(c, has_endif);

		end = place.quoted ? c : skip_c_comment(c, &place);
		if (end > c) {
			place.before = ' ';
		} else if (!place.quoted && !in_directive && starts_shell_comment(c, &place)) {
			end = strchrnul(c, '\n');
			hide(source, NULL, c, end);
			place.before = ' ';
		} else {
			pass_character(&place, *c);
			end++;
		}
	}
}
