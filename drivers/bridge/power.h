/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_POWER_H
#define DLVDS_POWER_H

#include <linux/kthread.h>
#include <linux/mutex.h>

#include "../compat/sink.h"
#include "chip.h"

/* At each level, all that the levels before it have switched on is still on. */
enum dual_level {
	DUAL_OFF,
	DUAL_CHIP_READY,
	DUAL_PANEL_POWERED,
	DUAL_SIGNAL,
	DUAL_LIT,
};

/**
 * struct dual_power - steps transmitter and panel up and down
 * @dev: the transmitter, for messages
 * @chip: its pins
 * @panel: the panel
 * @worker: runs the steps at real-time priority
 * @work: one change of level
 * @lock: held for a whole change of level
 * @mapping: for the straps
 * @level: where things stand
 * @wanted: where DRM wants them
 */
struct dual_power {
	struct device *dev;
	struct dual_chip chip;
	struct drm_panel *panel;
	struct kthread_worker worker;
	struct kthread_work work;
	struct mutex lock; /* guards the rest */
	u32 mapping;
	enum dual_level level;
	enum dual_level wanted;
};

int devm_dual_power_init(struct dual_power *power, struct device *dev, struct drm_panel *panel,
			 const struct dlvds_sink *sink);
void dual_power_raise(struct dual_power *power, enum dual_level level, u32 mapping);
void dual_power_lower(struct dual_power *power, enum dual_level level);

/* Whether the signal can be kept from the panel while the display controller runs. */
static inline bool dual_power_is_gated(const struct dual_power *power)
{
	return power->chip.powerdown;
}

#endif
