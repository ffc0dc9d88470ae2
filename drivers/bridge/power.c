// SPDX-License-Identifier: GPL-2.0
/*
 * The order of transmitter and panel. It drives the panel itself, since DRM's
 * panel bridge goes on after a step has failed. Here a step up that fails takes
 * everything down again, and a step down that fails leaves the levels below it
 * on: there is never a signal without Vcc, nor a light without a signal.
 */

#include <linux/device.h>
#include <linux/sched.h>

#include "../compat/kernel.h"
#include "power.h"

static bool succeeded(struct dual_power *power, int ret, const char *what)
{
	if (ret)
		dev_err(power->dev, "cannot %s: %pe\n", what, ERR_PTR(ret));

	return !ret;
}

static bool supply_chip(struct dual_power *power)
{
	return succeeded(power, dual_chip_supply(&power->chip, power->mapping),
			 "power the transmitter");
}

static bool unsupply_chip(struct dual_power *power)
{
	return succeeded(power, dual_chip_unsupply(&power->chip), "switch the transmitter off");
}

/* The chip's steps count as taken even if they fail, so that the way down undoes them. */
static bool step_up(struct dual_power *power)
{
	bool gated = dual_power_is_gated(power);

	switch (power->level) {
	case DUAL_OFF:
		/* A chip that sends as soon as it is supplied waits for the panel. */
		power->level = DUAL_CHIP_READY;
		return !gated || supply_chip(power);
	case DUAL_CHIP_READY:
		if (!dlvds_panel_prepare(power->panel))
			return false;
		power->level = DUAL_PANEL_POWERED;
		return true;
	case DUAL_PANEL_POWERED:
		power->level = DUAL_SIGNAL;
		return (gated || supply_chip(power)) &&
		       succeeded(power, dual_chip_start(&power->chip), "start the signal");
	default:
		if (!dlvds_panel_enable(power->panel))
			return false;
		power->level = DUAL_LIT;
		return true;
	}
}

static bool step_down(struct dual_power *power)
{
	switch (power->level) {
	case DUAL_LIT:
		if (!dlvds_panel_disable(power->panel))
			return false;
		break;
	case DUAL_SIGNAL:
		if (!dual_power_is_gated(power))
			unsupply_chip(power);
		else if (!succeeded(power, dual_chip_stop(&power->chip), "stop the signal"))
			return false;
		break;
	case DUAL_PANEL_POWERED:
		if (!dlvds_panel_unprepare(power->panel))
			return false;
		break;
	default:
		unsupply_chip(power);
	}
	power->level--;

	return true;
}

static void change_level(struct kthread_work *work)
{
	struct dual_power *power = container_of(work, struct dual_power, work);

	while (power->level < power->wanted) {
		if (!step_up(power)) {
			dev_err(power->dev, "the panel stays off until the next modeset\n");
			power->wanted = DUAL_OFF;
		}
	}

	while (power->level > power->wanted) {
		if (!step_down(power)) {
			dev_err(power->dev, "the panel stays on until the next modeset\n");
			break;
		}
	}
}

/* The steps run at real-time priority, since a caller that lost the CPU would miss a deadline. */
static void run_worker(struct dual_power *power)
{
	lockdep_assert_held(&power->lock);
	kthread_queue_work(&power->worker, &power->work);
	kthread_flush_work(&power->work);
}

void dual_power_raise(struct dual_power *power, enum dual_level level, u32 mapping)
{
	mutex_lock(&power->lock);
	power->mapping = mapping;
	power->wanted = max(power->wanted, level);

	/* A step that failed half-way, and could not be undone then, is taken again. */
	if (power->level == DUAL_SIGNAL && dual_power_is_gated(power))
		power->level = DUAL_PANEL_POWERED;
	run_worker(power);
	mutex_unlock(&power->lock);
}

void dual_power_lower(struct dual_power *power, enum dual_level level)
{
	mutex_lock(&power->lock);
	power->wanted = min(power->wanted, level);
	run_worker(power);
	mutex_unlock(&power->lock);
}

/*
 * Takes over what a bootloader left on. A controller may stop its clock as it
 * starts, so the picture stays only where the device tree vouches for it.
 */
static int adopt(struct dual_power *power, const struct dlvds_sink *sink)
{
	enum dlvds_power found = sink ? sink->power(power->panel) : DLVDS_UNPOWERED;
	bool sending = dual_chip_is_sending(&power->chip);

	if (found == DLVDS_UNPOWERED)
		return dual_chip_stop(&power->chip);

	/* The panel is on already. These calls only bring DRM's record of it up to date. */
	drm_panel_prepare(power->panel);
	if (found == DLVDS_LIT)
		drm_panel_enable(power->panel);

	power->level = found == DLVDS_LIT ? DUAL_LIT : DUAL_SIGNAL;
	power->mapping = sink->mapping;
	if (sending && supply_chip(power) && found == DLVDS_LIT && sink->keep_boot_picture)
		power->wanted = power->level;
	else
		dual_power_lower(power, DUAL_OFF);

	return 0;
}

static void stop_worker(void *task)
{
	kthread_stop(task);
}

static void switch_off(void *power)
{
	dual_power_lower(power, DUAL_OFF);
}

/* The caller has requested the chip's pins. */
int devm_dual_power_init(struct dual_power *power, struct device *dev, struct drm_panel *panel,
			 const struct dlvds_sink *sink)
{
	struct task_struct *task;
	int ret;

	if (sink && power->chip.lock_time_us >= sink->signal_slack_us)
		return dev_err_probe(dev, -EINVAL,
				     "lock-time-us = %u, must be under the %u us that the panel leaves for its signal\n",
				     power->chip.lock_time_us, sink->signal_slack_us);
	if (!dual_power_is_gated(power))
		dev_warn(dev, "no powerdown-gpios: the signal may reach the panel while its Vcc is off\n");

	power->dev = dev;
	power->panel = panel;
	mutex_init(&power->lock);
	kthread_init_worker(&power->worker);
	kthread_init_work(&power->work, change_level);

	task = kthread_run(kthread_worker_fn, &power->worker, "dlvds-power");
	if (IS_ERR(task))
		return PTR_ERR(task);
	sched_set_fifo(task);

	ret = devm_add_action_or_reset(dev, stop_worker, task);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, switch_off, power);
	if (ret)
		return ret;

	ret = adopt(power, sink);

	return ret ? dev_err_probe(dev, ret, "cannot stop the signal\n") : 0;
}
