// SPDX-License-Identifier: GPL-2.0
/* Any encoding and line end to plain ASCII, without terminal colours. */

#include "text.h"

#define ESCAPE	0x1b

/* Wide text is known by the zero bytes of its ASCII, so it needs no byte-order mark. */
struct encoding detect_encoding(const u8 *data, size_t size)
{
	size_t zeros[4] = {}, few;

	size = min(size, 4096) & ~(size_t)3;
	few = size / 8;
	for (size_t i = 0; i < size; i++)
		zeros[i % 4] += !data[i];

	if (zeros[1] > few && zeros[2] > few)
		return (struct encoding){ 4, zeros[0] > few };

	return (struct encoding){ zeros[0] > few || zeros[1] > few ? 2 : 1, zeros[0] > few };
}

u32 wide_character(struct encoding encoding, const u8 *at)
{
	u32 c = 0;

	for (size_t i = 0; i < encoding.unit; i++)
		c = c << 8 | at[encoding.big_endian ? i : encoding.unit - 1 - i];

	return c;
}

/* A byte that is no part of a UTF-8 character stands for itself. */
static u32 take_character(struct encoding encoding, const u8 **from, const u8 *end)
{
	const u8 *at = *from;

	*from += encoding.unit;
	if (encoding.unit > 1)
		return wide_character(encoding, at);
	if (at[0] < 0xc0 || at[0] >= 0xf0 || end - at < 2 || (at[1] & 0xc0) != 0x80 ||
	    (at[0] >= 0xe0 && (end - at < 3 || (at[2] & 0xc0) != 0x80)))
		return at[0];

	*from += at[0] < 0xe0 ? 1 : 2;

	return at[0] < 0xe0 ? (at[0] & 0x1f) << 6 | (at[1] & 0x3f) :
			      (at[0] & 0x0f) << 12 | (at[1] & 0x3f) << 6 | (at[2] & 0x3f);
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

char *decode_text(struct bytes data)
{
	const u8 *at = (u8 *)data.data, *end = at + data.size;
	struct encoding encoding = detect_encoding(at, data.size);
	char *text = allocate(data.size + 1, 1), *to = text, last = 0;
	bool in_escape = false;

	while ((size_t)(end - at) >= encoding.unit) {
		char c = to_ascii(take_character(encoding, &at, end));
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
