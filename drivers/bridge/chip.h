/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CHIP_H
#define DLVDS_CHIP_H

#include "../compat/supply.h"
#include "chip-table.h"

/**
 * struct dual_chip - a transmitter's pins
 * @info: its kind
 * @supplies: as named in @info
 * @straps: as named in @info; NULL where the board ties the pin
 * @powerdown: stops the signal when asserted; NULL if the board cannot
 * @lock_time_us: from the release of @powerdown to a valid signal
 */
struct dual_chip {
	const struct dual_chip_info *info;
	struct dlvds_supply supplies[DUAL_CHIP_SUPPLIES];
	struct gpio_desc *straps[DUAL_STRAP_COUNT];
	struct gpio_desc *powerdown;
	u32 lock_time_us;
};

static inline bool dual_chip_straps_mapping(const struct dual_chip *chip)
{
	return chip->straps[DUAL_STRAP_JEIDA] || chip->straps[DUAL_STRAP_SIX_BITS];
}

int dual_chip_get(struct dual_chip *chip, struct device *dev);
bool dual_chip_is_sending(struct dual_chip *chip);
int dual_chip_supply(struct dual_chip *chip, u32 mapping);
int dual_chip_unsupply(struct dual_chip *chip);
int dual_chip_start(struct dual_chip *chip);
int dual_chip_stop(struct dual_chip *chip);

#endif
