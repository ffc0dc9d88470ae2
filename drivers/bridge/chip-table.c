// SPDX-License-Identifier: GPL-2.0
/* The transmitter chips, sorted by compatible. */

#include "chip-table.h"

static const struct dual_chip_info generic_chip = {
	.supplies = { "power" },
};

static const struct dual_chip_info thine_thc63lvd827 = {
	.max_clock_khz = 174000,
	.supplies = { "vcc", "pllvcc", "lvdsvcc", "iovcc" },
	.straps = {
		[DUAL_STRAP_JEIDA] = "map",
		[DUAL_STRAP_SINGLE_LINK] = "mode",
		[DUAL_STRAP_SIX_BITS] = "b6b8",
	},
};

static const struct dual_chip_info ti_ds90c387 = {
	.max_clock_khz = 170000,
	.supplies = { "power" },
};

const struct of_device_id dual_chip_ids[] = {
	{ .compatible = "lvds-dual-encoder", .data = &generic_chip },
	{ .compatible = "thine,thc63lvd827", .data = &thine_thc63lvd827 },
	{ .compatible = "ti,ds90c387", .data = &ti_ds90c387 },
	{ }
};
MODULE_DEVICE_TABLE(of, dual_chip_ids);
