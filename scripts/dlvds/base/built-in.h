/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BUILT_IN_H
#define DLVDS_BUILT_IN_H

#include "core/env.h"

/* A file that the build puts into the program. A list of them ends with one that has no name. */
struct built_in_file {
	const char *name;
	const char *text;
};

extern const struct built_in_file built_in_boards[], built_in_includes[];
extern const u8 mainline_panels_dtb[];
extern const size_t mainline_panels_size;

/* Empty unless the source was a git checkout. */
extern const char built_from_commit[];

#endif
