/* SPDX-License-Identifier: GPL-2.0 */
/* Inputs, and outputs that appear whole or not at all. The path "-" is a standard stream. */
#ifndef DLVDS_TOOL_FILES_H
#define DLVDS_TOOL_FILES_H

#include "memory.h"

const char *input_name(const char *path);
bool note_input(const char *path);
FILE *open_input(const char *path);
struct bytes read_small_file(const char *path);
FILE *begin_output(const char *path, const char * const *suffixes);
void finish_output(FILE *file);

/* Each PNG that the tool writes has this mark. An unmarked picture is kept as NAME~. */
#define PICTURE_MARK_KEY	"Software"
#define PICTURE_MARK		"dlvds"

#endif
