// SPDX-License-Identifier: GPL-2.0
/* Has every device that the picture depends on got its driver? */

#include "base/compare.h"
#include "base/misspelling.h"
#include "doctor.h"

#define LONGEST_CHAIN	6

/* Beside the transmitters, whose own table has theirs. */
static const struct {
	const char *compatible, *option;
} options[] = {
	{ "brcm,bcm2711-dsi1", "DRM_VC4" }, { "brcm,bcm2835-dpi", "DRM_VC4" },
	{ "dlvds,sim", "DRM_GEM_SHMEM_HELPER" }, { "fsl,imx6q-ipu", "IMX_IPUV3_CORE" },
	{ "fsl,imx8mm-mipi-dsim", "DRM_SAMSUNG_DSIM" }, { "fsl,imx8mp-lcdif", "DRM_IMX_LCDIF" },
	{ "fsl,imx8mp-mipi-dsim", "DRM_SAMSUNG_DSIM" }, { "gpio-backlight", "BACKLIGHT_GPIO" },
	{ "lvds-encoder", "DRM_LVDS_CODEC" }, { "panel-lvds", "DRM_PANEL_LVDS" },
	{ "pwm-backlight", "BACKLIGHT_PWM" }, { "raspberrypi,rp1dpi", "DRM_RP1_DPI" },
	{ "regulator-fixed", "REGULATOR_FIXED_VOLTAGE" }, { "renesas,du-r8a774c0", "DRM_RCAR_DU" },
	{ "rockchip,rk3288-vop", "DRM_ROCKCHIP" },
};

/* Returns the folder of its device, if it has one. */
static const char *add_part(struct checkup *checkup, struct tree_node node, const char *role,
			    int depth)
{
	static const struct {
		const char *property, *role;
	} providers[] = {
		{ "gpio", "GPIO" }, { "gpios", "GPIO" }, { "enable-gpios", "GPIO" },
		{ "powerdown-gpios", "GPIO" }, { "pwms", "PWM" }, { "vin-supply", "supply" },
		{ "power-supply", "supply" }, { "vcc-supply", "supply" },
		{ "backlight-supply", "supply" }, { "backlight", "backlight" },
	};
	const char *device;

	/* A PMIC's regulator, or a controller's output, is part of the device above it. */
	while (node.offset > 0 && !node_has(node, "compatible"))
		node = node_parent(node);
	if (node.offset <= 0 || depth > LONGEST_CHAIN)
		return NULL;

	for_each(provider, providers)
		add_part(checkup, node_follow(node, provider->property), provider->role, depth + 1);
	device = find_device(node);
	if (!device)
		add_part(checkup, node_parent(node), "bus", depth + 1);

	for_each_part(part, checkup)
		if (part->node.offset == node.offset)
			return device;
	append(checkup->parts, checkup->part_count) =
		(struct part){ node, role, device, device ? uevent_of(device, "DRIVER=") : NULL };

	return device;
}

void find_parts(struct checkup *checkup)
{
	const struct board *board = &checkup->board;
	static const char * const in_between[] = {
		"dsi", "bridge", "encoder", "pxl2dpi", "pixel-link", NULL,
	};
	struct tree_node node = board->links[0].owner;

	checkup->panel_device = add_part(checkup, board->panel, "panel", 0);
	for (int i = 0; board->link_count && node.offset > 0 && i < LONGEST_CHAIN; i++) {
		add_part(checkup, node, i ? "controller" : "transmitter", 0);
		/* A controller's ports lead on to its other outputs, which do not matter here. */
		if (i && !contains_one_of(node_name(node), in_between))
			break;
		node = find_source(node);
	}
}

static bool ask_for_driver(struct checkup *checkup, const struct part *part)
{
	const char *typed = node_string(part->node, "compatible");
	const char *option = kind_of(part->node)->option;
	const struct dlvds_panel_desc *desc;

	remark(checkup, "driver", OUTCOME_FAULT, "this kernel has no module for the %s %s (%s)",
	       part->role, node_name(part->node), typed);
	if (kind_of(part->node)->ours || node_match(part->node, dlvds_catalogue))
		return add_fix(checkup, "dlvds-not-installed",
			       "Install the dlvds modules for this kernel. With DKMS, that needs its headers.");
	dlvds_for_each_desc(desc)
		if (spelling_distance(typed, desc->compatible) <= 2)
			return add_fix(checkup, "compatible-mistyped",
				       text_of("If you meant %s, correct the compatible. %s",
					       desc->compatible,
					       "Else describe the panel to dlvds overlay."));

	for_each(row, options)
		if (node_is_compatible(part->node, row->compatible))
			option = row->option;

	return add_fix(checkup, "kernel-option-missing",
		       option ? text_of("Use a kernel that is built with CONFIG_%s.", option) :
				text_of("Use a kernel that has a driver for %s.", typed));
}

