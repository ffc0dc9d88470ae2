/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_UNPACK_H
#define DLVDS_UNPACK_H

#include "core/env.h"

/* What one link carries in one clock: 0xRRGGBB and these. */
#define SAMPLE_RGB	0xffffff
#define SAMPLE_DE	BIT(24)
#define SAMPLE_HS	BIT(25)
#define SAMPLE_VS	BIT(26)
#define SAMPLE_SPARE	BIT(27)

/* For each lane, the signals that each of its values stands for. */
struct receiver {
	u32 signals[4][128];
};

/* @mapping is a media bus format. */
void receiver_init(struct receiver *receiver, u32 mapping);

static inline u32 receive(const struct receiver *receiver, const u8 lanes[4])
{
	return receiver->signals[0][lanes[0] & 127] | receiver->signals[1][lanes[1] & 127] |
	       receiver->signals[2][lanes[2] & 127] | receiver->signals[3][lanes[3] & 127];
}

#endif
