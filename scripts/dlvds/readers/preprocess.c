// SPDX-License-Identifier: GPL-2.0
/* Runs the real cpp on device tree source, as the kernel's build does. */

#include <libgen.h>
#include <sys/stat.h>

#include "base/built-in.h"
#include "base/files.h"
#include "base/messages.h"
#include "source.h"

#define MOST_MISSING	64
/* The made-up includes lie this deep in their folder, so that a path may start with "../". */
#define INNER_FOLDER	"/1/2/3/4"
#define INNER_DEPTH	4

struct cpp_options cpp_options;

const char *folder_of(const char *path)
{
	return dirname(text_of("%s", path));
}

/* @name is as cpp or dtc gives it, which run in the folder of @path. */
bool note_included(const char *path, const char *name)
{
	return note_input(*name == '/' ? name : text_of("%s/%s", folder_of(path), name));
}

/* @place is a message of cpp's or dtc's, from its "FILE:LINE" on. */
struct refusal refusal_at(const char *place, const char *program)
{
	int length = strcspn(place, "\n"), skipped = 0;
	const char *message;
	char file[128];
	u32 line;

	if (sscanf(place, "%127[^:\n]:%u%*[-0-9.: ]%n", file, &line, &skipped) < 2 || !skipped)
		return (struct refusal){ text_of("%s: %.*s", program, length, place) };

	message = text_of("%s: %.*s", program, length - skipped, place + skipped);
	if (strcmp(file, "<stdin>"))
		return (struct refusal){ text_of("%s:%u: %s", file, line, message) };

	return (struct refusal){ message, line };
}

static const char *line_with(const char *text, const char *word)
{
	const char *at = strstr(text, word);

	while (at && at > text && at[-1] != '\n')
		at--;

	return at;
}

static bool may_lead_outside(const char *name)
{
	int steps_up = 0;

	for (const char *at = strstr(name, ".."); at; at = strstr(at + 2, ".."))
		steps_up++;

	return *name == '/' || steps_up > INNER_DEPTH;
}

static bool write_include(const char *scratch, const char *name, const char *text)
{
	char *path = text_of("%s" INNER_FOLDER "/%s", scratch, name);
	char *slash = path + strlen(scratch);
	bool written;
	FILE *file;

	if (may_lead_outside(name))
		return false;

	for (slash = strchr(slash + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		mkdir(path, 0700);
		*slash = '/';
	}
	file = fopen(path, "wx");
	if (!file)
		return false;
	written = fputs(text, file) >= 0;

	return !fclose(file) && written;
}

static const char *missing_include(const char *errors)
{
	/* The first is gcc's wording, and the second is clang's. */
	static const struct {
		const char *before, *after;
	} wordings[] = {
		{ "fatal error: ", ": No such file or directory" },
		{ "fatal error: '", "' file not found" },
	};

	for_each(wording, wordings) {
		const char *name = strstr(errors, wording->before), *end;

		if (!name)
			continue;
		name += strlen(wording->before);
		end = strstr(name, wording->after);
		if (end && !memchr(name, '\n', end - name))
			return text_of("%.*s", (int)(end - name), name);
	}

	return NULL;
}

/* With -H, cpp lists each file that it opens, after a dot for each level and a space. */
static void note_includes(const char *path, const char *errors)
{
	for (const char *line = errors; *line; line = line_after(line)) {
		const char *name = line + strspn(line, ".");

		if (name > line && *name == ' ')
			note_included(path,
				      text_of("%.*s", (int)strcspn(name + 1, "\n"), name + 1));
	}
}

/* Includes are sought beside @path too, and last in @scratch, unless that is NULL. */
static struct run run_cpp(const char *path, struct bytes text, const char *scratch, bool is_board)
{
	static const char * const common[] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-xassembler-with-cpp", "-Wundef", "-H",
	};
	static const char * const for_board[] = { "-P", "-C", "-DDLVDS_TOOL" };
	const char **arguments = NULL;
	size_t count = 0;
	struct run cpp;

	for_each(argument, common)
		append(arguments, count) = *argument;
	for (size_t i = 0; is_board && i < ARRAY_SIZE(for_board); i++)
		append(arguments, count) = for_board[i];
	for_each_of(option, cpp_options.list, cpp_options.count)
		append(arguments, count) = *option;
	/* With -idirafter, the line marks would get flags that dtc before 1.6.1 refuses. */
	append(arguments, count) = "-I.";
	if (scratch)
		append(arguments, count) = text_of("-I%s" INNER_FOLDER, scratch);
	append(arguments, count) = "-";
	append(arguments, count) = NULL;

	cpp = run_program(arguments, "cpp", folder_of(path), text);
	note_includes(path, cpp.errors.data);

	return cpp;
}

static struct run run_for_board(const char *path, struct bytes text)
{
	const char *scratch = make_scratch_folder();
	struct run cpp;

	for (const struct built_in_file *file = built_in_includes; file->name; file++)
		write_include(scratch, file->name, file->text);
	cpp = run_cpp(path, text, scratch, true);
	remove_scratch_folder(scratch);

	return cpp;
}

/* cpp stops at the first include that it misses, so each takes one more run. */
static struct run run_without_missing(const char *path, struct bytes text, const char **gaps)
{
	struct run cpp = run_cpp(path, text, NULL, false);
	const char *first = missing_include(cpp.errors.data), *scratch;

	if (!first)
		return cpp;

	scratch = make_scratch_folder();
	for (int count = 0; count < MOST_MISSING; count++) {
		const char *missing = missing_include(cpp.errors.data);

		if (!missing || !write_include(scratch, missing, ""))
			break;
		*gaps = text_of("read without %s%s, which cpp did not find: see -I", first,
				count ? " and other includes" : "");
		cpp = run_cpp(path, text, scratch, false);
	}
	remove_scratch_folder(scratch);

	return cpp;
}

static struct refusal refusal_of(const struct run *cpp, bool has_gaps)
{
	const char *error = line_with(cpp->errors.data, "error: ");
	const char *undefined = line_with(cpp->errors.data, "[-Wundef]");

	if (cpp->trouble)
		return (struct refusal){ cpp->trouble };
	if (!cpp->ok)
		return refusal_at(error ? error : cpp->errors.data, "cpp");
	/* cpp takes an unknown name in #if for 0, but the missing include may have defined it. */
	if (has_gaps && undefined)
		return refusal_at(undefined,
				  "an include is missing (see -I), and #if needs a macro");

	return (struct refusal){ };
}

struct expansion preprocess(const char *path, struct bytes text, enum includes includes)
{
	struct expansion expansion = { };
	struct run cpp;

	if (includes == INCLUDES_OF_BOARD)
		cpp = run_for_board(path, text);
	else if (includes == INCLUDES_OPTIONAL)
		cpp = run_without_missing(path, text, &expansion.gaps);
	else
		cpp = run_cpp(path, text, NULL, false);

	/* Another try would only reach the same limit again. */
	if (cpp.trouble && !cpp.missing)
		fail_in(path, 0, "%s", cpp.trouble);

	expansion.text = cpp.output;
	expansion.refusal = refusal_of(&cpp, expansion.gaps);

	return expansion;
}
