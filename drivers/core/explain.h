/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_EXPLAIN_H
#define DLVDS_EXPLAIN_H

#include "rules.h"

#define DLVDS_NUMBER_SIZE	24
#define DLVDS_REASON_SIZE	176

/* The columns of a table of findings: rule, value, limit, margin. */
#define DLVDS_FINDING_COLUMNS	"%-18s %-13s %-29s %s"

/**
 * struct dlvds_words - a finding for people to read
 * @rule: the rule's name
 * @value: the timing's figure, with its unit
 * @limit: what the rule allows
 * @margin: the distance to the nearer limit, negative beyond it; "-" if there is no distance
 */
struct dlvds_words {
	char rule[32];
	char value[32];
	char limit[80];
	char margin[32];
};

const char *dlvds_decimal(char text[DLVDS_NUMBER_SIZE], s64 millionths);
s64 dlvds_margin(const struct dlvds_finding *finding);
void dlvds_describe(const struct dlvds_limits *limits, const struct dlvds_finding *finding,
		    struct dlvds_words *words);
bool dlvds_is_legal(const struct dlvds_limits *limits, const struct dlvds_timing *timing,
		    char reason[DLVDS_REASON_SIZE]);
void dlvds_explain(const struct dlvds_limits *limits, const struct dlvds_finding *finding,
		   char reason[DLVDS_REASON_SIZE]);

#endif
