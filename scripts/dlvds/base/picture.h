/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PICTURE_H
#define DLVDS_PICTURE_H

#include "base.h"

#define LARGEST_SIDE	8192

/* In XRGB8888 as DRM stores it, with X zero. */
struct picture {
	u32 width, height;
	__le32 *pixels;
};

static inline __le32 *picture_line(const struct picture *picture, u32 y)
{
	return picture->pixels + (size_t)y * picture->width;
}

static inline u32 picture_get(const struct picture *picture, u32 x, u32 y)
{
	return le32_to_cpu(picture_line(picture, y)[x]);
}

/* Ignores a point outside the picture. */
static inline void picture_set(struct picture *picture, u32 x, u32 y, u32 rgb)
{
	if (x < picture->width && y < picture->height)
		picture_line(picture, y)[x] = cpu_to_le32(rgb);
}

/* picture.c */
struct picture picture_new(u32 width, u32 height);
void picture_centre(struct picture *picture, u32 width, u32 height);
struct picture picture_load(const char *path);
void picture_save(const struct picture *picture, const char *path);

/* draw.c. The size is that of a character's cell at scale 1. */
#define GLYPH_WIDTH	6
#define GLYPH_HEIGHT	9

void draw_box(struct picture *picture, int x, int y, int width, int height, u32 rgb);
void draw_text(struct picture *picture, int x, int y, int scale, u32 rgb, const char *text);

static inline int text_width(const char *text, int scale)
{
	return strlen(text) * GLYPH_WIDTH * scale;
}

/* test-picture.c */
struct picture test_picture(u32 width, u32 height);

#endif
