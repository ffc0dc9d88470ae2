// SPDX-License-Identifier: GPL-2.0
/* The plain way to pack, as a yardstick: one table look-up a slot. VESA, with no syncs. */

#include "packers.h"

enum { B = 0, G = 8, R = 16, DE = 24, LOW };

static const u8 sources[DLVDS_LANES][DLVDS_SLOTS] = {
	{ G + 0, R + 5, R + 4, R + 3, R + 2, R + 1, R + 0 },
	{ B + 1, B + 0, G + 5, G + 4, G + 3, G + 2, G + 1 },
	{ DE, LOW, LOW, B + 5, B + 4, B + 3, B + 2 },
	{ LOW, B + 7, B + 6, G + 7, G + 6, R + 7, R + 6 },
};

void bit_by_bit_pack_line(const struct dlvds_wire *wire, const struct dlvds_timing *timing,
			  u32 line, const __le64 *pixel_pairs, __le64 *records)
{
	u32 active = line < timing->v.active ? timing->h.active : 0;
	const __le32 *pixels = (const __le32 *)pixel_pairs;
	u8 *lanes = (u8 *)records;

	for (u32 x = 0; x < active; x++) {
		u32 signals = (le32_to_cpu(pixels[x]) & 0xffffff) | BIT(DE);

		for (int lane = 0; lane < DLVDS_LANES; lane++) {
			u8 slots = 0;

			for (int slot = 0; slot < DLVDS_SLOTS; slot++)
				slots = slots << 1 | (signals >> sources[lane][slot] & 1);
			*lanes++ = slots;
		}
	}
	memset(lanes, 0, (timing->h.total - active) * DLVDS_LANES);
}
