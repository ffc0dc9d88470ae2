// SPDX-License-Identifier: GPL-2.0
/*
 * Suspend and shutdown. The controller goes before its bridge, and some stop their
 * clock without switching the pipeline off: so the panel goes dark before any
 * device is touched, and is lit again only once the controller is seen to run.
 */

#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/reboot.h>

#include "../core/scanout.h"
#include "encoder.h"

/* Without a power-down line the signal is the controller's, and Vcc has to outlast it. */
static void go_dark(struct dual_encoder *encoder)
{
	dual_power_limit(&encoder->power,
			 dual_power_is_gated(&encoder->power) ? DUAL_OFF : DUAL_SIGNAL);
}

static int dual_encoder_prepare(struct device *dev)
{
	go_dark(dev_get_drvdata(dev));

	return 0;
}

static int dual_encoder_suspend(struct device *dev)
{
	struct dual_encoder *encoder = dev_get_drvdata(dev);

	dual_power_limit(&encoder->power, DUAL_OFF);

	return 0;
}

static int dual_encoder_resume(struct device *dev)
{
	struct dual_encoder *encoder = dev_get_drvdata(dev);

	/* A controller that switched its output off will also say when it runs again. */
	if (READ_ONCE(encoder->crtc))
		go_dark(encoder);
	else
		dual_power_limit(&encoder->power, DUAL_LIT);

	return 0;
}

static void dual_encoder_complete(struct device *dev)
{
	struct dual_encoder *encoder = dev_get_drvdata(dev);
	struct drm_crtc *crtc = READ_ONCE(encoder->crtc);

	if (crtc && READ_ONCE(encoder->power.ceiling) != DUAL_LIT && !dlvds_crtc_runs(crtc)) {
		dev_err(dev, DLVDS_NOT_RESUMED);
		dual_power_lower(&encoder->power, DUAL_OFF);
	}
	dual_power_limit(&encoder->power, DUAL_LIT);
}

const struct dev_pm_ops dual_encoder_pm_ops = {
	.prepare = dual_encoder_prepare,
	.complete = dual_encoder_complete,
	SYSTEM_SLEEP_PM_OPS(dual_encoder_suspend, dual_encoder_resume)
};

void dual_encoder_shutdown(struct platform_device *pdev)
{
	dual_encoder_suspend(&pdev->dev);
}

static int dual_encoder_reboot(struct notifier_block *notifier, unsigned long event, void *unused)
{
	go_dark(container_of(notifier, struct dual_encoder, reboot_notifier));

	return NOTIFY_DONE;
}

int devm_dual_encoder_watch_reboot(struct dual_encoder *encoder)
{
	encoder->reboot_notifier.notifier_call = dual_encoder_reboot;

	return devm_register_reboot_notifier(encoder->dev, &encoder->reboot_notifier);
}
