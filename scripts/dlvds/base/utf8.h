/* SPDX-License-Identifier: GPL-2.0 */
/* UTF-8, and text that is safe to show. */
#ifndef DLVDS_TOOL_UTF8_H
#define DLVDS_TOOL_UTF8_H

#include "base.h"

size_t utf8_length(const u8 *at);
u32 utf8_value(const u8 *at, size_t length);

/* Both put a question mark in place of what does not belong, and return @text. */
char *make_utf8(char *text);
char *make_printable(char *text);

#endif
