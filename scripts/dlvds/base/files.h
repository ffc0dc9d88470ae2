/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FILES_H
#define DLVDS_FILES_H

#include "core/env.h"

/* Everywhere, the path "-" is standard input or output. */
const char *input_name(const char *path);
FILE *open_input(const char *path);
u8 *read_small_file(const char *path, size_t *size);

/* In each PNG that the tool writes. Any other picture that an output replaces is kept as NAME~. */
#define PICTURE_MARK_KEY	"Software"
#define PICTURE_MARK		"dlvds"

bool has_suffix(const char *path, const char *suffixes);
FILE *begin_output(const char *path, const char *suffixes);
void finish_output(FILE *file);

#endif
