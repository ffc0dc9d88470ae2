// SPDX-License-Identifier: GPL-2.0
/* Any encoding and line end to plain ASCII, without terminal colours. */

#include <ctype.h>

#include "base/problem.h"
#include "text.h"

#define ESCAPE	0x1b

struct decoder {
	const u8 *at, *end;
	/* Bytes a code unit: 1, 2 or 4. */
	size_t width;
	bool big_endian;
};

/* Wide text is known by the zero bytes of its ASCII, so it needs no byte-order mark. */
static void detect_encoding(struct decoder *decoder)
{
	size_t size = min((size_t)(decoder->end - decoder->at), 4096) & ~(size_t)3;
	size_t zeros[4] = {}, most = size / 8;

	for (size_t i = 0; i < size; i++)
		zeros[i % 4] += !decoder->at[i];

	decoder->big_endian = zeros[0] > most;
	if (zeros[1] > most && zeros[2] > most)
		decoder->width = 4;
	else if (zeros[0] > most || zeros[1] > most)
		decoder->width = 2;
	else
		decoder->width = 1;
}

static u32 next_character(struct decoder *decoder)
{
	const u8 *at = decoder->at;
	size_t left = decoder->end - at;
	u32 c = 0;

	if (decoder->width > 1) {
		for (size_t i = 0; i < decoder->width; i++)
			c = c << 8 | at[decoder->big_endian ? i : decoder->width - 1 - i];
		decoder->at += decoder->width;
	} else if (left >= 2 && (at[0] & 0xe0) == 0xc0 && (at[1] & 0xc0) == 0x80) {
		c = (at[0] & 0x1f) << 6 | (at[1] & 0x3f);
		decoder->at += 2;
	} else if (left >= 3 && (at[0] & 0xf0) == 0xe0 && (at[1] & 0xc0) == 0x80 &&
		   (at[2] & 0xc0) == 0x80) {
		c = (at[0] & 0x0f) << 12 | (at[1] & 0x3f) << 6 | (at[2] & 0x3f);
		decoder->at += 3;
	} else {
		c = *decoder->at++;
	}

	return c;
}

/* Returns 0 for a character that takes no room. Values from 0x80 to 0x9f are Windows-1252's. */
static char to_ascii(u32 c)
{
	switch (c) {
	case 0xfeff: case 0x200b ... 0x200f: case 0xad:
		return 0;
	case '\n': case '\r': case ESCAPE: case ' ' ... '~':
		return c;
	case 0x2028: case 0x85:
		return '\n';
	case 0: case '\t': case '\v': case '\f': case 0x1a: case 0xa0: case 0x2000 ... 0x200a:
	case 0x202f: case 0x3000:
		return ' ';
	case 0x93: case 0x94: case 0x201c ... 0x201f: case 0x2033:
		return '"';
	case 0x91: case 0x92: case 0x2018: case 0x2019:
		return '\'';
	case 0x96: case 0x97: case 0x2010 ... 0x2015: case 0x2212:
		return '-';
	case 0xd7:
		return 'x';
	case 0xff01 ... 0xff5e:
		return c - 0xff01 + '!';
	default:
		return '?';
	}
}

/* The caller frees the result. */
char *decode_text(const u8 *data, size_t size)
{
	struct decoder decoder = { .at = data, .end = data + size };
	char *text = allocate(size + 1, 1), *to = text, last = 0;
	bool in_escape = false;

	detect_encoding(&decoder);
	while ((size_t)(decoder.end - decoder.at) >= decoder.width) {
		char c = to_ascii(next_character(&decoder));
		bool ends_line = c == '\r' || (c == '\n' && last != '\r');

		last = c;
		if (ends_line && to > text && to[-1] == '\\')
			to[-1] = JOIN;
		else if (ends_line)
			*to++ = '\n';
		else if (c && c != '\n' && c != ESCAPE && !in_escape)
			*to++ = c;

		/* A terminal's colour code ends at its letter. */
		in_escape = c == ESCAPE || (in_escape && !isalpha(c) && !ends_line);
	}

	return text;
}
