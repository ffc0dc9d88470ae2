// SPDX-License-Identifier: GPL-2.0
/* Runs cpp or dtc on text that may be anything: with no shell, and under limits. */

#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "compare.h"
#include "messages.h"
#include "program.h"

#define MOST_SECONDS	30
#define MOST_MEMORY_MIB	1024
#define MOST_OUTPUT_MIB	64
#define NOT_FOUND	127

static noreturn void exec_child(const char * const *arguments, const char *folder,
				const int files[3])
{
	setpgid(0, 0);
	for (int i = 0; i < 3; i++)
		dup2(files[i], i);
	/* The tool reads the child's messages, so they must be in English. */
	putenv("LC_ALL=C");

	/* Nothing below may allocate, since this process may be over the limit already. */
	setrlimit(RLIMIT_AS, &(struct rlimit){ MOST_MEMORY_MIB << 20, MOST_MEMORY_MIB << 20 });
	setrlimit(RLIMIT_FSIZE, &(struct rlimit){ MOST_OUTPUT_MIB << 20, MOST_OUTPUT_MIB << 20 });
	setrlimit(RLIMIT_CPU, &(struct rlimit){ MOST_SECONDS, MOST_SECONDS });
	setrlimit(RLIMIT_CORE, &(struct rlimit){ });
	alarm(MOST_SECONDS);
	if (!folder || !chdir(folder))
		execvp(arguments[0], (char **)arguments);
	_exit(NOT_FOUND);
}

static struct bytes read_back(int file)
{
	struct bytes bytes = { .size = lseek(file, 0, SEEK_END) };

	bytes.data = allocate(bytes.size + 1, 1);
	if (pread(file, bytes.data, bytes.size, 0) != (ssize_t)bytes.size)
		fail("cannot read a program's output: %m");
	close(file);

	return bytes;
}

/* A file in memory never fills up and blocks, as a pipe would. */
static int open_memory_file(const char *name)
{
	int first = memfd_create(name, 0);
	/* If the caller has closed a standard stream, exec_child() would overwrite a low number. */
	int file = fcntl(first, F_DUPFD, STDERR_FILENO + 1);

	if (file < 0)
		fail("cannot run %s: %m", name);
	close(first);

	return file;
}

static int wait_for(pid_t child, const char *name)
{
	int status;

	while (waitpid(child, &status, 0) < 0)
		if (errno != EINTR)
			fail("cannot run %s: %m", name);

	/* cpp has a child of its own, which the alarm does not reach. */
	kill(-child, SIGKILL);

	return status;
}

static bool reports_crash(const char *errors)
{
	return contains_one_of(errors, WORDS("out of memory", "signal terminated"));
}

/* NULL follows the last of @arguments. @package is Debian's, for the user who lacks the program. */
struct run run_program(const char * const *arguments, const char *package, const char *folder,
		       struct bytes input)
{
	const char *name = arguments[0];
	struct run run = { };
	int files[3], status;
	pid_t child;

	for (int i = 0; i < 3; i++)
		files[i] = open_memory_file(name);
	if (pwrite(files[0], input.data, input.size, 0) != (ssize_t)input.size)
		fail("cannot run %s: %m", name);

	/* If the caller ignores SIGCHLD, the kernel would discard the child's status. */
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (child < 0)
		fail("cannot run %s: %m", name);
	if (!child)
		exec_child(arguments, folder, files);

	status = wait_for(child, name);
	close(files[0]);
	run.ok = !status;
	run.missing = WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND;
	run.output = read_back(files[1]);
	run.errors = read_back(files[2]);

	if (run.missing)
		run.trouble = text_of("this needs the program %s: install the package %s", name,
				      package);
	if (WIFSIGNALED(status) || (!run.ok && reports_crash(run.errors.data)))
		run.trouble = text_of("%s crashed, or needs over %d s, %d MiB or %d MiB of output",
				      name, MOST_SECONDS, MOST_MEMORY_MIB, MOST_OUTPUT_MIB);

	return run;
}

/* The path is absolute, since a child runs in another folder. */
const char *make_scratch_folder(void)
{
	const char *parent = getenv("TMPDIR");
	char *folder, *absolute = allocate(PATH_MAX, 1);

	if (!parent || !*parent)
		parent = "/tmp";
	folder = text_of("%s/dlvds-XXXXXX", parent);
	if (!mkdtemp(folder) || !realpath(folder, absolute))
		fail("%s: %m", folder);

	return absolute;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	return remove(path);
}

void remove_scratch_folder(const char *folder)
{
	nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}
