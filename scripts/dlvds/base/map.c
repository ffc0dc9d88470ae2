// SPDX-License-Identifier: GPL-2.0
/* Values by name, in a tree of the C library. */

#include <search.h>

#include "map.h"
#include "memory.h"

struct map_entry {
	const char *name;
	void *value;
};

static int by_name(const void *a, const void *b)
{
	const struct map_entry *first = a, *second = b;

	return strcmp(first->name, second->name);
}

/* Returns NULL for a name that was never set. */
void *map_get(const struct map *map, const char *name)
{
	struct map_entry key = { name }, **found = tfind(&key, &map->root, by_name);

	return found ? (*found)->value : NULL;
}

/* The map keeps @name itself, and no copy. */
void map_set(struct map *map, const char *name, void *value)
{
	struct map_entry key = { name };
	struct map_entry **found = tsearch(copy_of(&key, sizeof(key)), &map->root, by_name);

	if (!found)
		out_of_memory();
	(*found)->value = value;
}

static void keep_entry(void *entry)
{
}

void clear_map(struct map *map)
{
	tdestroy(map->root, keep_entry);
	map->root = NULL;
}
