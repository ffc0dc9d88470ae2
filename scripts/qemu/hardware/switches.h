/* SPDX-License-Identifier: GPL-2.0 */
/* What switches.c and the guest's soak agree on. */
#ifndef DLVDS_SWITCHES_H
#define DLVDS_SWITCHES_H

/* Each number is also the switch's line on the QEMU board. */
enum board_switch {
	SWITCH_VCC = 0,
	SWITCH_SIGNAL = 1,
	SWITCH_BACKLIGHT = 2,
	SWITCH_LIGHT_SUPPLY = 4,
	SWITCH_COUNT
};

#endif
