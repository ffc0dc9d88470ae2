/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BACKLIGHT_H
#define DLVDS_BACKLIGHT_H

#include "../compat/supply.h"
#include "../core/rules.h"

/**
 * struct dlvds_backlight - the backlight and the supply of its inverter or LED driver
 * @dev: the panel, for messages
 * @device: NULL if the board has none
 * @supply: optional too
 */
struct dlvds_backlight {
	struct device *dev;
	struct backlight_device *device;
	struct dlvds_supply supply;
};

enum dlvds_backlight_state { DLVDS_BACKLIGHT_OFF, DLVDS_BACKLIGHT_PARTLY_ON, DLVDS_BACKLIGHT_ON };

int dlvds_backlight_get(struct dlvds_backlight *light, struct device *dev,
			struct dlvds_range pwm_hz);
enum dlvds_backlight_state dlvds_backlight_adopt(struct dlvds_backlight *light);
int dlvds_backlight_on(struct dlvds_backlight *light);
int dlvds_backlight_off(struct dlvds_backlight *light);

#endif
