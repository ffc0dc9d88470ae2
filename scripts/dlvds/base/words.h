/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_WORDS_H
#define DLVDS_WORDS_H

#include "core/env.h"

void make_utf8(char *text);
void make_printable(char *text);
size_t spelling_distance(const char *typed, const char *known);
const char *coloured(const char *verdict, int width);

#endif
