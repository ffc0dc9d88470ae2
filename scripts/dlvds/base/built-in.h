/* SPDX-License-Identifier: GPL-2.0 */
/* The files that the build puts into the tool. */
#ifndef DLVDS_TOOL_BUILT_IN_H
#define DLVDS_TOOL_BUILT_IN_H

#include "base.h"

/* Each list ends with a file that has no name. */
extern const struct built_in_file {
	const char *name, *text;
} built_in_boards[], built_in_one_link_boards[], built_in_includes[];

extern const u8 mainline_panels_dtb[];
extern const size_t mainline_panels_size;

/* built_from_commit is empty unless the source was a git checkout. */
extern const char built_from_commit[];

#endif
