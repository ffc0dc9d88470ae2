/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_RULES_H
#define DLVDS_RULES_H

#include "timing.h"

/* A finding counts in millionths of its rule's unit. */
#define DLVDS_MICRO		1000000LL
#define DLVDS_UNBOUNDED		S64_MAX

/**
 * struct dlvds_range - inclusive limits
 * @min: the least value
 * @max: the greatest, or 0 if there is none
 */
struct dlvds_range {
	u32 min;
	u32 max;
};

/**
 * struct dlvds_line_formula - the rule (Th - @link_clocks) / Fc > @exceed_ns
 * @link_clocks: the part of a line that does not count
 * @exceed_ns: what the rest must outlast, or 0 if the panel has no such rule
 */
struct dlvds_line_formula {
	u32 link_clocks;
	u32 exceed_ns;
};

/**
 * struct dlvds_limits - what a timing must keep, in whole pixels; a zero sets no limit
 * @width: the one active width
 * @height: the one active height
 * @clock_khz: the pixel clock
 * @htotal: pixels a line
 * @vtotal: lines a frame
 * @frame_hz: the frame rate, once rounded to a whole number
 * @line_hz: the line rate
 * @formula: a bound on the line's duration
 * @transmitter_khz: the fastest pixel clock that the transmitter takes
 * @assumed_min: BIT(rule) for each lower limit that is not the maker's
 * @assumed_max: likewise for the upper limits
 * @one_link: the panel has one link, and not two
 */
struct dlvds_limits {
	u32 width;
	u32 height;
	struct dlvds_range clock_khz;
	struct dlvds_range htotal;
	struct dlvds_range vtotal;
	struct dlvds_range frame_hz;
	struct dlvds_range line_hz;
	struct dlvds_line_formula formula;
	u32 transmitter_khz;
	u32 assumed_min;
	u32 assumed_max;
	bool one_link;
};

/* Each link clock carries so many pixels. */
static inline u32 dlvds_link_count(bool one_link)
{
	return one_link ? 1 : DLVDS_LINKS;
}

/* In the order of checking: a rule that explains later failures comes first. */
enum dlvds_rule {
	DLVDS_RULE_SCAN,
	DLVDS_RULE_WIDTH,
	DLVDS_RULE_HEIGHT,
	DLVDS_RULE_SYNC_ORDER,
	DLVDS_RULE_EVEN_TOTAL,
	DLVDS_RULE_FC,
	DLVDS_RULE_TH,
	DLVDS_RULE_TV,
	DLVDS_RULE_FRAME_RATE,
	DLVDS_RULE_LINE_RATE,
	DLVDS_RULE_FORMULA,
	DLVDS_RULE_TRANSMITTER,
	DLVDS_RULE_COUNT
};

/**
 * struct dlvds_finding - how a timing fares under one rule
 * @rule: the rule
 * @ok: the verdict, reached without rounding
 * @value: the timing's figure, in millionths of the datasheet's unit
 * @min: the lower limit, likewise, or 0
 * @max: the upper limit, or DLVDS_UNBOUNDED
 */
struct dlvds_finding {
	enum dlvds_rule rule;
	bool ok;
	s64 value;
	s64 min;
	s64 max;
};

/**
 * struct dlvds_verdict - the findings of all the rules that apply
 * @count: how many apply
 * @findings: in the order of &enum dlvds_rule
 */
struct dlvds_verdict {
	u32 count;
	struct dlvds_finding findings[DLVDS_RULE_COUNT];
};

void dlvds_limits_from_ranges(struct dlvds_limits *limits, const struct display_timing *ranges);
const struct dlvds_finding *dlvds_check(const struct dlvds_limits *limits,
					const struct dlvds_timing *timing,
					struct dlvds_verdict *verdict);

/* VESA's tolerance for a pixel clock is 0.5%. */
static inline u32 dlvds_clock_tolerance_khz(u32 clock_khz)
{
	return clock_khz / 200;
}

/* Whether @real is a legal timing of @asked_khz, but for a clock within the tolerance. */
static inline bool dlvds_is_rounding(const struct dlvds_limits *limits,
				     const struct dlvds_timing *real, u32 asked_khz)
{
	u32 error_khz = max(real->clock_khz, asked_khz) - min(real->clock_khz, asked_khz);
	struct dlvds_timing asked = *real;
	struct dlvds_verdict verdict;

	asked.clock_khz = asked_khz;

	return error_khz <= dlvds_clock_tolerance_khz(asked_khz) &&
	       !dlvds_check(limits, &asked, &verdict);
}

#endif
