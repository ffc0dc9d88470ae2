// SPDX-License-Identifier: GPL-2.0
/*
 * An EDID as hex: from xrandr, modetest, edid-decode, xxd, hexdump, od or a C
 * array. Its first line, whose bytes are known, shows the layout of the rest.
 */

#include <stdlib.h>

#include "formats.h"
#include "scan.h"
#include "text.h"

#define SEPARATORS	SPACES ",{};[]"
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define MOST_BYTES	(256 * EDID_BLOCK_SIZE)

struct layout {
	/* The first group of hex digits is an address. */
	bool offsets;
	/* hexdump and od print 16-bit words by default. */
	bool swapped;
	size_t line_bytes;
};

static u8 hex_byte(const char *digits)
{
	const char pair[] = { digits[0], digits[1], '\0' };

	return strtoul(pair, NULL, 16);
}

/* Reads the line's first run of hex groups, up to @most bytes. */
static size_t read_bytes(const char *at, const struct layout *layout, u8 *bytes, size_t most)
{
	bool skip = layout->offsets;
	size_t count = 0;

	while (count < most && *(at += strspn(at, SEPARATORS))) {
		const char *group = at + (strncasecmp(at, "0x", 2) ? 0 : 2);
		size_t length;

		at += strcspn(at, SEPARATORS);
		length = at - group;
		if (!length || length % 2 || strspn(group, HEX_DIGITS) < length) {
			if (count)
				break;
		} else if (skip) {
			skip = false;
		} else {
			for (size_t i = 0; i < length && count < most; i += 2)
				bytes[count++] = hex_byte(layout->swapped ? at - 2 - i : group + i);
		}
	}

	return count;
}

static bool find_layout(const char *text, struct layout *layout, u8 *bytes)
{
	if (!strcasestr(text, "ff"))
		return false;

	for (int i = 0; i < 4; i++) {
		*layout = (struct layout){ .offsets = i & 1, .swapped = i & 2 };
		layout->line_bytes = read_bytes(text, layout, bytes, MOST_BYTES);
		if (is_edid(bytes, layout->line_bytes))
			return true;
	}

	return false;
}

/* A line with just "*" stands for copies of the one before, up to the next line's address. */
static size_t repeat_until(const char *address, int base, u8 *bytes, size_t size, size_t line_bytes)
{
	unsigned long end = min(strtoul(address, NULL, base), MOST_BYTES);

	for (; size < end; size++)
		bytes[size] = bytes[size - line_bytes];

	return size;
}

/* Moves @line to the dump's last one. */
static size_t read_rest(const struct lines *lines, struct line *line, const struct layout *layout,
			u8 *bytes)
{
	size_t size = layout->line_bytes;
	struct line next = *line;
	bool repeats = false;
	int base = 16;

	while ((size < EDID_BLOCK_SIZE || size < (bytes[126] + 1U) * EDID_BLOCK_SIZE) &&
	       next_line(lines, &next)) {
		const char *text = skip_spaces(next.text);
		size_t count;

		repeats |= *text == '*';
		if (!*text || *text == '*')
			continue;

		if (size == layout->line_bytes && strtoul(text, NULL, 8) == size)
			base = 8;
		if (repeats)
			size = repeat_until(text, base, bytes, size, layout->line_bytes);
		repeats = false;

		count = read_bytes(text, layout, bytes + size,
				   min(layout->line_bytes, MOST_BYTES - size));
		if (!count || is_edid(bytes + size, count))
			break;
		size += count;
		*line = next;
	}

	return size;
}

bool read_edid_dumps(const struct lines *lines, struct reading *reading)
{
	static u8 bytes[MOST_BYTES];

	for (struct line line = { }; next_line(lines, &line);) {
		u32 first = line.number;
		struct layout layout;

		if (find_layout(line.text, &layout, bytes) &&
		    !read_edid(bytes, read_rest(lines, &line, &layout, bytes), first, reading))
			return false;
	}

	return true;
}
