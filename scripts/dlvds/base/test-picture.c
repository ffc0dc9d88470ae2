// SPDX-License-Identifier: GPL-2.0
/* A picture in which each wiring fault shows: bars, ramps, and one-pixel detail in the centre. */

#include "picture.h"

#define WHITE	0xffffff

static void draw_bars(struct picture *picture, int height)
{
	static const u32 colours[] = {
		WHITE, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0x000000,
	};

	/* Twice over, since the magnified corner of dlvds symptoms hides the right half. */
	for (u32 x = 0; x < picture->width; x++) {
		size_t bar = x * 2 * ARRAY_SIZE(colours) / picture->width;

		draw_box(picture, x, 0, 1, height, colours[bar % ARRAY_SIZE(colours)]);
	}
}

/* A wrong or missing bit breaks a smooth ramp into steps. */
static void draw_ramps(struct picture *picture, int top)
{
	static const struct {
		u32 step;
		const char *name;
	} ramps[] = {
		{ 0x010000, "red" }, { 0x000100, "green" }, { 0x000001, "blue" },
		{ 0x010101, "grey" },
	};
	int height = DIV_ROUND_UP(picture->height - top, ARRAY_SIZE(ramps));
	int scale = max(height / 20, 1);

	for (size_t i = 0; i < ARRAY_SIZE(ramps); i++, top += height) {
		for (u32 x = 0; x < picture->width; x++)
			draw_box(picture, x, top, 1, height,
				 x * 256 / picture->width * ramps[i].step);
		draw_text(picture, 4 * scale, top + 5 * scale, scale, WHITE, ramps[i].name);
	}
}

/* Swapped links fray a diagonal and scramble small print. */
static void draw_detail(struct picture *picture, int top, int height)
{
	int middle = picture->height / 2, centre = picture->width / 2;

	draw_box(picture, 0, top, picture->width, height, 0x505050);
	for (int y = top; y < top + height; y++)
		for (u32 x = 0; x < picture->width; x++)
			if ((x + y) % 8 == 0)
				picture_set(picture, x, y, WHITE);

	draw_box(picture, centre - 40, middle - 10, 80, 10, 0xc8c8c8);
	draw_text(picture, centre - 32, middle - 9, 1, 0x000000, "123 RGB 456");
}

struct picture test_picture(u32 width, u32 height)
{
	struct picture picture = picture_new(width, height);
	int detail_top = height * 7 / 16, ramps_top = height * 9 / 16;

	draw_bars(&picture, detail_top);
	draw_detail(&picture, detail_top, ramps_top - detail_top);
	draw_ramps(&picture, ramps_top);

	/* A frame one pixel wide shows a picture that has slipped. */
	draw_box(&picture, 0, 0, width, 1, WHITE);
	draw_box(&picture, 0, height - 1, width, 1, WHITE);
	draw_box(&picture, 0, 0, 1, height, WHITE);
	draw_box(&picture, width - 1, 0, 1, height, WHITE);

	return picture;
}
