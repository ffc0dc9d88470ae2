// SPDX-License-Identifier: GPL-2.0
/* Has every device that the picture depends on got its driver? */

#include <glob.h>

#include "checkup.h"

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

static const struct part *add_part(struct checkup *checkup, struct tree_node node, const char *role,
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
	struct part found = { .role = role };

	/* A PMIC's regulator, or a controller's output, is part of the device above it. */
	while (node.offset > 0 && !node_has(node, "compatible"))
		node = node_parent(node);
	if (node.offset <= 0 || depth > LONGEST_CHAIN)
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(providers); i++)
		add_part(checkup, node_follow(node, providers[i].property), providers[i].role,
			 depth + 1);

	found.node = node;
	if (find_device(node, found.device)) {
		found.bound = driver_of(found.device);
	} else {
		*found.device = '\0';
		add_part(checkup, node_parent(node), "bus", depth + 1);
	}

	for (size_t i = 0; i < checkup->part_count; i++)
		if (checkup->parts[i].node.offset == node.offset)
			return &checkup->parts[i];
	if (checkup->part_count == MOST_PARTS)
		return NULL;
	checkup->parts[checkup->part_count] = found;

	return &checkup->parts[checkup->part_count++];
}

/* A controller's ports lead on to its other outputs, which are none of this panel's business. */
static bool passes_pixels_on(struct tree_node node)
{
	static const char * const names[] = { "dsi", "bridge", "encoder", "pxl2dpi", "pixel-link" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (strstr(node_name(node), names[i]))
			return true;

	return false;
}

void find_parts(struct checkup *checkup)
{
	const struct panel_graph *graph = &checkup->board.graph;
	struct tree_node node = graph->links[0].owner;

	checkup->panel = add_part(checkup, graph->panel, "panel", 0);
	for (int i = 0; graph->count && node.offset > 0 && i < LONGEST_CHAIN; i++) {
		add_part(checkup, node, i ? "controller" : "transmitter", 0);
		if (i && !passes_pixels_on(node))
			break;
		node = find_source(node);
	}
}

/* One of our compatibles that @node's is a slip of the pen away from, or NULL. */
static const char *meant_compatible(struct tree_node node)
{
	const char *typed = node_string(node, "compatible");

	for (const struct of_device_id *id = dlvds_catalogue; id->data; id++)
		if (strcmp(typed, id->compatible) && spelling_distance(typed, id->compatible) <= 2)
			return id->compatible;

	return NULL;
}

static bool ask_for_driver(struct checkup *checkup, const struct part *part)
{
	const struct dlvds_transmitter *kind = dlvds_transmitters;
	const char *option;

	while (kind->compatible && !node_is_compatible(part->node, kind->compatible))
		kind++;
	option = kind->option;
	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		if (node_is_compatible(part->node, options[i].compatible))
			option = options[i].option;

	add_step(checkup, "driver", OUTCOME_FAULT, "this kernel has no module for the %s %s (%s)",
		 part->role, node_name(part->node), node_string(part->node, "compatible"));
	if (kind->ours || node_match(part->node, dlvds_catalogue))
		return add_fix(checkup, "dlvds-not-installed",
			       "Install the dlvds modules for this kernel. With DKMS, that needs its headers.");
	if (meant_compatible(part->node))
		return add_fix(checkup, "compatible-mistyped",
			       "If you meant %s, correct the compatible. Else describe the panel to dlvds overlay.",
			       meant_compatible(part->node));
	if (option)
		return add_fix(checkup, "kernel-option-missing",
			       "Use a kernel that is built with CONFIG_%s.", option);

	return add_fix(checkup, "kernel-option-missing", "Use a kernel that has a driver for %s.",
		       node_string(part->node, "compatible"));
}

static const char *deferral_of(const struct part *part)
{
	char start[NAME_MAX + 2];

	snprintf(start, sizeof(start), "%s\t", basename(part->device));

	return line_after_text(read_text(DEBUGFS "/devices_deferred"), start);
}

/*
 * The driver core holds a probe back without a word, while a link to a supplier is dormant.
 * A sync_state_only link, as in the cycle of a panel and its transmitter, holds nothing back:
 * it is a hint only for a device that is @deferred anyway.
 */
static const char *dormant_supplier(const struct part *part, bool deferred)
{
	static char name[NAME_MAX + 8];
	char pattern[PATH_MAX + 16];
	glob_t links = {};

	*name = '\0';
	snprintf(pattern, sizeof(pattern), "%s/supplier:*", part->device);
	glob(pattern, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++) {
		const char *link = links.gl_pathv[i];

		if (attribute_is(link, "status", "dormant") &&
		    (deferred || !attribute_is(link, "sync_state_only", "1")))
			snprintf(name, sizeof(name), "for %s", strrchr(link, ':') + 1);
	}
	globfree(&links);

	return name;
}

/* Whether a driver is there, though it may not have bound. */
static bool check_module(struct checkup *checkup, const struct part *part)
{
	char module[64];

	if (!node_is_enabled(part->node)) {
		add_step(checkup, "driver", OUTCOME_FAULT, "the %s %s is disabled", part->role,
			 node_name(part->node));
		return add_fix(checkup, "node-disabled",
			       "Give it status = \"okay\" in the overlay.");
	}
	if (part->bound)
		return add_step(checkup, "driver", OUTCOME_OK, "the %s %s has %s", part->role,
				node_name(part->node), driver_of(part->device));
	if (!*part->device)
		return true;

	switch (find_module(part->device, module)) {
	case MODULE_NOT_LOADED:
		add_step(checkup, "driver", OUTCOME_FAULT,
			 "the module %s, for the %s %s, is not loaded",
			 module, part->role, node_name(part->node));
		return add_fix(checkup, "module-not-loaded",
			       "Run sudo modprobe %s. If that fails, its message says why.",
			       module);
	case MODULE_ABSENT:
		/* A driver that is built in shows only by waiting, or by complaining. */
		if (!last_kernel_message(basename(part->device)) &&
		    !(deferral_of(part) && *deferral_of(part) &&
		      !strstr(deferral_of(part), "supplier")))
			return ask_for_driver(checkup, part);
		return true;
	default:
		return true;
	}
}

static bool check_probe(struct checkup *checkup, const struct part *part)
{
	const char *name = node_name(part->node), *reason, *supplier;

	if (part->bound)
		return true;
	if (!*part->device) {
		add_step(checkup, "probe", OUTCOME_FAULT, "the kernel made no device of the %s %s",
			 part->role, name);
		return add_fix(checkup, "no-device", "Check that its node is on an enabled bus.");
	}

	reason = deferral_of(part);
	supplier = dormant_supplier(part, reason);
	if (*supplier && (!reason || !*reason))
		reason = supplier;
	if (reason) {
		add_step(checkup, "probe", OUTCOME_FAULT, "the %s %s is waiting%s%s", part->role,
			 name,
			 *reason ? ": " : "", reason);
		/* The i.MX8MP's media block waits for a device that has no node of its own. */
		if (strstr(reason, "failed to get noc entries"))
			return add_fix(checkup, "kernel-option-missing",
				       "Use a kernel that is built with CONFIG_INTERCONNECT_IMX8MP, and load imx-bus.");
		return add_fix(checkup, "probe-deferred",
			       "Enable what it waits for, and load the driver of that.");
	}

	reason = last_kernel_message(basename(part->device));
	add_step(checkup, "probe", OUTCOME_FAULT, "the %s %s has no driver bound: %s", part->role,
		 name, reason ? reason : checkup->sees_debugfs ? "the log does not say why" :
								 "only root can see why");
	if (reason)
		return add_fix(checkup, "probe-failed",
			       "Correct what the message names, and reboot.");

	return add_fix(checkup, "not-bound",
		       "Reboot. If it stays so, boot with initcall_debug and look for its probe in dmesg.");
}

/* For a system whose display controller has not come up. */
bool check_nomodeset(struct checkup *checkup)
{
	if (!kernel_argument("nomodeset"))
		return true;

	add_step(checkup, "driver", OUTCOME_FAULT,
		 "nomodeset on the kernel's command line forbids the display controller's driver");

	return add_fix(checkup, "nomodeset", "Remove nomodeset from the command line, and reboot.");
}

bool check_drivers(struct checkup *checkup)
{
	bool ok = true;

	for (size_t i = 0; i < checkup->part_count; i++)
		if (!strcmp(checkup->parts[i].role, "controller") && !checkup->parts[i].bound &&
		    !check_nomodeset(checkup))
			return false;

	/* A missing driver comes first: it makes others wait, wherever it is in the chain. */
	for (size_t i = 0; i < checkup->part_count; i++)
		ok &= check_module(checkup, &checkup->parts[i]);
	for (size_t i = 0; ok && i < checkup->part_count; i++)
		ok = check_probe(checkup, &checkup->parts[i]);

	return ok && checkup->panel &&
	       add_step(checkup, "probe", OUTCOME_OK, "no device of the chain is waiting");
}
