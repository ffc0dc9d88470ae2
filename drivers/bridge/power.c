// SPDX-License-Identifier: GPL-2.0
/*
 * The order of transmitter and panel. This file drives the panel, since DRM's
 * panel bridge goes on after a step has failed. Here a step up that fails takes
 * everything down again, and a step down that fails leaves the lower levels
 * on: there is never a signal without Vcc, nor a light without a signal.
 */

#include <linux/sched.h>

#include "bridge.h"

static bool succeeded(struct lvds_bridge *lvds, int ret, const char *what)
{
	if (ret)
		dev_err(lvds->dev, "cannot %s: %pe\n", what, ERR_PTR(ret));

	return !ret;
}

static bool supply_chip(struct lvds_bridge *lvds)
{
	return succeeded(lvds, dual_chip_supply(&lvds->chip, lvds_bridge_mapping(lvds)),
			 "power the transmitter");
}

/* The chip's steps count as taken even if they fail, so that the way down undoes them. */
static bool step_up(struct lvds_bridge *lvds)
{
	switch (lvds->level) {
	case DUAL_OFF:
		/* A chip that sends as soon as it is supplied waits for the panel. */
		lvds->level = DUAL_CHIP_READY;
		return !lvds->chip.powerdown || supply_chip(lvds);
	case DUAL_CHIP_READY:
		if (!dlvds_panel_prepare(lvds->panel_info.panel))
			return false;
		lvds->level = DUAL_PANEL_POWERED;
		return true;
	case DUAL_PANEL_POWERED:
		lvds->level = DUAL_SIGNAL;
		return (lvds->chip.powerdown || supply_chip(lvds)) &&
		       succeeded(lvds, dual_chip_start(&lvds->chip), "start the signal");
	default:
		if (!dlvds_panel_enable(lvds->panel_info.panel))
			return false;
		lvds->level = DUAL_LIT;
		return true;
	}
}

static bool step_down(struct lvds_bridge *lvds)
{
	if (lvds->level == DUAL_LIT)
		return dlvds_panel_disable(lvds->panel_info.panel);
	if (lvds->level == DUAL_SIGNAL && lvds->chip.powerdown)
		return succeeded(lvds, dlvds_line_set(lvds->chip.powerdown, 1), "stop the signal");
	if (lvds->level == DUAL_PANEL_POWERED)
		return dlvds_panel_unprepare(lvds->panel_info.panel);

	/* This is the last step, and also how a chip without a power-down line is stopped. */
	if (succeeded(lvds, dual_chip_unsupply(&lvds->chip), "switch the transmitter off"))
		return true;

	return lvds->level == DUAL_CHIP_READY || !dual_chip_is_sending(&lvds->chip);
}

static void change_level(struct kthread_work *work)
{
	struct lvds_bridge *lvds = container_of(work, struct lvds_bridge, work);

	while (lvds->level < lvds->wanted) {
		if (!step_up(lvds)) {
			dev_err(lvds->dev, "the panel stays off until the next modeset\n");
			lvds->wanted = DUAL_OFF;
		}
	}

	while (lvds->level > lvds->wanted && step_down(lvds))
		lvds->level--;
	if (lvds->level > lvds->wanted)
		dev_err(lvds->dev, "the panel stays on until the next modeset\n");
}

/* The steps run at real-time priority, since a caller that lost the CPU would miss a deadline. */
static void run_worker(struct lvds_bridge *lvds, enum dual_level wanted)
{
	lockdep_assert_held(&lvds->power_lock);
	lvds->wanted = wanted;
	kthread_queue_work(&lvds->worker, &lvds->work);
	kthread_flush_work(&lvds->work);
}

void lvds_bridge_power_up(struct lvds_bridge *lvds, enum dual_level level)
{
	mutex_lock(&lvds->power_lock);
	/* A step that failed half-way, and could not be undone then, is taken again. */
	if (lvds->level == DUAL_SIGNAL && lvds->chip.powerdown)
		lvds->level = DUAL_PANEL_POWERED;
	run_worker(lvds, max(lvds->wanted, level));
	mutex_unlock(&lvds->power_lock);
}

void lvds_bridge_power_down(struct lvds_bridge *lvds, enum dual_level level)
{
	mutex_lock(&lvds->power_lock);
	run_worker(lvds, min(lvds->wanted, level));
	mutex_unlock(&lvds->power_lock);
}

/*
 * Takes over what a bootloader left on. A controller may stop its clock as it
 * starts, so the picture stays only where the panel has keep-boot-picture.
 */
static int adopt(struct lvds_bridge *lvds)
{
	const struct dlvds_sink *info = &lvds->panel_info;
	bool sending = dual_chip_is_sending(&lvds->chip);
	enum dlvds_power found;

	found = dlvds_sink_is_foreign(info) ? DLVDS_UNPOWERED : info->power(info->panel);
	if (found == DLVDS_UNPOWERED) {
		dlvds_supplies_reclaim(lvds->dev);
		return dlvds_line_set(lvds->chip.powerdown, 1);
	}

	/* The panel is on already. These calls only bring DRM's record up to date. */
	drm_panel_prepare(info->panel);
	if (found == DLVDS_LIT)
		drm_panel_enable(info->panel);

	lvds->level = found == DLVDS_LIT ? DUAL_LIT : DUAL_SIGNAL;
	if (sending)
		sending = supply_chip(lvds);
	dlvds_supplies_reclaim(lvds->dev);

	if (sending && found == DLVDS_LIT && info->keep_boot_picture)
		lvds->wanted = DUAL_LIT;
	else
		lvds_bridge_power_down(lvds, DUAL_OFF);

	return 0;
}

static void switch_off(void *data)
{
	struct lvds_bridge *lvds = data;

	/* Queue work first: worker.task is NULL until the thread has started. */
	lvds_bridge_power_down(lvds, DUAL_OFF);
	kthread_stop(lvds->worker.task);

	for (int i = 0; i < DUAL_CHIP_SUPPLIES; i++)
		dlvds_supply_leave_on(&lvds->chip.supplies[i], lvds->dev);
}

int devm_lvds_bridge_power_init(struct lvds_bridge *lvds)
{
	struct device *dev = lvds->dev;
	struct task_struct *task;
	int ret;

	if (lvds->chip.lock_time_us >= lvds->panel_info.signal_slack_us)
		return dev_err_probe(dev, -EINVAL,
				     "lock-time-us = %u, must be under the %u us that the panel leaves for its signal\n",
				     lvds->chip.lock_time_us, lvds->panel_info.signal_slack_us);
	if (!lvds->chip.powerdown)
		dev_warn(dev, "no powerdown-gpios: the signal may reach the panel while its Vcc is off\n");

	mutex_init(&lvds->power_lock);
	kthread_init_worker(&lvds->worker);
	kthread_init_work(&lvds->work, change_level);

	task = kthread_run(kthread_worker_fn, &lvds->worker, "dlvds-power");
	if (IS_ERR(task))
		return PTR_ERR(task);
	sched_set_fifo(task);

	ret = devm_add_action_or_reset(dev, switch_off, lvds);
	if (ret)
		return ret;

	ret = adopt(lvds);

	return ret ? dev_err_probe(dev, ret, "cannot stop the signal\n") : 0;
}
