/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BACKLIGHT_H
#define DLVDS_BACKLIGHT_H

#include "../core/switch.h"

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

enum dlvds_shine { DLVDS_DARK, DLVDS_HALF_ON, DLVDS_SHINES };

int dlvds_backlight_get(struct dlvds_backlight *light, struct device *dev);
enum dlvds_shine dlvds_backlight_adopt(struct dlvds_backlight *light);
int dlvds_backlight_on(struct dlvds_backlight *light);
int dlvds_backlight_off(struct dlvds_backlight *light);

#endif
