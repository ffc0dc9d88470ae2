// SPDX-License-Identifier: GPL-2.0
/* Runs the real cpp on device tree source, as the kernel's build does. */

#include <ftw.h>
#include <libgen.h>
#include <sys/stat.h>

#include "tree.h"

#define MOST_MISSING	64
/* The empty includes lie this deep in their folder, so that a path may start with "../". */
#define INNER_FOLDER	"/1/2/3/4"

struct cpp_options cpp_options;

const char *folder_of(const char *path)
{
	return dirname(text_of("%s", path));
}

/* @place is a message of cpp's or dtc's, from its "FILE:LINE" on. */
void fail_at_place(const char *path, const char *place, const char *program)
{
	int length = strcspn(place, "\n"), skipped = 0;
	char file[128];
	u32 line;

	if (sscanf(place, "%127[^:\n]:%u%*[-0-9.: ]%n", file, &line, &skipped) < 2 || !skipped)
		fail_in(path, 0, "%s: %.*s", program, length, place);
	if (strcmp(file, "<stdin>"))
		fail_in(path, 0, "%s:%u: %s: %.*s", file, line, program, length - skipped,
			place + skipped);
	fail_in(path, line, "%s: %.*s", program, length - skipped, place + skipped);
}

static const char *line_with(const char *text, const char *word)
{
	const char *at = strstr(text, word);

	while (at && at > text && at[-1] != '\n')
		at--;

	return at;
}

/* A name that could lead out of @top is refused. */
static bool write_include(const char *top, const char *name, const char *text)
{
	char *path = text_of("%s" INNER_FOLDER "/%s", top, name);
	bool written;
	FILE *file;

	if (matches(name, "^/|(\\.\\..*){5}"))
		return false;

	for (char *slash = path + strlen(top); (slash = strchr(slash + 1, '/')); *slash = '/') {
		*slash = '\0';
		mkdir(path, 0700);
	}
	file = fopen(path, "wx");
	written = file && fputs(text, file) >= 0;

	return file && !fclose(file) && written;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	return remove(path);
}

static const char *missing_include(const char *errors)
{
	const regmatch_t *found = matches(errors,
					  "fatal error: ([^\n]*): No such file or directory");

	return found ? text_of("%.*s", (int)(found[1].rm_eo - found[1].rm_so),
			       errors + found[1].rm_so) : NULL;
}

/*
 * Includes are sought beside @path too. A board's file also finds ours. For any other, cpp gets an
 * empty include in place of each that it stops at, and @gaps says so.
 */
struct bytes preprocess(const char *path, struct bytes text, bool is_board, const char **gaps)
{
	char *top = text_of("%s/dlvds-XXXXXX", getenv("TMPDIR") ?: "/tmp");
	const char *missing, *first = NULL, *common[] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-xassembler-with-cpp", "-Wundef",
		"-idirafter.", "-",
	}, *for_board[] = { "-P", "-C", "-DDLVDS_TOOL" };
	const char **arguments = allocate(16 + cpp_options.count, sizeof(*arguments));
	const char **next = mempcpy(arguments, common, sizeof(common));
	struct run cpp;

	if (!mkdtemp(top))
		fail("%s: %m", top);
	*next++ = text_of("-idirafter%s" INNER_FOLDER, top);
	for (size_t i = 0; i < cpp_options.count; i++)
		*next++ = cpp_options.list[i];
	memcpy(next, for_board, is_board ? sizeof(for_board) : 0);
	for (const struct built_in_file *file = built_in_includes; is_board && file->name; file++)
		write_include(top, file->name, file->text);

	for (int count = 0;; count++) {
		cpp = run_program(arguments, "cpp", folder_of(path), text);
		missing = cpp.ok || is_board ? NULL : missing_include(cpp.errors.data);
		if (!missing || count == MOST_MISSING || !write_include(top, missing, ""))
			break;
		first = first ?: missing;
		*gaps = text_of("read without %s%s, which cpp did not find: see -I", first,
				count ? " and other includes" : "");
	}
	nftw(top, remove_entry, 16, FTW_DEPTH | FTW_PHYS);

	if (cpp.trouble)
		fail_in(path, 0, "%s", cpp.trouble);
	if (!cpp.ok)
		fail_at_place(path, line_with(cpp.errors.data, "error: ") ?: cpp.errors.data,
			      "cpp");
	/* cpp takes an unknown name in #if for 0, but the missing include may have defined it. */
	if (first && line_with(cpp.errors.data, "[-Wundef]"))
		fail_at_place(path, line_with(cpp.errors.data, "[-Wundef]"),
			      "an include is missing (see -I), and #if needs a macro");

	return cpp.output;
}
