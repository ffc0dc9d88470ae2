// SPDX-License-Identifier: GPL-2.0
/* Puts findings into words, the same in the kernel and in the tool. */

#include "explain.h"

static const struct {
	const char *name;
	const char *unit;
	/* Set for the rules that are no range of numbers. */
	const char *demand;
} rules[DLVDS_RULE_COUNT] = {
	[DLVDS_RULE_SCAN] = { "scan", "", "progressive" },
	[DLVDS_RULE_WIDTH] = { "width", "", NULL },
	[DLVDS_RULE_HEIGHT] = { "height", "", NULL },
	[DLVDS_RULE_SYNC_ORDER] = { "sync position", "", "in the blanking" },
	[DLVDS_RULE_EVEN_TOTAL] = { "horizontal total", "", "even" },
	[DLVDS_RULE_FC] = { "Fc", " MHz", NULL },
	[DLVDS_RULE_TH] = { "Th", " clocks", NULL },
	[DLVDS_RULE_TV] = { "Tv", " lines", NULL },
	[DLVDS_RULE_FRAME_RATE] = { "frame rate", " Hz", NULL },
	[DLVDS_RULE_LINE_RATE] = { "line rate", " kHz", NULL },
	[DLVDS_RULE_FORMULA] = { "", "", NULL },
	[DLVDS_RULE_TRANSMITTER] = { "transmitter clock", " MHz", NULL },
};

static const char *exact_decimal(char text[DLVDS_NUMBER_SIZE], s64 millionths)
{
	u64 magnitude = millionths < 0 ? -(u64)millionths : (u64)millionths;
	u32 fraction;
	unsigned long long whole = div_u64_rem(magnitude, DLVDS_MICRO, &fraction);
	int length = snprintf(text, DLVDS_NUMBER_SIZE, "%s%llu.%06u", millionths < 0 ? "-" : "",
			      whole, fraction);

	while (text[length - 1] == '0')
		length--;
	if (text[length - 1] == '.')
		length--;
	text[length] = '\0';

	return text;
}

static s64 round_to_thousandths(s64 millionths)
{
	return div_s64(millionths + (millionths < 0 ? -500 : 500), 1000) * 1000;
}

/**
 * dlvds_decimal() - write a number with up to three decimals
 * @text: the buffer
 * @millionths: the number
 *
 * Return: @text.
 */
const char *dlvds_decimal(char text[DLVDS_NUMBER_SIZE], s64 millionths)
{
	return exact_decimal(text, round_to_thousandths(millionths));
}
EXPORT_SYMBOL_GPL(dlvds_decimal);

/**
 * dlvds_margin() - the distance from a finding's value to its nearer limit
 * @finding: from dlvds_check()
 *
 * Return: millionths of the rule's unit, negative beyond the limit, or
 * DLVDS_UNBOUNDED for a rule that is only kept or broken.
 */
s64 dlvds_margin(const struct dlvds_finding *finding)
{
	s64 margin = DLVDS_UNBOUNDED;

	if (finding->min == finding->max)
		return margin;
	if (finding->min)
		margin = finding->value - finding->min;
	if (finding->max != DLVDS_UNBOUNDED)
		margin = min(margin, finding->max - finding->value);

	return margin;
}
EXPORT_SYMBOL_GPL(dlvds_margin);

static const char *value_text(char text[DLVDS_NUMBER_SIZE], const struct dlvds_finding *finding)
{
	s64 rounded = round_to_thousandths(finding->value);

	if (finding->rule == DLVDS_RULE_SCAN && !finding->ok)
		return finding->value & DLVDS_INTERLACE ? "interlaced" : "double scan";
	if (finding->rule == DLVDS_RULE_SCAN)
		return "progressive";
	if (finding->rule == DLVDS_RULE_SYNC_ORDER)
		return finding->ok ? "inside" : "outside";

	/* Rounding must not make a near miss read as the limit itself. */
	if (rounded == finding->min || rounded == finding->max)
		return exact_decimal(text, finding->value);

	return exact_decimal(text, rounded);
}

