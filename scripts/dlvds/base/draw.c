// SPDX-License-Identifier: GPL-2.0
/* Boxes and labels. */

#include "picture.h"

/* Each digit, in base 32, is a row of five dots, from the top. */
static const char glyphs[128][GLYPH_HEIGHT + 1] = {
	['\''] = "44", ['('] = "2488842", [')'] = "8422248", ['*'] = "0lel",
	[','] = "00000448", ['-'] = "000e", ['.'] = "0000004", ['0'] = "ehhlhhe",
	['1'] = "4s4444v", ['2'] = "eh168gv", ['3'] = "u11e11u", ['4'] = "iiiv222",
	['5'] = "vgu111u", ['6'] = "egguhhe", ['7'] = "v122444", ['8'] = "ehhehhe",
	['9'] = "ehhf11e", [':'] = "0040004", ['A'] = "ehhvhhh", ['B'] = "uhhuhhu",
	['C'] = "fgggggf", ['D'] = "uhhhhhu", ['E'] = "vgguggv", ['F'] = "vgguggg",
	['G'] = "fggjhhe", ['H'] = "hhhvhhh", ['I'] = "e44444e", ['J'] = "11111he",
	['K'] = "hiksihh", ['L'] = "ggggggv", ['M'] = "hrlhhhh", ['N'] = "hpljhhh",
	['O'] = "ehhhhhe", ['P'] = "uhhuggg", ['Q'] = "ehhhhle3", ['R'] = "uhhuhhh",
	['S'] = "fgge11u", ['T'] = "v444444", ['U'] = "hhhhhhe", ['V'] = "hhhhaa4",
	['W'] = "hhhhlrh", ['X'] = "hha4ahh", ['Y'] = "hha4444", ['Z'] = "v1248gv",
	['a'] = "00e1fhf", ['b'] = "gguhhhu", ['c'] = "00fgggf", ['d'] = "11fhhhf",
	['e'] = "00ehvgf", ['f'] = "78u8888", ['g'] = "00fhhhf1e", ['h'] = "gguhhhh",
	['i'] = "40c444e", ['j'] = "20622222c", ['k'] = "gghisih", ['l'] = "c444443",
	['m'] = "00ullll", ['n'] = "00uhhhh", ['o'] = "00ehhhe", ['p'] = "00uhhhugg",
	['q'] = "00fhhhf11", ['r'] = "00noggg", ['s'] = "00fge1u", ['t'] = "88u8887",
	['u'] = "00hhhhf", ['v'] = "00hhaa4", ['w'] = "00hhlla", ['x'] = "00ha4ah",
	['y'] = "00hhhhf1e", ['z'] = "00v248v", ['_'] = "0000000v", ['/'] = "11248gg",
};

void draw_box(struct picture *picture, int x, int y, int width, int height, u32 rgb)
{
	for (int row = y; row < y + height; row++)
		for (int column = x; column < x + width; column++)
			picture_set(picture, column, row, rgb);
}

void draw_text(struct picture *picture, int x, int y, int scale, u32 rgb, const char *text)
{
	for (; *text; text++, x += GLYPH_WIDTH * scale) {
		const char *rows = glyphs[*text & 127];

		for (int row = 0; rows[row]; row++) {
			int dots = rows[row] <= '9' ? rows[row] - '0' : rows[row] - 'a' + 10;

			for (int column = 0; column < 5; column++)
				if (dots & 16 >> column)
					draw_box(picture, x + column * scale, y + row * scale,
						 scale, scale, rgb);
		}
	}
}
