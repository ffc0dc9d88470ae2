// SPDX-License-Identifier: GPL-2.0
/* check's output for people. */

#include "base/colour.h"
#include "commands.h"

static const char *file_name;
static bool after_timing;

static void begin(const char *file)
{
	file_name = file;
}

static void print_findings(const struct assessment *assessment)
{
	const struct dlvds_verdict *verdict = &assessment->verdict;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_words words;

	printf("       " DLVDS_FINDING_COLUMNS "\n", "rule", "value", "limit", "margin");
	for_each_of(finding, verdict->findings, verdict->count) {
		dlvds_describe(&assessment->limits, finding, &words);
		printf("  %s " DLVDS_FINDING_COLUMNS "\n", coloured(finding->ok ? "ok" : "FAIL", 4),
		       words.rule, words.value, words.limit, words.margin);
	}
	for_each_of(finding, verdict->findings, verdict->count) {
		if (finding->ok)
			continue;
		dlvds_explain(&assessment->limits, finding, reason);
		printf("  %s\n", reason);
	}
}

static void print_suggestion(const char *label, const struct dlvds_timing *timing)
{
	printf("  %s: %s\n    %s\n", label, summary_of(timing), modeline_of(timing));
}

static void print_timing(const struct dlvds_panel_desc *desc, const struct assessment *assessment)
{
	const struct found_timing *found = assessment->found;

	printf("%s%s", after_timing ? "\n" : "", file_name);
	if (found->line)
		printf(":%u", found->line);
	printf(": %s", found->format);
	if (found->name[0])
		printf(" \"%s\"", found->name);
	printf(" is %s on the %s\n  %s\n", coloured(assessment->legal ? "legal" : "ILLEGAL", 0),
	       desc->name, summary_of(&found->timing));

	print_findings(assessment);
	if (desc->assumed & DLVDS_ASSUMED_LINKS)
		puts("  Fc and Th are for two links (assumed).");
	if (assessment->per_link)
		print_suggestion("These are per-link figures; a mode counts both links. Doubled",
				 &assessment->doubled);
	if (assessment->nearest &&
	    memcmp(assessment->nearest, &assessment->doubled, offsetof(struct dlvds_timing, flags)))
		print_suggestion("Nearest legal timing", assessment->nearest);
	for_each_remark(warning, assessment)
		printf("  warning: %s\n", warning->text);
	after_timing = true;
}

static void print_remark(const struct remark *remark)
{
	printf("%s  %s %-8s %s\n", after_timing ? "\n" : "",
	       coloured(outcome_marks[remark->outcome], 4), remark->topic, remark->text);
	after_timing = false;
}

static void print_passed_over(const struct passed_over *passed)
{
	printf("%s%s:%u: passed over: %s\n", after_timing ? "\n" : "", file_name, passed->line,
	       passed->why);
	after_timing = false;
}

const struct report text_report = {
	.begin = begin,
	.timing = print_timing,
	.finding = print_remark,
	.passed_over = print_passed_over,
};
