// SPDX-License-Identifier: GPL-2.0

#include "remarks.h"
#include "utf8.h"

const char * const outcome_marks[] = { "ok", "?", "warn", "FAIL" };
const char * const outcome_names[] = { "ok", "unknown", "warning", "fault" };

bool add_remark(struct remarks *remarks, const char *topic, enum outcome outcome, char *text)
{
	append(remarks->list, remarks->count) =
		(struct remark){ topic, outcome, make_printable(text) };

	return outcome == OUTCOME_OK;
}
