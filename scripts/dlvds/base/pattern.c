// SPDX-License-Identifier: GPL-2.0

#include "messages.h"
#include "pattern.h"

static const regex_t *compile(struct pattern *pattern)
{
	if (!pattern->compiled && regcomp(&pattern->regex, pattern->source, pattern->flags))
		fail("%s is no regular expression", pattern->source);
	pattern->compiled = true;

	return &pattern->regex;
}

bool matches(struct pattern *pattern, const char *text)
{
	return !regexec(compile(pattern), text, 0, NULL, 0);
}

/* For a pattern that starts with "^(": the length of that first group, or 0. */
size_t match_length(struct pattern *pattern, const char *text)
{
	regmatch_t groups[2];

	if (regexec(compile(pattern), text, ARRAY_SIZE(groups), groups, 0))
		return 0;

	return groups[1].rm_eo;
}
