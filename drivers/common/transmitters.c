// SPDX-License-Identifier: GPL-2.0
/*
 * DRM does not tell a panel how fast its transmitter can go, nor how long the transmitter takes
 * to start. This table does, sorted by compatible. The tool compiles the table too.
 */

#include "transmitters.h"

#define OURS(id, chip) {						\
	.compatible = id, .name = chip, .module = "lvds-dual-encoder",	\
	.option = "DRM_LVDS_DUAL_ENCODER", .swaps = true, .ours = true,	\
}

#define IMX_LDB(id, soc) {								\
	.compatible = id, .name = soc " LDB", .module = "imx-ldb", .option = "DRM_IMX_LDB",	\
	.max_clock_khz = 170000, .one_link_khz = 85000, .link_layout = DLVDS_ONE_PORT,	\
	.dual_property = "fsl,dual-channel",						\
}

#define RCAR_LVDS(id, soc) {								\
	.compatible = id, .name = soc " LVDS", .module = "rcar_lvds",			\
	.option = "DRM_RCAR_LVDS", .max_clock_khz = 148500, .one_link_khz = 148500,	\
	.min_clock_khz = 5000,								\
	.link_layout = DLVDS_TWO_DEVICES, .swaps = true, .stops_with_crtc = true,		\
}

#define TC358775(id, chip) {								\
	.compatible = id, .name = "Toshiba " chip, .module = "tc358775",		\
	.option = "DRM_TOSHIBA_TC358775", .max_clock_khz = 270000, .delay_ms = 60,	\
}

const struct dlvds_transmitter dlvds_transmitters[] = {
	IMX_LDB("fsl,imx53-ldb", "i.MX53"),
	IMX_LDB("fsl,imx6q-ldb", "i.MX6"),
	{
		.compatible = "fsl,imx8mp-ldb", .name = "i.MX8MP LDB",
		.module = "fsl-ldb", .option = "DRM_FSL_LDB",
		.max_clock_khz = 160000, .one_link_khz = 80000,
	}, {
		.compatible = "fsl,imx8qm-ldb", .name = "i.MX8QM LDB",
		.module = "imx8qm-ldb", .option = "DRM_IMX8QM_LDB",
		.max_clock_khz = 300000,
	}, {
		.compatible = "fsl,imx8qxp-ldb", .name = "i.MX8QXP LDB",
		.module = "imx8qxp-ldb", .option = "DRM_IMX8QXP_LDB",
		.max_clock_khz = 170000, .link_layout = DLVDS_TWO_DEVICES, .swaps = true,
	}, {
		/* Its driver accepts 176 MHz itself, and then fails to start. */
		.compatible = "lontium,lt9211", .name = "Lontium LT9211",
		.module = "lontium-lt9211", .option = "DRM_LONTIUM_LT9211",
		.min_clock_khz = 25000, .max_clock_khz = 175999, .delay_ms = 200, .swaps = true,
	},
	OURS("lvds-dual-encoder", "dual-link encoder"),
	RCAR_LVDS("renesas,r8a774c0-lvds", "RZ/G2E"),
	RCAR_LVDS("renesas,r8a77990-lvds", "R-Car E3"),
	RCAR_LVDS("renesas,r8a77995-lvds", "R-Car D3"),
	{
		.compatible = "rockchip,rk3288-lvds", .name = "RK3288 LVDS",
		.module = "rockchipdrm", .option = "ROCKCHIP_LVDS",
		.link_layout = DLVDS_ONE_PORT, .needs_mapping = true,
		.dual_property = "rockchip,output", .dual_value = "duallvds",
	}, {
		.compatible = "st,stm32mp25-lvds", .name = "STM32MP25 LVDS",
		.module = "lvds", .option = "DRM_STM_LVDS",
		.max_clock_khz = 150000, .swaps = true,
	},
	OURS("thine,thc63lvd827", "THine THC63LVD827"),
	{
		.compatible = "ti,am625-dss", .name = "AM62 OLDI",
		.module = "tidss", .option = "DRM_TIDSS",
		.link_layout = DLVDS_TWO_DEVICES,
	},
	OURS("ti,ds90c387", "TI DS90C387"),
	{
		/* Its driver sleeps 10 ms after EN, and 3, 10 and 1 ms after it starts the PLL. */
		.compatible = "ti,sn65dsi84", .name = "TI SN65DSI84",
		.module = "ti-sn65dsi83", .option = "DRM_TI_SN65DSI83",
		.min_clock_khz = 25000, .max_clock_khz = 154000, .one_link_khz = 154000,
		.delay_ms = 10, .video_delay_ms = 14, .swaps = true,
	},
	TC358775("toshiba,tc358765", "TC358765"),
	TC358775("toshiba,tc358775", "TC358775"),
	{
		.name = "unknown", .swaps = true,
	}
};
