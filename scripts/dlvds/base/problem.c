// SPDX-License-Identifier: GPL-2.0
/* Bad input ends in one line and exit status 2. */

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

/* A message may quote the input. */
static void say(const char *format, va_list arguments)
{
	char message[8192];

	vsnprintf(message, sizeof(message), format, arguments);
	make_printable(message);
	fprintf(stderr, "dlvds: %s\n", message);
}

void fail(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
	exit(EXIT_BAD_INPUT);
}

void fail_in(const char *path, const struct problem *problem)
{
	if (problem->line)
		fail("%s:%u: %s", input_name(path), problem->line, problem->cause);
	fail("%s: %s", input_name(path), problem->cause);
}

/* Says nothing if @problem is empty. */
void warn_in(const char *path, const struct problem *problem)
{
	if (*problem->cause && problem->line)
		warn_user("%s:%u: %s", input_name(path), problem->line, problem->cause);
	else if (*problem->cause)
		warn_user("%s: %s", input_name(path), problem->cause);
}

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(max(count, 1), size);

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

/* Makes room for one more after @count elements, by doubling at each power of two. */
void *grow(void *array, size_t count, size_t size)
{
	return count & (count - 1) ? array : reallocate(array, count * 2 + 1, size);
}

void warn_user(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
}
