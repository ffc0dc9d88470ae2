/* SPDX-License-Identifier: GPL-2.0 */
/* Findings that are collected first, and reported later. */
#ifndef DLVDS_TOOL_REMARKS_H
#define DLVDS_TOOL_REMARKS_H

#include "memory.h"

enum outcome { OUTCOME_OK, OUTCOME_UNKNOWN, OUTCOME_WARNING, OUTCOME_FAULT };

struct remark {
	const char *topic;
	enum outcome outcome;
	const char *text;
	/* A fault that doctor finds also has a cause that scripts can rely on, and a fix. */
	const char *cause, *fix;
};

struct remarks {
	struct remark *list;
	size_t count;
};

/* outcome_marks are for people, and outcome_names for JSON. */
extern const char * const outcome_marks[], * const outcome_names[];

bool add_remark(struct remarks *remarks, const char *topic, enum outcome outcome, char *text);

/* remark() adds to @owner->remarks, and is true only for OUTCOME_OK. */
#define remark(owner, topic, outcome, ...) \
	add_remark(&(owner)->remarks, topic, outcome, text_of(__VA_ARGS__))
#define for_each_remark(item, owner) \
	for_each_of(item, (owner)->remarks.list, (owner)->remarks.count)

#endif
