/* SPDX-License-Identifier: GPL-2.0 */
/* Other programs, and a folder for their files. */
#ifndef DLVDS_TOOL_PROGRAM_H
#define DLVDS_TOOL_PROGRAM_H

#include "memory.h"

struct run {
	bool ok, missing;
	/* trouble says why the program did not run to its end, or is NULL. */
	const char *trouble;
	struct bytes output, errors;
};

struct run run_program(const char * const *arguments, const char *package, const char *folder,
		       struct bytes input);
const char *make_scratch_folder(void);
void remove_scratch_folder(const char *folder);

#endif
