// SPDX-License-Identifier: GPL-2.0
/* Runs the real cpp on device tree source. */

#include <ftw.h>
#include <libgen.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "base/options.h"
#include "preprocess.h"

#define MOST_MISSING	64
#define NOT_FOUND	": No such file or directory"
/* The empty includes lie this deep in their folder, so that a path may start with "../". */
#define INNER_FOLDER	"/1/2/3/4"
#define MOST_PARENTS	4

/* The caller frees it. */
char *folder_of(const char *path)
{
	return strdup(dirname(strdupa(path)));
}

/* @place is a message of cpp's or dtc's, from its "FILE:LINE" on. */
bool complain_at(struct problem *problem, const char *place, const char *program)
{
	int length = strcspn(place, "\n"), skipped = 0;
	char file[128];
	u32 line;

	if (sscanf(place, "%127[^:\n]:%u%*[-0-9.: ]%n", file, &line, &skipped) < 2 || !skipped)
		return complain(problem, 0, "%s: %.*s", program, length, place);
	if (strcmp(file, "<stdin>"))
		return complain(problem, 0, "%s:%u: %s: %.*s", file, line, program,
				length - skipped, place + skipped);

	return complain(problem, line, "%s: %.*s", program, length - skipped, place + skipped);
}

static const char *line_with(const char *text, const char *word)
{
	const char *at = strstr(text, word);

	while (at && at > text && at[-1] != '\n')
		at--;

	return at;
}

static bool write_include(const char *top, const char *name, const char *text)
{
	char path[PATH_MAX];
	int parents = 0;
	bool written;
	FILE *file;

	for (const char *at = name; (at = strstr(at, "..")); at++)
		parents++;
	if (*name == '/' || parents > MOST_PARENTS)
		return false;

	snprintf(path, sizeof(path), "%s" INNER_FOLDER "/%s", top, name);
	for (char *slash = path + strlen(top); (slash = strchr(slash + 1, '/')); *slash = '/') {
		*slash = '\0';
		mkdir(path, 0700);
	}
	file = fopen(path, "wx");

	if (!file)
		return false;
	written = fputs(text, file) >= 0;

	return !fclose(file) && written;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	return remove(path);
}

/* cpp stops at an include that it cannot find. This gives it an empty one for the next run. */
static bool go_on_without(struct preprocessing *job, const char *top, const char *errors)
{
	const char *name = strstr(errors, "fatal error: "), *end = strstr(errors, NOT_FOUND);
	char missing[sizeof(job->missing)];

	if (job->files || !name || end < name || job->missing_count == MOST_MISSING)
		return false;

	name += strlen("fatal error: ");
	snprintf(missing, sizeof(missing), "%.*s", (int)(end - name), name);
	if (!job->missing_count++)
		memcpy(job->missing, missing, sizeof(missing));

	return write_include(top, missing, "");
}

bool preprocess(struct preprocessing *job, struct bytes text, struct bytes *result,
		struct problem *problem)
{
	char top[PATH_MAX - 256], inner[PATH_MAX], *folder = folder_of(job->path);
	const char *arguments[16 + ARRAY_SIZE(cpp_options.options)] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-xassembler-with-cpp", "-Wundef",
		"-idirafter.", "-idirafter", inner, "-",
	}, **next = arguments + 10, *undefined;
	struct program cpp = { arguments, "cpp", folder };
	enum program_result outcome;

	next = mempcpy(next, cpp_options.options, cpp_options.count * sizeof(*next));
	memcpy(next, job->options, sizeof(job->options));
	snprintf(top, sizeof(top), "%s/dlvds-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
	if (!mkdtemp(top))
		fail("%s: %s", top, strerror(errno));
	snprintf(inner, sizeof(inner), "%s" INNER_FOLDER, top);
	for (const struct built_in_file *file = job->files; file && file->name; file++)
		write_include(top, file->name, file->text);

	while ((outcome = run_program(&cpp, text, problem)) == PROGRAM_FAILED &&
	       go_on_without(job, top, cpp.errors.data))
		free_program(&cpp);
	nftw(top, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
	free(folder);

	/* cpp takes such a name for 0, but the include that is missing may have defined it. */
	undefined = job->missing_count ? line_with(cpp.errors.data, "[-Wundef]") : NULL;
	if (outcome == PROGRAM_FAILED) {
		const char *error = line_with(cpp.errors.data, "error: ");

		complain_at(problem, error ? error : cpp.errors.data, "cpp");
	} else if (outcome == PROGRAM_SUCCEEDED && undefined) {
		complain_at(problem, undefined,
			    "an include is missing (see -I), and #if needs a macro");
		outcome = PROGRAM_FAILED;
	} else if (outcome == PROGRAM_SUCCEEDED) {
		*result = cpp.output;
		cpp.output.data = NULL;
	}
	free_program(&cpp);

	return outcome == PROGRAM_SUCCEEDED;
}
