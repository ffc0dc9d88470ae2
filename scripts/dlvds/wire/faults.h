/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FAULTS_H
#define DLVDS_FAULTS_H

#include "base/picture.h"

/**
 * struct fault - a mistake between a source and a panel
 * @name: for a label
 * @source: changes a pixel before the transmitter, or NULL
 * @sends_jeida: the transmitter's mapping, if not VESA
 * @takes_jeida: the panel's
 * @swapped: the links are crossed
 * @dead: a bit for each lane that reads zero: 0 to 3 are the odd link's
 * @inverted: likewise, for each pair that is crossed
 */
struct fault {
	const char *name;
	u32 (*source)(u32 rgb);
	bool sends_jeida;
	bool takes_jeida;
	bool swapped;
	u8 dead;
	u8 inverted;
};

#define FAULT_COUNT	24

/* The first is no fault at all. */
extern const struct fault faults[FAULT_COUNT];

/* @picture has an even width. @loses_de tells whether a link's DE suffered too. */
struct picture seen_through(const struct fault *fault, const struct picture *picture,
			    bool *loses_de);

#endif
