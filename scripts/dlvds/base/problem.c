// SPDX-License-Identifier: GPL-2.0
/* Bad input ends in one line and exit status 2. */

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>

#include "files.h"
#include "problem.h"

/* Returns false, for the reader to pass on. */
bool complain(struct problem *problem, u32 line, const char *format, ...)
{
	va_list arguments;

	problem->line = line;
	va_start(arguments, format);
	vsnprintf(problem->cause, sizeof(problem->cause), format, arguments);
	va_end(arguments);

	return false;
}

void fail(const char *format, ...)
{
	char message[8192];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);

	/* It may quote the input. */
	for (char *c = message; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';

	fprintf(stderr, "dlvds: %s\n", message);
	exit(EXIT_BAD_INPUT);
}

void fail_in(const char *path, const struct problem *problem)
{
	if (problem->line)
		fail("%s:%u: %s", input_name(path), problem->line, problem->cause);
	fail("%s: %s", input_name(path), problem->cause);
}

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		fail("out of memory");

	return memory;
}

void *reallocate(void *memory, size_t count, size_t size)
{
	memory = reallocarray(memory, count, size);
	if (!memory)
		fail("out of memory");

	return memory;
}
