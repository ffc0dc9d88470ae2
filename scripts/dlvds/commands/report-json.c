// SPDX-License-Identifier: GPL-2.0
/* check's output for scripts. Documentation/check.md describes it. */

#include "commands.h"
#include "json.h"

/* The report's arrays, in their order. Only a whole tree has the last. */
enum section { NO_SECTION, TIMINGS, PASSED_OVER, BOARD };

static enum section section;

static void enter_section(enum section wanted)
{
	static const char * const names[] = {
		[TIMINGS] = "timings", [PASSED_OVER] = "passed_over", [BOARD] = "board",
	};

	while (section < wanted) {
		section++;
		begin_array(names[section]);
	}
}

static struct json_object *json_number(const char *format, double value)
{
	char text[32];

	snprintf(text, sizeof(text), format, value);

	return json_object_new_double_s(value, text);
}

static void add_figure(struct json_object *object, const char *name, s64 millionths, bool known)
{
	json_object_object_add(object, name, known ? json_number("%.12g", millionths / 1e6) : NULL);
}

static struct json_object *json_timing(const struct dlvds_timing *t)
{
	struct json_object *figures;

	if (!t)
		return NULL;

	figures = json_object_new_object();
	add_integer(figures, "clock_khz", t->clock_khz);
	add_integer(figures, "hactive", t->h.active);
	add_integer(figures, "hsync_start", t->h.sync_start);
	add_integer(figures, "hsync_end", t->h.sync_end);
	add_integer(figures, "htotal", t->h.total);
	add_integer(figures, "vactive", t->v.active);
	add_integer(figures, "vsync_start", t->v.sync_start);
	add_integer(figures, "vsync_end", t->v.sync_end);
	add_integer(figures, "vtotal", t->v.total);
	json_object_object_add(figures, "refresh_hz", json_number("%.3f", refresh_hz(t)));

	return figures;
}

static struct json_object *json_rule(const struct dlvds_limits *limits,
				     const struct dlvds_finding *finding)
{
	bool has_value = finding->rule != DLVDS_RULE_SCAN && finding->rule != DLVDS_RULE_SYNC_ORDER;
	struct json_object *rule = json_object_new_object();
	s64 margin = dlvds_margin(finding);
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_words words;

	dlvds_describe(limits, finding, &words);
	add_string(rule, "rule", words.rule);
	add_figure(rule, "value", finding->value, has_value);
	add_figure(rule, "min", finding->min, finding->min);
	add_figure(rule, "max", finding->max, finding->max != DLVDS_UNBOUNDED);
	add_figure(rule, "margin", margin, margin != DLVDS_UNBOUNDED);
	add_string(rule, "limit", words.limit);
	if (!finding->ok) {
		dlvds_explain(limits, finding, reason);
		add_string(rule, "reason", reason);
	}
	add_bool(rule, "ok", finding->ok);

	return rule;
}

static void begin(const char *file)
{
	print_member("file", json_string(file));
}

static void print_assessment(const struct dlvds_panel_desc *desc,
			     const struct assessment *assessment)
{
	struct json_object *rules = json_object_new_array(), *warnings = json_object_new_array();
	const struct dlvds_timing *doubled = assessment->per_link ? &assessment->doubled : NULL;
	struct json_object *timing = json_object_new_object();
	const struct found_timing *found = assessment->found;

	for_each_of(finding, assessment->verdict.findings, assessment->verdict.count)
		json_object_array_add(rules, json_rule(&assessment->limits, finding));
	for_each_remark(warning, assessment)
		json_object_array_add(warnings, json_string(warning->text));

	add_string(timing, "panel", desc->compatible);
	add_integer(timing, "links", dlvds_link_count(desc->one_link));
	add_bool(timing, "links_assumed", desc->assumed & DLVDS_ASSUMED_LINKS);
	add_string(timing, "format", found->format);
	add_string(timing, "name", found->name);
	add_figure(timing, "line", found->line * DLVDS_MICRO, found->line);
	add_bool(timing, "legal", assessment->legal);
	json_object_object_add(timing, "timing", json_timing(&found->timing));
	json_object_object_add(timing, "doubled", json_timing(doubled));
	json_object_object_add(timing, "nearest", json_timing(assessment->nearest));
	json_object_object_add(timing, "rules", rules);
	json_object_object_add(timing, "warnings", warnings);

	enter_section(TIMINGS);
	print_element(timing);
}

static void print_board_remark(const struct remark *remark)
{
	struct json_object *object = json_object_new_object();

	add_string(object, "topic", remark->topic);
	add_string(object, "text", remark->text);
	add_string(object, "outcome", outcome_names[remark->outcome]);

	enter_section(BOARD);
	print_element(object);
}

static void print_passed_over(const struct passed_over *passed)
{
	struct json_object *object = json_object_new_object();

	add_integer(object, "line", passed->line);
	add_string(object, "why", passed->why);

	enter_section(PASSED_OVER);
	print_element(object);
}

static void end(bool all_well)
{
	enter_section(PASSED_OVER);
	end_report(all_well);
}

const struct report json_report = {
	.begin = begin,
	.timing = print_assessment,
	.finding = print_board_remark,
	.passed_over = print_passed_over,
	.end = end,
};
