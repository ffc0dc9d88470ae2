/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PICTURE_H
#define DLVDS_PICTURE_H

#include "core/env.h"

#define LARGEST_SIDE	8192

/* In XRGB8888 as DRM stores it, with X zero. The owner frees @pixels. */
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

struct picture picture_new(u32 width, u32 height);
void picture_centre(struct picture *picture, u32 width, u32 height);
struct picture picture_load(const char *path);
void picture_save(const struct picture *picture, const char *path);

#endif
