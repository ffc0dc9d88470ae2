// SPDX-License-Identifier: GPL-2.0
/* Runs cpp or dtc on text that may be anything: with no shell, and under limits. */

#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "base.h"

#define MOST_SECONDS	30
#define MOST_MEMORY_MIB	1024
#define MOST_OUTPUT_MIB	64
#define NOT_FOUND	127

static noreturn void become(const char * const *arguments, const char *folder, const int files[3])
{
	setpgid(0, 0);
	for (int i = 0; i < 3; i++)
		dup2(files[i], i);
	/* Its messages are read by this program, so they must be the English ones. */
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

/* NULL follows the last of @arguments. @package is Debian's, for the user who lacks it. */
struct run run_program(const char * const *arguments, const char *package, const char *folder,
		       struct bytes input)
{
	const char *name = arguments[0];
	int files[3], status;
	pid_t child = -1;
	struct run run;

	/* Files in memory never fill up and block, as pipes would. */
	for (int i = 0; i < 3; i++)
		files[i] = memfd_create(name, 0);
	if (files[2] >= 0 && pwrite(files[0], input.data, input.size, 0) == (ssize_t)input.size)
		child = fork();
	if (!child)
		become(arguments, folder, files);
	while (child < 0 || waitpid(child, &status, 0) < 0)
		if (child < 0 || errno != EINTR)
			fail("cannot run %s: %m", name);

	/* cpp has a child of its own, which its alarm does not reach. */
	kill(-child, SIGKILL);
	close(files[0]);
	run = (struct run){ !status, WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND,
			    .output = read_back(files[1]), .errors = read_back(files[2]) };

	if (run.missing)
		run.trouble = text_of("this needs the program %s: install the package %s", name,
				      package);
	if (WIFSIGNALED(status) || matches(run.errors.data, "out of memory|signal terminated"))
		run.trouble = text_of("%s crashed, or needs over %d s, %d MiB or %d MiB of output",
				      name, MOST_SECONDS, MOST_MEMORY_MIB, MOST_OUTPUT_MIB);

	return run;
}
