// SPDX-License-Identifier: GPL-2.0
/* Lines of a text in any Unicode encoding and with any kind of line end, in constant memory. */

#include "recording.h"

#define CHUNK		16384
#define LONGEST_LINE	(2 * CHUNK)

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
	char *out = stream->text + stream->end - stream->start;
	struct encoding *encoding = &stream->encoding;
	size_t at = 0;

	if (!encoding->unit) {
		*encoding = detect_encoding(bytes, size);
		/* An archive of steady levels has as many zero bytes as UTF-16. */
		if (size > 3 && !memcmp(bytes, ZIP_MAGIC, strlen(ZIP_MAGIC)))
			encoding->unit = 1;
		at = size > 3 && !memcmp(bytes, "\xef\xbb\xbf", 3) ? 3 : 0;
	}

	memmove(stream->text, stream->text + stream->start, stream->end - stream->start);
	if (encoding->unit == 1)
		out = mempcpy(out, bytes + at, size - at);
	for (; encoding->unit > 1 && at + encoding->unit <= size; at += encoding->unit)
		out = put_utf8(out, wide_character(*encoding, bytes + at));
	*out = '\0';
	stream->start = 0;
	stream->end = out - stream->text;

	return size;
}

/* Passes over empty lines, and splits a very long one at a blank. NULL means the end. */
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
