// SPDX-License-Identifier: GPL-2.0
/*
 * DRM does not tell a panel how fast its transmitter can go, nor how long the transmitter takes
 * to start. This table does. Of a node's compatibles, the one that comes first here counts.
 * The tool compiles the table too.
 */

#include "transmitters.h"

#define OURS(id, chip) {						\
	.compatible = id, .name = chip, .module = "lvds-dual-encoder",	\
	.option = "DRM_LVDS_DUAL_ENCODER", .swaps = true, .ours = true,	\
	.output_port = 1,						\
}

#define IMX_LDB(id, soc) {								\
	.compatible = id, .name = soc " LDB", .module = "imx-ldb", .option = "DRM_IMX_LDB",	\
	.max_clock_khz = 170000, .one_link_khz = 85000, .link_layout = DLVDS_ONE_PORT,	\
	.dual_property = "fsl,dual-channel", .either_output = true,			\
}

#define RCAR_LVDS(id, soc) {								\
	.compatible = id, .name = soc " LVDS", .module = "rcar_lvds",			\
	.option = "DRM_RCAR_LVDS", .max_clock_khz = 148500, .one_link_khz = 148500,	\
	.min_clock_khz = 5000, .clamps_clock = true,					\
	.link_layout = DLVDS_TWO_DEVICES, .swaps = true, .stops_with_crtc = true,		\
}

#define TC358775(id, chip) {								\
	.compatible = id, .name = "Toshiba " chip, .module = "tc358775",		\
	.option = "DRM_TOSHIBA_TC358775", .max_clock_khz = 270000,			\
	.one_link_khz = 135000, .delay_ms = 60, .output_port = 1,			\
}

#define ONE_LINK_LDB(id, soc) {								\
	.compatible = id, .name = soc " LDB", .module = "fsl-ldb",			\
	.option = "DRM_FSL_LDB", .one_link_khz = 80000, .one_link_only = true,		\
	.output_port = 1,								\
}

#define ONE_LINK_RCAR(id, soc) {							\
	.compatible = id, .name = soc " LVDS", .module = "rcar_lvds",			\
	.option = "DRM_RCAR_LVDS", .min_clock_khz = 31000, .one_link_khz = 148500,	\
	.one_link_only = true, .clamps_clock = true,					\
}

/* The TCON's CRTC starts and stops the signal, and its encoder switches the panel in between. */
#define TCON(id, soc) {									\
	.compatible = id, .name = "Allwinner " soc " TCON", .module = "sun4i-tcon",	\
	.option = "DRM_SUN4I", .one_link_only = true, .also_parallel = true,		\
	.starts_before_vcc = true, .stops_with_crtc = true,				\
}

/* Its driver sleeps 10 ms after EN, and 3, 10 and 1 ms after it starts the PLL. */
#define SN65DSI8X(id, chip)								\
	.compatible = id, .name = "TI " chip, .module = "ti-sn65dsi83",			\
	.option = "DRM_TI_SN65DSI83", .min_clock_khz = 25000, .one_link_khz = 154000,	\
	.delay_ms = 10, .video_delay_ms = 14, .output_port = 2

#define ROCKCHIP_CAVEAT \
	"in Linux 7.3, its driver loses the panel, and sends the signal without switching Vcc on"

