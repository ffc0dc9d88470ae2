// SPDX-License-Identifier: GPL-2.0
/* The panels' datasheets, sorted by compatible. */

#include "desc.h"

/*
 * A 1280x1024 panel's ranges, from the datasheet's own per-link figures. The
 * datasheets bound only the totals: the typical porches are those of VESA's 60 Hz
 * mode, and the back porches take up the rest of each range.
 */
#define SXGA_RANGES(fc_min_khz, fc_max_khz, th_min, th_max, tv_min, tv_max) {		\
	.pixelclock = { (fc_min_khz) * 2000, 108000000, (fc_max_khz) * 2000 },		\
	.hactive = { 1280, 1280, 1280 },						\
	.hfront_porch = { 2, 48, 48 },							\
	.hsync_len = { 2, 112, 112 },							\
	.hback_porch = { (th_min) * 2 - 1284, 248, (th_max) * 2 - 1440 },		\
	.vactive = { 1024, 1024, 1024 },						\
	.vfront_porch = { 0, 1, 1 },							\
	.vsync_len = { 1, 3, 3 },							\
	.vback_porch = { (tv_min) - 1025, 38, (tv_max) - 1028 },			\
	.flags = DISPLAY_FLAGS_DE_HIGH | DISPLAY_FLAGS_HSYNC_HIGH |			\
		 DISPLAY_FLAGS_VSYNC_HIGH,						\
}

#define SXGA_75_AND_50_HZ	{ 135000, 90000 }

/* Assumed: Chi Mei's figure is lost, so each step is the strictest of the other datasheets. */
#define CHI_MEI_STEPS {						\
	[DLVDS_POWER_TO_SIGNAL] = { .max = 20 },		\
	[DLVDS_SIGNAL_TO_LIGHT] = { .min = 500 },		\
	[DLVDS_DARK_TO_SIGNAL_OFF] = { .min = 200 },		\
	[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = { .max = 50 },	\
	[DLVDS_POWER_OFF] = { .min = 1000 },			\
}

#define CHI_MEI_CONNECTOR {					\
	.part = "JAE FI-X30S-HF",				\
	.spare_pins = { "test: tie to ground", "not connected",	\
			"SELLVDS: ground or open" },		\
}

#define CPT_STEPS {						\
	[DLVDS_POWER_TO_SIGNAL] = { .max = 20 },		\
	[DLVDS_SIGNAL_TO_LIGHT] = { .min = 200 },		\
	[DLVDS_DARK_TO_SIGNAL_OFF] = { .min = 200 },		\
	[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = { .max = 50 },	\
	[DLVDS_POWER_OFF] = { .min = 1000 },			\
}

#define PANEL(id, ...) \
	{ .compatible = id, .data = &(const struct dlvds_panel_desc){ id, __VA_ARGS__ } }

