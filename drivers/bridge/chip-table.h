/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CHIP_TABLE_H
#define DLVDS_CHIP_TABLE_H

#include "../core/env.h"

#define DUAL_CHIP_SUPPLIES	4

enum dual_strap {
	DUAL_STRAP_JEIDA,
	DUAL_STRAP_SINGLE_LINK,
	DUAL_STRAP_SIX_BITS,
	DUAL_STRAP_COUNT
};

struct dual_chip_info {
	/* max_clock_khz is 0 where the chip's limit is not known. */
	u32 max_clock_khz;
	const char *supplies[DUAL_CHIP_SUPPLIES];
	/* Each names the line that selects its function when asserted. */
	const char *straps[DUAL_STRAP_COUNT];
};

extern const struct of_device_id dual_chip_ids[];

#endif
