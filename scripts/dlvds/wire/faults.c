// SPDX-License-Identifier: GPL-2.0
/* Sends a picture through the packer, a faulty cable and the decoder. */

#include "base/memory.h"
#include "unpack.h"
#include "wire.h"

static u32 swap_red_and_blue(u32 rgb)
{
	return (rgb & 0xff) << 16 | (rgb & 0xff00) | rgb >> 16;
}

static u32 six_bits_on_low_inputs(u32 rgb)
{
	return rgb >> 2 & 0x3f3f3f;
}

/* One link carries every pixel, so its lane is that of both links in the packer's records. */
static const struct fault faults[] = {
	{ .name = "correct" },
	{ "links swapped", TWO_LINKS, .links_swapped = true },
	{ "JEIDA sent to a VESA panel", FOUR_LANES, .sends = DLVDS_JEIDA_24 },
	{ "VESA sent to a JEIDA panel", FOUR_LANES, .takes = DLVDS_JEIDA_24 },
	{ "24-bit VESA sent", THREE_LANES, .sends = DLVDS_VESA_24 },
	{ "odd link dead", TWO_LINKS, .dead = 0x0f },
	{ "even link dead", TWO_LINKS, .dead = 0xf0 },
	{ "red and blue swapped", .source = swap_red_and_blue },
	{ "18 bits on the low inputs", .source = six_bits_on_low_inputs },
	{ "odd lane 0 dead", TWO_LINKS, .dead = BIT(0) },
	{ "even lane 0 dead", TWO_LINKS, .dead = BIT(4) },
	{ "lane 0 dead", ONE_LINK, .dead = BIT(0) | BIT(4) },
	{ "odd lane 0 inverted", TWO_LINKS, .inverted = BIT(0) },
	{ "even lane 0 inverted", TWO_LINKS, .inverted = BIT(4) },
	{ "lane 0 inverted", ONE_LINK, .inverted = BIT(0) | BIT(4) },
	{ "odd lane 1 dead", TWO_LINKS, .dead = BIT(1) },
	{ "even lane 1 dead", TWO_LINKS, .dead = BIT(5) },
	{ "lane 1 dead", ONE_LINK, .dead = BIT(1) | BIT(5) },
	{ "odd lane 1 inverted", TWO_LINKS, .inverted = BIT(1) },
	{ "even lane 1 inverted", TWO_LINKS, .inverted = BIT(5) },
	{ "lane 1 inverted", ONE_LINK, .inverted = BIT(1) | BIT(5) },
	{ "odd lane 2 dead", TWO_LINKS, .dead = BIT(2) },
	{ "even lane 2 dead", TWO_LINKS, .dead = BIT(6) },
	{ "lane 2 dead", ONE_LINK, .dead = BIT(2) | BIT(6) },
	{ "odd lane 2 inverted", TWO_LINKS, .inverted = BIT(2) },
	{ "even lane 2 inverted", TWO_LINKS, .inverted = BIT(6) },
	{ "lane 2 inverted", ONE_LINK, .inverted = BIT(2) | BIT(6) },
	{ "odd lane 3 dead", TWO_LINKS | FOUR_LANES, .dead = BIT(3) },
	{ "even lane 3 dead", TWO_LINKS | FOUR_LANES, .dead = BIT(7) },
	{ "lane 3 dead", ONE_LINK | FOUR_LANES, .dead = BIT(3) | BIT(7) },
	{ "odd lane 3 inverted", TWO_LINKS | FOUR_LANES, .inverted = BIT(3) },
	{ "even lane 3 inverted", TWO_LINKS | FOUR_LANES, .inverted = BIT(7) },
	{ "lane 3 inverted", ONE_LINK | FOUR_LANES, .inverted = BIT(3) | BIT(7) },
};

/* Start with a @last of NULL. Returns NULL at the end. */
const struct fault *next_fault(const struct fault *last, u32 cable)
{
	for_each(fault, faults)
		if ((!last || fault > last) && !(fault->needs & ~cable))
			return fault;

	return NULL;
}

static void damage(const struct fault *fault, u8 *records, size_t size)
{
	for (size_t i = 0; i < size; i++) {
		if (fault->dead & BIT(i % DLVDS_RECORD_SIZE))
			records[i] = 0;
		if (fault->inverted & BIT(i % DLVDS_RECORD_SIZE))
			records[i] ^= 0x7f;
	}
}

/* Both pictures have one even width. Returns whether a link loses its DE too. */
bool simulate_fault(const struct fault *fault, u32 cable, const struct picture *picture,
		    struct picture *seen)
{
	u32 usual = cable & THREE_LANES ? DLVDS_JEIDA_18 : DLVDS_VESA_24;
	const struct dlvds_wire wire = {
		.mapping = fault->sends ? fault->sends : usual,
		.even_first = fault->links_swapped,
	};
	struct dlvds_timing timing = timing_around(picture);
	u8 *records = allocate(timing.h.total, DLVDS_LANES);
	struct receiver receiver;
	bool loses_de = false;

	receiver_init(&receiver, fault->takes ? fault->takes : usual);

	for (u32 y = 0; y < picture->height; y++) {
		for (u32 x = 0; x < picture->width; x++) {
			u32 rgb = picture_get(picture, x, y);

			picture_set(seen, x, y, fault->source ? fault->source(rgb) : rgb);
		}

		dlvds_pack_line(&wire, &timing, y, (__le64 *)picture_line(seen, y),
				(__le64 *)records);
		damage(fault, records, picture->width * DLVDS_LANES);

		for (u32 x = 0; x < picture->width; x++) {
			u32 sample = receive(&receiver, records + x * DLVDS_LANES);

			loses_de |= !(sample & SAMPLE_DE);
			picture_set(seen, x, y, sample & SAMPLE_RGB);
		}
	}

	return loses_de;
}
