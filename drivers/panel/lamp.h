/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_LAMP_H
#define DLVDS_LAMP_H

#include "../core/switch.h"

/**
 * struct dlvds_lamp - the backlight and the supply of its inverter or LED driver
 * @dev: the panel, for messages
 * @backlight: NULL if the board has none
 * @supply: optional too
 */
struct dlvds_lamp {
	struct device *dev;
	struct backlight_device *backlight;
	struct dlvds_supply supply;
};

int dlvds_lamp_get(struct dlvds_lamp *lamp, struct device *dev);
bool dlvds_lamp_adopt(struct dlvds_lamp *lamp, bool may_shine);
int dlvds_lamp_on(struct dlvds_lamp *lamp);
int dlvds_lamp_off(struct dlvds_lamp *lamp);

#endif
