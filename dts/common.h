/* SPDX-License-Identifier: GPL-2.0 */
/* A board that includes this file includes encoder.dtsi and panel.dtsi inside its root node. */
#define INSIDE_ROOT

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
#define BCM2835_ALT2		6
#define BCM2835_ALT5		2

#ifndef DLVDS_TOOL
#define DIMMING_PERIOD_NS	5000000
#endif
