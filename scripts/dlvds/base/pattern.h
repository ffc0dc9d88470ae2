/* SPDX-License-Identifier: GPL-2.0 */
/* Extended regular expressions, for input that really is a pattern. */
#ifndef DLVDS_TOOL_PATTERN_H
#define DLVDS_TOOL_PATTERN_H

#include <regex.h>

#include "base.h"

/* Declare a pattern static, since its first use compiles it. */
struct pattern {
	const char *source;
	int flags;
	bool compiled;
	regex_t regex;
};

#define PATTERN_IN_ANY_CASE(text)	{ .source = (text), .flags = REG_EXTENDED | REG_ICASE }

bool matches(struct pattern *pattern, const char *text);
size_t match_length(struct pattern *pattern, const char *text);

#endif
