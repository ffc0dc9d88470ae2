// SPDX-License-Identifier: GPL-2.0
/*
 * Packs pixels into LVDS slots.
 *
 * Two XRGB8888 pixels fill one 64-bit word, and so do the eight lanes of one
 * link clock, a byte each. Every run of bits that stays together is moved for
 * both links by one shift and one mask.
 */

#include "pack.h"

#define BOTH_LINKS(bits)	((bits) * 0x100000001ULL)
#define SLOTS(lane, mask)	BOTH_LINKS((u32)(mask) << 8 * (lane))

#define HS			SLOTS(2, 0x10)
#define VS			SLOTS(2, 0x20)
#define DE			SLOTS(2, 0x40)
#define FIRST_LINK		0xffffffffULL

static const struct {
	u32 mapping;
	const char *name;
} mappings[] = {
	{ DLVDS_VESA_24, "vesa-24" },
	{ DLVDS_JEIDA_24, "jeida-24" },
	{ DLVDS_JEIDA_18, "jeida-18" },
};

/**
 * dlvds_mapping_name() - a mapping's name in the device tree
 * @mapping: any media bus format
 *
 * Return: the name, or NULL if the format is no LVDS mapping that can be packed.
 */
const char *dlvds_mapping_name(u32 mapping)
{
	for (size_t i = 0; i < ARRAY_SIZE(mappings); i++)
		if (mappings[i].mapping == mapping)
			return mappings[i].name;

	return NULL;
}
EXPORT_SYMBOL_GPL(dlvds_mapping_name);

/**
 * dlvds_mapping_by_name() - the reverse of dlvds_mapping_name()
 * @name: a data-mapping property's value
 *
 * Return: the mapping, or 0.
 */
u32 dlvds_mapping_by_name(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(mappings); i++)
		if (!strcmp(mappings[i].name, name))
			return mappings[i].mapping;

	return 0;
}
EXPORT_SYMBOL_GPL(dlvds_mapping_by_name);

/**
 * dlvds_pack_header() - write the first line of a capture file
 * @timing: the frame's
 * @header: the buffer
 *
 * Return: the line's length.
 */
size_t dlvds_pack_header(const struct dlvds_timing *timing, char header[DLVDS_HEADER_SIZE])
{
	return snprintf(header, DLVDS_HEADER_SIZE, "DLVDS 1 %u %u %u\n",
			timing->clock_khz / DLVDS_LINKS, timing->h.total / DLVDS_LINKS,
			timing->v.total);
}
EXPORT_SYMBOL_GPL(dlvds_pack_header);

/* Gathers each colour's low two bits with one multiplication, whose terms never overlap. */
static __always_inline u64 last_lane(u64 rgb)
{
	return (rgb & BOTH_LINKS(0x030303)) * (1 << 8 | 1 << 18 | 1 << 28) & SLOTS(3, 0x3f);
}

static __always_inline u64 vesa_slots(u64 rgb)
{
	return (rgb >> 16 & SLOTS(0, 0x3f)) |	/* R5 to R0 */
	       (rgb >> 2 & SLOTS(0, 0x40)) |	/* G0 */
	       (rgb >> 1 & SLOTS(1, 0x1f)) |	/* G5 to G1 */
	       (rgb << 13 & SLOTS(1, 0x60)) |	/* B1 B0 */
	       (rgb << 14 & SLOTS(2, 0x0f)) |	/* B5 to B2 */
	       last_lane(rgb >> 6);		/* B7 B6 G7 G6 R7 R6 */
}

static __always_inline u64 jeida_slots(u64 rgb)
{
	return (rgb >> 18 & SLOTS(0, 0x3f)) |	/* R7 to R2 */
	       (rgb >> 4 & SLOTS(0, 0x40)) |	/* G2 */
	       (rgb >> 3 & SLOTS(1, 0x1f)) |	/* G7 to G3 */
	       (rgb << 11 & SLOTS(1, 0x60)) |	/* B3 B2 */
	       (rgb << 12 & SLOTS(2, 0x0f)) |	/* B7 to B4 */
	       last_lane(rgb);			/* B1 B0 G1 G0 R1 R0 */
}

static void pack_picture(const struct dlvds_wire *wire, const __le64 *pixel_pairs,
			 __le64 *records, size_t count, u64 control)
{
	/* JEIDA's last lane holds just the low two bits, so jeida-18 is six bits of it. */
	bool six_bits = wire->six_bits || wire->mapping == DLVDS_JEIDA_18;
	u64 keep = six_bits ? BOTH_LINKS(0xfcfcfc) : BOTH_LINKS(0xffffff);

	if (wire->mapping == DLVDS_VESA_24)
		for (size_t i = 0; i < count; i++)
			records[i] = cpu_to_le64(vesa_slots(le64_to_cpu(pixel_pairs[i]) & keep) |
						 control);
	else
		for (size_t i = 0; i < count; i++)
			records[i] = cpu_to_le64(jeida_slots(le64_to_cpu(pixel_pairs[i]) & keep) |
						 control);
}

static void fill(__le64 *records, size_t from, size_t to, u64 slots)
{
	for (size_t i = from; i < to; i++)
		records[i] = cpu_to_le64(slots);
}

/* Inverts HS for the pixels of the pulse, which may start or end between the links. */
static void pack_hsync(const struct dlvds_axis *h, __le64 *records, u64 idle)
{
	u32 start = h->sync_start, end = h->sync_end;

	if (start == end)
		return;

	fill(records, DIV_ROUND_UP(start, 2), end / 2, idle ^ HS);
	if (start % 2)
		records[start / 2] ^= cpu_to_le64(HS & ~FIRST_LINK);
	if (end % 2)
		records[end / 2] ^= cpu_to_le64(HS & FIRST_LINK);
}

static void swap_links(__le64 *records, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		u64 slots = le64_to_cpu(records[i]);

		records[i] = cpu_to_le64(slots << 32 | slots >> 32);
	}
}

/**
 * dlvds_pack_line() - pack one line of a frame, with its blanking
 * @wire: the mapping and the pixel order
 * @timing: with an even width and total, and its syncs in the blanking. A sync
 *	with no polarity stays low, as a DE-only panel wants.
 * @line: from 0, the first active line, to the vertical total less one
 * @pixel_pairs: the line in XRGB8888; not read in the vertical blanking
 * @records: receives one record for each link clock of the line
 */
void dlvds_pack_line(const struct dlvds_wire *wire, const struct dlvds_timing *timing, u32 line,
		     const __le64 *pixel_pairs, __le64 *records)
{
	bool in_vsync = line >= timing->v.sync_start && line < timing->v.sync_end;
	u32 active = line < timing->v.active ? timing->h.active / DLVDS_LINKS : 0;
	u32 total = timing->h.total / DLVDS_LINKS;
	u64 idle = 0;

	if (timing->flags & DLVDS_HSYNC_LOW)
		idle |= HS;
	if (timing->flags & (in_vsync ? DLVDS_VSYNC_HIGH : DLVDS_VSYNC_LOW))
		idle |= VS;

	pack_picture(wire, pixel_pairs, records, active, idle | DE);
	fill(records, active, total, idle);
	if (timing->flags & (DLVDS_HSYNC_HIGH | DLVDS_HSYNC_LOW))
		pack_hsync(&timing->h, records, idle);
	if (wire->even_first)
		swap_links(records, total);
}
EXPORT_SYMBOL_GPL(dlvds_pack_line);
