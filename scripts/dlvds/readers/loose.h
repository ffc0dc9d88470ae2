/* SPDX-License-Identifier: GPL-2.0 */
/* Gives a node to the properties and nodes that a paste has outside all braces. */
#ifndef DLVDS_TOOL_LOOSE_H
#define DLVDS_TOOL_LOOSE_H

#include "base/map.h"
#include "base/memory.h"

/*
 * A run is a row of statements with no blank line or prose between them. A fragment is one or
 * more runs that share a made-up node, which dtc merges by its name.
 */
struct loose {
	FILE *out;
	struct bytes *written;
	/* For each name, last_runs has the number of the last run with that name. */
	struct map last_runs;
	u32 run, first_run, fragment;
	/* Where the open run has its fragment's number in @written. */
	size_t number_offset;
	bool in_fragment, in_run, has_child;
};

void add_loose(struct loose *loose, const char *name, bool is_node);
void end_run(struct loose *loose);
void end_fragment(struct loose *loose);

#endif