static const char *deferral_of(const struct part *part)
{
	return line_after_text(read_text(DEBUGFS "/devices_deferred"),
			       text_of("%s\t", basename(part->device)));
}

/*
 * The driver core holds a probe back without a word, while a link to a supplier is dormant.
 * A sync_state_only link, as in the cycle of a panel and its transmitter, holds nothing back:
 * it is a hint only for a device that is deferred anyway.
 */
static const char *reason_to_wait(const struct part *part)
{
	const char *deferral = deferral_of(part), *reason = deferral;

	for (char **link = find_paths(text_of("%s/supplier:*", part->device)); *link; link++)
		if (attribute_is(*link, "status", "dormant") &&
		    (deferral ? !*deferral : !attribute_is(*link, "sync_state_only", "1")))
			reason = text_of("for %s", strrchr(*link, ':') + 1);

	return reason;
}

/* A wait for a supplier is the kernel's doing, and needs no driver. */
static bool gives_own_reason(const struct part *part)
{
	const char *reason = deferral_of(part);

	return reason && *reason && !strstr(reason, "supplier");
}

/* Whether a driver is there, though it may not have bound. */
static bool check_module(struct checkup *checkup, const struct part *part)
{
	const char *name = text_of("the %s %s", part->role, node_name(part->node)), *module;

	if (!node_is_enabled(part->node))
		return fault(checkup, "driver", "node-disabled",
			     "Give it status = \"okay\" in the overlay.", "%s is disabled", name);
	if (part->driver)
		return add_finding(checkup, "driver", OUTCOME_OK, "%s has %s", name, part->driver);

	module = part->device ? find_module(part->device) : NULL;
	if (module && *module && !read_text("/sys/module/%s/initstate", module))
		return fault(checkup, "driver", "module-not-loaded",
			     text_of("Run sudo modprobe %s. If that fails, its message says why.",
				     module), "the module %s, for %s, is not loaded", module, name);

	/* A driver that is built in shows only by waiting, or by complaining. */
	if (module && !*module && !last_kernel_message(part->device) && !gives_own_reason(part))
		return ask_for_driver(checkup, part);

	return true;
}

static bool explain_unbound(struct checkup *checkup, const struct part *part)
{
	const char *name = text_of("the %s %s", part->role, node_name(part->node)), *reason;

	if (!part->device)
		return fault(checkup, "probe", "no-device",
			     "Check that its node is on an enabled bus.",
			     "the kernel made no device of %s", name);

	/* The i.MX8MP's media block waits for a device that has no node of its own. */
	reason = reason_to_wait(part);
	if (reason && strstr(reason, "failed to get noc entries"))
		return fault(checkup, "probe", "kernel-option-missing",
			     "Use a kernel that is built with CONFIG_INTERCONNECT_IMX8MP, and load imx-bus.",
			     "%s is waiting: %s", name, reason);
	if (reason)
		return fault(checkup, "probe", "probe-deferred",
			     "Enable what it waits for, and load the driver of that.",
			     "%s is waiting%s%s", name, *reason ? ": " : "", reason);

	reason = last_kernel_message(part->device);
	if (reason)
		return fault(checkup, "probe", "probe-failed",
			     "Correct what the message names, and reboot.",
			     "%s has no driver bound: %s", name, reason);

	return fault(checkup, "probe", "not-bound",
		     "Reboot. If it stays so, boot with initcall_debug and look for its probe in dmesg.",
		     "%s has no driver bound: %s", name,
		     checkup->sees_debugfs ? "the log does not say why" : "only root can see why");
}

/* For a system whose display controller has not come up. */
bool check_nomodeset(struct checkup *checkup)
{
	return !kernel_argument("nomodeset") ||
	       fault(checkup, "driver", "nomodeset",
		     "Remove nomodeset from the command line, and reboot.",
		     "nomodeset on the kernel's command line forbids the display controller's driver");
}

bool check_drivers(struct checkup *checkup)
{
	bool ok = true;

	for_each_part(part, checkup)
		if (!strcmp(part->role, "controller") && !part->driver && !check_nomodeset(checkup))
			return false;

	/* A missing driver comes first: it makes others wait, wherever it is in the chain. */
	for_each_part(part, checkup)
		ok &= check_module(checkup, part);
	for_each_part(part, checkup)
		ok = ok && (part->driver || explain_unbound(checkup, part));

	return ok && checkup->panel_device &&
	       add_finding(checkup, "probe", OUTCOME_OK, "no device of the chain is waiting");
}
