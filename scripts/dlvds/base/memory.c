// SPDX-License-Identifier: GPL-2.0
/* The tool runs once and ends, so it frees nothing. The list lets a fuzzer free it all. */

#include "base.h"

struct memory all_memory;

/* Takes over what malloc() and its kin return. */
void *keep(void *memory)
{
	if (!(all_memory.count & (all_memory.count - 1)))
		all_memory.blocks = reallocarray(all_memory.blocks, 2 * all_memory.count + 1,
						 sizeof(memory));
	if (!memory || !all_memory.blocks) {
		fputs("dlvds: out of memory\n", stderr);
		give_up();
	}
	all_memory.blocks[all_memory.count++] = memory;

	return memory;
}

void *allocate(size_t count, size_t size)
{
	return keep(calloc(max(count, 1), size));
}

void *copy_of(const void *data, size_t size)
{
	return memcpy(allocate(size, 1), data, size);
}

/* Makes room for one more after @count elements, by doubling at each power of two. */
void *grow(void *array, size_t count, size_t size)
{
	if (count & (count - 1))
		return array;

	return count ? memcpy(allocate(2 * count, size), array, count * size) : allocate(1, size);
}

char *text_of(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		text = NULL;
	va_end(arguments);

	return keep(text);
}

FILE *open_bytes(struct bytes *bytes)
{
	return open_memstream(&bytes->data, &bytes->size) ?: keep(NULL);
}

struct bytes close_bytes(FILE *out, struct bytes *bytes)
{
	keep(ferror(out) || fclose(out) ? NULL : bytes->data);

	return *bytes;
}
