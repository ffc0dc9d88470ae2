/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PREPROCESS_H
#define DLVDS_PREPROCESS_H

#include "base/built-in.h"
#include "base/program.h"

/**
 * struct preprocessing - a run of cpp, as the kernel's build does it for a device tree
 * @path: the text's file; includes are sought beside it too
 * @options: further ones for cpp; NULL follows the last
 * @files: includes to fall back on, up to one with no name; or NULL to go on without them
 * @missing: the first include that it went on without, or empty
 * @missing_count: how many there were
 */
struct preprocessing {
	const char *path;
	const char *options[4];
	const struct built_in_file *files;
	char missing[128];
	unsigned int missing_count;
};

char *folder_of(const char *path);
bool complain_at(struct problem *problem, const char *place, const char *program);
bool preprocess(struct preprocessing *job, struct bytes text, struct bytes *result,
		struct problem *problem);

#endif
