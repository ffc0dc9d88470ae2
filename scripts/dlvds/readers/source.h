/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SOURCE_H
#define DLVDS_SOURCE_H

#include "base/program.h"
#include "text.h"
#include "tree.h"

/* Each returns NULL on failure. A text that holds no source gives an empty tree. */
struct tree *compile_source(const char *path, const struct lines *lines, struct problem *problem);
struct tree *load_tree(const char *path, const u8 *data, size_t size, struct problem *problem);

enum program_result compile_overlay(struct bytes source, struct bytes *dtbo,
				    struct problem *problem);

#endif
