/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PACK_H
#define DLVDS_PACK_H

#include "timing.h"

#define DLVDS_VESA_24		MEDIA_BUS_FMT_RGB888_1X7X4_SPWG
#define DLVDS_JEIDA_24		MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA
#define DLVDS_JEIDA_18		MEDIA_BUS_FMT_RGB666_1X7X3_SPWG

#define DLVDS_LANES		4
#define DLVDS_SLOTS		7
#define DLVDS_RECORD_SIZE	(DLVDS_LINKS * DLVDS_LANES)
#define DLVDS_HEADER_SIZE	48

/**
 * struct dlvds_wire - how pixels travel on the two links
 * @mapping: DLVDS_VESA_24, DLVDS_JEIDA_24 or DLVDS_JEIDA_18
 * @even_first: the first link carries the even pixels; a line's first pixel is odd
 * @six_bits: the source drives only the top six bits of each colour
 */
struct dlvds_wire {
	u32 mapping;
	bool even_first;
	bool six_bits;
};

const char *dlvds_mapping_name(u32 mapping);
u32 dlvds_mapping_by_name(const char *name);
size_t dlvds_pack_header(const struct dlvds_timing *timing, char header[DLVDS_HEADER_SIZE]);
void dlvds_pack_line(const struct dlvds_wire *wire, const struct dlvds_timing *timing, u32 line,
		     const __le64 *pixel_pairs, __le64 *records);

#endif
