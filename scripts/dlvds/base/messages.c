// SPDX-License-Identifier: GPL-2.0
/* Warnings, failures, and findings that are reported later. Any of them may quote the input. */

#include "base.h"

const char * const outcome_marks[] = { "ok", "?", "warn", "FAIL" };
const char * const outcome_names[] = { "ok", "unknown", "warning", "fault" };

void say(const char *path, u32 line, char *message)
{
	if (path)
		message = text_of("%s%s: %s", input_name(path), line ? text_of(":%u", line) : "",
				  message);
	fprintf(stderr, "dlvds: %s\n", make_printable(message));
}

/* The fuzzers have their own, which goes on to the next input. */
#pragma weak give_up
void give_up(void)
{
	exit(EXIT_BAD_INPUT);
}

bool add_remark(struct remarks *remarks, const char *topic, enum outcome outcome, char *text)
{
	append(remarks->list, remarks->count) =
		(struct remark){ topic, outcome, make_printable(text) };

	return outcome == OUTCOME_OK;
}
