/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FUZZ_H
#define DLVDS_FUZZ_H

#include <stdlib.h>

#include "base/catalogue.h"

/* libFuzzer chose the name. */
int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

static inline void require(bool holds)
{
	if (!holds)
		abort();
}

#endif