const struct dlvds_transmitter dlvds_transmitters[] = {
	TCON("allwinner,sun7i-a20-tcon0", "A20"),
	TCON("allwinner,sun8i-a23-tcon", "A23"),
	TCON("allwinner,sun8i-a33-tcon", "A33"),
	TCON("allwinner,sun8i-a83t-tcon-lcd", "A83T"),
	/* An i.MX6's node has both of these compatibles. */
	IMX_LDB("fsl,imx6q-ldb", "i.MX6"),
	IMX_LDB("fsl,imx53-ldb", "i.MX53"),
	ONE_LINK_LDB("fsl,imx6sx-ldb", "i.MX6SX"),
	{
		.compatible = "fsl,imx8mp-ldb", .name = "i.MX8MP LDB",
		.module = "fsl-ldb", .option = "DRM_FSL_LDB",
		.max_clock_khz = 160000, .one_link_khz = 80000,
		.output_port = 1, .either_output = true,
	}, {
		.compatible = "fsl,imx8qm-ldb", .name = "i.MX8QM LDB",
		.module = "imx8qm-ldb", .option = "DRM_IMX8QM_LDB",
		.max_clock_khz = 300000, .one_link_khz = 150000,
	}, {
		.compatible = "fsl,imx8qxp-ldb", .name = "i.MX8QXP LDB",
		.module = "imx8qxp-ldb", .option = "DRM_IMX8QXP_LDB",
		.max_clock_khz = 170000, .one_link_khz = 150000,
		.link_layout = DLVDS_TWO_DEVICES,
	},
	ONE_LINK_LDB("fsl,imx93-ldb", "i.MX93"),
	{
		/* Its driver accepts 176 MHz itself, and then fails to start. */
		.compatible = "lontium,lt9211", .name = "Lontium LT9211",
		.module = "lontium-lt9211", .option = "DRM_LONTIUM_LT9211",
		.min_clock_khz = 25000, .max_clock_khz = 175999, .one_link_khz = 175999,
		.delay_ms = 200, .swaps = true, .output_port = 2,
	}, {
		/* It shares the LT9211's driver. Only the shorter of its waits is known here. */
		.compatible = "lontium,lt9211c", .name = "Lontium LT9211C",
		.module = "lontium-lt9211", .option = "DRM_LONTIUM_LT9211",
		.delay_ms = 100, .swaps = true, .output_port = 2,
	},
	OURS("lvds-dual-encoder", "dual-link encoder"),
	ONE_LINK_RCAR("renesas,r8a7742-lvds", "RZ/G1H"),
	ONE_LINK_RCAR("renesas,r8a7743-lvds", "RZ/G1M"),
	ONE_LINK_RCAR("renesas,r8a7744-lvds", "RZ/G1N"),
	ONE_LINK_RCAR("renesas,r8a774a1-lvds", "RZ/G2M"),
	ONE_LINK_RCAR("renesas,r8a774b1-lvds", "RZ/G2N"),
	RCAR_LVDS("renesas,r8a774c0-lvds", "RZ/G2E"),
	ONE_LINK_RCAR("renesas,r8a774e1-lvds", "RZ/G2H"),
	ONE_LINK_RCAR("renesas,r8a7790-lvds", "R-Car H2"),
	ONE_LINK_RCAR("renesas,r8a7791-lvds", "R-Car M2-W"),
	ONE_LINK_RCAR("renesas,r8a7793-lvds", "R-Car M2-N"),
	ONE_LINK_RCAR("renesas,r8a7795-lvds", "R-Car H3"),
	ONE_LINK_RCAR("renesas,r8a7796-lvds", "R-Car M3-W"),
	ONE_LINK_RCAR("renesas,r8a77961-lvds", "R-Car M3-W+"),
	ONE_LINK_RCAR("renesas,r8a77965-lvds", "R-Car M3-N"),
	ONE_LINK_RCAR("renesas,r8a77970-lvds", "R-Car V3M"),
	ONE_LINK_RCAR("renesas,r8a77980-lvds", "R-Car V3H"),
	RCAR_LVDS("renesas,r8a77990-lvds", "R-Car E3"),
	RCAR_LVDS("renesas,r8a77995-lvds", "R-Car D3"),
	{
		.compatible = "rockchip,px30-lvds", .name = "PX30 LVDS",
		.module = "rockchipdrm", .option = "ROCKCHIP_LVDS",
		.one_link_only = true, .needs_mapping = true, .caveat = ROCKCHIP_CAVEAT,
	}, {
		.compatible = "rockchip,rk3288-lvds", .name = "RK3288 LVDS",
		.module = "rockchipdrm", .option = "ROCKCHIP_LVDS",
		.link_layout = DLVDS_ONE_PORT, .needs_mapping = true, .caveat = ROCKCHIP_CAVEAT,
		.dual_property = "rockchip,output", .dual_value = "duallvds",
	}, {
		.compatible = "st,stm32mp25-lvds", .name = "STM32MP25 LVDS",
		.module = "lvds", .option = "DRM_STM_LVDS",
		.max_clock_khz = 150000, .one_link_khz = 150000, .swaps = true,
		.output_port = 1, .either_output = true,
		.starts_before_vcc = true, .stops_with_crtc = true,
	},
	OURS("thine,thc63lvd827", "THine THC63LVD827"),
	{
		.compatible = "ti,am625-dss", .name = "AM62 OLDI",
		.module = "tidss", .option = "DRM_TIDSS",
		.link_layout = DLVDS_TWO_DEVICES, .also_parallel = true,
	},
	OURS("ti,ds90c387", "TI DS90C387"),
	{ SN65DSI8X("ti,sn65dsi83", "SN65DSI83"), .one_link_only = true },
	{ SN65DSI8X("ti,sn65dsi84", "SN65DSI84"), .max_clock_khz = 154000, .swaps = true },
	TC358775("toshiba,tc358765", "TC358765"),
	TC358775("toshiba,tc358775", "TC358775"),
	{
		.name = "unknown", .swaps = true,
	}
};