static void describe_limit(const struct dlvds_limits *limits, const struct dlvds_finding *finding,
			   char *text, size_t size)
{
	const char *low_mark = limits->assumed_min & BIT(finding->rule) ? " (assumed)" : "";
	const char *high_mark = limits->assumed_max & BIT(finding->rule) ? " (assumed)" : "";
	const char *unit = rules[finding->rule].unit;
	char low[DLVDS_NUMBER_SIZE], high[DLVDS_NUMBER_SIZE];

	exact_decimal(low, finding->min);
	exact_decimal(high, finding->max);

	if (rules[finding->rule].demand)
		snprintf(text, size, "%s", rules[finding->rule].demand);
	else if (finding->rule == DLVDS_RULE_FORMULA)
		snprintf(text, size, "over %s", low);
	else if (finding->min == finding->max)
		snprintf(text, size, "%s%s", low, unit);
	else if (finding->max == DLVDS_UNBOUNDED)
		snprintf(text, size, "at least %s%s%s", low, unit, low_mark);
	else if (!finding->min)
		snprintf(text, size, "at most %s%s%s", high, unit, high_mark);
	else
		snprintf(text, size, "%s%s to %s%s%s", low, low_mark, high, high_mark, unit);
}

/**
 * dlvds_describe() - put a finding into the columns of a table
 * @limits: as given to dlvds_check()
 * @finding: from dlvds_check()
 * @words: the result
 */
void dlvds_describe(const struct dlvds_limits *limits, const struct dlvds_finding *finding,
		    struct dlvds_words *words)
{
	const char *unit = rules[finding->rule].unit;
	s64 margin = dlvds_margin(finding);
	char number[DLVDS_NUMBER_SIZE];

	if (finding->rule == DLVDS_RULE_FORMULA)
		snprintf(words->rule, sizeof(words->rule), "(Th - %u) / Fc",
			 limits->formula.link_clocks);
	else
		snprintf(words->rule, sizeof(words->rule), "%s", rules[finding->rule].name);

	snprintf(words->value, sizeof(words->value), "%s%s", value_text(number, finding), unit);
	describe_limit(limits, finding, words->limit, sizeof(words->limit));

	if (margin == DLVDS_UNBOUNDED)
		snprintf(words->margin, sizeof(words->margin), "-");
	else
		snprintf(words->margin, sizeof(words->margin), "%s%s",
			 exact_decimal(number, round_to_thousandths(margin) ?: margin), unit);
}
EXPORT_SYMBOL_GPL(dlvds_describe);

/**
 * dlvds_explain() - say in one line why a rule is broken
 * @limits: as given to dlvds_check()
 * @finding: a broken rule's
 * @reason: receives the rule, the value and the limit that was passed
 */
void dlvds_explain(const struct dlvds_limits *limits, const struct dlvds_finding *finding,
		   char reason[DLVDS_REASON_SIZE])
{
	struct dlvds_finding passed = *finding;
	char number[DLVDS_NUMBER_SIZE];
	struct dlvds_words words;

	if (passed.min != passed.max && passed.value < passed.min)
		passed.max = DLVDS_UNBOUNDED;
	else if (passed.min != passed.max)
		passed.min = 0;
	dlvds_describe(limits, &passed, &words);

	if (finding->rule == DLVDS_RULE_FORMULA)
		snprintf(reason, DLVDS_REASON_SIZE, "%s = %s, must exceed %s", words.rule,
			 value_text(number, finding), exact_decimal(words.limit, finding->min));
	else
		snprintf(reason, DLVDS_REASON_SIZE, "%s = %s, must be %s", words.rule, words.value,
			 words.limit);
}
EXPORT_SYMBOL_GPL(dlvds_explain);

/**
 * dlvds_is_legal() - check a timing, and explain the first rule that it breaks
 * @limits: the limits
 * @timing: any values
 * @reason: written only if the timing is illegal
 *
 * Return: whether it keeps every rule.
 */
bool dlvds_is_legal(const struct dlvds_limits *limits, const struct dlvds_timing *timing,
		    char reason[DLVDS_REASON_SIZE])
{
	struct dlvds_verdict verdict;
	const struct dlvds_finding *broken = dlvds_check(limits, timing, &verdict);

	if (broken)
		dlvds_explain(limits, broken, reason);

	return !broken;
}
EXPORT_SYMBOL_GPL(dlvds_is_legal);
