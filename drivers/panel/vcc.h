/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_VCC_H
#define DLVDS_VCC_H

#include <linux/atomic.h>
#include <linux/notifier.h>

#include "../compat/supply.h"
#include "../core/rules.h"

/**
 * struct dlvds_vcc - the panel's logic supply and its enable line
 * @dev: the panel, for messages
 * @range_mv: the voltage that it takes, or zeros if that is unknown
 * @supply: the regulator, which others may share
 * @enable: the line, or NULL
 * @enabled: the line is asserted
 * @unpowered_at_boot: nothing before Linux switches it on
 * @off_since: the boot time at which Vcc last really went off
 * @notifier: keeps @off_since
 */
struct dlvds_vcc {
	struct device *dev;
	struct dlvds_range range_mv;
	struct dlvds_supply supply;
	struct gpio_desc *enable;
	bool enabled;
	bool unpowered_at_boot;
	atomic64_t off_since;
	struct notifier_block notifier;
};

/**
 * struct dlvds_vcc_edge - the outcome of switching Vcc on
 * @at: the boot time of the edge
 * @real: false if Vcc was on already, being shared or always on
 */
struct dlvds_vcc_edge {
	ktime_t at;
	bool real;
};

int dlvds_vcc_get(struct dlvds_vcc *vcc, struct device *dev, struct dlvds_range range_mv);
int dlvds_vcc_adopt(struct dlvds_vcc *vcc, bool *on);
void dlvds_vcc_note_off(struct dlvds_vcc *vcc);
ktime_t dlvds_vcc_wait_off_time(struct dlvds_vcc *vcc, u32 off_us);
int dlvds_vcc_on(struct dlvds_vcc *vcc, struct dlvds_vcc_edge *edge);
int dlvds_vcc_off(struct dlvds_vcc *vcc);

#endif