const struct of_device_id dlvds_catalogue[] = {
	PANEL("chunghwa,claa170ea07q2",
	      .name = "CPT CLAA170EA07Q2",
	      .timing = SXGA_RANGES(45000, 70000, 710, 1030, 1046, 1400),
	      .other_clocks_khz = SXGA_75_AND_50_HZ,
	      .frame_hz = { 50, 75 },
	      .width_um = 337920,
	      .height_um = 270340,
	      .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	      .vcc_mv = { 4500, 5500 },
	      .rise_us = { .max = 10000 },
	      .dip_mv = 3600,
	      .dip_us = 10000,
	      .step_ms = CPT_STEPS,
	      .light = { .lamps = 4, .lamp_khz = { 45, 65 } },
	      .connector = {
		.part = "JAE FI-XB30SSL-HF15",
		.spare_pins = { "open or ground", "test: leave open", "open or ground" },
	      },
	      .assumed = DLVDS_ASSUMED_TH_MAX | DLVDS_ASSUMED_TV_MAX),
	PANEL("chunghwa,claa170ea10",
	      .name = "CPT CLAA170EA10",
	      .timing = SXGA_RANGES(45000, 70000, 685, 1030, 1036, 1400),
	      .other_clocks_khz = SXGA_75_AND_50_HZ,
	      .frame_hz = { 50, 75 },
	      .width_um = 337920,
	      .height_um = 270340,
	      .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	      .vcc_mv = { 4500, 5500 },
	      .rise_us = { 500, 10000 },
	      .dip_mv = 3600,
	      .dip_us = 10000,
	      .step_ms = CPT_STEPS,
	      .light = { .lamps = 2, .lamp_khz = { 45, 65 } },
	      .connector = {
		.part = "JAE FI-XB30SSRL-HF16",
		.spare_pins = { "not connected", "not connected", "not connected" },
	      },
	      .assumed = DLVDS_ASSUMED_STEP(DLVDS_SIGNAL_TO_LIGHT)),
	PANEL("hl,hg170sx006t01",
	      .name = "HL HG170SX006T01",
	      /* The datasheet swaps its Fh and Fclk rows, as its notes 3-3 and 3-4 show. */
	      .timing = SXGA_RANGES(37800, 68400, 730, 1320, 1036, 1873),
	      .other_clocks_khz = SXGA_75_AND_50_HZ,
	      .frame_hz = { 50, 76 },
	      .line_hz = { 51800, 93700 },
	      .width_um = 337920,
	      .height_um = 270340,
	      .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	      .de_only = true,
	      .vcc_mv = { 4500, 5500 },
	      .rise_us = { 500, 10000 },
	      .fall_us = { .max = 150000 },
	      .step_ms = {
		[DLVDS_POWER_TO_SIGNAL] = { .max = 50 },
		[DLVDS_SIGNAL_TO_LIGHT] = { .min = 500 },
		[DLVDS_DARK_TO_SIGNAL_OFF] = { .min = 100 },
		[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = { .max = 50 },
		[DLVDS_POWER_OFF] = { .min = 1000 },
	      },
	      .light.note = "4 strings of 9, 60 mA a string (66 at most), 25.2 to 32.4 V",
	      .connector.spare_pins = { "not connected", "not connected", "not connected" },
	      .assumed = DLVDS_ASSUMED_MAPPING | DLVDS_ASSUMED_SYNC_LOW),
	PANEL("innolux,m170e4-l01",
	      .name = "Chi Mei M170E4-L01",
	      .timing = SXGA_RANGES(40000, 67500, 654, 960, 1025, 1274),
	      .other_clocks_khz = SXGA_75_AND_50_HZ,
	      .frame_hz = { .max = 75 },
	      .formula = { .link_clocks = 216, .exceed_ns = 9300 },
	      .width_um = 337920,
	      .height_um = 270340,
	      .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	      .de_only = true,
	      .vcc_mv = { 4500, 5500 },
	      .rise_us = { 500, 10000 },
	      .step_ms = CHI_MEI_STEPS,
	      .light = { .lamps = 4, .lamp_khz = { 45, 80 }, .note = "strike for over 1 s" },
	      .connector = CHI_MEI_CONNECTOR,
	      .assumed = DLVDS_ASSUMED_SEQUENCE),
	PANEL("innolux,m190e2-l01",
	      .name = "Chi Mei M190E2-L01",
	      .timing = SXGA_RANGES(40000, 67500, 740, 960, 1034, 1274),
	      .other_clocks_khz = SXGA_75_AND_50_HZ,
	      .frame_hz = { .max = 75 },
	      .width_um = 376320,
	      .height_um = 301060,
	      .bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	      .de_only = true,
	      .vcc_mv = { 4500, 5500 },
	      .rise_us = { 500, 10000 },
	      .step_ms = CHI_MEI_STEPS,
	      .light = { .lamps = 4, .lamp_khz = { 40, 80 }, .note = "strike for over 1 s" },
	      .connector = CHI_MEI_CONNECTOR,
	      .assumed = DLVDS_ASSUMED_FC_MIN | DLVDS_ASSUMED_SEQUENCE),
	{ .compatible = DLVDS_DUAL_COMPATIBLE },
	{ .compatible = DLVDS_SINGLE_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, dlvds_catalogue);
