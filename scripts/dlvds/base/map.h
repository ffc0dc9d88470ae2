/* SPDX-License-Identifier: GPL-2.0 */
/* Values by name, in a tree of the C library. */
#ifndef DLVDS_TOOL_MAP_H
#define DLVDS_TOOL_MAP_H

#include "base.h"

/* Start with a zeroed map, and end with clear_map(). */
struct map {
	void *root;
};

void *map_get(const struct map *map, const char *name);
void map_set(struct map *map, const char *name, void *value);
void clear_map(struct map *map);

#endif
