/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PROGRAM_H
#define DLVDS_PROGRAM_H

#include "problem.h"

/* Bytes from malloc(), with a NUL after the last. */
struct bytes {
	char *data;
	size_t size;
};

/**
 * struct program - a call of another program
 * @arguments: the first is its name, and NULL follows the last
 * @package: Debian's package of it, for the user who lacks it
 * @folder: where it runs, or NULL
 * @output: what it printed
 * @errors: likewise, on standard error
 */
struct program {
	const char **arguments;
	const char *package;
	const char *folder;
	struct bytes output, errors;
};

enum program_result { PROGRAM_SUCCEEDED, PROGRAM_FAILED, PROGRAM_STOPPED, PROGRAM_MISSING };

/* The last two results set @problem. Call free_program() after each run. */
enum program_result run_program(struct program *program, struct bytes input,
				struct problem *problem);
void free_program(struct program *program);
FILE *open_bytes(struct bytes *bytes);

#endif
