// SPDX-License-Identifier: GPL-2.0
/*
 * Suspend and shutdown behind another driver's transmitter. Some controllers stop
 * their clock without a word to the panel, and they go first: so it goes dark ahead.
 */

#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/reboot.h>

#include "panel.h"

static int dual_panel_reboot(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct dual_panel *panel = container_of(notifier, struct dual_panel, reboot_notifier);

	if (!is_behind_our_bridge(panel))
		dlvds_sequence_hold_dark(&panel->sequence);

	return NOTIFY_DONE;
}

int devm_dual_panel_watch_reboot(struct dual_panel *panel)
{
	panel->reboot_notifier.notifier_call = dual_panel_reboot;

	return devm_register_reboot_notifier(panel->base.dev, &panel->reboot_notifier);
}

void dual_panel_shutdown(struct platform_device *pdev)
{
	struct dual_panel *panel = platform_get_drvdata(pdev);

	dlvds_sequence_shutdown(&panel->sequence);
}

/* Every device's prepare comes before the first suspend, and complete after the last resume. */
static int dual_panel_pm_prepare(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	if (!is_behind_our_bridge(panel))
		dlvds_sequence_hold_dark(&panel->sequence);

	return 0;
}

static void dual_panel_pm_complete(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	if (dlvds_sequence_is_held(&panel->sequence))
		dlvds_sequence_end_hold(&panel->sequence, dual_panel_controller_runs(panel));
}

/* The kernel that loaded the image may have switched the panel off just now. */
static int dual_panel_pm_restore(struct device *dev)
{
	struct dual_panel *panel = dev_get_drvdata(dev);

	dlvds_vcc_note_off(&panel->sequence.vcc);

	return 0;
}

const struct dev_pm_ops dual_panel_pm_ops = {
	.prepare = dual_panel_pm_prepare,
	.complete = dual_panel_pm_complete,
	.restore_early = dual_panel_pm_restore,
};
