// SPDX-License-Identifier: GPL-2.0
/* The detailed timings of an EDID, in its base block and in CTA-861 extensions. */

#include "timings.h"

#define DESCRIPTOR_SIZE		18
#define BASE_DESCRIPTORS	54
#define EXTENSION_COUNT		126
#define CTA_TAG			0x02

bool is_edid(const void *data, size_t size)
{
	static const u8 header[] = { 0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00 };

	return size >= sizeof(header) && !memcmp(data, header, sizeof(header));
}

static struct dlvds_axis axis_of(u32 active, u32 blanking, u32 front, u32 sync)
{
	return (struct dlvds_axis){ active, active + front, active + front + sync,
				    active + blanking };
}

static void convert_descriptor(const u8 *d, struct dlvds_timing *timing)
{
	struct dlvds_axis *v = &timing->v;

	timing->clock_khz = (d[1] << 8 | d[0]) * 10;
	timing->h = axis_of((d[4] >> 4) << 8 | d[2], (d[4] & 15) << 8 | d[3],
			    (d[11] >> 6) << 8 | d[8], (d[11] >> 4 & 3) << 8 | d[9]);
	timing->v = axis_of((d[7] >> 4) << 8 | d[5], (d[7] & 15) << 8 | d[6],
			    (d[11] >> 2 & 3) << 4 | d[10] >> 4, (d[11] & 3) << 4 | (d[10] & 15));

	/* Only separate digital syncs have polarities. */
	if ((d[17] & 0x18) == 0x18)
		timing->flags = (d[17] & 0x02 ? DLVDS_HSYNC_HIGH : DLVDS_HSYNC_LOW) |
				(d[17] & 0x04 ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW);

	/* An interlaced descriptor counts the lines of one field. */
	if (d[17] & 0x80) {
		timing->flags |= DLVDS_INTERLACE;
		*v = (struct dlvds_axis){ v->active * 2, v->sync_start * 2, v->sync_end * 2,
					  v->total * 2 + 1 };
	}
}

static size_t first_descriptor(const u8 *block, size_t index)
{
	if (!index)
		return BASE_DESCRIPTORS;

	return block[0] == CTA_TAG && block[2] >= 4 ? block[2] : EDID_BLOCK_SIZE;
}

/* Dumps often leave the extensions out, so only whole blocks that are there count. */
void read_edid(struct reading *reading, const u8 *data, size_t size, u32 line)
{
	size_t before = reading->count, blocks = size / EDID_BLOCK_SIZE;

	if (!blocks)
		fail_in(reading->path, line, "the EDID ends after %zu of its %d bytes", size,
			EDID_BLOCK_SIZE);

	for (size_t index = 0; index < blocks && index <= data[EXTENSION_COUNT]; index++) {
		const u8 *block = data + index * EDID_BLOCK_SIZE;
		u8 sum = 0;

		for (size_t i = 0; i < EDID_BLOCK_SIZE; i++)
			sum += block[i];
		if (sum)
			fail_in(reading->path, line, "block %zu of the EDID has a wrong checksum",
				index);

		for (size_t at = first_descriptor(block, index);
		     at + DESCRIPTOR_SIZE < EDID_BLOCK_SIZE; at += DESCRIPTOR_SIZE) {
			struct found_timing found = { .format = "EDID", .line = line };
			const u8 *size_mm = block + at + 12;

			convert_descriptor(block + at, &found.timing);
			found.width_mm = (size_mm[2] >> 4) << 8 | size_mm[0];
			found.height_mm = (size_mm[2] & 15) << 8 | size_mm[1];
			snprintf(found.name, sizeof(found.name), "detailed timing %zu",
				 reading->count - before + 1);
			if (found.timing.clock_khz)
				add_timing(reading, &found);
		}
	}

	if (reading->count == before)
		fail_in(reading->path, line, "the EDID has no detailed timing");
}
