// SPDX-License-Identifier: GPL-2.0
/* dlvds symptoms: one datasheet of how each wiring fault looks. */

#include <stdlib.h>

#include "base/draw.h"
#include "base/test-picture.h"
#include "commands.h"
#include "wire/faults.h"

#define COLUMNS		4
#define TILE_WIDTH	320
#define GAP		16
#define LABEL_HEIGHT	24
#define TITLE_HEIGHT	40

/* The magnified corner shows this many pixels from the picture's centre. */
#define LENS_WIDTH	24
#define LENS_HEIGHT	20
#define LENS_SCALE	6

#define PAPER		0xf4f4f4
#define INK		0x000000
#define ALERT		0xb00000

static u32 average(const struct picture *picture, u32 left, u32 top, u32 size)
{
	u32 sums[3] = {}, count = size * size;

	for (u32 y = top; y < top + size; y++)
		for (u32 x = left; x < left + size; x++)
			for (int i = 0; i < 3; i++)
				sums[i] += picture_get(picture, x, y) >> 8 * i & 0xff;

	return sums[2] / count << 16 | sums[1] / count << 8 | sums[0] / count;
}

static void draw_lens(struct picture *desc, int right, int top, const struct picture *seen)
{
	int left = right - LENS_WIDTH * LENS_SCALE;

	draw_box(desc, left - 3, top, right - left + 3, LENS_HEIGHT * LENS_SCALE + 3, PAPER);
	for (int y = 0; y < LENS_HEIGHT; y++)
		for (int x = 0; x < LENS_WIDTH; x++)
			draw_box(desc, left + x * LENS_SCALE, top + y * LENS_SCALE, LENS_SCALE,
				 LENS_SCALE,
				 picture_get(seen, (seen->width - LENS_WIDTH) / 2 + x,
					     (seen->height - LENS_HEIGHT) / 2 + y));
}

static void draw_tile(struct picture *desc, int left, int top, const struct fault *fault,
		      const struct picture *picture)
{
	u32 shrink = picture->width / TILE_WIDTH;
	bool loses_de;
	struct picture seen = seen_through(fault, picture, &loses_de);

	draw_text(desc, left, top + 2, 2, INK, fault->name);
	if (loses_de)
		draw_text(desc, left + text_width(fault->name, 2), top + 2, 2, ALERT, " *");

	top += LABEL_HEIGHT;
	for (u32 y = 0; y < seen.height / shrink; y++)
		for (u32 x = 0; x < TILE_WIDTH; x++)
			picture_set(desc, left + x, top + y,
				    average(&seen, x * shrink, y * shrink, shrink));
	draw_lens(desc, left + TILE_WIDTH, top, &seen);
	free(seen.pixels);
}

static void save_desc(const struct picture *picture, const char *path)
{
	static const char title[] = "Each corner magnifies the picture's centre. ";
	int cell_height = LABEL_HEIGHT + picture->height / (picture->width / TILE_WIDTH) + GAP;
	struct picture desc = picture_new(GAP + COLUMNS * (TILE_WIDTH + GAP),
					   TITLE_HEIGHT + FAULT_COUNT / COLUMNS * cell_height);

	draw_box(&desc, 0, 0, desc.width, desc.height, PAPER);
	draw_text(&desc, GAP, 10, 2, INK, title);
	draw_text(&desc, GAP + text_width(title, 2), 10, 2, ALERT,
		  "* This link loses DE too, so a real panel may stay black.");

	for (int i = 0; i < FAULT_COUNT; i++)
		draw_tile(&desc, GAP + i % COLUMNS * (TILE_WIDTH + GAP),
			  TITLE_HEIGHT + i / COLUMNS * cell_height, &faults[i], picture);

	picture_save(&desc, path);
	free(desc.pixels);
}

static int run_symptoms(int argc, char **argv)
{
	static const struct option options[] = {
		{ "image", required_argument, NULL, 'i' },
		{ "test-picture", required_argument, NULL, 't' },
		{ "panel", required_argument, NULL, 'p' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	const char *image = NULL, *test_path = NULL, *output = NULL;
	const struct dlvds_panel_desc *panel = dlvds_catalogue[0].data;
	u32 width, height;
	struct picture picture;
	int option;

	while ((option = next_option(&symptoms_command, argc, argv, options)) != -1) {
		if (option == 'i')
			image = optarg;
		else if (option == 't')
			test_path = optarg;
		else if (option == 'p')
			panel = &parse_panel(optarg)->desc;
		else
			output = optarg;
	}
	expect_arguments(&symptoms_command, argc - optind, 0, !output);
	output = output ? output : argv[optind];
	width = max(panel->timing.hactive.typ, TILE_WIDTH);
	height = max(panel->timing.vactive.typ, LENS_HEIGHT * LENS_SCALE);

	picture = image ? picture_load(image) : test_picture(width, height);
	picture_centre(&picture, width, height);
	if (test_path)
		picture_save(&picture, test_path);
	if (output || !test_path)
		save_desc(&picture, output ? output : "symptoms.png");
	if (!output && !test_path)
		puts("wrote symptoms.png");
	free(picture.pixels);

	return EXIT_YES;
}

const struct command symptoms_command = {
	.name = "symptoms",
	.summary = "Draw how a picture looks with each wiring fault",
	.usage = "[SHEET.png] [--panel PANEL] [--image PNG] [--test-picture PNG]",
	.help = "The sheet goes to symptoms.png unless it is named.\n"
		"  --panel PANEL        use its size, not that of the catalogue's first\n"
		"  --image PNG          use this picture, centred, not the built-in one\n"
		"  --test-picture PNG   write the picture itself, to show on the real panel\n"
		"  -o, --output F       another way to name the sheet\n",
	.reads_source = true,
	.run = run_symptoms,
};
