// SPDX-License-Identifier: GPL-2.0

#include "sheets.h"

const struct expected_sheet expected_sheets[] = {
	{
		.compatible = "innolux,m170e4-l01",
		.fc_khz = { 40000, 67500 }, .th = { 654, 960 }, .tv = { 1025, 1274 },
		.frame_hz = { 0, 75 }, .width_mm = 338, .height_mm = 270,
		.de_only = true, .has_formula = true,
		.step_ms = { { 10, 20 }, { 500 }, { 200 }, { 0, 50 }, { 1000 } },
	}, {
		.compatible = "innolux,m190e2-l01",
		.fc_khz = { 40000, 67500 }, .th = { 740, 960 }, .tv = { 1034, 1274 },
		.frame_hz = { 0, 75 }, .width_mm = 376, .height_mm = 301,
		.de_only = true,
		.step_ms = { { 10, 20 }, { 500 }, { 200 }, { 0, 50 }, { 1000 } },
	}, {
		.compatible = "chunghwa,claa170ea10",
		.fc_khz = { 45000, 70000 }, .th = { 685, 1030 }, .tv = { 1036, 1400 },
		.frame_hz = { 50, 75 }, .width_mm = 338, .height_mm = 270,
		.step_ms = { { 10, 20 }, { 200 }, { 200 }, { 0, 50 }, { 1000 } },
	}, {
		.compatible = "chunghwa,claa170ea07q2",
		.fc_khz = { 45000, 70000 }, .th = { 710, 1030 }, .tv = { 1046, 1400 },
		.frame_hz = { 50, 75 }, .width_mm = 338, .height_mm = 270,
		.step_ms = { { 10, 20 }, { 200 }, { 200 }, { 0, 50 }, { 1000 } },
	}, {
		.compatible = "hl,hg170sx006t01",
		.fc_khz = { 37800, 68400 }, .th = { 730, 1320 }, .tv = { 1036, 1873 },
		.frame_hz = { 50, 76 }, .line_hz = { 51800, 93700 },
		.width_mm = 338, .height_mm = 270,
		.de_only = true,
		.step_ms = { { 10, 50 }, { 500 }, { 100 }, { 0, 50 }, { 1150 } },
	},
};

KUNIT_ARRAY_PARAM_DESC(sheet, expected_sheets, compatible);

const void *each_panel(const void *previous, char *description)
{
	return sheet_gen_params(previous, description);
}
