/* SPDX-License-Identifier: GPL-2.0 */
/* Each fuzzer is one file that includes this. */
#ifndef DLVDS_FUZZ_H
#define DLVDS_FUZZ_H

#include <setjmp.h>

#include "base/messages.h"
#include "board/panel.h"

/* libFuzzer chose the name. */
int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

static jmp_buf refused;

/* The tool has named the cause by now, and would end. */
void give_up(void)
{
	longjmp(refused, 1);
}

static inline void require(bool holds)
{
	if (!holds)
		abort();
}

/* Runs @reader, which may refuse the input, and frees all that it has taken. */
static void try_reader(void (*reader)(FILE *file, struct bytes data), const u8 *data, size_t size)
{
	/* These are static, since a jump may spoil what is on the stack. */
	static size_t lasting;
	static FILE *file;

	/* The list of panels is made once, and must outlive every input. */
	named_panels();
	lasting = all_memory.count;

	file = size ? fmemopen((void *)data, size, "rb") : NULL;
	/* A struct bytes has a NUL after its data, which libFuzzer's input lacks. */
	if (file && !setjmp(refused))
		reader(file, (struct bytes){ memcpy(allocate(size + 1, 1), data, size), size });
	if (file)
		fclose(file);
	while (all_memory.count > lasting)
		free(all_memory.blocks[--all_memory.count]);
}

#endif
