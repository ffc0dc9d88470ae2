// SPDX-License-Identifier: GPL-2.0
/* What follows from a datasheet's figures. */

#include "desc.h"

void dlvds_desc_limits(const struct dlvds_panel_desc *desc, struct dlvds_limits *limits)
{
	dlvds_limits_from_ranges(limits, &desc->timing);
	if (desc->htotal.max)
		limits->htotal = desc->htotal;
	if (desc->vtotal.max)
		limits->vtotal = desc->vtotal;
	limits->frame_hz = desc->frame_hz;
	limits->line_hz = desc->line_hz;
	limits->formula = desc->formula;
	limits->one_link = desc->one_link;

	if (desc->assumed & DLVDS_ASSUMED_FC_MIN)
		limits->assumed_min |= BIT(DLVDS_RULE_FC);
	if (desc->assumed & DLVDS_ASSUMED_TH_MAX)
		limits->assumed_max |= BIT(DLVDS_RULE_TH);
	if (desc->assumed & DLVDS_ASSUMED_TV_MAX)
		limits->assumed_max |= BIT(DLVDS_RULE_TV);
}

void dlvds_desc_typical(const struct dlvds_panel_desc *desc, struct dlvds_timing *timing)
{
	dlvds_timing_typical(timing, &desc->timing);
	if (desc->de_only)
		timing->flags &= ~DLVDS_SYNC_FLAGS;
}

/*
 * A step's limits as seen at the switches. The signal must wait for the slowest
 * rise of Vcc, and still be in time after the fastest. The off time follows the slowest fall.
 */
struct dlvds_range dlvds_step_window_us(const struct dlvds_panel_desc *desc, enum dlvds_step step)
{
	struct dlvds_range window = {
		.min = desc->step_ms[step].min * USEC_PER_MSEC,
		.max = desc->step_ms[step].max * USEC_PER_MSEC,
	};

	if (step == DLVDS_POWER_TO_SIGNAL)
		window.min += desc->rise_us.max;
	if (step == DLVDS_POWER_OFF)
		window.min += desc->fall_us.max;

	return window;
}

/* How long the signal may take to become valid, once the panel is prepared. */
u32 dlvds_signal_slack_us(const struct dlvds_panel_desc *desc)
{
	struct dlvds_range window = dlvds_step_window_us(desc, DLVDS_POWER_TO_SIGNAL);

	return window.max ? window.max - window.min : U32_MAX;
}

bool dlvds_step_is_assumed(const struct dlvds_panel_desc *desc, enum dlvds_step step)
{
	if (step == DLVDS_POWER_TO_SIGNAL && (desc->assumed & DLVDS_ASSUMED_RISE))
		return true;

	return desc->assumed & DLVDS_ASSUMED_STEP(step);
}

const char *dlvds_step_name(enum dlvds_step step)
{
	static const char * const names[DLVDS_STEP_COUNT] = {
		[DLVDS_POWER_TO_SIGNAL] = "Vcc on to signal",
		[DLVDS_SIGNAL_TO_LIGHT] = "signal to backlight",
		[DLVDS_DARK_TO_SIGNAL_OFF] = "backlight off to signal off",
		[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = "signal off to Vcc off",
		[DLVDS_POWER_OFF] = "Vcc off time",
	};

	return names[step];
}

const char *dlvds_window_text(char text[DLVDS_WINDOW_SIZE], struct dlvds_range window_us)
{
	char low[DLVDS_NUMBER_SIZE], high[DLVDS_NUMBER_SIZE];

	dlvds_decimal(low, window_us.min * 1000LL);
	dlvds_decimal(high, window_us.max * 1000LL);

	if (window_us.max)
		snprintf(text, DLVDS_WINDOW_SIZE, "%s to %s ms", low, high);
	else
		snprintf(text, DLVDS_WINDOW_SIZE, "at least %s ms", low);

	return text;
}
