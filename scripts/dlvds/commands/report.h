/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_REPORT_H
#define DLVDS_REPORT_H

#include "board/board.h"
#include "timing/assess.h"

/* A form of check's output. Timings come before remarks, or lines that were passed over. */
struct report {
	void (*begin)(const char *file);
	void (*timing)(const struct dlvds_panel_desc *desc, const struct assessment *assessment);
	void (*remark)(const struct remark *remark);
	void (*passed_over)(const struct passed_over *passed);
	void (*end)(bool all_well);
};

extern const struct report text_report, json_report;

#endif
