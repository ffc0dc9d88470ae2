// SPDX-License-Identifier: GPL-2.0
/* check's output for scripts. Documentation/tool.md describes it. */

#include "base/json.h"
#include "commands.h"

static struct json_object *report, *timings, *remarks, *passed_lines;

static void add_number(struct json_object *object, const char *name, const char *format,
		       double value, bool known)
{
	char text[32];

	snprintf(text, sizeof(text), format, value);
	add_json(object, name, known ? json_object_new_double_s(value, text) : NULL);
}

static void add_figure(struct json_object *object, const char *name, s64 millionths, bool known)
{
	add_number(object, name, "%.12g", millionths / 1e6, known);
}

static void add_figures(struct json_object *object, const char *name, const struct dlvds_timing *t)
{
	struct json_object *figures = add_json(object, name, t ? json_object_new_object() : NULL);

	if (!t)
		return;

	add_integer(figures, "clock_khz", t->clock_khz);
	add_integer(figures, "hactive", t->h.active);
	add_integer(figures, "hsync_start", t->h.sync_start);
	add_integer(figures, "hsync_end", t->h.sync_end);
	add_integer(figures, "htotal", t->h.total);
	add_integer(figures, "vactive", t->v.active);
	add_integer(figures, "vsync_start", t->v.sync_start);
	add_integer(figures, "vsync_end", t->v.sync_end);
	add_integer(figures, "vtotal", t->v.total);
	add_number(figures, "refresh_hz", "%.3f", refresh_hz(t), true);
}

static void add_finding(struct json_object *rule, const struct dlvds_limits *limits,
			const struct dlvds_finding *finding)
{
	char reason[DLVDS_REASON_SIZE];
	s64 margin = dlvds_margin(finding);
	struct dlvds_words words;

	dlvds_describe(limits, finding, &words);
	add_string(rule, "rule", words.rule);
	add_figure(rule, "value", finding->value,
		   finding->rule != DLVDS_RULE_SCAN && finding->rule != DLVDS_RULE_SYNC_ORDER);
	add_figure(rule, "min", finding->min, finding->min);
	add_figure(rule, "max", finding->max, finding->max != DLVDS_UNBOUNDED);
	add_figure(rule, "margin", margin, margin != DLVDS_UNBOUNDED);
	add_string(rule, "limit", words.limit);
	if (!finding->ok) {
		dlvds_explain(limits, finding, reason);
		add_string(rule, "reason", reason);
	}
	add_bool(rule, "ok", finding->ok);
}

static void begin(const char *file)
{
	report = json_object_new_object();
	add_string(report, "file", file);
	timings = add_array(report, "timings");
	passed_lines = add_array(report, "passed_over");
}

/* As objects, a long log's timings would take twenty times the room of their text. */
static void append_as_text(struct json_object *array, struct json_object *object)
{
	struct json_object *text = json_object_new_boolean(true);
	int flags = JSON_C_TO_STRING_SPACED | JSON_C_TO_STRING_NOSLASHESCAPE;

	json_object_set_serializer(text ?: keep(NULL), json_object_userdata_to_json_string,
				   text_of("%s", json_object_to_json_string_ext(object, flags)),
				   NULL);
	json_object_array_add(array, text);
	json_object_put(object);
}

static void add_assessment(const struct dlvds_panel_desc *desc, const struct assessment *assessment)
{
	struct json_object *timing = json_object_new_object(), *list;
	const struct found_timing *found = assessment->found;

	add_string(timing, "panel", desc->compatible);
	add_string(timing, "format", found->format);
	add_string(timing, "name", found->name);
	add_figure(timing, "line", found->line * DLVDS_MICRO, found->line);
	add_bool(timing, "legal", assessment->legal);
	add_figures(timing, "timing", &found->timing);
	add_figures(timing, "doubled", assessment->per_link ? &assessment->doubled : NULL);
	add_figures(timing, "nearest", assessment->nearest);

	list = add_array(timing, "rules");
	for_each_of(finding, assessment->verdict.findings, assessment->verdict.count)
		add_finding(append_object(list), &assessment->limits, finding);

	list = add_array(timing, "warnings");
	for_each_remark(warning, assessment)
		json_object_array_add(list, json_object_new_string(warning->text));
	append_as_text(timings, timing);
}

static void add_board_remark(const struct remark *remark)
{
	struct json_object *object;

	if (!remarks)
		remarks = add_array(report, "board");
	object = append_object(remarks);
	add_string(object, "topic", remark->topic);
	add_string(object, "text", remark->text);
	add_string(object, "outcome", outcome_names[remark->outcome]);
}

static void add_passed_over(const struct passed_over *passed)
{
	struct json_object *object = append_object(passed_lines);

	add_integer(object, "line", passed->line);
	add_string(object, "why", passed->why);
}

static void end(bool all_well)
{
	print_json(report, all_well);
}

const struct report json_report = {
	.begin = begin,
	.timing = add_assessment,
	.finding = add_board_remark,
	.passed_over = add_passed_over,
	.end = end,
};
