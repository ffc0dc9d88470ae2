/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CHIP_H
#define DLVDS_CHIP_H

#include <linux/mod_devicetable.h>

#include "../core/switch.h"

#define DUAL_CHIP_SUPPLIES	4

enum dual_strap {
	DUAL_STRAP_JEIDA,
	DUAL_STRAP_SINGLE_LINK,
	DUAL_STRAP_SIX_BITS,
	DUAL_STRAP_COUNT
};

/**
 * struct dual_chip_info - a kind of transmitter
 * @max_clock_khz: the fastest pixel clock that it takes, or 0 if unknown
 * @supplies: their names, each optional
 * @straps: the names of the lines that select each function when asserted
 */
struct dual_chip_info {
	u32 max_clock_khz;
	const char *supplies[DUAL_CHIP_SUPPLIES];
	const char *straps[DUAL_STRAP_COUNT];
};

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

extern const struct of_device_id dual_chip_ids[];

int dual_chip_get(struct dual_chip *chip, struct device *dev);
bool dual_chip_is_sending(struct dual_chip *chip);
int dual_chip_supply(struct dual_chip *chip, u32 mapping);
int dual_chip_unsupply(struct dual_chip *chip);
int dual_chip_start(struct dual_chip *chip);
int dual_chip_stop(struct dual_chip *chip);

#endif
