// SPDX-License-Identifier: GPL-2.0
/* Any encoding and line end to plain ASCII, without terminal colours. */

#include "base/compare.h"
#include "base/utf8.h"
#include "text.h"

#define ESCAPE		0x1b
#define SAMPLE_SIZE	4096
#define NEXT_LINE	0x85
#define LINE_SEPARATOR	0x2028
#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

/* Wide text is known by the zero bytes of its ASCII, so it needs no byte-order mark. */
struct encoding detect_encoding(const u8 *data, size_t size)
{
	struct encoding encoding = { .unit = 1 };
	size_t zeros[4] = {}, few;

	size = min(size, SAMPLE_SIZE) / 4 * 4;
	few = size / 8;
	for (size_t i = 0; i < size; i++)
		if (!data[i])
			zeros[i % 4]++;

	if (zeros[1] > few && zeros[2] > few)
		encoding.unit = 4;
	else if (zeros[0] > few || zeros[1] > few)
		encoding.unit = 2;
	encoding.big_endian = zeros[0] > few;

	return encoding;
}

u32 wide_character(struct encoding encoding, const u8 *at)
{
	u32 c = 0;

	for (size_t i = 0; i < encoding.unit; i++)
		c = c << 8 | at[encoding.big_endian ? i : encoding.unit - 1 - i];

	return c;
}

struct decoder {
	struct encoding encoding;
	const u8 *at, *end;
	char *text, *to;
	/* The text has no CR or LF, so Unicode's own line ends count. */
	bool has_unicode_lines;
	/* An ASCII quote has opened a string, in which an inch sign must not become a quote. */
	bool in_string;
	/* A typographic quote has opened a string, which any quote closes. */
	bool in_typographic_string;
};

static bool has_more(const struct decoder *decoder)
{
	return (size_t)(decoder->end - decoder->at) >= decoder->encoding.unit;
}

/* A byte that is no part of a UTF-8 character stands for itself. */
static u32 take_character(struct decoder *decoder)
{
	const u8 *at = decoder->at;
	size_t length = decoder->encoding.unit;
	u8 bytes[5] = { };

	if (length > 1 || *at < 0x80) {
		decoder->at += length;
		return wide_character(decoder->encoding, at);
	}

	memcpy(bytes, at, min(decoder->end - at, 4));
	length = max(utf8_length(bytes), 1U);
	decoder->at += length;

	return utf8_value(bytes, length);
}

static bool take_if(struct decoder *decoder, const char *characters)
{
	const u8 *before = decoder->at;
	u32 c;

	if (!has_more(decoder))
		return false;

	c = take_character(decoder);
	if (c < 0x80 && is_any_of(c, characters))
		return true;
	decoder->at = before;

	return false;
}

/* A prompt sets the terminal's title with ESC ], and ends that with BEL or another ESC. */
static void skip_title(struct decoder *decoder)
{
	while (has_more(decoder) && !take_if(decoder, "\a\033")) {
		const u8 *before = decoder->at;

		if (take_if(decoder, "\r\n")) {
			decoder->at = before;
			return;
		}
		take_character(decoder);
	}
	take_if(decoder, "\\");
}

/* ECMA-48, 5.4: a bracket, parameters and a letter. "tput sgr0" also sends ESC ( B. */
static void skip_control_sequence(struct decoder *decoder)
{
	if (take_if(decoder, "]")) {
		skip_title(decoder);
		return;
	}
	if (!take_if(decoder, "[("))
		return;

	while (take_if(decoder, DIGITS ";:?"))
		continue;
	take_if(decoder, SMALL_LETTERS CAPITALS);
}

/* Returns 0 for a character that takes no room. Values from 0x80 to 0x9f are Windows-1252's. */
static char to_ascii(u32 c)
{
	switch (c) {
	case 0xfeff: case 0x200b ... 0x200f: case 0xad:
		return 0;
	case ' ' ... '~':
		return c;
	case 0: case '\t': case '\v': case '\f': case 0x1a: case 0xa0: case 0x2000 ... 0x200a:
	case 0x202f: case 0x3000: case LINE_SEPARATOR:
		return ' ';
	case 0x93: case 0x94: case 0x201c ... 0x201f: case 0x2033:
		return '"';
	case 0x91: case 0x92: case 0x2018: case 0x2019:
		return '\'';
	case 0x96: case 0x97: case 0x2010 ... 0x2015: case 0x2212:
		return '-';
	case 0xd7:
		return 'x';
	case FULL_WIDTH_FIRST ... FULL_WIDTH_LAST:
		return c - FULL_WIDTH_FIRST + '!';
	default:
		return '?';
	}
}

static char last_written(const struct decoder *decoder)
{
	return decoder->to > decoder->text ? decoder->to[-1] : '\n';
}

/* A look-alike must not end a comment or a string that the author's own characters keep open. */
static bool would_change_syntax(const struct decoder *decoder, char ascii)
{
	if (!ascii)
		return is_any_of(last_written(decoder), "*\\");
	if (ascii == '"')
		return decoder->in_string;

	return is_any_of(ascii, "*/\\");
}

static void follow_quote(struct decoder *decoder, bool typographic)
{
	if (last_written(decoder) == '\\')
		return;

	if (typographic || decoder->in_typographic_string)
		decoder->in_typographic_string = !decoder->in_typographic_string;
	else
		decoder->in_string = !decoder->in_string;
}

static void put_character(struct decoder *decoder, u32 c)
{
	char ascii = to_ascii(c);
	bool is_look_alike = c > '~';

	if (is_look_alike && would_change_syntax(decoder, ascii))
		ascii = '?';
	if (ascii == '"')
		follow_quote(decoder, is_look_alike);
	if (ascii)
		*decoder->to++ = ascii;
}

static void end_line(struct decoder *decoder)
{
	if (last_written(decoder) != '\\') {
		decoder->in_string = false;
		decoder->in_typographic_string = false;
	}
	*decoder->to++ = '\n';
}

static bool has_ascii_line_end(struct decoder decoder)
{
	while (has_more(&decoder)) {
		u32 c = take_character(&decoder);

		if (c == '\n' || c == '\r')
			return true;
	}

	return false;
}

static bool is_line_end(const struct decoder *decoder, u32 c)
{
	if (c == NEXT_LINE || c == LINE_SEPARATOR)
		return decoder->has_unicode_lines;

	return c == '\n' || c == '\r';
}

char *decode_text(struct bytes data)
{
	struct decoder decoder = { .at = (u8 *)data.data, .text = allocate(data.size + 1, 1) };

	decoder.encoding = detect_encoding(decoder.at, data.size);
	decoder.end = decoder.at + data.size;
	decoder.to = decoder.text;
	decoder.has_unicode_lines = !has_ascii_line_end(decoder);

	while (has_more(&decoder)) {
		u32 c = take_character(&decoder);

		if (c == '\r')
			take_if(&decoder, "\n");

		if (is_line_end(&decoder, c))
			end_line(&decoder);
		else if (c == ESCAPE)
			skip_control_sequence(&decoder);
		else
			put_character(&decoder, c);
	}

	return decoder.text;
}
