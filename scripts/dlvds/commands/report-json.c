// SPDX-License-Identifier: GPL-2.0
/* check's output for scripts. Documentation/tool.md describes it. */

#include "report.h"
#include "timing/print-timing.h"

static size_t timing_count, remark_count;

static const char *boolean(bool value)
{
	return value ? "true" : "false";
}

static void print_string(const char *text)
{
	putchar('"');
	for (const u8 *c = (const u8 *)text; *c; c++) {
		if (*c == '"' || *c == '\\')
			printf("\\%c", *c);
		else if (*c < ' ')
			printf("\\u%04x", *c);
		else
			putchar(*c);
	}
	putchar('"');
}

static void print_member(const char *name, const char *text)
{
	printf("\"%s\": ", name);
	print_string(text);
	printf(", ");
}

static void print_figure(const char *name, s64 millionths, bool known)
{
	if (known)
		printf("\"%s\": %.12g, ", name, millionths / 1e6);
	else
		printf("\"%s\": null, ", name);
}

static void print_axis(char name, const struct dlvds_axis *axis)
{
	printf("\"%cactive\": %u, \"%csync_start\": %u, \"%csync_end\": %u, \"%ctotal\": %u, ",
	       name,
	       axis->active, name, axis->sync_start, name, axis->sync_end, name, axis->total);
}

static void print_figures(const char *name, const struct dlvds_timing *timing, bool known)
{
	printf(",\n   \"%s\": ", name);
	if (!known) {
		printf("null");
		return;
	}

	printf("{\"clock_khz\": %u, ", timing->clock_khz);
	print_axis('h', &timing->h);
	print_axis('v', &timing->v);
	printf("\"refresh_hz\": %.3f}", refresh_hz(timing));
}

static void print_finding(const struct dlvds_limits *limits, const struct dlvds_finding *finding)
{
	char reason[DLVDS_REASON_SIZE];
	s64 margin = dlvds_margin(finding);
	struct dlvds_words words;

	dlvds_describe(limits, finding, &words);
	printf("\n    {");
	print_member("rule", words.rule);
	print_figure("value", finding->value,
		     finding->rule != DLVDS_RULE_SCAN && finding->rule != DLVDS_RULE_SYNC_ORDER);
	print_figure("min", finding->min, finding->min);
	print_figure("max", finding->max, finding->max != DLVDS_UNBOUNDED);
	print_figure("margin", margin, margin != DLVDS_UNBOUNDED);
	print_member("limit", words.limit);
	if (!finding->ok) {
		dlvds_explain(limits, finding, reason);
		print_member("reason", reason);
	}
	printf("\"ok\": %s}", boolean(finding->ok));
}

static void begin(const char *file)
{
	putchar('{');
	print_member("file", file);
	printf("\"timings\": [");
}

static void print_timing(const struct dlvds_sheet *sheet, const struct assessment *assessment)
{
	const struct found_timing *found = assessment->found;

	printf("%s\n  {", timing_count++ ? "," : "");
	print_member("panel", dlvds_sheet_compatible(sheet));
	print_member("format", found->format);
	print_member("name", found->name);
	print_figure("line", found->line * DLVDS_MICRO, found->line);
	printf("\"legal\": %s", boolean(assessment->legal));
	print_figures("timing", &found->timing, true);
	print_figures("doubled", &assessment->doubled, assessment->per_link);
	print_figures("nearest", &assessment->nearest, assessment->has_nearest);

	printf(",\n   \"rules\": [");
	for (u32 i = 0; i < assessment->verdict.count; i++) {
		printf("%s", i ? "," : "");
		print_finding(&assessment->limits, &assessment->verdict.findings[i]);
	}

	printf("],\n   \"warnings\": [");
	for (size_t i = 0; i < assessment->warning_count; i++) {
		printf("%s", i ? ", " : "");
		print_string(assessment->warnings[i]);
	}
	printf("]}");
}

static void print_remark(const struct remark *remark)
{
	static const char * const outcomes[] = { "ok", "unknown", "warning", "fault" };

	printf("%s\n  {", remark_count++ ? "," : "],\n \"board\": [");
	print_member("topic", remark->topic);
	print_member("text", remark->text);
	printf("\"outcome\": \"%s\"}", outcomes[remark->outcome]);
}

static void end(bool all_well)
{
	printf("],\n \"ok\": %s}\n", boolean(all_well));
}

const struct report json_report = {
	.begin = begin,
	.timing = print_timing,
	.remark = print_remark,
	.end = end,
};
