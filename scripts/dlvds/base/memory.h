/* SPDX-License-Identifier: GPL-2.0 */
/* Memory that is zeroed, and lasts until the program ends. */
#ifndef DLVDS_TOOL_MEMORY_H
#define DLVDS_TOOL_MEMORY_H

#include "base.h"

extern struct memory {
	void **blocks;
	size_t count;
} all_memory;

/* A NUL follows the last byte of data. */
struct bytes {
	char *data;
	size_t size;
};

noreturn void out_of_memory(void);
void *track_allocation(void *memory);
void *allocate(size_t count, size_t size);
void *copy_of(const void *data, size_t size);
void *grow(void *array, size_t count, size_t size);
__printf(1, 2) char *text_of(const char *format, ...);
FILE *open_bytes(struct bytes *bytes);
struct bytes close_bytes(FILE *out, struct bytes *bytes);

/* Makes @array one element longer, and is that element. */
#define append(array, count) \
	(*((array) = grow(array, count, sizeof(*(array))), &(array)[(count)++]))

#endif
