/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DRAW_H
#define DLVDS_DRAW_H

#include "picture.h"

/* A character's cell at scale 1. */
#define GLYPH_WIDTH	6
#define GLYPH_HEIGHT	9

void draw_box(struct picture *picture, int x, int y, int width, int height, u32 rgb);
void draw_text(struct picture *picture, int x, int y, int scale, u32 rgb, const char *text);
int text_width(const char *text, int scale);

#endif
