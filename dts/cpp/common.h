/* SPDX-License-Identifier: GPL-2.0 */
/* So that the overlays build without a kernel's headers. */

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1

/* Assumed: 200 Hz. The inverter or LED driver has its own range. */
#define DIMMING_PERIOD_NS	5000000
