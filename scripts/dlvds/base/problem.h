/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PROBLEM_H
#define DLVDS_PROBLEM_H

#include <stdnoreturn.h>

#include "words.h"

enum { EXIT_YES, EXIT_NO, EXIT_BAD_INPUT };

/**
 * struct problem - why a reader gave up
 * @line: in the file, or 0 if it has no lines
 * @cause: for people
 */
struct problem {
	u32 line;
	char cause[256];
};

__printf(3, 4) bool complain(struct problem *problem, u32 line, const char *format, ...);
__printf(1, 2) noreturn void fail(const char *format, ...);
noreturn void fail_in(const char *path, const struct problem *problem);
void warn_in(const char *path, const struct problem *problem);
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
void *grow(void *array, size_t count, size_t size);
__printf(1, 2) void warn_user(const char *format, ...);

#endif
