/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FILES_H
#define DLVDS_FILES_H

#include "core/env.h"

/* Everywhere, the path "-" is standard input or output. */
const char *input_name(const char *path);
FILE *open_input(const char *path);
u8 *read_small_file(const char *path, size_t *size);

FILE *begin_output(const char *path);
void finish_output(FILE *file);

#endif
