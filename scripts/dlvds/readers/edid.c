// SPDX-License-Identifier: GPL-2.0
/*
 * The detailed timings of an EDID, in its base block and in CTA-861 extensions. Sections and
 * tables are those of VESA's E-EDID standard, release A, revision 2.
 */

#include "base/messages.h"
#include "timings.h"

/* Section 3.10: the base block has four descriptors. */
#define DESCRIPTOR_SIZE		18
#define BASE_DESCRIPTORS	0x36
/* In CTA-861's extension, one byte has the tag and one the offset of the first descriptor. */
#define CTA_TAG_BYTE		0
#define CTA_TAG			0x02
#define CTA_OFFSET_BYTE		2
#define CTA_HEADER_SIZE		4

/* The bits from high to low of a descriptor's byte. */
struct bit_range {
	u8 byte, high, low;
};

struct field {
	struct bit_range upper, lower;
};

enum field_name {
	CLOCK_10_KHZ,
	H_ADDRESSABLE, H_BLANKING, H_FRONT_PORCH, H_SYNC_WIDTH, WIDTH_MM,
	V_ADDRESSABLE, V_BLANKING, V_FRONT_PORCH, V_SYNC_WIDTH, HEIGHT_MM,
};

/* Section 3.10.2, table 3.21. */
static const struct field fields[] = {
	[CLOCK_10_KHZ] =	{ { 1, 7, 0 }, { 0, 7, 0 } },
	[H_ADDRESSABLE] =	{ { 4, 7, 4 }, { 2, 7, 0 } },
	[H_BLANKING] =		{ { 4, 3, 0 }, { 3, 7, 0 } },
	[V_ADDRESSABLE] =	{ { 7, 7, 4 }, { 5, 7, 0 } },
	[V_BLANKING] =		{ { 7, 3, 0 }, { 6, 7, 0 } },
	[H_FRONT_PORCH] =	{ { 11, 7, 6 }, { 8, 7, 0 } },
	[H_SYNC_WIDTH] =	{ { 11, 5, 4 }, { 9, 7, 0 } },
	[V_FRONT_PORCH] =	{ { 11, 3, 2 }, { 10, 7, 4 } },
	[V_SYNC_WIDTH] =	{ { 11, 1, 0 }, { 10, 3, 0 } },
	[WIDTH_MM] =		{ { 14, 7, 4 }, { 12, 7, 0 } },
	[HEIGHT_MM] =		{ { 14, 3, 0 }, { 13, 7, 0 } },
};

/* Section 3.10.2, table 3.22. */
static const struct bit_range interlaced = { 17, 7, 7 }, sync_type = { 17, 4, 3 };
static const struct bit_range vsync_positive = { 17, 2, 2 }, hsync_positive = { 17, 1, 1 };
#define SYNC_DIGITAL_SEPARATE	3

/* Section 3.3. */
bool is_edid(const void *data, size_t size)
{
	static const u8 header[] = { 0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00 };

	return size >= sizeof(header) && !memcmp(data, header, sizeof(header));
}

static u32 width_of(struct bit_range range)
{
	return range.high - range.low + 1;
}

static u32 bits_of(const u8 *descriptor, struct bit_range range)
{
	return (descriptor[range.byte] >> range.low) & (BIT(width_of(range)) - 1);
}

static u32 field_of(const u8 *descriptor, enum field_name name)
{
	const struct field *field = &fields[name];
	u32 upper = bits_of(descriptor, field->upper) << width_of(field->lower);

	return upper | bits_of(descriptor, field->lower);
}

static struct dlvds_axis axis_of(u32 active, u32 blanking, u32 front, u32 sync)
{
	return (struct dlvds_axis){ active, active + front, active + front + sync,
				    active + blanking };
}

static struct dlvds_timing timing_of_descriptor(const u8 *d)
{
	struct dlvds_timing t = { .clock_khz = field_of(d, CLOCK_10_KHZ) * 10 };

	t.h = axis_of(field_of(d, H_ADDRESSABLE), field_of(d, H_BLANKING),
		      field_of(d, H_FRONT_PORCH), field_of(d, H_SYNC_WIDTH));
	t.v = axis_of(field_of(d, V_ADDRESSABLE), field_of(d, V_BLANKING),
		      field_of(d, V_FRONT_PORCH), field_of(d, V_SYNC_WIDTH));

	/* Only separate digital syncs have polarities. */
	if (bits_of(d, sync_type) == SYNC_DIGITAL_SEPARATE) {
		t.flags |= bits_of(d, hsync_positive) ? DLVDS_HSYNC_HIGH : DLVDS_HSYNC_LOW;
		t.flags |= bits_of(d, vsync_positive) ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW;
	}

	/* An interlaced descriptor counts the lines of one field. */
	if (bits_of(d, interlaced)) {
		t.flags |= DLVDS_INTERLACE;
		t.v = (struct dlvds_axis){ t.v.active * 2, t.v.sync_start * 2, t.v.sync_end * 2,
					   t.v.total * 2 + 1 };
	}

	return t;
}

static size_t first_descriptor(const u8 *block, size_t index)
{
	if (!index)
		return BASE_DESCRIPTORS;
	if (block[CTA_TAG_BYTE] == CTA_TAG && block[CTA_OFFSET_BYTE] >= CTA_HEADER_SIZE)
		return block[CTA_OFFSET_BYTE];

	return EDID_BLOCK_SIZE;
}

/* Section 3.11: a block's bytes add up to 0. */
static bool has_right_checksum(const u8 *block)
{
	u8 sum = 0;

	for (size_t i = 0; i < EDID_BLOCK_SIZE; i++)
		sum += block[i];

	return !sum;
}

/* A descriptor with no clock is text, or a display's limits. */
static void add_descriptor(struct reading *reading, const u8 *descriptor, u32 line, size_t number)
{
	struct found_timing found = {
		timing_of_descriptor(descriptor), "EDID", .line = line,
		.width_mm = field_of(descriptor, WIDTH_MM),
		.height_mm = field_of(descriptor, HEIGHT_MM),
	};

	snprintf(found.name, sizeof(found.name), "detailed timing %zu", number);
	if (found.timing.clock_khz)
		add_timing(reading, &found);
}

/* Dumps often leave the extensions out, so only whole blocks that are there count. */
void read_edid(struct reading *reading, const u8 *data, size_t size, u32 line)
{
	size_t before = reading->count, blocks = size / EDID_BLOCK_SIZE;

	if (!blocks)
		fail_in(reading->path, line, "the EDID ends after %zu of its %d bytes", size,
			EDID_BLOCK_SIZE);

	for (size_t index = 0; index < blocks && index <= data[EDID_EXTENSION_COUNT]; index++) {
		const u8 *block = data + index * EDID_BLOCK_SIZE;

		if (!has_right_checksum(block))
			fail_in(reading->path, line, "block %zu of the EDID has a wrong checksum",
				index);

		for (size_t at = first_descriptor(block, index);
		     at + DESCRIPTOR_SIZE < EDID_BLOCK_SIZE; at += DESCRIPTOR_SIZE)
			add_descriptor(reading, block + at, line, reading->count - before + 1);
	}

	if (reading->count == before)
		fail_in(reading->path, line, "the EDID has no detailed timing");
}
