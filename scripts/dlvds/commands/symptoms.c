// SPDX-License-Identifier: GPL-2.0
/* dlvds symptoms: one sheet of how each wiring fault looks. */

#include "base/messages.h"
#include "commands.h"
#include "wire/wire.h"

#define COLUMNS		4
#define TILE_WIDTH	320
#define TALLEST_TILE	400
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

static const char *panel, *image, *test_path, *output;

static u32 average(const struct picture *picture, u32 left, u32 top, u32 size)
{
	u32 sums[3] = {}, count = size * size;

	for (u32 y = top; y < top + size; y++)
		for (u32 x = left; x < left + size; x++)
			for (int i = 0; i < 3; i++)
				sums[i] += picture_get(picture, x, y) >> 8 * i & 0xff;

	return sums[2] / count << 16 | sums[1] / count << 8 | sums[0] / count;
}

static void draw_lens(struct picture *sheet, int right, int top, const struct picture *seen)
{
	int left = right - LENS_WIDTH * LENS_SCALE;

	draw_box(sheet, left - 3, top, right - left + 3, LENS_HEIGHT * LENS_SCALE + 3, PAPER);
	for (int y = 0; y < LENS_HEIGHT; y++)
		for (int x = 0; x < LENS_WIDTH; x++)
			draw_box(sheet, left + x * LENS_SCALE, top + y * LENS_SCALE, LENS_SCALE,
				 LENS_SCALE,
				 picture_get(seen, (seen->width - LENS_WIDTH) / 2 + x,
					     (seen->height - LENS_HEIGHT) / 2 + y));
}

/* So many pixels on a side become one of a tile. */
static u32 shrink_of(const struct picture *picture)
{
	return max(DIV_ROUND_UP(picture->width, TILE_WIDTH),
		   DIV_ROUND_UP(picture->height, TALLEST_TILE));
}

static void draw_tile(struct picture *sheet, int left, int top, const char *name, bool loses_de,
		      const struct picture *seen)
{
	u32 shrink = shrink_of(seen);

	draw_text(sheet, left, top + 2, 2, INK, name);
	if (loses_de)
		draw_text(sheet, left + text_width(name, 2), top + 2, 2, ALERT, " *");

	top += LABEL_HEIGHT;
	for (u32 y = 0; y < seen->height / shrink; y++)
		for (u32 x = 0; x < seen->width / shrink; x++)
			picture_set(sheet, left + x, top + y,
				    average(seen, x * shrink, y * shrink, shrink));
	draw_lens(sheet, left + TILE_WIDTH, top, seen);
}

static void save_sheet(const struct picture *picture, u32 cable, const char *path)
{
	static const char title[] = "Each corner magnifies the picture's centre. ";
	u32 tile_height = max(picture->height / shrink_of(picture), LENS_HEIGHT * LENS_SCALE);
	struct picture seen = picture_new(picture->width, picture->height), sheet;
	int cell_height = LABEL_HEIGHT + tile_height + GAP, count = 0;
	const struct fault *fault;

	for (fault = next_fault(NULL, cable); fault; fault = next_fault(fault, cable))
		count++;
	sheet = picture_new(GAP + COLUMNS * (TILE_WIDTH + GAP),
			    TITLE_HEIGHT + DIV_ROUND_UP(count, COLUMNS) * cell_height);

	draw_box(&sheet, 0, 0, sheet.width, sheet.height, PAPER);
	draw_text(&sheet, GAP, 10, 2, INK, title);
	draw_text(&sheet, GAP + text_width(title, 2), 10, 2, ALERT,
		  "* This link loses DE too, so a real panel may stay black.");

	count = 0;
	for (fault = next_fault(NULL, cable); fault; fault = next_fault(fault, cable)) {
		bool loses_de = simulate_fault(fault, cable, picture, &seen);

		draw_tile(&sheet, GAP + count % COLUMNS * (TILE_WIDTH + GAP),
			  TITLE_HEIGHT + count / COLUMNS * cell_height, fault->name, loses_de,
			  &seen);
		count++;
	}

	picture_save(&sheet, path);
}

static u32 cable_of(const struct dlvds_panel_desc *desc)
{
	bool one_link = panel ? desc->one_link : parse_links() == 1;
	u32 lanes = desc->bus_format == DLVDS_JEIDA_18 ? THREE_LANES : FOUR_LANES;

	return lanes | (one_link ? ONE_LINK : TWO_LINKS);
}

static int run_symptoms(char **arguments)
{
	const struct panel *chosen = panel ? parse_panel(panel) : &named_panels()[0];
	/* The packer, which draws the faults, takes pixels in pairs. */
	u32 width = roundup(max(chosen->desc.timing.hactive.typ, TILE_WIDTH), DLVDS_LINKS);
	u32 height = max(chosen->desc.timing.vactive.typ, LENS_HEIGHT * LENS_SCALE);
	struct picture picture = image ? picture_load(image) : test_picture(width, height);

	output = one_output(&symptoms_command, output, arguments[0]);
	picture_centre(&picture, width, height);
	if (test_path)
		picture_save(&picture, test_path);
	if (output || !test_path)
		save_sheet(&picture, cable_of(&chosen->desc), output ?: "symptoms.png");
	if (!output && !test_path)
		puts("wrote symptoms.png");

	return EXIT_YES;
}

const struct command symptoms_command = {
	.name = "symptoms",
	.summary = "Draw how a picture looks with each wiring fault",
	.usage = "[SHEET.png] [--panel PANEL] [--image PNG] [--test-picture PNG]",
	.help = "The sheet goes to symptoms.png unless it is named.\n",
	.flags = {
		{ "panel", "PANEL", &panel, "use its size, links and bits" },
		{ "image", "PNG", &image, "use this picture, centred, not the built-in one" },
		{ "test-picture", "PNG", &test_path,
		  "write the picture itself, to show on the real panel" },
		{ "output", "F", &output, "another way to name the sheet" },
	},
	.most_arguments = 1,
	.takes_panel = true,
	.run = run_symptoms,
};
