/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SWING_H
#define DLVDS_SWING_H

#include "readers/recording.h"

/**
 * struct swing - the two levels of a channel
 * @analog: it has other levels than 0 and 1
 * @least: of all its samples
 * @most: likewise
 * @base: the low level
 * @top: the high level
 * @noise: on the high level, from peak to peak
 */
struct swing {
	bool analog;
	float least, most;
	float base, top, noise;
};

/* A supply is measured from 0 V. A channel that never changes gets a swing that keeps it so. */
void measure_swings(struct recording *recording, bool vcc_is_supply,
		    struct swing swings[RECORDED_CHANNELS]);

#endif
