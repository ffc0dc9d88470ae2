/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SUPPLY_H
#define DLVDS_SUPPLY_H

#include <linux/notifier.h>
#include <linux/regulator/consumer.h>

#include "line.h"

/**
 * struct dlvds_supply - a regulator that stays balanced whatever fails
 * @regulator: NULL if the board has none
 * @held: this consumer has enabled @source
 * @source: the regulator with the switch: @regulator, or a regulator that feeds @regulator
 * @ramp_us: how long @source waits after switching on
 */
struct dlvds_supply {
	struct regulator *regulator;
	bool held;
	struct regulator *source;
	u32 ramp_us;
};

int dlvds_supply_get_optional(struct dlvds_supply *supply, struct device *dev, const char *name);
void dlvds_supply_leave_on(struct dlvds_supply *supply, struct device *dev);
void dlvds_supplies_reclaim(struct device *dev);
void dlvds_supplies_abandon(struct device *dev);

static inline struct regulator *dlvds_supply_switch(const struct dlvds_supply *supply)
{
	return supply->source ? supply->source : supply->regulator;
}

static inline bool dlvds_supply_is_live(const struct dlvds_supply *supply)
{
	return !supply->regulator || regulator_is_enabled(dlvds_supply_switch(supply)) > 0;
}

static inline int dlvds_supply_on(struct dlvds_supply *supply)
{
	int ret;

	if (!supply->regulator)
		return 0;
	/* regulator_disable() may fail after it has cut the power, so check the real state. */
	if (supply->held)
		return dlvds_supply_is_live(supply) ? 0 : -EIO;

	ret = regulator_enable(dlvds_supply_switch(supply));
	supply->held = !ret;

	return ret;
}

struct dlvds_abort_watch {
	struct notifier_block notifier;
	bool aborted;
};

static inline int dlvds_note_abort(struct notifier_block *notifier, unsigned long event, void *data)
{
	if (event & REGULATOR_EVENT_ABORT_DISABLE)
		container_of(notifier, struct dlvds_abort_watch, notifier)->aborted = true;

	return NOTIFY_OK;
}

/*
 * regulator_disable() also fails if only the regulator's parent does. The switch is then open,
 * and this consumer counted down. Only REGULATOR_EVENT_ABORT_DISABLE tells the two apart.
 */
static inline int dlvds_supply_off(struct dlvds_supply *supply)
{
	struct dlvds_abort_watch watch = { .notifier.notifier_call = dlvds_note_abort };
	struct regulator *regulator = dlvds_supply_switch(supply);
	int ret = 0;

	for (int i = 0; supply->held && i < DLVDS_OFF_ATTEMPTS; i++) {
		watch.aborted = false;
		regulator_register_notifier(regulator, &watch.notifier);
		ret = regulator_disable(regulator);
		regulator_unregister_notifier(regulator, &watch.notifier);
		supply->held = ret && watch.aborted;
	}

	return ret && (supply->held || dlvds_supply_is_live(supply)) ? ret : 0;
}

#endif
