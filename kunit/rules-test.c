// SPDX-License-Identifier: GPL-2.0
/* Every limit of every panel, as its driver publishes them, and the words for a refusal. */

#include "common/panel-info.h"
#include "core/explain.h"
#include "rig.h"

static const struct dlvds_limits *limits_of(struct kunit *test, const struct expected_sheet *sheet)
{
	const struct dlvds_sink *sink;

	rig_use_panel(test->priv, sheet);
	sink = dlvds_sink_find(rig_panel(test->priv));
	KUNIT_ASSERT_NOT_NULL(test, sink);

	return &sink->limits;
}

static bool keeps(const struct dlvds_limits *limits, enum dlvds_rule rule,
		  struct dlvds_timing timing)
{
	struct dlvds_verdict verdict;

	dlvds_check(limits, &timing, &verdict);
	for (u32 i = 0; i < verdict.count; i++)
		if (verdict.findings[i].rule == rule)
			return verdict.findings[i].ok;

	return true;
}

static void expect_edge(struct kunit *test, const struct dlvds_limits *limits, enum dlvds_rule rule,
			struct dlvds_timing on, struct dlvds_timing beyond)
{
	KUNIT_EXPECT_TRUE_MSG(test, keeps(limits, rule, on), "rule %d at %u kHz, %u x %u", rule,
			      on.clock_khz, on.h.total, on.v.total);
	KUNIT_EXPECT_FALSE_MSG(test, keeps(limits, rule, beyond), "rule %d at %u kHz, %u x %u",
			       rule, beyond.clock_khz, beyond.h.total, beyond.v.total);
}

static void clock_and_totals_end_at_their_limits(struct kunit *test)
{
	const struct expected_sheet *s = test->param_value;
	const struct dlvds_limits *limits = limits_of(test, s);

	expect_edge(test, limits, DLVDS_RULE_FC, sxga(2 * s->fc_khz.min, 1688, 1066),
		    sxga(2 * s->fc_khz.min - 1, 1688, 1066));
	expect_edge(test, limits, DLVDS_RULE_FC, sxga(2 * s->fc_khz.max, 1688, 1066),
		    sxga(2 * s->fc_khz.max + 1, 1688, 1066));
	expect_edge(test, limits, DLVDS_RULE_TH, sxga(108000, 2 * s->th.min, 1066),
		    sxga(108000, 2 * s->th.min - 1, 1066));
	expect_edge(test, limits, DLVDS_RULE_TH, sxga(108000, 2 * s->th.max, 1066),
		    sxga(108000, 2 * s->th.max + 1, 1066));
	expect_edge(test, limits, DLVDS_RULE_TV, sxga(108000, 1688, s->tv.min),
		    sxga(108000, 1688, s->tv.min - 1));
	expect_edge(test, limits, DLVDS_RULE_TV, sxga(108000, 1688, s->tv.max),
		    sxga(108000, 1688, s->tv.max + 1));
}

/* With totals of 2000 x 1000, a frame a second is 2000 kHz, and a line a second 2 Hz. */
static void rates_end_at_their_limits(struct kunit *test)
{
	const struct expected_sheet *s = test->param_value;
	const struct dlvds_limits *limits = limits_of(test, s);

	expect_edge(test, limits, DLVDS_RULE_FRAME_RATE,
		    sxga(s->frame_hz.max * 2000 + 999, 2000, 1000),
		    sxga(s->frame_hz.max * 2000 + 1000, 2000, 1000));
	if (s->frame_hz.min)
		expect_edge(test, limits, DLVDS_RULE_FRAME_RATE,
			    sxga(s->frame_hz.min * 2000 - 1000, 2000, 1000),
			    sxga(s->frame_hz.min * 2000 - 1001, 2000, 1000));
	else
		KUNIT_EXPECT_TRUE(test,
				  keeps(limits, DLVDS_RULE_FRAME_RATE, sxga(2000, 2000, 1000)));

	if (s->line_hz.max) {
		expect_edge(test, limits, DLVDS_RULE_LINE_RATE,
			    sxga(s->line_hz.min * 2, 2000, 1066),
			    sxga(s->line_hz.min * 2 - 1, 2000, 1066));
		expect_edge(test, limits, DLVDS_RULE_LINE_RATE,
			    sxga(s->line_hz.max * 2, 2000, 1066),
			    sxga(s->line_hz.max * 2 + 1, 2000, 1066));
	} else {
		KUNIT_EXPECT_TRUE(test, keeps(limits, DLVDS_RULE_LINE_RATE, sxga(1, 2000, 1066)));
	}

	KUNIT_EXPECT_EQ(test, keeps(limits, DLVDS_RULE_FORMULA, sxga(108000, 1406, 1066)),
			!s->has_formula);
}

static void expect_reason(struct kunit *test, const struct dlvds_limits *limits,
			  struct dlvds_timing timing, const char *expected)
{
	char reason[DLVDS_REASON_SIZE] = "legal";

