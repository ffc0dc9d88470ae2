// SPDX-License-Identifier: GPL-2.0
/* Lines of a text in any Unicode encoding and with any kind of line end, in constant memory. */

#include "text-stream.h"

#define CHUNK		16384
#define LONGEST_LINE	(2 * CHUNK)

/* Returns the size of the byte-order mark. Without one, the zeros of ASCII show the width. */
static size_t detect_encoding(struct text_stream *stream, const u8 *bytes, size_t size)
{
	stream->unit = 1;
	if (size < 4)
		return 0;
	if (!memcmp(bytes, "\xef\xbb\xbf", 3))
		return 3;

	stream->big_endian = !bytes[0] || !memcmp(bytes, "\xfe\xff", 2);
	if (stream->big_endian || !bytes[1] || !memcmp(bytes, "\xff\xfe", 2))
		stream->unit = (bytes[0] | bytes[1]) && (bytes[2] | bytes[3]) ? 2 : 4;

	return 0;
}

static char *put_utf8(char *out, u32 c)
{
	if (c == 0xfeff)
		return out;

	if (c < 0x80) {
		*out++ = c;
		return out;
	}
	if (c >= 0x800)
		*out++ = 0xe0 | (c >> 12 & 0x0f);
	*out++ = (c >= 0x800 ? 0x80 : 0xc0) | (c >> 6 & 0x3f);
	*out++ = 0x80 | (c & 0x3f);

	return out;
}

static bool refill(struct text_stream *stream)
{
	u8 bytes[CHUNK];
	size_t size = fread(bytes, 1, sizeof(bytes), stream->file);
	size_t at = stream->unit ? 0 : detect_encoding(stream, bytes, size);
	char *out = stream->text + stream->end - stream->start;

	memmove(stream->text, stream->text + stream->start, stream->end - stream->start);
	if (stream->unit == 1)
		out = mempcpy(out, bytes + at, size - at);
	for (; stream->unit > 1 && at + stream->unit <= size; at += stream->unit) {
		u32 c = 0;

		for (size_t i = 0; i < stream->unit; i++)
			c = c << 8 | bytes[at + (stream->big_endian ? i : stream->unit - 1 - i)];
		out = put_utf8(out, c);
	}
	*out = '\0';
	stream->start = 0;
	stream->end = out - stream->text;

	return size;
}

char *stream_line(struct text_stream *stream)
{
	for (bool more = true; more || stream->start < stream->end;) {
		char *line = stream->text + stream->start, *end = line + strcspn(line, "\r\n");

		if (end == stream->text + stream->end) {
			if (more && end - line < LONGEST_LINE) {
				more = refill(stream);
				continue;
			}
			if (more)
				end = memrchr(line, ' ', end - line) ?: end;
		}

		stream->line = stream->ended_lines + 1;
		stream->ended_lines += *end == '\r' ||
				       (*end == '\n' && (end > line || !stream->after_return));
		stream->after_return = *end == '\r';
		stream->start = min((size_t)(end + 1 - stream->text), stream->end);
		*end = '\0';
		while (*line && (u8)*line <= ' ' && *line != '\t')
			line++;
		if (line[*line == '\t' ? strspn(line, " \t") : 0])
			return line;
	}

	return NULL;
}
