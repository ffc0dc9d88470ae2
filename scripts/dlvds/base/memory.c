// SPDX-License-Identifier: GPL-2.0
/* The tool runs once and ends, so it frees nothing. all_memory lets a fuzzer free everything. */

#include "memory.h"
#include "messages.h"

struct memory all_memory;

/* fail() would need memory for its message. */
void out_of_memory(void)
{
	fputs("dlvds: out of memory\n", stderr);
	give_up();
}

/* A list doubles its room whenever its length reaches a power of two. */
static bool is_full(size_t count)
{
	return !(count & (count - 1));
}

/* Takes over what malloc() and its kin return. */
void *track_allocation(void *memory)
{
	if (is_full(all_memory.count))
		all_memory.blocks = reallocarray(all_memory.blocks, 2 * all_memory.count + 1,
						 sizeof(memory));
	if (!memory || !all_memory.blocks)
		out_of_memory();
	all_memory.blocks[all_memory.count++] = memory;

	return memory;
}

void *allocate(size_t count, size_t size)
{
	return track_allocation(calloc(max(count, 1), size));
}

void *copy_of(const void *data, size_t size)
{
	return memcpy(allocate(size, 1), data, size);
}

/* Returns @array or a copy, with room for one more element after @count. */
void *grow(void *array, size_t count, size_t size)
{
	if (!count)
		return allocate(1, size);
	if (!is_full(count))
		return array;

	return memcpy(allocate(2 * count, size), array, count * size);
}

char *text_of(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		out_of_memory();
	va_end(arguments);

	return track_allocation(text);
}

FILE *open_bytes(struct bytes *bytes)
{
	FILE *out = open_memstream(&bytes->data, &bytes->size);

	if (!out)
		out_of_memory();

	return out;
}

struct bytes close_bytes(FILE *out, struct bytes *bytes)
{
	if (ferror(out) || fclose(out))
		out_of_memory();
	track_allocation(bytes->data);

	return *bytes;
}