	KUNIT_EXPECT_EQ(test, dlvds_is_legal(limits, &timing, reason), !strcmp(expected, "legal"));
	KUNIT_EXPECT_STREQ(test, reason, expected);
}

static void only_one_shape_is_legal(struct kunit *test)
{
	const struct dlvds_limits *limits = limits_of(test, test->param_value);
	const struct dlvds_timing typical = sxga(108000, 1688, 1066);
	struct dlvds_timing timing = typical;

	expect_reason(test, limits, typical, "legal");
	expect_reason(test, limits, sxga(108000, 1689, 1066),
		      "horizontal total = 1689, must be even");
	timing.flags = DLVDS_INTERLACE;
	expect_reason(test, limits, timing, "scan = interlaced, must be progressive");
	timing.flags = DLVDS_DOUBLE_SCAN;
	expect_reason(test, limits, timing, "scan = double scan, must be progressive");

	timing = typical;
	timing.v.sync_end = 1067;
	expect_reason(test, limits, timing, "sync position = outside, must be in the blanking");
	timing.v.active = 1023;
	expect_reason(test, limits, timing, "height = 1023, must be 1024");
	timing.h.active = 1281;
	expect_reason(test, limits, timing, "width = 1281, must be 1280");
}

static void formula_is_strict(struct kunit *test)
{
	const struct dlvds_limits *limits = limits_of(test, M170E4);

	expect_reason(test, limits, sxga(135000, 2 * 844, 1066), "legal");
	expect_reason(test, limits, sxga(135000, 2 * 843, 1066),
		      "(Th - 216) / Fc = 9.289, must exceed 9.3");
	expect_reason(test, limits, sxga(120000, 2 * 775, 1066), "legal");
	expect_reason(test, limits, sxga(120000, 2 * 774, 1066),
		      "(Th - 216) / Fc = 9.3, must exceed 9.3");
	expect_reason(test, limits, sxga(108000, 2 * 703, 1066),
		      "(Th - 216) / Fc = 9.019, must exceed 9.3");

	expect_reason(test, limits, sxga(119999, 2 * 774, 1066), "legal");
	expect_reason(test, limits, sxga(120001, 2 * 774, 1066),
		      "(Th - 216) / Fc = 9.299922, must exceed 9.3");
}

static void reason_names_the_limit_passed(struct kunit *test)
{
	const struct dlvds_limits *limits = limits_of(test, &expected_sheets[1]);

	expect_reason(test, limits, sxga(79999, 1688, 1066),
		      "Fc = 39.9995 MHz, must be at least 40 MHz (assumed)");
	expect_reason(test, limits, sxga(136000, 1688, 1066),
		      "Fc = 68 MHz, must be at most 67.5 MHz");
	expect_reason(test, limits, sxga(108000, 1688, 1033),
		      "Tv = 1033 lines, must be at least 1034 lines");
	expect_reason(test, limits, sxga(135000, 1600, 1066),
		      "frame rate = 79 Hz, must be at most 75 Hz");
}

static void extremes_do_not_wrap(struct kunit *test)
{
	static const u32 values[] = { 0, 1, 432, U16_MAX - 1, U16_MAX, INT_MAX, U32_MAX };
	const struct dlvds_limits *limits = limits_of(test, test->param_value);
	char reason[DLVDS_REASON_SIZE];

	for (size_t i = 0; i < int_pow(ARRAY_SIZE(values), 3); i++) {
		size_t n = ARRAY_SIZE(values);
		struct dlvds_timing timing = sxga(values[i % n], values[i / n % n],
						  values[i / n / n]);

		KUNIT_EXPECT_FALSE(test, dlvds_is_legal(limits, &timing, reason));
	}

	/* 108000 kHz more than 2^32 Hz, which 32 bits would take for about 60 Hz. */
	KUNIT_EXPECT_FALSE(test, keeps(limits, DLVDS_RULE_FRAME_RATE, sxga(4402967, 1688, 1066)));
	/* 500 Hz, unless the product of the totals is taken for signed. */
	KUNIT_EXPECT_FALSE(test, keeps(limits, DLVDS_RULE_FRAME_RATE, sxga(INT_MAX, 65535, 65535)));
	KUNIT_EXPECT_TRUE(test,
			  keeps(limits, DLVDS_RULE_FRAME_RATE, sxga(257690173, 65535, 65535)));
	KUNIT_EXPECT_EQ(test, dlvds_axis_from_porches(1280, U32_MAX, 1, 408).total, U32_MAX);
}

static struct kunit_case rules_cases[] = {
	KUNIT_CASE_PARAM(clock_and_totals_end_at_their_limits, each_panel),
	KUNIT_CASE_PARAM(rates_end_at_their_limits, each_panel),
	KUNIT_CASE_PARAM(only_one_shape_is_legal, each_panel),
	KUNIT_CASE(formula_is_strict),
	KUNIT_CASE(reason_names_the_limit_passed),
	KUNIT_CASE_PARAM(extremes_do_not_wrap, each_panel),
	{ }
};

RIG_SUITE("rules", rules_cases);
