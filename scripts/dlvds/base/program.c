// SPDX-License-Identifier: GPL-2.0
/* Runs cpp or dtc on text that may be anything: with no shell, and under limits. */

#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"

#define MOST_SECONDS	30
#define MOST_MEMORY_MIB	1024
#define MOST_OUTPUT_MIB	64
#define NOT_FOUND	127

FILE *open_bytes(struct bytes *bytes)
{
	FILE *out = open_memstream(&bytes->data, &bytes->size);

	if (!out)
		fail("out of memory");

	return out;
}

static noreturn void become(const struct program *program, const int files[3])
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
	if (!program->folder || !chdir(program->folder))
		execvp(program->arguments[0], (char **)program->arguments);
	_exit(NOT_FOUND);
}

static struct bytes read_back(int file)
{
	struct bytes bytes = { .size = lseek(file, 0, SEEK_END) };

	bytes.data = allocate(bytes.size + 1, 1);
	if (pread(file, bytes.data, bytes.size, 0) != (ssize_t)bytes.size)
		fail("cannot read a program's output: %s", strerror(errno));

	return bytes;
}

enum program_result run_program(struct program *program, struct bytes input,
				struct problem *problem)
{
	const char *name = program->arguments[0];
	int files[3], status;
	pid_t child = -1;

	/* Files in memory never fill up and block, as pipes would. */
	for (int i = 0; i < 3; i++)
		files[i] = memfd_create(name, 0);
	if (files[2] >= 0 && pwrite(files[0], input.data, input.size, 0) == (ssize_t)input.size)
		child = fork();
	if (!child)
		become(program, files);
	while (child < 0 || waitpid(child, &status, 0) < 0)
		if (child < 0 || errno != EINTR)
			fail("cannot run %s: %s", name, strerror(errno));

	/* cpp has a child of its own, which its alarm does not reach. */
	kill(-child, SIGKILL);
	program->output = read_back(files[1]);
	program->errors = read_back(files[2]);
	for (int i = 0; i < 3; i++)
		close(files[i]);

	if (WIFSIGNALED(status) || strstr(program->errors.data, "out of memory") ||
	    strstr(program->errors.data, "signal terminated")) {
		complain(problem, 0, "%s crashed, or needs over %d s, %d MiB or %d MiB of output",
			 name, MOST_SECONDS, MOST_MEMORY_MIB, MOST_OUTPUT_MIB);
		return PROGRAM_STOPPED;
	}
	if (WEXITSTATUS(status) == NOT_FOUND) {
		complain(problem, 0, "this needs the program %s: install the package %s", name,
			 program->package);
		return PROGRAM_MISSING;
	}

	return status ? PROGRAM_FAILED : PROGRAM_SUCCEEDED;
}

void free_program(struct program *program)
{
	free(program->output.data);
	free(program->errors.data);
	program->output = (struct bytes){ };
	program->errors = (struct bytes){ };
}
