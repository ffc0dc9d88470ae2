// SPDX-License-Identifier: GPL-2.0
/*
 * An EDID as hex: from xrandr, modetest, edid-decode, xxd, hexdump, od or a C
 * array. Its first line, whose bytes are known, shows the layout of the rest.
 */

#include "timings.h"

#define SEPARATORS	SPACES ",{};[]"
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define MOST_BYTES	(256 * EDID_BLOCK_SIZE)

struct dump_layout {
	/* The first group of hex digits is an address. */
	bool offsets;
	/* hexdump and od print 16-bit words by default. */
	bool swapped;
	size_t line_bytes;
};

static u8 hex_byte(const char *digits)
{
	return strtoul((char[]){ digits[0], digits[1], '\0' }, NULL, 16);
}

/* Reads the line's first run of hex groups, up to @most bytes. */
static size_t read_bytes(const char *at, const struct dump_layout *layout, u8 *bytes, size_t most)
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

static bool find_layout(const char *text, struct dump_layout *layout, u8 *bytes)
{
	if (!strcasestr(text, "ff"))
		return false;

	for (int i = 0; i < 4; i++) {
		*layout = (struct dump_layout){ .offsets = i & 1, .swapped = i & 2 };
		layout->line_bytes = read_bytes(text, layout, bytes, MOST_BYTES);
		if (is_edid(bytes, layout->line_bytes))
			return true;
	}

	return false;
}

static bool is_whole(const u8 *bytes, size_t size)
{
	return size >= EDID_BLOCK_SIZE && size / EDID_BLOCK_SIZE > bytes[EDID_EXTENSION_COUNT];
}

/* Moves @line to the dump's last one. */
static size_t read_rest(const struct lines *lines, struct line *line,
			const struct dump_layout *layout, u8 *bytes)
{
	size_t size = layout->line_bytes;
	struct line next = *line;
	bool repeats = false;
	int base = 16;

	while (!is_whole(bytes, size) && next_line(lines, &next)) {
		const char *text = skip_spaces(next.text);
		size_t count;

		repeats |= *text == '*';
		if (!*text || *text == '*')
			continue;

		if (size == layout->line_bytes && strtoul(text, NULL, 8) == size)
			base = 8;
		/* A line with just "*" stands for copies of the one before, up to this address. */
		for (; repeats && size < min(strtoul(text, NULL, base), MOST_BYTES); size++)
			bytes[size] = bytes[size - layout->line_bytes];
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

void read_edid_dumps(struct reading *reading)
{
	static u8 bytes[MOST_BYTES];
	struct dump_layout layout;

	for_each_line(line, reading) {
		u32 first = line.number;

		if (find_layout(line.text, &layout, bytes))
			read_edid(reading, bytes, read_rest(&reading->lines, &line, &layout, bytes),
				  first);
	}
}
